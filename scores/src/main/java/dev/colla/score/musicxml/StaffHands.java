package dev.colla.score.musicxml;

import dev.colla.score.Hand;
import dev.colla.score.read.Instruments;
import java.util.BitSet;
import java.util.List;

/** Shares a part's notes between the hands, and an organist's feet, by their staves. */
final class StaffHands {
    private StaffHands() {}

    /** An organ's third staff is for the pedals. */
    private static void pedals(List<WrittenNote> notes) {
        BitSet used = new BitSet();
        for (WrittenNote note : notes) {
            used.set(note.staff);
        }
        if (used.cardinality() >= 3 && Instruments.isOrgan(notes.get(0).program)) {
            for (WrittenNote note : notes) {
                note.pedalboard = note.staff == used.length() - 1;
                note.hand = note.pedalboard ? Hand.LEFT : note.hand;
            }
        }
    }

    /** Of three or more staves, a top one that is nearly empty is an ossia or an overflow of the one below it. */
    private static int lastRightStaff(List<WrittenNote> notes) {
        int[] counts = new int[StaffSettings.MOST];
        int lowest = 0;
        for (WrittenNote note : notes) {
            counts[note.staff]++;
            lowest = Math.max(lowest, note.staff);
        }
        int staff = 0;
        // The staff above an organ's pedals is always the left hand's.
        lowest -= lowest >= 2 && counts[0] > 0 && Instruments.isOrgan(notes.get(0).program) ? 1 : 0;
        while (staff + 1 < lowest && counts[staff] * 4 < counts[staff + 1]) {
            staff++;
        }
        return staff;
    }

    /**
     * The top staff is the right hand's. A voice that crosses to the other staff stays in its own hand if that staff's
     * hand has notes of its own in the bar; otherwise the hands are sharing the line.
     */
    static void assign(List<WrittenNote> notes, List<List<WrittenNote>> voices) {
        int lastRightStaff = lastRightStaff(notes);
        Hand[] homes = new Hand[voices.size()];
        for (int v = 0; v < homes.length; v++) {
            int upper = 0;
            for (WrittenNote note : voices.get(v)) {
                note.hand = note.staff <= lastRightStaff ? Hand.RIGHT : Hand.LEFT;
                upper += note.hand == Hand.RIGHT ? 1 : 0;
            }
            double share = (double) upper / voices.get(v).size();
            if (share >= 0.75 || share <= 0.25) {
                homes[v] = share >= 0.75 ? Hand.RIGHT : Hand.LEFT;
            }
        }
        for (int from = 0, to = 0; from < notes.size(); from = to) {
            boolean rightBusy = false;
            boolean leftBusy = false;
            for (; to < notes.size() && notes.get(to).bar == notes.get(from).bar; to++) {
                WrittenNote note = notes.get(to);
                rightBusy |= note.hand == Hand.RIGHT && homes[note.voice] == Hand.RIGHT;
                leftBusy |= note.hand == Hand.LEFT && homes[note.voice] == Hand.LEFT;
            }
            for (WrittenNote note : notes.subList(from, to)) {
                if (homes[note.voice] != null && (note.hand == Hand.RIGHT ? rightBusy : leftBusy)) {
                    note.hand = homes[note.voice];
                }
            }
        }
        pedals(notes);
    }
}
