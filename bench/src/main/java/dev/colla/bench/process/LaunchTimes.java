package dev.colla.bench.process;

import dev.colla.app.latency.Etude;
import dev.colla.app.latency.Timetable;
import dev.colla.app.latency.Trial;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Starts {@code colla} again and again: how soon it is ready, how it answers its first note, and what it then uses. */
public final class LaunchTimes {
    private static final int RUNS = Integer.getInteger("runs", 11);
    private static final int LATER_NOTES = 15;
    private static final long FIVE_MINUTES_NANOS = 300_000_000_000L;
    private static final long IDLE_MILLIS = 15_000;

    private final Map<String, List<Double>> figures = new LinkedHashMap<>();

    private LaunchTimes() {}

    /** Takes nothing, for generated music of 5,000 onsets; or SCORE TAKE.mid [SOLO]. */
    public static void main(String[] args) throws IOException, InterruptedException {
        try (Scratch scratch = new Scratch()) {
            boolean given = args.length >= 2;
            Path scoreFile = given ? Path.of(args[0]) : Files.write(scratch.file("etude.mid"), Etude.midi(5000));
            Path takeFile = given ? Path.of(args[1]) : scratch.file("take.mid");
            Score score = Scores.read(scoreFile);
            Solo solo = args.length > 2 ? Solo.parse(score, args[2]) : given ? Solo.choose(score) : Etude.solo(score);
            if (!given) {
                Trial.opening(Etude.rehearsal(score, solo, 5000), FIVE_MINUTES_NANOS)
                        .write(takeFile);
            }
            new LaunchTimes().measure(scratch, scoreFile, takeFile, solo.spec());
        }
    }

    private void measure(Scratch scratch, Path score, Path takeFile, String solo)
            throws IOException, InterruptedException {
        Take take = Trial.opening(Take.read(takeFile), FIVE_MINUTES_NANOS);
        warmStopwatch(scratch, score, take, solo);
        for (int run = 0; run < RUNS; run++) {
            add("colla --version, s", seconds(PlayProcess.launcher(), "--version"));
            add(
                    "colla replay, s",
                    seconds(PlayProcess.launcher(), "replay", score.toString(), takeFile.toString(), "--solo", solo));
            try (PlayProcess colla = new PlayProcess(scratch, score, "--solo", solo)) {
                double[] millis = play(colla, take);
                add("launch to ready, s", colla.readyNanos / 1e9);
                add("first note, ms", millis[0]);
                for (int i = 1; i < millis.length; i++) {
                    add("later notes, ms", millis[i]);
                }
                if (run == RUNS - 1) {
                    Thread.sleep(IDLE_MILLIS / 5);
                    long before = colla.processorNanos();
                    Thread.sleep(IDLE_MILLIS);
                    add("idle, % of a processor", (colla.processorNanos() - before) / 1e4 / IDLE_MILLIS);
                }
                add("peak resident, MB", colla.peakMegabytes());
            }
        }
        System.out.printf("%-24s%8s%10s%10s%10s%n", "", "times", "median", "least", "most");
        figures.forEach((name, values) -> {
            List<Double> sorted = values.stream().sorted().toList();
            int count = sorted.size();
            System.out.printf(
                    Locale.ROOT,
                    "%-24s%8d%10.3f%10.3f%10.3f%n",
                    name,
                    count,
                    sorted.get(count / 2),
                    sorted.get(0),
                    sorted.get(count - 1));
        });
    }

    /** The first run would time this program's own first calls, and perhaps a build. */
    private void warmStopwatch(Scratch scratch, Path score, Take take, String solo)
            throws IOException, InterruptedException {
        try (PlayProcess colla = new PlayProcess(scratch, score, "--solo", solo)) {
            for (int i = 0; i < 2000; i++) {
                colla.echo(1, 1 + i % 127);
            }
            play(colla, take);
        }
    }

    /** Plays the take's opening from now, and returns how long each strike took to be echoed. */
    private double[] play(PlayProcess colla, Take take) throws IOException, InterruptedException {
        int[] strikes = IntStream.range(0, take.size())
                .filter(take::isNoteOn)
                .limit(1 + LATER_NOTES)
                .toArray();
        double[] millis = new double[strikes.length];
        long start = System.nanoTime();
        for (int i = 0; i < strikes.length; i++) {
            Timetable.until(start + take.nanos(strikes[i]));
            millis[i] = colla.echo(take.data1(strikes[i]), take.data2(strikes[i])) / 1e6;
        }
        return millis;
    }

    private static double seconds(String... line) throws IOException, InterruptedException {
        long start = System.nanoTime();
        ProcessBuilder builder = new ProcessBuilder(line).inheritIO().redirectOutput(ProcessBuilder.Redirect.DISCARD);
        if (builder.start().waitFor() != 0) {
            throw new IOException(String.join(" ", line) + " failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private void add(String name, double value) {
        figures.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
    }
}
