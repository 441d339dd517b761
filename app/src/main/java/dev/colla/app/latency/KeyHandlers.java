package dev.colla.app.latency;

import com.lmax.disruptor.BlockingWaitStrategy;
import com.lmax.disruptor.BusySpinWaitStrategy;
import com.lmax.disruptor.SleepingWaitStrategy;
import com.lmax.disruptor.WaitStrategy;
import com.lmax.disruptor.YieldingWaitStrategy;
import com.lmax.disruptor.dsl.Disruptor;
import com.lmax.disruptor.dsl.ProducerType;
import com.lmax.disruptor.util.DaemonThreadFactory;
import dev.colla.engine.Control;
import dev.colla.engine.LiveEngine;
import dev.colla.engine.MidiSink;
import dev.colla.engine.Piece;
import dev.colla.engine.live.Core;
import dev.colla.engine.live.DeadlineWait;
import dev.colla.engine.live.EventLoop;
import dev.colla.midi.Messages;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Function;

/** The engine, the floor beneath it, and other ways to hand a key to a thread. */
final class KeyHandlers {
    private KeyHandlers() {}

    /** The engine echoes a key last, after following it and after any accompaniment that sounds with it. */
    static KeyHandler engine(Piece piece, MidiSink output, boolean spins) {
        LiveEngine engine = LiveEngine.start(piece, List.of(), output, true, event -> {});
        engine.spin(spins);
        return new KeyHandler(engine, engine.startNanoTime(), engine::close);
    }

    /** The engine's ring, wait and thread, with nothing to think about. */
    static KeyHandler floor(MidiSink output) {
        return loop(output, false);
    }

    /** The same with a timer, as a floor for scheduled notes. Setting it would slow the floor for keys. */
    static KeyHandler timer(MidiSink output) {
        return loop(output, true);
    }

    private static KeyHandler loop(MidiSink output, boolean timed) {
        long start = System.nanoTime();
        EventLoop loop = new EventLoop(new Empty(output, start, timed));
        return new KeyHandler(loop, start, loop::close);
    }

    /** Empty handlers behind each kind of hand-over, by name, with Colla's own first. */
    static Map<String, Function<MidiSink, KeyHandler>> handOvers() {
        Map<String, Function<MidiSink, KeyHandler>> all = new LinkedHashMap<>();
        all.put("ring, parking (Colla)", output -> ring(new DeadlineWait(), output));
        all.put("ring, blocking", output -> ring(new BlockingWaitStrategy(), output));
        all.put("ring, sleeping", output -> ring(new SleepingWaitStrategy(0, 100_000), output));
        all.put("ring, yielding", output -> ring(new YieldingWaitStrategy(), output));
        all.put("ring, busy spin", output -> ring(new BusySpinWaitStrategy(), output));
        all.put("ArrayBlockingQueue", KeyHandlers::queue);
        return all;
    }

    private static KeyHandler ring(WaitStrategy wait, MidiSink output) {
        Disruptor<int[]> ring = new Disruptor<>(
                () -> new int[1], EventLoop.CAPACITY, DaemonThreadFactory.INSTANCE, ProducerType.MULTI, wait);
        ring.handleEventsWith((slot, sequence, last) -> echo(slot[0], output));
        var slots = ring.start();
        MidiSink keys = (nanos, status, data1, data2) -> {
            long sequence = slots.next();
            slots.get(sequence)[0] = pack(status, data1, data2);
            slots.publish(sequence);
        };
        return new KeyHandler(keys, 0, ring::shutdown);
    }

    private static KeyHandler queue(MidiSink output) {
        BlockingQueue<Integer> queue = new ArrayBlockingQueue<>(EventLoop.CAPACITY);
        Thread thread = DaemonThreadFactory.INSTANCE.newThread(() -> {
            try {
                while (true) {
                    echo(queue.take(), output);
                }
            } catch (InterruptedException stopped) {
                queue.forEach(message -> echo(message, output));
            }
        });
        thread.start();
        return new KeyHandler((nanos, status, data1, data2) -> queue.offer(pack(status, data1, data2)), 0, () -> {
            thread.interrupt();
            try {
                thread.join();
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
            }
        });
    }

    private static int pack(int status, int data1, int data2) {
        return status << 16 | data1 << 8 | data2;
    }

    private static void echo(int message, MidiSink output) {
        output.send(0, Messages.command(message >> 16), message >> 8 & 0x7F, message & 0x7F);
    }

    /** Echoes the keys, and if timed, plays one note a little after the last strike of each chord. */
    private static final class Empty implements Core {
        private static final long AFTER_NANOS = 77_777_777;

        private final MidiSink output;
        private final long start;
        private final boolean timed;
        private long deadline = NONE;

        Empty(MidiSink output, long start, boolean timed) {
            this.timed = timed;
            this.output = output;
            this.start = start;
        }

        @Override
        public void message(long nanoTime, int status, int data1, int data2) {
            output.send(nanoTime - start, Messages.command(status), data1, data2);
            if (timed && Messages.isStrike(status, data2)) {
                deadline = nanoTime + AFTER_NANOS;
            }
        }

        @Override
        public void timeReached(long nanoTime) {
            if (deadline != NONE && nanoTime - deadline >= 0) {
                output.holdUntil(deadline);
                output.send(deadline - start, 0x91, 60, 64);
                output.send(deadline - start, 0x81, 60, 0);
                deadline = NONE;
            }
        }

        @Override
        public long deadline() {
            return deadline;
        }

        @Override
        public void control(long nanoTime, Control control) {}

        @Override
        public void messagesLost(long count) {}

        @Override
        public void failed(Throwable fault) {}

        @Override
        public void closed(long nanoTime) {}
    }
}
