package dev.colla.bench.rhythm;

import dev.colla.analysis.review.NoteVerdict;
import dev.colla.analysis.review.Report;
import dev.colla.bench.rhythm.PlantedTake.Kind;
import dev.colla.bench.rhythm.PlantedTake.Planted;
import dev.colla.bench.rhythm.PlantedTake.TrueKey;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;

/**
 * Counts the notes that are marked early or late in a corpus's {@code written} and {@code learner} takes, and the faults
 * that are found when they are planted in the learners'. Every other take was kept out of the choice of thresholds.
 */
public final class RhythmFigures {
    private static final int ROUNDS = 8;

    /** For each figure, a part and a whole of all the takes, and of those kept out. */
    private final Map<String, long[]> counts = new TreeMap<>();

    private RhythmFigures() {}

    public static void main(String[] args) throws IOException {
        if (args.length != 1) {
            System.err.println("Usage: bench/run rhythm CORPUS");
            System.exit(2);
        }
        Path corpus = Path.of(args[0]);
        RhythmFigures figures = new RhythmFigures();
        int index = 0;
        for (String row : Files.readAllLines(corpus.resolve("cases.tsv"))) {
            String[] cells = row.split("\t", -1);
            if (cells[0].equals("written") || cells[0].equals("learner")) {
                figures.measure(corpus, cells, index++ % 2 == 1);
            }
        }
        figures.counts.forEach((name, count) -> System.out.printf(
                Locale.ROOT,
                "%-30s %6.2f%% of %,7d; kept out %6.2f%% of %,d%n",
                name,
                100.0 * count[0] / count[1],
                count[1],
                100.0 * count[2] / count[3],
                count[3]));
    }

    private void measure(Path corpus, String[] cells, boolean keptOut) throws IOException {
        Score score = Scores.read(corpus.resolve(cells[2]));
        Optional<Solo> solo = Optional.of(Solo.parse(score, cells[3]));
        Take take = Take.read(corpus.resolve(cells[0]).resolve(cells[1] + ".mid"));
        for (NoteVerdict verdict : Report.of(score, solo, take).verdicts()) {
            if (verdict.nanos().isPresent()) {
                count(cells[0] + " notes marked", !verdict.timing().isEmpty(), keptOut);
            }
        }
        if (!cells[0].equals("learner")) {
            return;
        }
        List<TrueKey> truth = truth(score, corpus.resolve(cells[0]).resolve(cells[1] + ".tsv"));
        Random random = new Random(cells[1].hashCode());
        for (Kind kind : Kind.values()) {
            for (int round = 0; round < ROUNDS; round++) {
                PlantedTake planted = new PlantedTake(score, take, truth, kind, random);
                List<NoteVerdict> verdicts =
                        Report.of(score, solo, planted.take).verdicts();
                for (Planted fault : planted.faults) {
                    boolean found = verdicts.stream().anyMatch(verdict -> marks(verdict, fault));
                    count("planted faults found", found, keptOut);
                    count("planted: " + kind.name().toLowerCase(Locale.ROOT).replace('_', ' '), found, keptOut);
                }
            }
        }
    }

    /** A fault is found only if one of its very notes is marked, and in the right direction. */
    private static boolean marks(NoteVerdict verdict, Planted fault) {
        long nanos = verdict.nanos().orElse(-1);
        return nanos >= fault.fromNanos()
                && nanos <= fault.toNanos()
                && verdict.timing().equals(fault.late() ? "late" : "early");
    }

    private static List<TrueKey> truth(Score score, Path file) throws IOException {
        List<TrueKey> keys = new ArrayList<>();
        for (String row : Files.readAllLines(file).stream().skip(1).toList()) {
            String[] cells = row.split("\t", -1);
            if (!cells[5].isEmpty()) {
                double bar =
                        score.measures().get(Integer.parseInt(cells[5]) - 1).quarter();
                keys.add(new TrueKey(
                        Math.round(1e6 * Double.parseDouble(cells[0])), bar + Double.parseDouble(cells[6])));
            }
        }
        return keys;
    }

    private void count(String figure, boolean yes, boolean keptOut) {
        long[] count = counts.computeIfAbsent(figure, name -> new long[4]);
        for (int i = 0; i <= (keptOut ? 2 : 0); i += 2) {
            count[i] += yes ? 1 : 0;
            count[i + 1]++;
        }
    }
}
