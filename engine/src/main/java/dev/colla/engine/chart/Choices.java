package dev.colla.engine.chart;

import java.util.List;

/** The arrangements that an engine chooses among, the likeliest first, and which solos lie within which. Immutable. */
public final class Choices {
    /** Solos are whole hands and parts, so a few hundred of a solo's notes show which others hold it. */
    private static final int NOTES_TRIED = 256;

    private final List<Arrangement> all;

    /** For each choice: a bit for each choice that has all of its notes, itself included. */
    private final int[] holders;

    /** The choices, of which there may be up to 32. */
    public Choices(List<Arrangement> arrangements) {
        all = List.copyOf(arrangements);
        holders = new int[all.size()];
        for (int small = 0; small < holders.length; small++) {
            NoteRole[] roles = all.get(small).line().role;
            for (int large = 0; large < holders.length; large++) {
                boolean within = true;
                for (int i = 0; within && i < roles.length; i += 1 + roles.length / NOTES_TRIED) {
                    within = all.get(large).isPlayers(roles[i]);
                }
                holders[small] |= within ? 1 << large : 0;
            }
        }
    }

    public int size() {
        return all.size();
    }

    public List<Arrangement> all() {
        return all;
    }

    public Arrangement get(int choice) {
        return all.get(choice);
    }

    /** Whether one solo is a part of another, as a hand is. */
    public boolean isWithin(int small, int large) {
        return (holders[small] >> large & 1) != 0;
    }

    /** Whether some solo holds both. */
    public boolean shareInstrument(int one, int other) {
        return (holders[one] & holders[other]) != 0;
    }

    /** Whether a part of this solo is a choice of its own. */
    public boolean hasSmaller(int choice) {
        for (int other = 0; other < holders.length; other++) {
            if (other != choice && isWithin(other, choice)) {
                return true;
            }
        }
        return false;
    }
}
