package dev.colla.engine.chart;

import org.jspecify.annotations.Nullable;

/**
 * One thing that the accompanist does at one position on the route.
 *
 * @param position where, in written seconds
 * @param kind what
 * @param part the index of its part; -1 for a beat
 * @param status a controller's, program's or bend's command with its channel; for a note, its channel
 * @param data1 a note's pitch, or the first data byte; for a beat, 1 if it is stressed
 * @param data2 a note's written velocity, or the second data byte
 * @param end where a note is released
 * @param role the written note that it belongs to
 * @param recorded the velocity at which a recorded partner played the note, or 0
 */
public record Stroke(
        double position,
        Kind kind,
        int part,
        int status,
        int data1,
        int data2,
        double end,
        @Nullable NoteRole role,
        float recorded) {
    /** At one position, strokes are played in this order. */
    public enum Kind {
        MESSAGE,
        NOTE,
        BEAT
    }

    /** A stroke as it is written. */
    public Stroke(
            double position,
            Kind kind,
            int part,
            int status,
            int data1,
            int data2,
            double end,
            @Nullable NoteRole role) {
        this(position, kind, part, status, data1, data2, end, role, 0);
    }

    /** The same a little earlier or later. */
    Stroke at(double other) {
        return new Stroke(other, kind, part, status, data1, data2, end, role, recorded);
    }

    /** The order of playing. */
    static int compare(Stroke a, Stroke b) {
        return a.position == b.position ? a.kind.compareTo(b.kind) : Double.compare(a.position, b.position);
    }
}
