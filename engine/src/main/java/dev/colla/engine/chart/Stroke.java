package dev.colla.engine.chart;

import dev.colla.score.Note;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the accompanist does at one position on the route.
 *
 * @param position where, in written seconds
 * @param kind what
 * @param part the index of its part; -1 for a beat
 * @param status a controller's, program's or bend's command with its channel; for a note, its channel
 * @param data1 a note's pitch, or the first data byte; for a beat, 1 if it is the first of a bar
 * @param data2 a note's velocity, or the second data byte
 * @param end where a note is released
 * @param note the written note that it belongs to
 */
public record Stroke(
        double position,
        Kind kind,
        int part,
        int status,
        int data1,
        int data2,
        double end,
        @Nullable Note note) {
    /** At one position, strokes are played in this order. */
    public enum Kind {
        MESSAGE,
        NOTE,
        BEAT
    }
}
