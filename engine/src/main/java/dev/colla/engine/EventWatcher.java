package dev.colla.engine;

import java.util.concurrent.locks.LockSupport;

/** The thread that polls an {@link EventRing} and says when it has news, so that the engine never has to wake anyone. */
final class EventWatcher implements AutoCloseable {
    private static final long POLL_NANOS = 3_000_000;

    /** Polls are most of what an idle process costs, so after this many in vain it dozes until it is roused. */
    private static final int POLLS_TO_DOZE = 660;

    private static final long DOZE_NANOS = 250_000_000;
    private static final long PATIENCE_MILLIS = 2000;

    private final EventRing events;
    private final Runnable news;
    private final Thread thread = new Thread(this::run, "colla-observer");
    private volatile boolean dozing;
    private volatile boolean closed;

    EventWatcher(EventRing events, Runnable news) {
        this.events = events;
        this.news = news;
        thread.setDaemon(true);
        thread.start();
    }

    /** Says that events are coming. This is for whoever feeds the engine, since it may cost a system call. */
    void rouse() {
        if (dozing) {
            dozing = false;
            LockSupport.unpark(thread);
        }
    }

    private void run() {
        for (int empty = 0; !closed; ) {
            if (empty == POLLS_TO_DOZE) {
                dozing = true;
                LockSupport.parkNanos(DOZE_NANOS);
            }
            // Once roused it lets the note pass first.
            LockSupport.parkNanos(closed ? 0 : POLL_NANOS);
            dozing = false;
            empty = events.hasNews() ? 0 : Math.min(POLLS_TO_DOZE, empty + 1);
            if (empty == 0) {
                news.run();
            }
        }
        news.run();
    }

    /** Tells of the news once more. */
    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(thread);
        try {
            thread.join(PATIENCE_MILLIS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
