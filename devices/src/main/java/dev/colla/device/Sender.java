package dev.colla.device;

import com.lmax.disruptor.BusySpinWaitStrategy;
import com.lmax.disruptor.EventPoller;
import com.lmax.disruptor.InsufficientCapacityException;
import com.lmax.disruptor.RingBuffer;
import dev.colla.device.common.ChannelSettings;
import dev.colla.device.common.Failures;
import dev.colla.device.common.SoundDevice;
import dev.colla.device.common.Threads;
import dev.colla.engine.MidiSink;
import dev.colla.midi.HeldKeys;
import dev.colla.midi.Messages;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Carries messages through a lock-free ring to the one thread that writes to a {@link Link}, so that only that thread
 * can be held up by the device. Where the device never blocks and nothing is waiting, the caller writes itself, which
 * saves a wake-up. After any gap it releases what was sounding and restores the channels' settings.
 */
final class Sender implements MidiSink {
    static final int CAPACITY = 4096;

    /** A note this late would be a wrong note, and a backlog of them a burst of noise. */
    private static final long STALE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private static final long LONGEST_HOLD_NANOS = 1_000_000;

    private static final long IDLE = Long.MIN_VALUE;

    // The wait strategy is never waited on: this one's signal is free, and the thread is unparked by hand.
    private final RingBuffer<Slot> ring =
            RingBuffer.createMultiProducer(Slot::new, CAPACITY, new BusySpinWaitStrategy());
    private final EventPoller<Slot> poller = ring.newPoller();
    private final Thread thread = Threads.daemon("midi-out", this::run);
    private final ChannelSettings settings = new ChannelSettings();
    private final AtomicLong lost = new AtomicLong();
    private final AtomicBoolean overflowed = new AtomicBoolean();
    private volatile @Nullable Link link;
    private volatile @Nullable String failure;
    private volatile long writingSince = IDLE;
    private volatile long dueNanos = System.nanoTime();
    private volatile boolean predicting;
    private volatile boolean closing;

    /** Whoever sets this may write, and use the fields below. A caller that cannot set it queues, and never waits. */
    private final AtomicBoolean turn = new AtomicBoolean();

    private final HeldKeys sounding = HeldKeys.ofSynth();
    private final MidiSink direct = this::write;
    private final MidiSink tracked = this::writeAndTrack;
    private @Nullable Link inUse;
    private boolean inStep = true;

    private static final class Slot {
        long dueNanos;
        boolean predicted;
        int status;
        int data1;
        int data2;
    }

    Sender(@Nullable Link first) {
        link = first;
        inUse = first;
        ring.addGatingSequences(poller.getSequence());
        thread.start();
    }

    @Override
    public void send(long nanos, int status, int data1, int data2) {
        if (closing) {
            return;
        }
        if (!Messages.isChannelMessage(status, data1, data2)) {
            lost.incrementAndGet();
            return;
        }
        settings.remember(status, data1, data2);
        if (writeHere(status, data1, data2)) {
            return;
        }
        try {
            long sequence = ring.tryNext();
            Slot slot = ring.get(sequence);
            long now = System.nanoTime();
            slot.dueNanos = now + Math.max(0, dueNanos - now);
            slot.predicted = predicting;
            slot.status = status;
            slot.data1 = data1;
            slot.data2 = data2;
            ring.publish(sequence);
        } catch (InsufficientCapacityException full) {
            lost.incrementAndGet();
            overflowed.set(true);
        }
        wake();
    }

    @Override
    public void holdUntil(long nanoTime) {
        long now = System.nanoTime();
        dueNanos = now + Math.min(nanoTime - now, LONGEST_HOLD_NANOS);
        predicting = true;
    }

    @Override
    public void endHold() {
        predicting = false;
    }

    private boolean writeHere(int status, int data1, int data2) {
        Link latest = link;
        if (latest == null || !latest.neverBlocks() || dueNanos - System.nanoTime() > 0 || turn.getAndSet(true)) {
            return false;
        }
        try {
            boolean idle = ring.getCursor() == poller.getSequence().get() && !overflowed.get();
            if (closing || !idle || !inStep || !latest.equals(inUse)) {
                return false;
            }
            deliver(SoundDevice.AT_ONCE, status, data1, data2);
            return true;
        } finally {
            turn.set(false);
        }
    }

    @Nullable
    Link link() {
        return link;
    }

    /** Changes the connection; with none, messages are counted and dropped. */
    void use(@Nullable Link next) {
        link = next;
        wake();
    }

    /** Has the thread look for work, which includes another try at putting the instrument right. */
    void wake() {
        LockSupport.unpark(thread);
    }

    long lost() {
        return lost.get();
    }

    /** Why the last write failed, or null if it worked. */
    @Nullable
    String failure() {
        return failure;
    }

    boolean isBlocked() {
        long since = writingSince;
        return since != IDLE && System.nanoTime() - since > STALE_NANOS;
    }

    /** Sends what is queued and releases everything. False if the device did not take it in time. */
    boolean finish() {
        closing = true;
        return Threads.finish(thread);
    }

    private void run() {
        EventPoller.Handler<Slot> play = this::play;
        EventPoller.Handler<Slot> drop = (slot, sequence, last) -> {
            lost.incrementAndGet();
            return true;
        };
        while (true) {
            boolean last = closing;
            while (turn.getAndSet(true)) {
                LockSupport.parkNanos(1);
            }
            if (overflowed.getAndSet(false)) {
                // The releases of the notes in the ring may be among what was lost.
                poll(drop);
                inStep = false;
            }
            catchUp();
            boolean idle = !poll(play) && !overflowed.get();
            if (idle && last) {
                break;
            }
            turn.set(false);
            if (idle && !closing) {
                LockSupport.park(this);
            }
        }
        try {
            sounding.releaseAll(0, this::write);
        } catch (RuntimeException gone) {
            failure = Failures.cause(gone);
        }
    }

    private boolean poll(EventPoller.Handler<Slot> handler) {
        try {
            return poller.poll(handler) == EventPoller.PollState.PROCESSING;
        } catch (Exception impossible) {
            throw new IllegalStateException("the handlers throw nothing", impossible);
        }
    }

    private boolean play(Slot slot, long sequence, boolean lastOfBatch) {
        direct.holdUntil(slot.dueNanos);
        boolean stale = Messages.isStrike(slot.status, slot.data2) && System.nanoTime() - slot.dueNanos > STALE_NANOS;
        if (stale || !catchUp()) {
            lost.incrementAndGet();
        } else {
            boolean stamped = slot.predicted && inUse != null && inUse.schedules();
            deliver(stamped ? slot.dueNanos : SoundDevice.AT_ONCE, slot.status, slot.data1, slot.data2);
        }
        // A slot is freed only when its batch ends, so keep the batches short.
        return !overflowed.get() && sequence % 64 != 0;
    }

    private void deliver(long nanos, int status, int data1, int data2) {
        try {
            writeAndTrack(nanos, status, data1, data2);
        } catch (RuntimeException refused) {
            lost.incrementAndGet();
            fail(refused);
        }
    }

    /** Puts the instrument right if it has missed anything. True if it is now as it should be. */
    private boolean catchUp() {
        Link latest = link;
        if (latest == null || !latest.equals(inUse)) {
            inUse = latest;
            inStep = false;
        }
        if (!inStep && latest != null) {
            try {
                sounding.releaseAll(0, this::write);
                settings.restore(tracked);
                inStep = true;
            } catch (RuntimeException refused) {
                fail(refused);
            }
        }
        return inStep;
    }

    /** If the write throws, a strike or a pressed pedal counts as having arrived, and a release as not. */
    private void writeAndTrack(long nanos, int status, int data1, int data2) {
        boolean presses = data2 > 0 && !Messages.isRelease(status, data2);
        if (presses) {
            sounding.take(status, data1, data2);
        }
        write(nanos, status, data1, data2);
        if (!presses) {
            sounding.take(status, data1, data2);
        }
    }

    private void write(long nanos, int status, int data1, int data2) {
        if (inUse == null) {
            throw new IllegalStateException("it is disconnected");
        }
        writingSince = System.nanoTime();
        try {
            inUse.send(nanos, status, data1, data2);
            failure = null;
        } finally {
            writingSince = IDLE;
        }
    }

    private void fail(RuntimeException refused) {
        failure = Failures.cause(refused);
        inStep = false;
    }
}
