package dev.colla.score;

/**
 * One bar as written. Each starts where the one before it ends.
 *
 * @param label the printed bar number
 * @param quarter where its content starts
 * @param lengthQuarters the length of its content, which is less than the meter's in a pickup
 * @param beats the time signature's numerator
 * @param beatType the time signature's denominator
 * @param opensSection whether the page marks a new start here: a double bar, repeat sign, rehearsal mark, segno, coda
 *     or new key
 */
public record Measure(
        String label, double quarter, double lengthQuarters, int beats, int beatType, boolean opensSection) {
    /** Where the next measure starts. */
    public double endQuarter() {
        return quarter + lengthQuarters;
    }

    /** The length of the beat that a musician counts: a dotted quarter in 6/8. */
    public double beatQuarters() {
        return 4.0 / beatType * (beatType >= 8 && beats > 3 && beats % 3 == 0 ? 3 : 1);
    }
}
