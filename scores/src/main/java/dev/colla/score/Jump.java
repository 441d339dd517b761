package dev.colla.score;

import org.jspecify.annotations.Nullable;

/**
 * A written way from the end of one measure to the start of another that is not the next.
 *
 * @param fromMeasure the index of the measure that is left
 * @param toMeasure the index of the measure that is entered
 * @param kind the sign that asks for it
 */
public record Jump(int fromMeasure, int toMeasure, Kind kind) {
    // These two are spelled out because the generated ones take 50 ms to link, as long as a short score takes to read.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Jump jump
                && fromMeasure == jump.fromMeasure
                && toMeasure == jump.toMeasure
                && kind == jump.kind;
    }

    @Override
    public int hashCode() {
        return 31 * fromMeasure + toMeasure;
    }

    /** The signs. */
    public enum Kind {
        /** Back to a repeat's start. */
        REPEAT,
        /** Forward, over the endings that are not for this time through. */
        ENDING,
        DA_CAPO,
        DAL_SEGNO,
        CODA
    }
}
