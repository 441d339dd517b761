package dev.colla.engine.band;

import dev.colla.engine.chart.Stroke;

/** What the band has yet to play of one beat, in the order of time. */
final class NoteQueue {
    private static final int CAPACITY = 256;

    private final Stroke[] sources = new Stroke[CAPACITY];
    private final double[] times = new double[CAPACITY];
    private final double[] lengths = new double[CAPACITY];
    private final double[] velocities = new double[CAPACITY];
    private final double[] ticks = new double[CAPACITY];
    private final int[] pitches = new int[CAPACITY];
    private final int[] order = new int[CAPACITY];
    private int size;
    private int played;

    void add(double time, Stroke source, int pitch, double velocity, double seconds, double tick) {
        if (size == CAPACITY) {
            return;
        }
        sources[size] = source;
        times[size] = time;
        pitches[size] = pitch;
        velocities[size] = velocity;
        lengths[size] = seconds;
        ticks[size] = tick;
        int at = size;
        for (; at > played && times[order[at - 1]] > time; at--) {
            order[at] = order[at - 1];
        }
        order[at] = size++;
    }

    double nextTime() {
        return played < size ? times[order[played]] : Double.POSITIVE_INFINITY;
    }

    /** Plays what is due at a time. */
    void play(double until, BandOutput output) {
        while (played < size && times[order[played]] <= until) {
            int next = order[played++];
            Stroke source = sources[next];
            if (source.kind() == Stroke.Kind.MESSAGE) {
                output.message(source.status(), source.data1(), source.data2());
            } else {
                output.note(source, pitches[next], velocities[next], lengths[next], ticks[next]);
            }
        }
    }

    /** Drops the notes that are left. A controller that is left is still sent, as it may lift a pedal. */
    void clear(BandOutput output) {
        for (; played < size; played++) {
            Stroke source = sources[order[played]];
            if (source.kind() == Stroke.Kind.MESSAGE) {
                output.message(source.status(), source.data1(), source.data2());
            }
        }
        size = 0;
        played = 0;
    }
}
