package dev.colla.score;

/** Which hand plays a note. A part for one voice is all {@link #RIGHT}. */
public enum Hand {
    RIGHT,
    LEFT
}
