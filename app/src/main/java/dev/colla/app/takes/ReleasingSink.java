package dev.colla.app.takes;

import dev.colla.engine.MidiSink;
import java.util.BitSet;

/** Passes messages on, and remembers the keys and pedals that are down so that they can be let go. */
public final class ReleasingSink implements MidiSink {
    private static final int NUMBERS = 128;

    private final MidiSink sink;
    private final BitSet keys = new BitSet();
    private final BitSet pedals = new BitSet();

    public ReleasingSink(MidiSink sink) {
        this.sink = sink;
    }

    /** Whether a message is a key or a pedal: the only ones of a player's that are sounded. */
    public static boolean isKeyOrPedal(int status, int data1) {
        return status < 0xA0 || ((status & 0xF0) == 0xB0 && (data1 == 64 || data1 == 66 || data1 == 67));
    }

    @Override
    public synchronized void send(long nanos, int status, int data1, int data2) {
        if (isKeyOrPedal(status, data1)) {
            (status < 0xA0 ? keys : pedals).set((status & 0x0F) * NUMBERS + data1, status >= 0x90 && data2 > 0);
        }
        sink.send(nanos, status, data1, data2);
    }

    /** Whether a key is down. */
    public synchronized boolean holdsKeys() {
        return !keys.isEmpty();
    }

    /** Lets go of everything. */
    public synchronized void release(long nanos) {
        keys.stream().forEach(key -> sink.send(nanos, 0x80 | key / NUMBERS, key % NUMBERS, 0));
        pedals.stream().forEach(pedal -> sink.send(nanos, 0xB0 | pedal / NUMBERS, pedal % NUMBERS, 0));
        keys.clear();
        pedals.clear();
    }
}
