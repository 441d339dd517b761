package dev.colla.bench.synth;

import dev.colla.device.common.Threads;
import dev.colla.device.synth.AudioFeed;
import dev.colla.device.synth.Speaker;
import java.util.Arrays;

/** The floor beneath the synth: a square wave that is switched on and off, through the same feed and audio device. */
final class BareTone implements AutoCloseable {
    private final AudioFeed feed;
    private final Thread thread = Threads.daemon("tone", this::run);
    private volatile boolean on;
    private volatile boolean closed;

    /** With 0, the buffer is left to the feed, as the synth's is by default. */
    BareTone(int bufferMillis) {
        feed = new AudioFeed(this::fill, Speaker::open, bufferMillis, System::nanoTime);
        thread.start();
    }

    void sound(boolean wanted) {
        on = wanted;
    }

    private void fill(float[] block) {
        float level = on ? 0.1f : 0;
        Arrays.fill(block, 0, block.length / 2, level);
        Arrays.fill(block, block.length / 2, block.length, -level);
    }

    private void run() {
        feed.feedUntil(() -> closed);
    }

    @Override
    public void close() {
        closed = true;
        Threads.finish(thread);
    }
}
