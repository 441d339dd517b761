package dev.colla.analysis.find;

import dev.colla.engine.MidiSink;
import dev.colla.midi.Messages;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/** Collects a passage from a keyboard. The device's thread only queues the notes, and never waits. */
public final class PassageCollector implements MidiSink {
    private record Key(long nanos, int pitch) {}

    private static final Key END = new Key(0, -1);

    private final BlockingQueue<Key> keys = new ArrayBlockingQueue<>(2 * Finder.MOST_NOTES);

    @Override
    public void send(long nanos, int status, int data1, int data2) {
        if (Messages.isStrike(status, data2)) {
            keys.offer(new Key(nanos, data1));
        }
    }

    /** Says that no more notes will come. Any thread may call. */
    public void end() {
        keys.offer(END);
    }

    /** Waits for the first note, and then until a silence, the end of the input, or as many notes as a search uses. */
    public Query passage(long silenceMillis) throws InterruptedException {
        Query query = new Query();
        for (Key key = keys.take();
                key != null && key.pitch >= 0;
                key = keys.poll(silenceMillis, TimeUnit.MILLISECONDS)) {
            query.add(key.nanos, key.pitch);
            if (query.size() == Finder.MOST_NOTES) {
                break;
            }
        }
        return query;
    }
}
