package dev.colla.app.latency;

import dev.colla.device.MidiInput;
import dev.colla.device.MidiOutput;
import dev.colla.midi.Messages;
import dev.colla.score.CollaException;
import java.util.concurrent.atomic.AtomicLongArray;
import org.HdrHistogram.Histogram;

/**
 * The round trip through a cable from an output to an input.
 *
 * @param nanos from when a note was meant to be sent until it came back
 * @param sent how many notes were sent
 */
public record Loopback(Histogram nanos, int sent) {
    private static final long GAP_NANOS = 47_000_000;
    private static final long PATIENCE_NANOS = 1_000_000_000;
    private static final int PROBES_UNANSWERED = (int) (PATIENCE_NANOS / GAP_NANOS);

    /** A probe is known by its pitch, which comes round again only after three seconds. */
    private static final int PITCHES = 64;

    private static final int LOWEST = 32;

    /**
     * Sends the softest possible notes on channel 16, on a timetable that does not wait for their return.
     *
     * @throws CollaException if none comes back in the first second
     */
    public static Loopback measure(MidiOutput output, MidiInput input, long lengthNanos) throws InterruptedException {
        int probes = (int) Math.max(1, lengthNanos / GAP_NANOS);
        Histogram nanos = new Histogram(3);
        AtomicLongArray meant = new AtomicLongArray(128);
        input.start((at, status, pitch, velocity) -> {
            long since = Messages.isStrike(status, velocity) ? meant.getAndSet(pitch, 0) : 0;
            if (since != 0) {
                synchronized (nanos) {
                    nanos.recordValue(Math.max(0, at - since));
                }
            }
        });
        output.warmUp();
        long start = System.nanoTime() + GAP_NANOS;
        int sent = 0;
        for (; sent < probes && (sent < PROBES_UNANSWERED || answers(nanos) > 0); sent++) {
            long at = start + sent * GAP_NANOS;
            int pitch = LOWEST + sent % PITCHES;
            meant.set(pitch, at);
            Timetable.until(at);
            output.send(at, 0x9F, pitch, 1);
            Timetable.until(at + GAP_NANOS / 2);
            output.send(at, 0x8F, pitch, 0);
        }
        for (long waited = 0; waited < PATIENCE_NANOS && answers(nanos) < sent; waited += GAP_NANOS) {
            Timetable.until(System.nanoTime() + GAP_NANOS);
        }
        input.close();
        if (answers(nanos) == 0) {
            throw new CollaException("nothing that was sent to " + output.name() + " came back on " + input.name()
                    + "; join them with a cable, or choose others with --out and --in");
        }
        return new Loopback(nanos, sent);
    }

    private static long answers(Histogram nanos) {
        synchronized (nanos) {
            return nanos.getTotalCount();
        }
    }
}
