package dev.colla.device;

import dev.colla.device.common.Threads;
import dev.colla.device.synth.AudioFeed;
import dev.colla.device.synth.BackgroundLoader;
import dev.colla.device.synth.Gervill;
import dev.colla.device.synth.LoadedSynth;
import dev.colla.device.synth.Seating;
import dev.colla.device.synth.Speaker;
import dev.colla.engine.MidiSink;
import dev.colla.problem.Problem;
import dev.colla.problem.Remedy;
import dev.colla.score.CollaException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;

/** The built-in synth, sounding on the default audio device. */
final class SynthLink implements Link {
    private static final long STALLED_NANOS = TimeUnit.SECONDS.toNanos(2);

    /** Beyond the buffer: the block in which a note's level rises. */
    private static final long LAG_NANOS = 2_000_000;

    private final Gervill synth;
    private final MidiSink seated;
    private final BackgroundLoader loader;
    private final ExecutorService loading = Executors.newSingleThreadExecutor(work -> Threads.daemon("sounds", work));
    private final AudioFeed feed;
    private final Thread thread = Threads.daemon("audio", this::run);
    private volatile boolean closed;

    @SuppressWarnings("ThreadPriorityCheck") // Only a help, on the systems that heed it.
    SynthLink(SynthSettings settings, Notifier notifier) {
        if (!Speaker.isPresent()) {
            throw new CollaException(
                    new Problem("there is no audio device for the built-in synth", Remedy.CONNECT_OUTPUT));
        }
        LoadedSynth.Order order = new LoadedSynth.Order(settings.soundBank(), settings.programs(), settings.drums());
        LoadedSynth loaded = LoadedSynth.of(order, notifier::notice);
        synth = loaded.synth();
        loader = new BackgroundLoader(loaded, order.programs(), loading, notifier::notice);
        try {
            feed = new AudioFeed(synth::render, Speaker::open, settings.bufferMillis(), System::nanoTime);
        } catch (RuntimeException failure) {
            Threads.closeQuietly(synth);
            throw failure;
        }
        seated = new Seating(loader);
        thread.setPriority(Thread.MAX_PRIORITY);
        thread.start();
    }

    @Override
    public void send(long nanos, int status, int data1, int data2) {
        seated.send(Gervill.NOW, status, data1, data2);
    }

    /** A device takes half its buffer at a time, so a note has between half of it and all of it ahead. */
    @Override
    public long delayNanos() {
        return feed.bufferNanos() * 3 / 4 + LAG_NANOS;
    }

    @Override
    public int attackMillis(int program) {
        return loader.attackMillis(program);
    }

    @Override
    public void prepare(int program) {
        if (!closed) {
            loader.prepare(program);
        }
    }

    @Override
    public void awaitPrepared() {
        try {
            CompletableFuture.runAsync(() -> {}, loading).join();
        } catch (RejectedExecutionException ended) {
            // It has been closed, and has nothing to wait for.
        }
    }

    @Override
    public boolean isAlive() {
        return thread.isAlive() && System.nanoTime() - feed.fedNanos() < STALLED_NANOS;
    }

    @Override
    public void close() {
        closed = true;
        Threads.finish(thread);
        loading.shutdown();
        Threads.closeQuietly(synth);
    }

    private void run() {
        feed.feedUntil(() -> closed);
    }
}
