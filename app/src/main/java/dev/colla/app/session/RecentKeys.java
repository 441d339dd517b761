package dev.colla.app.session;

import dev.colla.engine.MidiSink;
import dev.colla.score.Take;
import java.util.ArrayDeque;
import java.util.Deque;

/** The latest unbroken playing, for an engine that joins a player who has begun. Any thread may call. */
final class RecentKeys implements MidiSink {
    private static final int MOST = 4096;
    private static final long SILENCE_NANOS = 5_000_000_000L;

    private record Message(long nanoTime, int status, int data1, int data2) {}

    private final Deque<Message> messages = new ArrayDeque<>();

    @Override
    public synchronized void send(long nanoTime, int status, int data1, int data2) {
        if (!messages.isEmpty() && nanoTime - messages.getLast().nanoTime() > SILENCE_NANOS) {
            messages.clear();
        }
        messages.add(new Message(nanoTime, status, data1, data2));
        if (messages.size() > MOST) {
            messages.remove();
        }
    }

    synchronized void clear() {
        messages.clear();
    }

    /** The {@link System#nanoTime} of the first message, or the present one if there is none. */
    synchronized long startNanoTime() {
        return messages.isEmpty() ? System.nanoTime() : messages.getFirst().nanoTime();
    }

    /** Hands the messages over, timed from a moment and on a take's grid. */
    synchronized Take drain(long startNanoTime) {
        Take.Builder take = Take.builder();
        for (Message message : messages) {
            long nanos = Math.max(0, message.nanoTime() - startNanoTime) / Take.TICK_NANOS * Take.TICK_NANOS;
            take.add(nanos, message.status(), message.data1(), message.data2());
        }
        messages.clear();
        return take.build();
    }
}
