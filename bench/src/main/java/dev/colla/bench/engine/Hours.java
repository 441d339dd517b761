package dev.colla.bench.engine;

import dev.colla.app.latency.Etude;
import dev.colla.app.piece.PlaceReport;
import dev.colla.app.terminal.StatusLine;
import dev.colla.device.MidiOutput;
import dev.colla.device.Recorder;
import dev.colla.engine.Control;
import dev.colla.engine.Event;
import dev.colla.engine.LiveEngine;
import dev.colla.engine.Piece;
import dev.colla.score.Score;
import dev.colla.score.Take;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Rehearses for eight hours of virtual time through the real rings, threads, status line and recorder, and weighs the
 * heap after each hour. It fails if the heap grows, the engine thread allocates, or anything is lost.
 */
public final class Hours {
    private static final int HOURS = 8;
    private static final long HOUR_NANOS = 3_600_000_000_000L;
    private static final long REST_NANOS = 5_000_000_000L;

    /** Less than one byte for each note of the last six hours. */
    private static final long FLAT_BYTES = 100_000;

    /** The JVM makes a class's strings on whichever thread sets off its compilation. One object a minute is more. */
    private static final long ONCE_ONLY_BYTES = 4096;

    /** The keys are let no further ahead of the listener than this, as they come far faster than in life. */
    private static final int LEAD_MESSAGES = 300;

    private final AtomicLong heard = new AtomicLong();
    private long sent;

    private Hours() {}

    /** Takes no arguments. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("colla-hours");
        Path file = folder.resolve("take.mid");
        boolean good;
        try {
            good = new Hours().rehearse(file);
        } finally {
            Files.deleteIfExists(file);
            Files.delete(folder);
        }
        System.exit(good ? 0 : 1);
    }

    private boolean rehearse(Path file) throws InterruptedException {
        Score score = Etude.score(5000);
        Piece piece = Piece.of(score, Etude.solo(score));
        Take take = Etude.rehearsal(score, piece.solo(), 5000);
        StatusLine status = new StatusLine(new PrintWriter(Writer.nullWriter()), true);
        status.follow(score);
        long[] heap = new long[HOURS];
        long[] allocated = new long[HOURS];
        try (MidiOutput output = MidiOutput.to("nowhere", (nanos, kind, data1, data2) -> {}, event -> {});
                Recorder recorder = Recorder.create(file, event -> System.out.println(event.message()));
                LiveEngine engine = LiveEngine.start(piece, List.of(Control.transposeAuto()), output, true, event -> {
                    PlaceReport.of(event).ifPresent(status::move);
                    if (event.kind() == Event.Kind.INPUT) {
                        recorder.send(event.nanos(), event.status(), event.data1(), event.data2());
                        heard.incrementAndGet();
                    }
                })) {
            System.out.printf("%4s%12s%14s%28s%n", "hour", "messages", "heap, bytes", "engine thread has allocated");
            long start = 0;
            for (int hour = 0, i = 0; hour < HOURS; hour++) {
                while (start + take.nanos(i) < (hour + 1) * HOUR_NANOS) {
                    engine.send(
                            engine.startNanoTime() + start + take.nanos(i),
                            take.status(i),
                            take.data1(i),
                            take.data2(i));
                    if (++sent % LEAD_MESSAGES == 0) {
                        awaitListener(status);
                    }
                    if (++i == take.size()) {
                        i = 0;
                        start += take.lengthNanos() + REST_NANOS;
                    }
                }
                Thread.sleep(600); // The recorder writes what it holds.
                heap[hour] = liveBytes();
                allocated[hour] = allocatedBy("colla-engine");
                System.out.printf(Locale.ROOT, "%4d%12d%14d%28d%n", hour + 1, sent, heap[hour], allocated[hour]);
            }
            long lost = engine.lostMessages() + engine.lostEvents() + output.lostMessages();
            long growth = heap[HOURS - 1] - heap[1];
            long garbage = allocated[HOURS - 1] - allocated[1];
            System.out.printf(
                    Locale.ROOT,
                    "after hour 2: heap %+d bytes, engine thread %d bytes; lost: %d%n",
                    growth,
                    garbage,
                    lost);
            return growth < FLAT_BYTES && garbage < ONCE_ONLY_BYTES && lost == 0;
        }
    }

    /** A key that the engine takes for its own output is never heard, so this gives up once nothing more comes. */
    private void awaitListener(StatusLine status) throws InterruptedException {
        for (long before = -1; heard.get() < sent && heard.get() != before; ) {
            before = heard.get();
            Thread.sleep(15);
        }
        status.show();
    }

    /** As the collector left it, before other threads took fresh buffers. */
    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP && pool.getCollectionUsage() != null)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }

    private static long allocatedBy(String name) {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals(name))
                .mapToLong(thread -> threads.getThreadAllocatedBytes(thread.getId()))
                .findFirst()
                .orElseThrow();
    }
}
