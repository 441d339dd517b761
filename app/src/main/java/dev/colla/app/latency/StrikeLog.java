package dev.colla.app.latency;

import dev.colla.midi.Messages;

/** Strikes and their times, noted by one thread without allocating, to be read once that thread has ended. */
final class StrikeLog {
    private final long[] nanos;
    private final int[] strikes;
    private int size;

    StrikeLog(int capacity) {
        nanos = new long[capacity];
        strikes = new int[capacity];
    }

    /** Notes a message if it is a strike and there is room. */
    void add(long atNanos, int status, int pitch, int velocity) {
        if (Messages.isStrike(status, velocity) && size < nanos.length) {
            nanos[size] = atNanos;
            strikes[size++] = Messages.channel(status) << 16 | pitch << 8 | velocity;
        }
    }

    int size() {
        return size;
    }

    long nanos(int index) {
        return nanos[index];
    }

    int channel(int index) {
        return strikes[index] >> 16;
    }

    /** The first strike from {@code from} on with the pitch and velocity of another log's, or -1. */
    int find(int from, StrikeLog other, int index) {
        for (int i = from; i < size; i++) {
            if ((strikes[i] & 0xFFFF) == (other.strikes[index] & 0xFFFF)) {
                return i;
            }
        }
        return -1;
    }
}
