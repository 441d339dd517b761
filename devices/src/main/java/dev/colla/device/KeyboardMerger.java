package dev.colla.device;

import dev.colla.device.common.Threads;
import dev.colla.engine.MidiSink;
import dev.colla.midi.HeldKeys;
import dev.colla.midi.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Where the keyboards of one input meet. Its lock, which only device threads take, gives the sink one call at a time
 * and times that never go back.
 */
final class KeyboardMerger {
    private static final int WARM_UP_ROUNDS = 300;

    private @Nullable MidiSink sink;
    private boolean faultShown;

    synchronized void deliverTo(@Nullable MidiSink next) {
        sink = next;
    }

    /** Runs the parsing code on a merger that leads nowhere, so that the first key does not wait for it to be loaded. */
    static void warmUp() {
        KeyboardMerger twin = new KeyboardMerger();
        twin.deliverTo((nanos, status, data1, data2) -> {});
        Cable cable = twin.plug();
        byte[] bytes = {(byte) Messages.NOTE_ON, 60, 64, 60, 0, (byte) Messages.CONTROL, Messages.SUSTAIN, 0};
        for (int i = 0; i < WARM_UP_ROUNDS; i++) {
            cable.receive(bytes, bytes.length);
        }
    }

    Cable plug() {
        return new Cable();
    }

    /** The bytes of one keyboard. */
    final class Cable {
        private final HeldKeys held = HeldKeys.ofSynth();
        private final StreamParser parser = new StreamParser(this::pass);

        void receive(byte[] bytes, int count) {
            synchronized (KeyboardMerger.this) {
                if (sink != null) {
                    long nanos = System.nanoTime();
                    for (int i = 0; i < count; i++) {
                        parser.accept(nanos, bytes[i]);
                    }
                }
            }
        }

        /** Sends the releases that a keyboard which has gone never will. */
        void unplug() {
            synchronized (KeyboardMerger.this) {
                parser.reset();
                held.releaseAll(System.nanoTime(), this::deliver);
            }
        }

        private void pass(long nanos, int status, int data1, int data2) {
            held.take(status, data1, data2);
            deliver(nanos, status, data1, data2);
        }

        private void deliver(long nanos, int status, int data1, int data2) {
            try {
                if (sink != null) {
                    sink.send(nanos, status, data1, data2);
                }
            } catch (RuntimeException fault) {
                if (!faultShown) {
                    faultShown = true;
                    Threads.report(fault);
                }
            }
        }
    }
}
