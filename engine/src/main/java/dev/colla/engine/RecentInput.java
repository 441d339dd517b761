package dev.colla.engine;

import dev.colla.engine.live.EngineHost;

/** The player's latest messages, for an engine that joins someone who has begun. It allocates nothing once made. */
final class RecentInput {
    private final long[] nanoTimes;
    private final int[] messages;
    private long first;
    private long end;

    RecentInput(int capacity) {
        nanoTimes = new long[capacity];
        messages = new int[capacity];
    }

    /** Adds a message, in place of the oldest if there is no room. */
    void add(long nanoTime, int status, int data1, int data2) {
        nanoTimes[slot(end)] = nanoTime;
        messages[slot(end)] = status << 16 | data1 << 8 | data2;
        end++;
        first = Math.max(first, end - messages.length);
    }

    /** Forgets the messages before a time, and returns the time of the first that is left, or {@link EngineHost#NEVER}. */
    long keepFrom(long nanoTime) {
        while (first < end && nanoTimes[slot(first)] < nanoTime) {
            first++;
        }
        return first < end ? nanoTimes[slot(first)] : EngineHost.NEVER;
    }

    /** Hands every message on, oldest first. Those that are added meanwhile are kept. */
    void drainTo(MidiSink sink) {
        for (long last = end; first < last; ) {
            int slot = slot(first++);
            int message = messages[slot];
            sink.send(nanoTimes[slot], message >> 16, message >> 8 & 0xFF, message & 0xFF);
        }
    }

    private int slot(long index) {
        return (int) (index % messages.length);
    }
}
