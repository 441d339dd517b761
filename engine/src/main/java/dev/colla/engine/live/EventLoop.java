package dev.colla.engine.live;

import com.lmax.disruptor.BatchEventProcessor;
import com.lmax.disruptor.BatchEventProcessorBuilder;
import com.lmax.disruptor.EventHandler;
import com.lmax.disruptor.InsufficientCapacityException;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import dev.colla.engine.Control;
import dev.colla.engine.MidiSink;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** A Disruptor ring and the one thread that drives a {@link Core} from it. Any thread may publish. */
public final class EventLoop implements MidiSink, AutoCloseable {
    /** How many messages can wait: four seconds of a MIDI cable running flat out. */
    public static final int CAPACITY = 4096;

    /** A deadline is worked on this early: enough to oversleep, to work with cold caches and to wake the output. */
    static final long LEAD_NANOS = 400_000;

    private static final long RETRY_NANOS = 200_000;
    private static final long PATIENCE_NANOS = 2_000_000_000L;

    private static final class Slot {
        long nanoTime;
        int status;
        int data1;
        int data2;

        @Nullable
        Control control;

        @Nullable
        LongConsumer task;

        boolean last;
    }

    private final Core core;
    private final DeadlineWait wait = new DeadlineWait();
    private final RingBuffer<Slot> ring;
    private final BatchEventProcessor<Slot> processor;
    private final Handler handler = new Handler();
    private final LongSupplier clock;
    private final @Nullable Thread thread;
    private final AtomicLong lost = new AtomicLong();
    private volatile boolean closed;

    /** Starts the thread. */
    public EventLoop(Core core) {
        this(core, System::nanoTime, CAPACITY, true);
    }

    private EventLoop(Core core, LongSupplier clock, int capacity, boolean threaded) {
        this.core = core;
        this.clock = clock;
        ring = RingBuffer.createMultiProducer(Slot::new, capacity, wait);
        processor = new BatchEventProcessorBuilder().build(ring, ring.newBarrier(), handler);
        ring.addGatingSequences(processor.getSequence());
        thread = threaded ? new Thread(processor, "colla-engine") : null;
        if (thread != null) {
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** A loop with no thread, which works only in {@link #step} and where a caller would wait for it. For one thread. */
    public static EventLoop stepped(Core core, LongSupplier clock, int capacity) {
        return new EventLoop(core, clock, capacity, false);
    }

    public boolean isStepped() {
        return thread == null;
    }

    /** Does what the thread would do before it next slept. */
    public void step() {
        Sequence done = processor.getSequence();
        for (long sequence = done.get() + 1; sequence <= ring.getCursor(); sequence++) {
            handler.onEvent(ring.get(sequence), sequence, sequence == ring.getCursor());
            done.set(sequence);
        }
        if (wakeNanoTime() <= clock.getAsLong()) {
            handler.onTimeout(done.get());
        }
    }

    /** When a stepped loop next has work, or {@link Long#MAX_VALUE}. */
    public long wakeNanoTime() {
        if (ring.getCursor() > processor.getSequence().get() || wait.isNudged()) {
            return clock.getAsLong();
        }
        return core.deadline() == Core.NONE ? Long.MAX_VALUE : core.deadline() - LEAD_NANOS;
    }

    /** Publishes a message, or counts it as lost if the ring is full. It never waits. */
    @Override
    public void send(long nanoTime, int status, int data1, int data2) {
        if (!closed && !publish(nanoTime, status, data1, data2, null, null, false)) {
            lost.incrementAndGet();
            wait.nudge();
        }
    }

    /** Chooses whether the thread spins while it waits; see {@link DeadlineWait}. */
    public void spin(boolean on) {
        wait.spin(on);
    }

    /** Waits until the ring has room, for a producer that is in no hurry. */
    public void awaitRoom() {
        while (!closed && !ring.hasAvailableCapacity(1)) {
            letItWork();
        }
    }

    /** Publishes a control, waiting for room if need be. Says whether it got in. */
    public boolean control(Control control) {
        return !closed && insist(control, null, false);
    }

    /** As {@link #control}, for work that the thread does in order with the messages. It is told when it was published. */
    public boolean run(LongConsumer task) {
        return !closed && insist(null, task, false);
    }

    private void letItWork() {
        if (isStepped()) {
            step();
        } else {
            LockSupport.parkNanos(RETRY_NANOS);
        }
    }

    /** How many messages have not fitted in the ring. */
    public long lostMessages() {
        return lost.get();
    }

    private boolean insist(@Nullable Control control, @Nullable LongConsumer task, boolean last) {
        long start = clock.getAsLong();
        while (!publish(clock.getAsLong(), 0, 0, 0, control, task, last)) {
            if (clock.getAsLong() - start > PATIENCE_NANOS) {
                return false;
            }
            letItWork();
        }
        return true;
    }

    private boolean publish(
            long nanoTime,
            int status,
            int data1,
            int data2,
            @Nullable Control control,
            @Nullable LongConsumer task,
            boolean last) {
        long sequence;
        try {
            sequence = ring.tryNext();
        } catch (InsufficientCapacityException full) {
            return false;
        }
        Slot slot = ring.get(sequence);
        slot.nanoTime = nanoTime;
        slot.status = status;
        slot.data1 = data1;
        slot.data2 = data2;
        slot.control = control;
        slot.task = task;
        slot.last = last;
        ring.publish(sequence);
        return true;
    }

    /** Lets the core take what is in the ring, then ends the thread. A core that is stuck is given up after seconds. */
    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            if (!insist(null, null, true)) {
                processor.halt();
            }
            if (isStepped()) {
                step();
                handler.onShutdown();
            }
        }
        try {
            if (thread != null) {
                thread.join(PATIENCE_NANOS / 1_000_000);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Catches every fault itself: the Disruptor's own handler would end the thread, or log on it. */
    private final class Handler implements EventHandler<Slot> {
        private long lostSeen;

        @Override
        public void onStart() {
            arm();
        }

        @Override
        public void onEvent(Slot slot, long sequence, boolean endOfBatch) {
            try {
                LongConsumer task = slot.task;
                if (slot.last) {
                    // What was lost must be told while there is still someone to tell.
                    if (lost.get() != lostSeen) {
                        tellLoss();
                    }
                    processor.halt();
                } else if (task != null) {
                    slot.task = null;
                    task.accept(slot.nanoTime);
                } else if (slot.control != null) {
                    core.control(slot.nanoTime, slot.control);
                } else {
                    core.message(slot.nanoTime, slot.status, slot.data1, slot.data2);
                }
                if (endOfBatch && lost.get() != lostSeen) {
                    tellLoss();
                }
            } catch (RuntimeException | Error fault) {
                fail(fault);
            }
            arm();
        }

        @Override
        public void onTimeout(long sequence) {
            try {
                // The ring may have held the strikes of lost releases until now, so a loss is told once more.
                if (wait.takeNudge()) {
                    tellLoss();
                }
                long now = clock.getAsLong();
                long deadline = core.deadline();
                boolean near = deadline != Core.NONE && deadline - now > 0 && deadline - now <= LEAD_NANOS;
                core.timeReached(near ? deadline : now);
            } catch (RuntimeException | Error fault) {
                fail(fault);
            }
            arm();
        }

        private void tellLoss() {
            long total = lost.get();
            long count = total - lostSeen;
            lostSeen = total;
            core.messagesLost(count);
        }

        @Override
        public void onShutdown() {
            try {
                core.closed(clock.getAsLong());
            } catch (RuntimeException | Error fault) {
                fail(fault);
            }
        }

        private void fail(Throwable fault) {
            try {
                core.failed(fault);
            } catch (RuntimeException | Error again) {
                // An output that throws even while it is being silenced can only be tried again at the next event.
                wait.noDeadline();
            }
        }

        private void arm() {
            long deadline = core.deadline();
            if (deadline == Core.NONE) {
                wait.noDeadline();
            } else {
                wait.wakeAt(deadline - LEAD_NANOS);
            }
        }
    }
}
