package dev.colla.engine.band;

import dev.colla.engine.chart.Stroke;

/** Where a band's playing goes. Everything happens at the engine's present time. */
public interface BandOutput {
    /**
     * Sounds a note for some seconds.
     *
     * @param source a written note, or the seat of an instrument
     * @param tick its place in the form; NaN in a count-in
     */
    void note(Stroke source, int pitch, double velocity, double seconds, double tick);

    /** Sends a controller, a program or a bend, unless it is in force already. */
    void message(int status, int data1, int data2);

    /** Sets the written programs and controllers that are in force at a position. */
    void chase(double position);

    /** Releases every note. */
    void silence();

    /** Tells of a beat of the band's own time, or that it has stopped. */
    void beat();
}
