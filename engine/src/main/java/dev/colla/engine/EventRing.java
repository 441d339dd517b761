package dev.colla.engine;

import com.lmax.disruptor.BusySpinWaitStrategy;
import com.lmax.disruptor.InsufficientCapacityException;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;

/**
 * The second ring: carries events from the engine thread to the observer of the engine that made each. When it is full,
 * events are dropped and counted. A swap takes no room in it, and so is never lost. One thread adds, and one delivers.
 */
final class EventRing {
    static final int CAPACITY = 16_384;

    private static final Event BLANK = new Event();

    // Nothing ever waits on this ring; this strategy's signal is the one that does nothing.
    private final RingBuffer<Event> ring;
    private final Sequence taken = new Sequence();
    private final Event notice = new Event();
    private volatile long lost;
    private volatile long lostReported;

    /** The engine whose events are being delivered. */
    private volatile HostedEngine told;

    EventRing(int capacity, HostedEngine first) {
        ring = RingBuffer.createSingleProducer(Event::new, capacity, new BusySpinWaitStrategy());
        ring.addGatingSequences(taken);
        told = first;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Only the engine thread writes the count.
    void add(Event event) {
        try {
            long sequence = ring.tryNext();
            ring.get(sequence).copy(event);
            ring.publish(sequence);
        } catch (InsufficientCapacityException full) {
            // Word of lost keys that is lost in its turn stands for them all.
            lost += event.kind == Event.Kind.NOTICE && event.notice == Event.Notice.INPUT_LOST ? event.count : 1;
        }
    }

    /** The events from now on are another engine's. */
    void changeOver(HostedEngine from, HostedEngine to) {
        to.firstEvent = ring.getCursor() + 1;
        to.lostBefore = lost;
        from.next = to;
    }

    long lostEvents() {
        return lost;
    }

    boolean hasNews() {
        return ring.getCursor() > taken.get() || told.next != null || lost > lostReported;
    }

    void deliver() {
        // Read first, so that it counts nothing of an engine that this call does not reach.
        long lostSoFar = lost;
        long last = ring.getCursor();
        for (long sequence = taken.get() + 1; sequence <= last; sequence++) {
            passSwaps(sequence);
            Event event = ring.get(sequence);
            notice.nanos = event.nanos;
            tell(event);
            event.copy(BLANK); // Or the ring would keep pieces alive that have been put away.
            taken.set(sequence);
        }
        passSwaps(last + 1);
        tellLoss(lostSoFar);
    }

    private void passSwaps(long sequence) {
        for (HostedEngine next = told.next; next != null && next.firstEvent <= sequence; next = told.next) {
            tellLoss(next.lostBefore);
            HostedEngine before = told;
            told = next;
            notice.nanos = 0;
            before.observer.ended(before.handedOverNanos);
            next.observer.began(next.origin);
        }
    }

    private void tellLoss(long total) {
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
            told.observer.on(event);
        } catch (RuntimeException fault) {
            // A display that fails must not end the recording that shares its thread.
            Thread thread = Thread.currentThread();
            thread.getUncaughtExceptionHandler().uncaughtException(thread, fault);
        }
    }
}
