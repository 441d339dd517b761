package dev.colla.engine.accompany;

import dev.colla.engine.chart.Stroke;

/** Where the accompanist's playing goes. Everything happens at the engine's present time. */
public interface AccompanimentOutput {
    /** Sends a MIDI message. */
    void send(int status, int data1, int data2);

    /** Tells of a note that was just sent: a written one, or a beat's click. */
    void sounded(Stroke stroke, int pitch, int velocity);

    /** Tells of a beat that has been reached. */
    void beat(double position);

    /** Tells that the player is taken to be at a position, or is expected there. */
    void settled(double position);
}
