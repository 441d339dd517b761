package dev.colla.bench.engine;

import dev.colla.device.MidiOutput;
import dev.colla.engine.Control;
import dev.colla.engine.MidiSink;
import dev.colla.engine.live.Core;
import dev.colla.engine.live.EventLoop;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/**
 * Hunts for lost wake-ups in the engine's wait and the output's. A producer sends one message and waits for it to
 * arrive, so nothing else can wake the consumer, and aims the next at the moment at which the consumer goes to sleep.
 * It fails if a message is still undelivered after two seconds.
 */
public final class WakeUps {
    private static final long LOST_NANOS = 2_000_000_000L;
    private static final long SPIN_NANOS = 100_000;
    private static final long DISTANT_NANOS = 60_000_000_000L;

    /** What the engine's thread is waiting for besides messages. */
    private enum Deadline {
        NONE,
        DISTANT,
        /** So soon that messages race with the end of the park. */
        NEAR
    }

    private final AtomicLongArray arrived = new AtomicLongArray(128);
    private final AtomicLong lost = new AtomicLong();

    private WakeUps() {}

    /** Takes the seconds for each of the eight runs, optionally. */
    public static void main(String[] args) {
        long nanos = (long) (1e9 * (args.length > 0 ? Double.parseDouble(args[0]) : 5));
        long lost = 0;
        for (int producers = 1; producers <= 2; producers++) {
            for (Deadline deadline : Deadline.values()) {
                WakeUps run = new WakeUps();
                try (EventLoop loop = new EventLoop(run.new Counter(deadline))) {
                    lost += run.stress(
                            "engine, deadline " + deadline.name().toLowerCase(Locale.ROOT), loop, producers, nanos);
                }
            }
            WakeUps run = new WakeUps();
            try (MidiOutput output = MidiOutput.to(
                    "a counter", (at, status, key, value) -> run.arrived.incrementAndGet(key), event -> {})) {
                lost += run.stress("output", output, producers, nanos);
            }
        }
        System.exit(lost == 0 ? 0 : 1);
    }

    private long stress(String name, MidiSink sink, int producers, long nanos) {
        long end = System.nanoTime() + nanos;
        long messages = IntStream.range(0, producers)
                .mapToObj(producer -> CompletableFuture.supplyAsync(
                        () -> produce(sink, producer, end), work -> new Thread(work).start()))
                .toList()
                .stream()
                .mapToLong(CompletableFuture::join)
                .sum();
        System.out.printf(
                Locale.ROOT,
                "%-26s %d sending: %,11d messages, %d wake-ups lost%n",
                name,
                producers,
                messages,
                lost.get());
        return lost.get();
    }

    private long produce(MidiSink sink, int producer, long end) {
        SplittableRandom random = new SplittableRandom(producer);
        long sent = 0;
        while (System.nanoTime() < end) {
            // Mostly within the few nanoseconds in which the consumer decides to park; now and then well after.
            for (int spins = random.nextInt(1 << random.nextInt(sent % 64 == 0 ? 14 : 6)); spins > 0; spins--) {
                Thread.onSpinWait();
            }
            sink.send(0, 0x80, producer, 0);
            sent++;
            long since = System.nanoTime();
            while (arrived.get(producer) < sent) {
                long waited = System.nanoTime() - since;
                if (waited > LOST_NANOS) {
                    lost.incrementAndGet();
                    break;
                } else if (waited > SPIN_NANOS) {
                    LockSupport.parkNanos(1); // The consumer may be waiting for this processor.
                }
            }
        }
        return sent;
    }

    private final class Counter implements Core {
        private final Deadline kind;
        private final SplittableRandom random = new SplittableRandom(1);
        private long deadline = NONE;

        Counter(Deadline kind) {
            this.kind = kind;
        }

        @Override
        public void message(long nanoTime, int status, int data1, int data2) {
            deadline = switch (kind) {
                case NONE -> NONE;
                case DISTANT -> System.nanoTime() + DISTANT_NANOS;
                case NEAR -> System.nanoTime() + random.nextInt(300_000, 600_000);
            };
            arrived.incrementAndGet(data1);
        }

        /** A deadline that came again would hide a lost wake-up. */
        @Override
        public void timeReached(long nanoTime) {
            deadline = NONE;
        }

        @Override
        public long deadline() {
            return deadline;
        }

        @Override
        public void messagesLost(long count) {
            lost.addAndGet(count);
        }

        @Override
        public void failed(Throwable fault) {
            lost.incrementAndGet();
        }

        @Override
        public void control(long nanoTime, Control control) {}

        @Override
        public void closed(long nanoTime) {}
    }
}
