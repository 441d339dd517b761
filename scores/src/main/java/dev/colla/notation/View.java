package dev.colla.notation;

import java.util.Set;

/**
 * How a score is to be shown.
 *
 * @param ownParts the numbers of the parts in which the player has notes; with none, every part is shown large
 * @param hidesOthers whether the other parts are left out, but for cues, and not just drawn small
 * @param semitones how far the notation is transposed
 * @param bars how many bars are written, from the first
 */
public record View(Set<Integer> ownParts, boolean hidesOthers, int semitones, int bars) {
    /** Every bar of every part, as written. */
    public static final View WHOLE = new View(Set.of(), false, 0, Integer.MAX_VALUE);

    /** Copies the set. */
    public View {
        ownParts = Set.copyOf(ownParts);
    }
}
