package dev.colla.score.musicxml;

import dev.colla.score.Hand;
import dev.colla.score.read.FileText;
import dev.colla.score.read.Instruments;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Takes the alternative readings out of a part's notes. */
final class Ossias {
    private static final int MIDDLE_C = 60;

    private Ossias() {}

    /** Whether a whole part is an ossia, as programs without ossia staves write one. */
    static boolean isOssia(PartReader part) {
        return FileText.folded(part.sounds.name()).contains(" ossia ");
    }

    /** Moves a part's ossia notes to its alternatives: those on an ossia staff, and small ones under that word. */
    static void separate(PartReader part) {
        BitSet[] bars = new BitSet[StaffSettings.MOST];
        for (int staff = 0; staff < bars.length; staff++) {
            bars[staff] = new BitSet();
        }
        BitSet fullSize = new BitSet();
        BitSet small = new BitSet();
        for (WrittenNote note : part.notes) {
            bars[note.staff].set(note.bar.index);
            (note.small && !note.grace ? small : fullSize).set(note.bar.index * StaffSettings.MOST + note.staff);
        }
        BitSet named = new BitSet();
        BitSet passages = new BitSet();
        for (DirectionMark mark : part.marks) {
            if (mark.kind() == DirectionMark.Kind.OSSIA) {
                named.set(mark.staff());
                for (int at = mark.bar().index * StaffSettings.MOST + mark.staff();
                        small.get(at) && fullSize.get(at) && !passages.get(at);
                        at += StaffSettings.MOST) {
                    passages.set(at);
                }
            }
        }
        BitSet staves = sparseStaves(part, bars, named);
        List<WrittenNote> kept = new ArrayList<>(part.notes.size());
        for (WrittenNote note : part.notes) {
            note.ossia |= staves.get(note.staff)
                    || (note.small && passages.get(note.bar.index * StaffSettings.MOST + note.staff));
            (note.ossia ? part.alternatives : kept).add(note);
        }
        // A part that is nothing but an ossia staff is music in its own right.
        if (kept.isEmpty()) {
            part.alternatives.clear();
        } else {
            part.notes.clear();
            part.notes.addAll(kept);
        }
    }

    /** The staves, beyond those that the instrument needs, that are small or called ossia and are mostly empty. */
    private static BitSet sparseStaves(PartReader part, BitSet[] bars, BitSet named) {
        int used = 0;
        int busiest = 0;
        for (BitSet staff : bars) {
            used += staff.isEmpty() ? 0 : 1;
            busiest = Math.max(busiest, staff.cardinality());
        }
        BitSet sparse = new BitSet();
        for (int staff = 0;
                staff < bars.length && used > (Instruments.isKeyboard(part.sounds.program()) ? 2 : 1);
                staff++) {
            sparse.set(
                    staff,
                    (named.get(staff) || part.staves.isSmall(staff)) && 2 * bars[staff].cardinality() <= busiest);
        }
        return sparse;
    }

    /** Gives each alternative the hand whose own notes in that bar are nearest to it. */
    static void giveHands(List<WrittenNote> alternatives, List<WrittenNote> notes) {
        Map<Integer, double[]> sums = new HashMap<>();
        for (WrittenNote note : alternatives) {
            sums.putIfAbsent(note.bar.index, new double[6]);
        }
        add(alternatives, sums, true);
        add(notes, sums, false);
        boolean twoHands = false;
        for (WrittenNote note : notes) {
            twoHands |= note.hand == Hand.LEFT;
        }
        for (WrittenNote note : alternatives) {
            double[] bar = Objects.requireNonNull(sums.get(note.bar.index));
            double mean = bar[0] / bar[1];
            boolean left = (bar[3] > 0 && bar[5] > 0)
                    ? Math.abs(mean - bar[4] / bar[5]) < Math.abs(mean - bar[2] / bar[3])
                    : mean < MIDDLE_C;
            note.hand = twoHands && left ? Hand.LEFT : Hand.RIGHT;
        }
    }

    /** A bar has the sum and the count of its pitches in the ossia, the right hand and the left. */
    private static void add(List<WrittenNote> notes, Map<Integer, double[]> sums, boolean ossia) {
        for (WrittenNote note : notes) {
            double[] bar = sums.get(note.bar.index);
            if (bar != null) {
                int at = ossia ? 0 : note.hand == Hand.RIGHT ? 2 : 4;
                bar[at] += note.pitch;
                bar[at + 1]++;
            }
        }
    }
}
