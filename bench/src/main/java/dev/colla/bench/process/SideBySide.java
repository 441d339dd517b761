package dev.colla.bench.process;

import dev.colla.app.latency.Etude;
import dev.colla.app.latency.Percentiles;
import dev.colla.app.latency.Timetable;
import dev.colla.app.latency.Trial;
import dev.colla.score.Score;
import dev.colla.score.Take;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.HdrHistogram.Histogram;

/**
 * Key in to MIDI out of this Colla and of another, each a whole {@code colla play} between two pipes. Both get every key,
 * a moment apart and in an order drawn anew each time, so both meet the same disturbances.
 */
public final class SideBySide {
    private static final int ONSETS = 5000;
    private static final int ROUNDS = 4;
    private static final long ROUND_NANOS = 20_000_000_000L;

    /** Long enough for the other's threads to be asleep again. */
    private static final long APART_NANOS = 5_000_000;

    private SideBySide() {}

    /** Takes the other's launcher. Given this one's, it shows how much of a difference is chance. */
    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length != 1 || !Files.isExecutable(Path.of(args[0]))) {
            System.err.println("give the launcher of another Colla, such as ../older/colla");
            System.exit(2);
        }
        Score score = Etude.score(ONSETS);
        Take take = Trial.opening(Etude.rehearsal(score, Etude.solo(score), ONSETS), ROUND_NANOS);
        Histogram[] nanos = {new Histogram(3), new Histogram(3)};
        Random order = new Random(1);
        try (Scratch scratch = new Scratch()) {
            Path file = Files.write(scratch.file("etude.mid"), Etude.midi(ONSETS));
            // Each round has new processes, since where one happens to lie in memory makes a difference.
            for (int round = 0; round < ROUNDS; round++) {
                try (PlayProcess here = new PlayProcess(scratch, file);
                        PlayProcess other = new PlayProcess(args[0], scratch, file, false, Map.of())) {
                    play(take, new PlayProcess[] {here, other}, nanos, order);
                }
            }
        }
        System.out.println(Percentiles.heading("pipe to pipe, us"));
        System.out.println(Percentiles.row("this Colla", nanos[0]));
        System.out.println(Percentiles.row("the other", nanos[1]));
        System.out.println(Percentiles.ratio(nanos[0], nanos[1]));
    }

    private static void play(Take take, PlayProcess[] both, Histogram[] nanos, Random order)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        for (int i = 0; i < take.size(); i++) {
            Timetable.until(start + take.nanos(i));
            int first = order.nextInt(2);
            for (int which : new int[] {first, 1 - first}) {
                Timetable.until(System.nanoTime() + APART_NANOS);
                if (take.isNoteOn(i)) {
                    nanos[which].recordValue(both[which].echo(take.data1(i), take.data2(i)));
                } else {
                    both[which].send(take.status(i), take.data1(i), take.data2(i));
                }
            }
        }
    }
}
