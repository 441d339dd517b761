package dev.colla.bench.synth;

import dev.colla.device.common.Threads;
import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Listens to standard input, where {@code bench/with-audio} puts what the audio device plays, as 16-bit stereo. */
public final class Recording {
    /** -44 dB of full scale. */
    private static final int LOUD = 200;

    /** Sound dies away through levels below this, and only a dropout goes from above it straight to nothing. */
    private static final int FAINT = 8;

    private final BlockingQueue<Long> loudNanos = new LinkedBlockingQueue<>();
    private final AtomicInteger dropouts = new AtomicInteger();
    private final AtomicInteger peak = new AtomicInteger();

    private Recording() {}

    public static Recording start() {
        Recording recording = new Recording();
        Threads.daemon("recording", recording::listen).start();
        return recording;
    }

    /** Waits until all is quiet, does something, and returns the milliseconds until the first loud sample. */
    public double millisToSound(Runnable cause) throws InterruptedException {
        awaitQuiet();
        long start = System.nanoTime();
        cause.run();
        return (awaitSound() - start) / 1e6;
    }

    public void awaitQuiet() throws InterruptedException {
        while (loudNanos.poll(80, TimeUnit.MILLISECONDS) != null) {
            loudNanos.clear();
        }
    }

    /** The {@link System#nanoTime} at which the first loud sample since the quiet arrived. */
    public long awaitSound() throws InterruptedException {
        Long heard = loudNanos.poll(20, TimeUnit.SECONDS);
        if (heard == null) {
            throw new IllegalStateException("nothing was heard; run this through bench/with-audio");
        }
        return heard;
    }

    /** The gaps since this was last asked. */
    int takeDropouts() {
        return dropouts.getAndSet(0);
    }

    /** The loudest sample since this was last asked, in decibels of full scale. */
    double takePeak() {
        return 20 * Math.log10(peak.getAndSet(0) / 32_768.0);
    }

    private void listen() {
        byte[] chunk = new byte[64];
        int before = 0;
        int earlier = 0;
        try {
            while (System.in.readNBytes(chunk, 0, chunk.length) == chunk.length) {
                int loudest = 0;
                for (int i = 0; i < chunk.length; i += 2) {
                    loudest = Math.max(loudest, Math.abs(chunk[i + 1] << 8 | Byte.toUnsignedInt(chunk[i])));
                }
                if (loudest == 0 && before > 0 && Math.max(before, earlier) > FAINT) {
                    dropouts.incrementAndGet();
                }
                earlier = before;
                before = loudest;
                peak.accumulateAndGet(loudest, Math::max);
                if (loudest >= LOUD && loudNanos.isEmpty()) {
                    loudNanos.add(System.nanoTime());
                }
            }
        } catch (IOException failure) {
            System.err.println("the recording failed: " + failure);
        }
    }
}
