package dev.colla.score.players;

import dev.colla.score.Hand;
import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.read.Notes;
import dev.colla.score.read.PartName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Parts a duet whose two tracks are not its players but its hands: one has both right hands and the other both left.
 * LilyPond writes this when the primo's and the secondo's staves have the same names.
 */
public final class SharedTracks {
    private static final int OCTAVE = 12;
    /** The share of the upper line of the lower track that must double the upper track's, where no names show the hands. */
    private static final double DOUBLED_SHARE = 0.6;
    /** Where they do, the share of chords that are too much for one player. */
    private static final double BEYOND_ONE_PLAYER = 0.15;

    private static final int FEWEST_NOTES = 16;

    private SharedTracks() {}

    /** The same parts; or the primo's hands in the places of two such tracks, and the secondo's after all the others. */
    public static List<Part> parted(List<Part> parts) {
        List<Part> keyboards = new ArrayList<>();
        for (Part part : parts) {
            if (PartKinds.isPitched(part) && PartKinds.isKeyboard(part)) {
                keyboards.add(part);
            }
        }
        if (keyboards.size() != 2 || !isTwoLines(keyboards.get(0)) || !isTwoLines(keyboards.get(1))) {
            return parts;
        }
        Part upper = keyboards.get(0);
        Part lower = keyboards.get(1);
        List<Note> rights = new ArrayList<>(upper.notes());
        List<Note> lefts = new ArrayList<>(lower.notes());
        HandSplit.split(rights);
        HandSplit.split(lefts);
        double doubled = joinOctaves(rights, lefts);
        boolean named = PartName.of(upper.name()).limb() == PartName.Limb.RIGHT
                && PartName.of(lower.name()).limb() == PartName.Limb.LEFT;
        // In the split of each track, "right" is its upper line, which is the primo's.
        List<Note> primoLeft = line(lefts, Hand.RIGHT, Hand.LEFT);
        List<Note> secondoRight = line(rights, Hand.LEFT, Hand.RIGHT);
        if (Math.min(primoLeft.size(), secondoRight.size()) < FEWEST_NOTES
                || Notes.meanPitch(primoLeft) <= Notes.meanPitch(secondoRight)
                || !(doubled >= DOUBLED_SHARE
                        || (named && HandSplit.beyondTwoHands(Notes.of(keyboards)) >= BEYOND_ONE_PLAYER))) {
            return parts;
        }
        List<Part> parted = new ArrayList<>(parts);
        parted.set(
                upper.number() - 1,
                part(upper, upper.number(), "Primo, right hand", line(rights, Hand.RIGHT, Hand.RIGHT)));
        parted.set(lower.number() - 1, part(lower, lower.number(), "Primo, left hand", primoLeft));
        parted.add(part(upper, parted.size() + 1, "Secondo, right hand", secondoRight));
        parted.add(part(lower, parted.size() + 1, "Secondo, left hand", line(lefts, Hand.LEFT, Hand.LEFT)));
        return parted;
    }

    private static boolean isTwoLines(Part part) {
        PartName.Role role = PartName.of(part.name()).role();
        return role == PartName.Role.UNSAID && !part.hasTwoHands() && HandSplit.overreach(part.notes()) > 0.1;
    }

    /**
     * A pupil's hands mostly play in octaves, which shows that both notes are the primo's. Gives those to the upper
     * lines, and returns their share of the lower track's.
     */
    private static double joinOctaves(List<Note> rights, List<Note> lefts) {
        Map<Double, Integer> tops = new HashMap<>();
        for (int i = 0; i < rights.size(); i++) {
            tops.put(rights.get(i).quarter(), i);
        }
        double mean = Notes.meanPitch(lefts);
        int upper = 0;
        int doubled = 0;
        for (int i = 0; i < lefts.size(); i++) {
            Note note = lefts.get(i);
            Integer top = tops.get(note.quarter());
            if (top != null
                    && note.pitch() > mean
                    && rights.get(top).pitch() == note.pitch() + OCTAVE
                    && Math.abs(rights.get(top).lengthQuarters() - note.lengthQuarters()) < 0.1) {
                lefts.set(i, Notes.inHand(note, Hand.RIGHT));
                rights.set(top, Notes.inHand(rights.get(top), Hand.RIGHT));
                doubled++;
            }
            upper += lefts.get(i).hand() == Hand.RIGHT ? 1 : 0;
        }
        return doubled / Math.max(1.0, upper);
    }

    private static List<Note> line(List<Note> split, Hand side, Hand playedBy) {
        List<Note> line = new ArrayList<>();
        for (Note note : split) {
            if (note.hand() == side) {
                line.add(Notes.inHand(note, playedBy));
            }
        }
        return line;
    }

    private static Part part(Part track, int number, String name, List<Note> notes) {
        return new Part(number, name, track.program(), false, notes, track.events());
    }
}
