package dev.colla.score.players;

import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.read.Instruments;
import dev.colla.score.read.Notes;
import dev.colla.score.read.PartName;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Decides from their notes whether keyboard parts that mark no hands are one player's or several players'. */
final class KeyboardSharing {
    /** Editors write a few chords that must be spread, but no more than this share. */
    private static final double SPREAD_CHORDS = 0.06;
    /** The mean pitches of two hands, or of two pianists' parts of one hand, lie at least this far apart. */
    private static final int APART_SEMITONES = 3;
    /** The outer voices of a hymn or a fugue lie closer on average than the outer hands of a duet. */
    private static final int DUET_SEMITONES = 34;

    /** A line with fewer strokes than this share of its notes has chords. */
    private static final double TUNE_SHARE = 0.85;

    private KeyboardSharing() {}

    /** The parts of each player, from parts with one sound. */
    static List<List<Part>> share(List<Part> single, boolean inEnsemble) {
        List<List<Part>> found = new ArrayList<>();
        boolean one = single.size() == 1 || isOnePlayer(single, inEnsemble);
        for (int i = 0, size; i < single.size(); i += size) {
            boolean pair = single.size() > 2
                    && i + 1 < single.size()
                    && (single.size() - i) % 2 == 0
                    && areTwoHands(single.get(i), single.get(i + 1));
            pair |= single.size() == 3
                    && i == 0
                    && HandAssignment.isWhole(single.get(2))
                    && areTwoHands(single.get(0), single.get(1));
            size = one ? single.size() : pair ? 2 : 1;
            found.add(new ArrayList<>(single.subList(i, i + size)));
        }
        return found;
    }

    private static boolean isOnePlayer(List<Part> single, boolean inEnsemble) {
        if (single.size() == 2
                && (areTwoHands(single.get(0), single.get(1)) || areTwoHands(single.get(1), single.get(0)))) {
            return true;
        }
        if (arePedalledHands(single)) {
            return true;
        }
        // A third track is an organ's pedals, or in a concerto an inner voice or the left hand's treble clef.
        if (single.size() == 3
                && (inEnsemble || Instruments.isOrgan(single.get(0).program()))) {
            return true;
        }
        if (single.size() == 4
                && areTwoHands(single.get(0), single.get(1))
                && areTwoHands(single.get(2), single.get(3))) {
            boolean twoPianos = Notes.meanPitch(single.get(2).notes())
                    > Notes.meanPitch(single.get(1).notes()) + 2 * APART_SEMITONES;
            if ((twoPianos || HandAssignment.spread(single) > DUET_SEMITONES)
                    && playTogether(single.subList(0, 2), single.subList(2, 4))) {
                return false;
            }
        }
        // Beside other instruments, a tune would have had a sound of its own.
        boolean tuneOrDuet =
                !inEnsemble && (single.size() == 2 || HandAssignment.isWhole(single.get(single.size() - 1)));
        return !tuneOrDuet && HandSplit.beyondTwoHands(Notes.of(single)) <= SPREAD_CHORDS;
    }

    /** Notes that the pedal holds make each of two tracks look like too much for one hand. A tune would have no chords. */
    static boolean arePedalledHands(List<Part> parts) {
        if (parts.size() != 2 || !parts.get(0).name().equals(parts.get(1).name())) {
            return false;
        }
        List<Note> upper = parts.get(0).notes();
        return Notes.meanPitch(upper) > Notes.meanPitch(parts.get(1).notes()) + 2 * APART_SEMITONES
                && new KeyChords(upper).count() < TUNE_SHARE * upper.size()
                && playTogether(parts.subList(0, 1), parts.subList(1, 2))
                && HandSplit.beyondTwoHands(Notes.of(parts)) <= SPREAD_CHORDS;
    }

    private static boolean areTwoHands(Part right, Part left) {
        PartName.Limb upper = PartName.of(right.name()).limb();
        PartName.Limb lower = PartName.of(left.name()).limb();
        if (upper != PartName.Limb.UNSAID || lower != PartName.Limb.UNSAID) {
            return upper != PartName.Limb.LEFT && lower != PartName.Limb.RIGHT;
        }
        return Notes.meanPitch(right.notes()) > Notes.meanPitch(left.notes()) + APART_SEMITONES
                && !HandAssignment.isWhole(right)
                && !HandAssignment.isWhole(left);
    }

    /** Whether two groups share many bars. One pianist may have new tracks for each movement. */
    private static boolean playTogether(List<Part> some, List<Part> others) {
        BitSet both = measures(some);
        BitSet theirs = measures(others);
        int fewer = Math.min(both.cardinality(), theirs.cardinality());
        both.and(theirs);
        return both.cardinality() * 4 > fewer;
    }

    private static BitSet measures(List<Part> parts) {
        BitSet measures = new BitSet();
        for (Part part : parts) {
            for (Note note : part.notes()) {
                measures.set(note.measure());
            }
        }
        return measures;
    }
}
