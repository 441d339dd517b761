package dev.colla.score.players;

import dev.colla.score.Hand;
import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.read.Instruments;
import dev.colla.score.read.Notes;
import dev.colla.score.read.PartName;
import dev.colla.score.read.PartName.Limb;
import java.util.ArrayList;
import java.util.List;

/** Gives each part of one player to a hand or to the feet, or splits it between the hands. */
final class HandAssignment {
    /** Even the part of one hand has wide chords, which the pedal holds, but no more than this share. */
    private static final double ONE_HAND_OVERREACH = 0.2;
    /** A part that lies below this on average has no right hand in it. */
    private static final int BASS_PITCH = 50;

    private static final int MIDDLE_C = 60;
    /** What a semitone between two parts' mean pitches counts, against the share of notes that one hand cannot reach. */
    private static final double DISTANCE_COST = 0.01;

    private HandAssignment() {}

    /** Replaces a keyboard player's parts among all those of the score. */
    static void ofKeyboard(List<Part> player, List<Part> all) {
        int number = Integer.MAX_VALUE;
        for (Part part : player) {
            number = Math.min(number, part.number());
        }
        List<Part> major = Players.major(player);
        boolean pedalled = KeyboardSharing.arePedalledHands(major);
        List<Part> lines = new ArrayList<>();
        for (Part part : major) {
            if (!part.hasTwoHands() && (pedalled || !isWhole(part)) && limb(part) != Limb.FEET) {
                lines.add(part);
            }
        }
        lines = byHeight(lines);
        int feet = lines.size() == 3 && player.size() == 3 && isPedalLine(lines.get(2))
                ? lines.remove(2).number()
                : 0;
        for (Part part : player) {
            List<Note> notes = new ArrayList<>(part.notes());
            Limb limb = part.number() == feet ? Limb.FEET : limb(part);
            boolean alone = lines.size() == 1 && PartKinds.isAmong(part, lines) && limb == Limb.UNSAID;
            if (part.hasTwoHands()) {
                limb = Limb.UNSAID;
            } else if ((isWhole(part) && !pedalled) || (alone && HandSplit.needsTwoHands(notes))) {
                HandSplit.split(notes);
            } else if (limb == Limb.UNSAID && player.size() > 1) {
                limb = side(part, lines);
            }
            all.set(part.number() - 1, with(part, number, limb == Limb.UNSAID ? notes : in(limb, notes)));
        }
    }

    /** Replaces the voices of a choir: the upper ones go to the right hand, and the lower half to the left. */
    static void ofChoir(List<Part> voices, List<Part> all) {
        List<Part> sorted = byHeight(voices);
        for (int i = 0; i < sorted.size(); i++) {
            Part part = sorted.get(i);
            all.set(
                    part.number() - 1,
                    with(
                            part,
                            voices.get(0).number(),
                            in(2 * i < sorted.size() ? Limb.RIGHT : Limb.LEFT, part.notes())));
        }
    }

    /** Whether a part that marks no hands is too much for one. */
    static boolean isWhole(Part part) {
        return limb(part) == Limb.UNSAID
                && Notes.meanPitch(part.notes()) >= BASS_PITCH
                && HandSplit.overreach(part.notes()) >= ONE_HAND_OVERREACH;
    }

    /** The semitones between the highest and the lowest of some parts, on average. */
    static double spread(List<Part> parts) {
        List<Part> sorted = byHeight(parts);
        return Notes.meanPitch(sorted.get(0).notes())
                - Notes.meanPitch(sorted.get(sorted.size() - 1).notes());
    }

    static Part with(Part part, int player, List<Note> notes) {
        return new Part(
                part.number(),
                part.name(),
                part.program(),
                part.drums(),
                notes,
                part.events(),
                player,
                part.alternatives(),
                part.fromChordSymbols());
    }

    /** The highest line is the right hand's and the lowest the left's. Any other goes where it is easier to reach. */
    private static Limb side(Part part, List<Part> lines) {
        if (lines.size() < 2 || spread(lines) < 1) {
            return Notes.meanPitch(part.notes()) < MIDDLE_C ? Limb.LEFT : Limb.RIGHT;
        }
        Part top = lines.get(0);
        Part bottom = lines.get(lines.size() - 1);
        if (lines.size() == 2 && PartKinds.isAmong(part, lines)) {
            Limb other = limb(part.number() == top.number() ? bottom : top);
            return other == Limb.RIGHT || (other != Limb.LEFT && part.number() == bottom.number())
                    ? Limb.LEFT
                    : Limb.RIGHT;
        }
        return part.number() == top.number()
                        || (part.number() != bottom.number() && effort(part, top) < effort(part, bottom))
                ? Limb.RIGHT
                : Limb.LEFT;
    }

    private static double effort(Part part, Part hand) {
        List<Note> both = Notes.of(List.of(part, hand));
        double added = HandSplit.overreach(both) * both.size()
                - HandSplit.overreach(hand.notes()) * hand.notes().size();
        return added / part.notes().size()
                + DISTANCE_COST * Math.abs(Notes.meanPitch(part.notes()) - Notes.meanPitch(hand.notes()));
    }

    private static boolean isPedalLine(Part part) {
        return Instruments.isOrgan(part.program())
                && limb(part) == Limb.UNSAID
                && Notes.meanPitch(part.notes()) < BASS_PITCH + 2;
    }

    private static Limb limb(Part part) {
        return PartName.of(part.name()).limb();
    }

    private static List<Note> in(Limb limb, List<Note> notes) {
        List<Note> moved = new ArrayList<>(notes.size());
        for (Note note : notes) {
            moved.add(
                    limb == Limb.FEET
                            ? Notes.onPedalboard(note)
                            : Notes.inHand(note, limb == Limb.LEFT ? Hand.LEFT : Hand.RIGHT));
        }
        return moved;
    }

    /** The highest first. */
    private static List<Part> byHeight(List<Part> parts) {
        List<Part> sorted = new ArrayList<>();
        double[] means = new double[parts.size()];
        for (Part part : parts) {
            double mean = Notes.meanPitch(part.notes());
            int at = sorted.size();
            for (; at > 0 && means[at - 1] < mean; at--) {
                means[at] = means[at - 1];
            }
            means[at] = mean;
            sorted.add(at, part);
        }
        return sorted;
    }
}
