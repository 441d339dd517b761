package dev.colla.engine;

import com.lmax.disruptor.BusySpinWaitStrategy;
import com.lmax.disruptor.InsufficientCapacityException;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import java.util.concurrent.locks.LockSupport;

/**
 * The second ring: carries events from the engine thread to a listener on a thread of its own. That thread polls, so
 * the engine never has to wake it; when the listener falls a whole ring behind, events are dropped and counted.
 */
final class ListenerThread implements Listener, AutoCloseable {
    private static final int CAPACITY = 16_384;
    private static final long POLL_NANOS = 3_000_000;

    /** Polls are most of what an idle process costs, so after this many in vain it dozes until it is roused. */
    private static final int POLLS_TO_DOZE = 660;

    private static final long DOZE_NANOS = 250_000_000;
    private static final long PATIENCE_MILLIS = 2000;

    // Nothing ever waits on this ring; this strategy's signal is the one that does nothing.
    private final RingBuffer<Event> ring =
            RingBuffer.createSingleProducer(Event::new, CAPACITY, new BusySpinWaitStrategy());
    private final Sequence taken = new Sequence();
    private final Listener listener;
    private final Thread thread = new Thread(this::run, "colla-observer");
    private final Event notice = new Event();
    private volatile long lost;
    private volatile boolean dozing;
    private volatile boolean closed;
    private long lostReported;

    ListenerThread(Listener listener) {
        this.listener = listener;
        ring.addGatingSequences(taken);
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    @SuppressWarnings("NonAtomicVolatileUpdate") // Only the engine thread writes the count.
    public void on(Event event) {
        try {
            long sequence = ring.tryNext();
            ring.get(sequence).copy(event);
            ring.publish(sequence);
        } catch (InsufficientCapacityException full) {
            lost++;
        }
    }

    /** Says that events are coming. This is for whoever feeds the engine, since it may cost a system call. */
    void rouse() {
        if (dozing) {
            dozing = false;
            LockSupport.unpark(thread);
        }
    }

    long lostEvents() {
        return lost;
    }

    private void run() {
        for (int empty = 0; !closed; ) {
            if (empty == POLLS_TO_DOZE) {
                dozing = true;
                LockSupport.parkNanos(DOZE_NANOS);
            }
            // Once roused it lets the note pass first.
            LockSupport.parkNanos(closed ? 0 : POLL_NANOS);
            empty = ring.getCursor() > taken.get() ? 0 : Math.min(POLLS_TO_DOZE, empty + 1);
            dozing = false;
            drain();
        }
        drain();
    }

    private void drain() {
        long last = ring.getCursor();
        for (long sequence = taken.get() + 1; sequence <= last; sequence++) {
            notice.nanos = ring.get(sequence).nanos;
            tell(ring.get(sequence));
            taken.set(sequence);
        }
        long total = lost;
        if (total > lostReported) {
            notice.kind = Event.Kind.NOTICE;
            notice.notice = Event.Notice.EVENTS_LOST;
            notice.count = total - lostReported;
            lostReported = total;
            tell(notice);
        }
    }

    private void tell(Event event) {
        try {
            listener.on(event);
        } catch (RuntimeException fault) {
            // A display that fails must not end the recording that shares its thread.
            thread.getUncaughtExceptionHandler().uncaughtException(thread, fault);
        }
    }

    /** Delivers what is left. */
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
