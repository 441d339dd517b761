package dev.colla.bench.chords;

import dev.colla.engine.Engine;
import dev.colla.score.Take;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Times the whole engine on each key of the corpus's players of own notes, and counts what it allocates. */
public final class ChordKeyTimes {
    /** Each key counts with its least time of so many replays, which leaves out other programs' turns on the processor. */
    private static final int REPLAYS = 3;

    private static final com.sun.management.ThreadMXBean THREADS =
            (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();

    private ChordKeyTimes() {}

    /** Takes the corpus's folder. */
    public static void main(String[] args) throws IOException {
        List<ChordTake> takes = ChordTake.read(Path.of(args[0]), false);
        for (int i = 0; i < takes.size(); i += 8) {
            time(takes.get(i), new long[takes.get(i).keys().size()]);
        }
        Map<String, List<Long>> suites = new LinkedHashMap<>();
        long bytes = 0;
        for (ChordTake take : takes) {
            long[] nanos = new long[take.keys().size()];
            Arrays.fill(nanos, Long.MAX_VALUE);
            for (int replay = 0; replay < REPLAYS; replay++) {
                bytes += time(take, nanos);
            }
            Arrays.stream(nanos).forEach(suites.computeIfAbsent(take.suite(), suite -> new ArrayList<>())::add);
        }
        System.out.printf("%-14s %8s %8s %8s %8s%n", "microseconds", "keys", "median", "p99", "most");
        suites.forEach((suite, nanos) -> {
            nanos.sort(null);
            System.out.printf(
                    Locale.ROOT,
                    "%-14s %8d %8.1f %8.1f %8.1f%n",
                    suite,
                    nanos.size(),
                    nanos.get(nanos.size() / 2) / 1e3,
                    nanos.get(nanos.size() * 99 / 100) / 1e3,
                    nanos.get(nanos.size() - 1) / 1e3);
        });
        System.out.println("allocated: " + bytes + " bytes");
    }

    /** Lowers each key's time to what it takes now, and returns the bytes allocated. */
    private static long time(ChordTake played, long[] nanos) {
        Take take = played.take();
        Engine engine = new Engine(played.piece(), (time, status, data1, data2) -> {}, event -> {});
        long before = THREADS.getCurrentThreadAllocatedBytes();
        for (int i = 0, key = 0; i < take.size(); i++) {
            engine.advance(take.nanos(i));
            long start = System.nanoTime();
            engine.send(take.nanos(i), take.status(i), take.data1(i), take.data2(i));
            long took = System.nanoTime() - start;
            if (take.isNoteOn(i)) {
                nanos[key] = Math.min(nanos[key], took);
                key++;
            }
        }
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }
}
