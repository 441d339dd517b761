package dev.colla.bench.synth;

import dev.colla.device.DeviceEvent;
import dev.colla.device.MidiOutput;
import dev.colla.device.SynthSettings;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Times piano notes from {@link MidiOutput#send} to the arrival of their first loud sample on standard input, which
 * carries a recording of the audio device as 16-bit little-endian samples. {@code bench/synth-delay} sets that up.
 */
public final class SynthDelay {
    private static final int NOTES = 40;
    private static final int LOUD = 200;
    private static final int ORGAN = 19;
    private static final int HELD_SECONDS = 8;
    private static final int REVERB = 91;
    private static final int ALL_SOUND_OFF = 120;

    private final BlockingQueue<Long> loudNanos = new LinkedBlockingQueue<>();
    private final AtomicInteger gaps = new AtomicInteger();
    private volatile int peak;

    private SynthDelay() {}

    /** Takes the synth's buffer in milliseconds, optionally. */
    public static void main(String[] args) throws InterruptedException {
        int buffer = args.length > 0 ? Integer.parseInt(args[0]) : SynthSettings.DEFAULT_BUFFER_MILLIS;
        new SynthDelay().measure(buffer);
    }

    private void measure(int buffer) throws InterruptedException {
        Thread ear = new Thread(() -> listen(System.in));
        ear.setDaemon(true);
        ear.start();
        long begun = System.nanoTime();
        SynthSettings settings = SynthSettings.defaults().withBufferMillis(buffer);
        try (MidiOutput synth = MidiOutput.open(MidiOutput.SYNTH, null, settings, SynthDelay::show)) {
            synth.warmUp();
            double openMillis = (System.nanoTime() - begun) / 1e6;
            synth.send(0, 0xB0, REVERB, 0); // Its tail would be taken for the next note.
            Thread.sleep(300);
            int peakBefore = peak;
            double[] millis = new double[NOTES];
            for (int i = 0; i < NOTES; i++) {
                millis[i] = time(synth, 60 + i % 12);
                Thread.sleep(200 + i % 23); // Uneven, to meet the buffer at every phase.
            }
            double first = millis[0];
            Arrays.sort(millis);
            System.out.printf(
                    Locale.ROOT,
                    "buffer %d ms, %d notes: median %.1f ms, least %.1f, p90 %.1f, most %.1f, first %.1f%n"
                            + "open and warm in %.0f ms; loudest sample meanwhile %d of 32767%n",
                    buffer,
                    NOTES,
                    millis[NOTES / 2],
                    millis[0],
                    millis[NOTES * 9 / 10],
                    millis[NOTES - 1],
                    first,
                    openMillis,
                    peakBefore);
            System.out.println(dropouts(synth) + " dropouts in a chord held for " + HELD_SECONDS + " s");
        }
    }

    /** An organ does not fade, so any silence while its keys are down is a gap in the audio. */
    private int dropouts(MidiOutput synth) throws InterruptedException {
        synth.send(0, 0xC0, ORGAN, 0);
        for (int key = 36; key < 96; key += 3) {
            synth.send(0, 0x90, key, 100);
        }
        Thread.sleep(1000);
        int before = gaps.get();
        TimeUnit.SECONDS.sleep(HELD_SECONDS);
        return gaps.get() - before;
    }

    private static void show(DeviceEvent event) {
        System.err.println(event.message());
    }

    private double time(MidiOutput synth, int key) throws InterruptedException {
        // Only a sound that follows silence can be this note's.
        while (loudNanos.poll(50, TimeUnit.MILLISECONDS) != null) {
            loudNanos.clear();
        }
        long sent = System.nanoTime();
        synth.send(sent, 0x90, key, 120);
        Long heard = loudNanos.poll(2, TimeUnit.SECONDS);
        if (heard == null) {
            throw new IllegalStateException("nothing was heard; standard input must record the audio device");
        }
        synth.send(0, 0x80, key, 0);
        synth.send(0, 0xB0, ALL_SOUND_OFF, 0);
        return (heard - sent) / 1e6;
    }

    private void listen(InputStream recording) {
        byte[] chunk = new byte[64];
        boolean silent = true;
        try {
            while (recording.readNBytes(chunk, 0, chunk.length) == chunk.length) {
                int loudest = 0;
                for (int i = 0; i < chunk.length; i += 2) {
                    loudest = Math.max(loudest, Math.abs(chunk[i + 1] << 8 | (chunk[i] & 0xFF)));
                }
                if (loudest == 0 && !silent) {
                    gaps.incrementAndGet();
                }
                silent = loudest == 0;
                peak = Math.max(peak, loudest);
                if (loudest >= LOUD) {
                    loudNanos.add(System.nanoTime());
                }
            }
        } catch (IOException failure) {
            System.err.println("the recording failed: " + failure);
        }
    }
}
