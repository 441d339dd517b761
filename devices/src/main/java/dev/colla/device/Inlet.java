package dev.colla.device;

import dev.colla.engine.MidiSink;
import org.jspecify.annotations.Nullable;

/**
 * Where the keyboards of one input meet. Its lock, which only device threads take, gives the sink one call at a time
 * and times that never go back.
 */
final class Inlet {
    private static final int WARM_UP_ROUNDS = 300;

    private @Nullable MidiSink sink;
    private boolean faultShown;

    synchronized void deliverTo(@Nullable MidiSink next) {
        sink = next;
    }

    /** Runs the parsing code on an inlet that leads nowhere, so that the first key does not wait for it to be loaded. */
    static void warmUp() {
        Inlet twin = new Inlet();
        twin.deliverTo((nanos, status, data1, data2) -> {});
        Cable cable = twin.plug();
        byte[] bytes = {(byte) Midi.NOTE_ON, 60, 64, 60, 0, (byte) Midi.CONTROL, Midi.SUSTAIN, 0};
        for (int i = 0; i < WARM_UP_ROUNDS; i++) {
            cable.receive(bytes, bytes.length);
        }
    }

    Cable plug() {
        return new Cable();
    }

    /** The bytes of one keyboard. */
    final class Cable {
        private final Sounding held = new Sounding();
        private final MidiSink guarded = this::deliver;
        private final StreamParser parser =
                new StreamParser((nanos, status, data1, data2) -> held.pass(guarded, nanos, status, data1, data2));

        void receive(byte[] bytes, int count) {
            synchronized (Inlet.this) {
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
            synchronized (Inlet.this) {
                parser.reset();
                held.release(guarded, System.nanoTime());
            }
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
