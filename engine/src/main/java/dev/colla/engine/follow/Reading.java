package dev.colla.engine.follow;

/** What a played note is taken to be. */
public enum Reading {
    /** A written note. */
    RIGHT,
    /** A stroke of an ornament, written or not. */
    ORNAMENT,
    /** Another key in place of a written note. */
    WRONG,
    /** A note on top of what is written. */
    EXTRA
}
