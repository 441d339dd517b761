package dev.colla.engine.follow;

/** How a stretch of playing began. */
public enum Start {
    /** The player had stopped, or had not begun. */
    AFTER_STOP,
    /** They went elsewhere without a break. */
    IN_STRIDE,
    /** They went back over their last few notes. */
    RETRY
}
