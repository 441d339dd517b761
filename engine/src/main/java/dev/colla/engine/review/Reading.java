package dev.colla.engine.review;

/** What a played note is taken to be. */
public enum Reading {
    /** A written note. */
    RIGHT,
    /** No mistake, but not the solo's own: a stroke of an ornament, written or not, or a note of the accompaniment. */
    ORNAMENT,
    /** Another key in place of a written note. */
    WRONG,
    /** A note on top of what is written. */
    EXTRA
}
