package dev.colla.engine.band;

/** The latest keys, so that the pulse follower can catch up when it is woken, or hear them again in another key. */
final class KeyLog {
    private static final int KEYS = 32;

    private final double[] times = new double[KEYS];
    private final int[] pitches = new int[KEYS];
    private final int[] velocities = new int[KEYS];
    private final int[] ticks = new int[KEYS];
    private int count;

    /** Adds a key as it was played, with the tick at which the player was expected before it. */
    void add(double time, int pitch, int velocity, int expectedTick) {
        times[count % KEYS] = time;
        pitches[count % KEYS] = pitch;
        velocities[count % KEYS] = velocity;
        ticks[count++ % KEYS] = expectedTick;
    }

    void clear() {
        count = 0;
    }

    int size() {
        return Math.min(KEYS, count);
    }

    // These count from the oldest key.

    double time(int index) {
        return times[slot(index)];
    }

    int pitch(int index) {
        return pitches[slot(index)];
    }

    int velocity(int index) {
        return velocities[slot(index)];
    }

    int expectedTick(int index) {
        return ticks[slot(index)];
    }

    private int slot(int index) {
        return (count - size() + index) % KEYS;
    }
}
