package dev.colla.engine.chart;

import dev.colla.score.Solo;
import java.util.Arrays;

/**
 * One way of dividing a score between the player and the accompanist.
 *
 * @param solo what the player has
 * @param line that, laid out
 * @param backing the rest
 */
public record Arrangement(Solo solo, SoloLine line, Backing backing) {
    /** Whether a note is the player's. */
    public boolean isPlayers(NoteRole role) {
        return has(solo, role);
    }

    /** Whether the player has any note of a line. */
    public boolean overlaps(SoloLine other) {
        return Arrays.stream(other.role).anyMatch(this::isPlayers);
    }

    /** Whether a note is in a solo. Drums never are. */
    public static boolean has(Solo solo, NoteRole role) {
        return !role.part().drums() && solo.includes(role.part(), role.note());
    }
}
