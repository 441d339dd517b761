package dev.colla.device.synth;

import dev.colla.score.CollaException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;

/**
 * Keeps an audio device's buffer full, at the length that a {@link BufferPolicy} asks for. Java's own loop sleeps for
 * 10 ms whenever the buffer is full, which is half of a short one. Time is handed in. One thread feeds,
 * and any may ask for the buffer's length.
 */
public final class AudioFeed {
    private static final int BYTES_PER_SECOND = Gervill.FRAMES_PER_SECOND * Gervill.CD_FORMAT.getFrameSize();

    private final Consumer<float[]> synth;
    private final IntFunction<Speaker> speakers;
    private final LongSupplier clock;
    private final Limiter limiter = new Limiter();
    private final float[] block = new float[2 * Gervill.BLOCK_FRAMES];
    private final byte[] bytes = new byte[2 * block.length];
    private final BufferPolicy policy;
    private Speaker speaker;

    private boolean sounding;

    /** When the sound that has been written will have been played. */
    private long dryNanos;

    private volatile long bufferNanos;
    private volatile long fedNanos;

    /**
     * Opens the device.
     *
     * @param synth fills a block
     * @param speakers opens it with a buffer of so many milliseconds
     * @param bufferMillis the shortest buffer to use, or 0 for as short a one as the computer allows
     */
    public AudioFeed(Consumer<float[]> synth, IntFunction<Speaker> speakers, int bufferMillis, LongSupplier clock) {
        this.synth = synth;
        this.speakers = speakers;
        this.clock = clock;

        policy = new BufferPolicy(bufferMillis, clock.getAsLong());
        speaker = speakers.apply(policy.millis());
        bufferNanos = nanos(speaker.size());
        fedNanos = clock.getAsLong();
    }

    /** Feeds on this thread until told to stop or the device cannot be opened again, and then closes it. */
    public void feedUntil(BooleanSupplier stop) {
        try {
            while (!stop.getAsBoolean()) {
                if (!feed()) {
                    Thread.sleep(1); // Unlike parking, this is punctual on Windows too.
                }
            }
        } catch (InterruptedException | CollaException gone) {
            // Whoever watches the thread finds it ended.
        } finally {
            speaker.close();
        }
    }

    /** Writes a block if there is room for one, and says whether it did. */
    boolean feed() {
        int room = speaker.room();
        if (room < bytes.length) {
            dryNanos = clock.getAsLong() + bufferNanos - nanos(room);
            return false;
        }
        synth.accept(block);
        boolean heard = sounding;
        sounding = limiter.pass(block, bytes);
        speaker.write(bytes);
        long now = clock.getAsLong();
        boolean ranDry = now - dryNanos > 0 || room >= speaker.size();
        dryNanos = (ranDry ? now + bufferNanos / 2 : dryNanos) + nanos(bytes.length);
        fedNanos = now;
        // A note that has only just begun must not meet a device that is being opened again.
        if (policy.changesAfter(now, ranDry && (heard || !sounding), heard || sounding)) {
            reopen();
        }
        return true;
    }

    /** The length of the buffer that the device gave, which may not be what was asked for. */
    public long bufferNanos() {
        return bufferNanos;
    }

    /** When the device last took sound. One that is unplugged throws nothing: it just stops taking any. */
    public long fedNanos() {
        return fedNanos;
    }

    private void reopen() {
        sounding = false;
        speaker.close();
        speaker = speakers.apply(policy.millis());
        bufferNanos = nanos(speaker.size());
        dryNanos = clock.getAsLong() + bufferNanos;
    }

    private static long nanos(int bytes) {
        return bytes * 1_000_000_000L / BYTES_PER_SECOND;
    }
}
