package dev.colla.engine;

/** How the engine stands with the player. */
public enum State {
    /** The player has not begun, or has stopped. */
    WAITING,
    /** It knows the place, or is leading up to the player's entry. */
    FOLLOWING,
    /** What is being played is not in the piece. */
    LOST
}
