package dev.colla.app.latency;

import dev.colla.engine.MidiSink;
import dev.colla.engine.Piece;
import dev.colla.score.Take;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.HdrHistogram.Histogram;

/** Plays a take in real time through the paths that are being compared. */
public final class Trial {
    /** Each floor plays each key this much later: near enough to meet the same disturbances, but not the engine. */
    private static final long STAGGER_NANOS = 41_300_000;

    private static final long SETTLE_NANOS = 30_000_000;
    private static final int WARM_UP_ROUNDS = 6;

    /** Half a ringful, so that none is lost. */
    private static final int WARM_UP_MESSAGES = 2048;

    private static final int ROUNDS = 3;

    /**
     * The engine beside empty handlers.
     *
     * @param floor through the ring, the engine's thread and the output's thread
     * @param directFloor the same without the output's thread
     */
    public record Result(Delays engine, Delays floor, Histogram directFloor) {}

    /** One way to hand keys to an empty handler, and the share of one processor that the process used meanwhile. */
    public record HandOver(String name, Delays delays, double processorShare) {}

    private Trial() {}

    /** So much of a take, from its first strike. */
    public static Take opening(Take take, long nanos) {
        int first = 0;
        while (first < take.size() && !take.isNoteOn(first)) {
            first++;
        }
        Take.Builder opening = Take.builder();
        for (int i = first; i < take.size() && take.nanos(i) - take.nanos(first) < nanos; i++) {
            opening.add(take.nanos(i) - take.nanos(first), take.status(i), take.data1(i), take.data2(i));
        }
        return opening.build();
    }

    /**
     * Plays the take into the engine and into the floors at once.
     *
     * @param direct whether the engine's output is one that cannot block
     */
    public static Result run(Piece piece, Take take, boolean direct) throws InterruptedException {
        Delays measured = Delays.none();
        Delays empty = Delays.none();
        Delays emptyDirect = Delays.none();
        Delays timed = Delays.none();
        warmUp(KeyHandlers::floor);
        try (MeasuredPath engine =
                        new MeasuredPath(take, output -> KeyHandlers.engine(piece, output, false), direct, measured);
                MeasuredPath floor = new MeasuredPath(take, KeyHandlers::floor, false, empty);
                MeasuredPath timer = new MeasuredPath(take, KeyHandlers::timer, false, timed);
                MeasuredPath directFloor = new MeasuredPath(take, KeyHandlers::floor, true, emptyDirect)) {
            System.gc(); // As before a performance.
            play(take, engine, floor, timer, directFloor);
        }
        return new Result(measured, new Delays(empty.keys(), timed.scheduled()), emptyDirect.keys());
    }

    /** Plays the take into an engine that spins. It runs alone, since it would take a processor from the floors. */
    public static Delays spinning(Piece piece, Take take, boolean direct) throws InterruptedException {
        Delays measured = Delays.none();
        try (MeasuredPath engine =
                new MeasuredPath(take, output -> KeyHandlers.engine(piece, output, true), direct, measured)) {
            System.gc();
            play(take, engine);
        }
        return measured;
    }

    /** Plays the take through each hand-over alone, since some take a whole processor, and goes round a few times. */
    public static List<HandOver> compare(Take take, long nanos) throws InterruptedException {
        var kinds = KeyHandlers.handOvers();
        Take turn = opening(take, nanos / ROUNDS);
        kinds.values().forEach(Trial::warmUp);
        List<HandOver> results = new ArrayList<>();
        kinds.keySet().forEach(name -> results.add(new HandOver(name, Delays.none(), 0)));
        for (int round = 0; round < ROUNDS; round++) {
            int row = 0;
            for (var kind : kinds.values()) {
                HandOver before = results.get(row);
                try (MeasuredPath path = new MeasuredPath(turn, kind, false, before.delays())) {
                    long start = System.nanoTime();
                    long used = processorNanos();
                    play(turn, path);
                    double share = (processorNanos() - used) / (double) (System.nanoTime() - start);
                    results.set(
                            row++,
                            new HandOver(before.name(), before.delays(), before.processorShare() + share / ROUNDS));
                }
            }
        }
        return results;
    }

    private static void play(Take take, MeasuredPath... paths) throws InterruptedException {
        long start = System.nanoTime() + SETTLE_NANOS;
        int[] next = new int[paths.length];
        for (int left = paths.length * take.size(); left > 0; left--) {
            int soonest = 0;
            long at = Long.MAX_VALUE;
            for (int path = 0; path < paths.length; path++) {
                if (next[path] < take.size() && take.nanos(next[path]) + path * STAGGER_NANOS < at) {
                    at = take.nanos(next[path]) + path * STAGGER_NANOS;
                    soonest = path;
                }
            }
            Timetable.until(start + at);
            paths[soonest].play(next[soonest]++, start + at);
        }
        Timetable.until(System.nanoTime() + SETTLE_NANOS); // Closing would compete with the last note.
    }

    /** The engine warms itself, and a floor that was left to the interpreter would flatter it. */
    private static void warmUp(Function<MidiSink, KeyHandler> kind) {
        Take.Builder keys = Take.builder();
        for (int i = 0; i < WARM_UP_MESSAGES; i++) {
            keys.add(0, i % 2 == 0 ? 0x90 : 0x80, 60, 64);
        }
        Take take = keys.build();
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            try (MeasuredPath path = new MeasuredPath(take, kind, round % 2 == 0, Delays.none())) {
                for (int i = 0; i < take.size(); i++) {
                    path.play(i, System.nanoTime());
                }
            }
        }
    }

    private static long processorNanos() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .orElse(Duration.ZERO)
                .toNanos();
    }
}
