package dev.colla.app.page;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The way to one browser tab: a bounded queue, and a thread that alone waits for the network. A tab that falls a whole
 * queue behind loses what it missed, and is told afresh how things stand, as a new one is.
 */
final class Tab implements AutoCloseable {
    static final int CAPACITY = 2048;

    /** An empty batch this often keeps an idle connection open. */
    private static final long HEARTBEAT_SECONDS = 10;

    private final BlockingQueue<String> queue = new ArrayBlockingQueue<>(CAPACITY);
    private final AtomicBoolean behind = new AtomicBoolean(true);
    private final Function<String, Future<?>> wire;
    private final Supplier<List<String>> snapshot;
    private final Thread writer = new Thread(this::write, "colla-page-tab");

    Tab(Function<String, Future<?>> wire, Supplier<List<String>> snapshot) {
        this.wire = wire;
        this.snapshot = snapshot;
        writer.setDaemon(true);
    }

    void start() {
        writer.start();
    }

    /** Queues a message. Any thread may call, and none waits for the tab. */
    void send(String message) {
        if (!queue.offer(message)) {
            behind.set(true);
        }
    }

    private void write() {
        try {
            while (true) {
                List<String> batch = new ArrayList<>();
                if (behind.getAndSet(false)) {
                    queue.clear();
                    batch.addAll(snapshot.get());
                } else {
                    String first = queue.poll(HEARTBEAT_SECONDS, TimeUnit.SECONDS);
                    if (first != null) {
                        batch.add(first);
                        queue.drainTo(batch);
                    }
                }
                wire.apply("[" + String.join(",", batch) + "]").get();
            }
        } catch (InterruptedException | ExecutionException gone) {
            queue.clear();
        }
    }

    @Override
    public void close() {
        writer.interrupt();
    }
}
