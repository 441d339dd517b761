package dev.colla.app.settings;

import java.util.Objects;

/**
 * What is remembered of the player's keyboard, for every piece.
 *
 * @param lowest the pitch of its lowest key
 * @param highest the pitch of its highest
 * @param handsFree the pedals and keys that give commands, as for {@code --hands-free}
 */
public record KeyboardChoices(int lowest, int highest, String handsFree) {
    public static final KeyboardChoices USUAL = new KeyboardChoices(0, 127, "");

    /** A stored file may leave the commands out. */
    public KeyboardChoices {
        handsFree = Objects.requireNonNullElse(handsFree, "");
    }

    /** Whether no range has been given. */
    public boolean hasEveryKey() {
        return lowest == USUAL.lowest && highest == USUAL.highest;
    }
}
