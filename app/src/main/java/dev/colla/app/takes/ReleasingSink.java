package dev.colla.app.takes;

import dev.colla.engine.MidiSink;
import dev.colla.midi.HeldKeys;

/** Passes messages on, and remembers the keys and pedals that are down so that they can be let go. */
public final class ReleasingSink implements MidiSink {
    private final MidiSink sink;
    private final HeldKeys held;
    private boolean ended;

    /** For a keyboard's messages. */
    public ReleasingSink(MidiSink sink) {
        this(sink, HeldKeys.ofKeyboard());
    }

    public ReleasingSink(MidiSink sink, HeldKeys held) {
        this.sink = sink;
        this.held = held;
    }

    @Override
    public synchronized void send(long nanos, int status, int data1, int data2) {
        if (!ended) {
            held.take(status, data1, data2);
            sink.send(nanos, status, data1, data2);
        }
    }

    /** Whether a key is down. */
    public synchronized boolean holdsKeys() {
        return held.count() > 0;
    }

    /** Lets go of everything. */
    public synchronized void release(long nanos) {
        held.releaseAll(nanos, sink::send);
    }

    /** Lets go of everything, and passes nothing on from now. */
    public synchronized void end(long nanos) {
        release(nanos);
        ended = true;
    }
}
