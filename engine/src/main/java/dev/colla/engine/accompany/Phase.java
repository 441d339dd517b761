package dev.colla.engine.accompany;

/** How the accompaniment stands with the player. */
public enum Phase {
    /** Silent at a position, where the player or a cue is expected. */
    READY,
    /** Playing on its own, from a cue or the top of a loop, and the player has not come in yet. */
    LEADING,
    /** Playing with the player. */
    TOGETHER,
    /** Silent where the player stopped, got lost or finished. */
    STOPPED;

    /** Whether the music is moving. */
    public boolean running() {
        return this == LEADING || this == TOGETHER;
    }

    /** Whether the player has played here. */
    public boolean hasPlayer() {
        return this == TOGETHER || this == STOPPED;
    }

    Phase silenced() {
        return hasPlayer() ? STOPPED : READY;
    }

    Phase withoutPlayer() {
        return running() ? LEADING : READY;
    }
}
