package dev.colla.engine.live;

import com.lmax.disruptor.AlertException;
import com.lmax.disruptor.Sequence;
import com.lmax.disruptor.SequenceBarrier;
import com.lmax.disruptor.TimeoutException;
import com.lmax.disruptor.WaitStrategy;
import java.lang.invoke.VarHandle;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Parks the ring's one consumer until there is an event or its deadline comes. It takes no lock and allocates nothing,
 * and costs no processor time while idle. A producer pays for one system call when the consumer is parked. If told to
 * spin, it keeps a processor busy instead, until there has been no event for a minute.
 *
 * <p>No wake-up is lost: the consumer announces that it will park and then looks at the ring again, a producer
 * publishes and then looks for that announcement, and a full fence on each side makes at least one see the other.
 */
public final class DeadlineWait implements WaitStrategy {
    private static final long SPIN_NANOS = 60_000_000_000L;

    private volatile boolean spins;
    private long busyNanos = System.nanoTime();
    private volatile @Nullable Thread parked;
    private volatile boolean nudged;
    private boolean timed;
    private long deadline;

    /** A wait for events alone, until it is given a deadline. */
    public DeadlineWait() {}

    /** Sets the {@link System#nanoTime} at which the wait times out. Only the consumer may call this. */
    public void wakeAt(long nanoTime) {
        timed = true;
        deadline = nanoTime;
    }

    /** Waits for events alone. Only the consumer may call this. */
    public void noDeadline() {
        timed = false;
    }

    /** Chooses between spinning and parking. Any thread may call this. */
    public void spin(boolean on) {
        spins = on;
        signalAllWhenBlocking();
    }

    /** Makes the wait time out as soon as the ring is empty. Any thread may call this. */
    public void nudge() {
        nudged = true;
        signalAllWhenBlocking();
    }

    boolean isNudged() {
        return nudged;
    }

    /** Whether there has been a nudge since this was last asked. Only the consumer may call this. */
    public boolean takeNudge() {
        boolean was = nudged;
        if (was) {
            nudged = false;
        }
        return was;
    }

    @Override
    @SuppressWarnings("ThreadPriorityCheck") // Nothing depends on the yield but speed.
    public long waitFor(long sequence, Sequence cursor, Sequence dependent, SequenceBarrier barrier)
            throws AlertException, TimeoutException {
        long available;
        while ((available = cursor.get()) < sequence) {
            barrier.checkAlert();
            long left = timed ? deadline - System.nanoTime() : Long.MAX_VALUE;
            if (left <= 0 || nudged) {
                throw TimeoutException.INSTANCE;
            }
            if (spins && System.nanoTime() - busyNanos < SPIN_NANOS) {
                Thread.yield(); // A thread that wakes on this processor, such as the one with the next key, goes first.
                continue;
            }
            parked = Thread.currentThread();
            VarHandle.fullFence();
            if (cursor.get() < sequence && !nudged && !barrier.isAlerted()) {
                if (timed) {
                    LockSupport.parkNanos(left);
                } else {
                    LockSupport.park();
                }
            }
            parked = null;
        }
        if (spins) {
            busyNanos = System.nanoTime();
        }
        return available;
    }

    @Override
    public void signalAllWhenBlocking() {
        VarHandle.fullFence();
        LockSupport.unpark(parked);
    }
}
