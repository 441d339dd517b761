package dev.colla.score;

/**
 * The written tempo from one place on. A ritardando or accelerando is a series of these.
 *
 * @param quarter where it starts
 * @param quartersPerMinute always positive
 * @param beatQuarters the note value that it is counted in: that of the metronome mark, or else the meter's beat
 */
public record Tempo(double quarter, double quartersPerMinute, double beatQuarters) {
    /** A tempo that is counted in quarter notes. */
    public Tempo(double quarter, double quartersPerMinute) {
        this(quarter, quartersPerMinute, 1);
    }
}
