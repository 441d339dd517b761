package dev.colla.engine.pulse;

/** How strictly a player keeps time. */
public enum Firmness {
    /** The tempo stays, and the line moves about it. */
    FIRM,
    /** The keys are on the beat, and the tempo drifts. */
    PLIANT,
    /** Rubato. */
    FREE
}
