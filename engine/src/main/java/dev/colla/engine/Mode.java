package dev.colla.engine;

/** How the accompaniment keeps time. */
public enum Mode {
    /** With the player, through rubato and mistakes. */
    FOLLOW,
    /** It goes on only when each note or chord has been played right. */
    WAIT,
    /** At the set tempo, with a metronome, whatever the player does. The player's place is still reported. */
    STEADY
}
