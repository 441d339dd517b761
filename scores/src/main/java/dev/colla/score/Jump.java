package dev.colla.score;

/**
 * A written way from the end of one measure to the start of another that is not the next.
 *
 * @param fromMeasure the index of the measure that is left
 * @param toMeasure the index of the measure that is entered
 * @param kind the sign that asks for it
 */
public record Jump(int fromMeasure, int toMeasure, Kind kind) {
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
