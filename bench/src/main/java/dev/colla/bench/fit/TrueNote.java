package dev.colla.bench.fit;

/** A note that a person played, and where in the score it belongs. */
final class TrueNote {
    final double millis;
    final int pitch;
    final int velocity;

    /** The written quarters that count as its place, the true one first; none for a note that is not in the score. */
    final double[] quarters;

    /** For the partner's notes: from when to when it is due. That is the soloist's chord, if it is written with one. */
    double dueFrom;

    double dueTo;
    boolean shared;

    /** Whether the player starts again or skips with it. */
    final boolean jump;

    TrueNote(double millis, int pitch, int velocity, double[] quarters, boolean jump) {
        this.jump = jump;
        this.millis = millis;
        this.pitch = pitch;
        this.velocity = velocity;
        this.quarters = quarters;
        dueFrom = millis;
        dueTo = millis;
    }

    boolean written() {
        return quarters.length > 0;
    }

    /** By how many milliseconds a sound at this time is late; negative if it is early. */
    double lateness(double heard) {
        return heard < dueFrom ? heard - dueFrom : Math.max(0, heard - dueTo);
    }
}
