package dev.colla.engine.chart;

import dev.colla.score.Solo;
import java.util.List;

/** The arrangements that an engine chooses among, the likeliest first, and which solos lie within which. Immutable. */
public final class Choices {
    /** Solos are whole hands and parts, so a few hundred of a solo's notes show which others hold it. */
    private static final int NOTES_TRIED = 256;

    private final List<Arrangement> all;

    /** For each choice: a bit for each choice that has all of its notes, itself included. */
    private final int[] holders;

    private final int oneHand;

    /** The choices, of which there may be up to 32. */
    public Choices(List<Arrangement> arrangements) {
        all = List.copyOf(arrangements);
        holders = new int[all.size()];
        int hands = 0;
        for (int choice = 0; choice < holders.length; choice++) {
            Solo solo = all.get(choice).solo();
            hands |= solo.equals(solo.instrument()) ? 0 : 1 << choice;
        }
        oneHand = hands;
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

    /** Whether this solo is a part of another choice. */
    public boolean hasLarger(int choice) {
        return holders[choice] != 1 << choice;
    }

    /** Whether this solo is one hand of a part, or one of its staves. */
    public boolean isOneHand(int choice) {
        return (oneHand >> choice & 1) != 0;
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
