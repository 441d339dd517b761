package dev.colla.app.cli;

import dev.colla.analysis.compare.Comparison;
import dev.colla.analysis.compare.Comparison.NoteDifference;
import dev.colla.analysis.compare.Comparison.Stretch;
import dev.colla.analysis.compare.Comparison.TimingDifference;
import dev.colla.analysis.compare.ScoreOrTake;
import dev.colla.analysis.compare.Wording;
import dev.colla.app.terminal.Text;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code colla compare}. */
@Command(
        name = "compare",
        description =
                "Says how alike two takes or scores are, in which key, and where they differ in notes and timing.")
final class CompareCommand implements Callable<Integer> {
    private static final int LISTED = 10;
    private static final int NAMED_NOTES = 4;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(index = "0", paramLabel = "A", description = "A score or a take.")
    private Path firstFile = Path.of("");

    @Parameters(index = "1", paramLabel = "B", description = "Another.")
    private Path secondFile = Path.of("");

    @Option(names = "--all", description = "List every difference, not only the ten largest of each kind.")
    private boolean all;

    @Option(names = "--tsv", description = "Print a tab-separated table: a row for the whole, then every difference.")
    private boolean tsv;

    @Override
    public Integer call() {
        PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
        ScoreOrTake first = ScoreOrTake.read(firstFile);
        ScoreOrTake second = ScoreOrTake.read(secondFile);
        Comparison comparison = new Comparison(first, second);
        if (tsv) {
            tabulate(comparison, first, second, out);
        } else {
            print(comparison, first, second, out);
        }
        return 0;
    }

    private void print(Comparison comparison, ScoreOrTake first, ScoreOrTake second, PrintWriter out) {
        out.println("A: " + Text.plain(firstFile.toString()) + ", " + Wording.count(comparison.firstNotes(), "note"));
        out.println("B: " + Text.plain(secondFile.toString()) + ", " + Wording.count(comparison.secondNotes(), "note"));
        // Rounded down, so that only the same notes are 100% alike.
        out.printf(
                Locale.ROOT,
                "%.1f%% alike: they share %s, with B %s.%n",
                Math.floor(1000 * comparison.similarity()) / 10,
                Wording.count(comparison.sharedNotes(), "note"),
                Wording.key(comparison.transposition()));
        out.printf(
                Locale.ROOT, "Their top lines are %.1f semitones apart on average.%n", comparison.outlineSemitones());
        if (!comparison.areRelated()) {
            out.println("They seem to be different pieces.");
            return;
        }
        out.println("B is " + pace(comparison.speed()) + " overall.");
        list(
                "Notes",
                comparison.noteDifferences(),
                one -> one.onlyInFirst().size() + one.onlyInSecond().size(),
                one -> places(first, one.first(), second, one.second()) + notes(one),
                out);
        list(
                "Timing, apart from that",
                comparison.timingDifferences(),
                one -> Math.abs(Math.log(one.speed())),
                one -> places(first, one.first(), second, one.second()) + "B is " + pace(one.speed()),
                out);
    }

    private <T> void list(
            String title, List<T> differences, ToDoubleFunction<T> size, Function<T, String> line, PrintWriter out) {
        List<Integer> shown = IntStream.range(0, differences.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -size.applyAsDouble(differences.get(index))))
                .limit(all ? differences.size() : LISTED)
                .sorted()
                .toList();
        out.println();
        out.println(title + ": "
                + (differences.isEmpty() ? "no difference" : Wording.count(differences.size(), "difference"))
                + (shown.size() < differences.size() ? "; these are the largest, and --all lists the rest" : ""));
        shown.forEach(index -> out.println(Text.plain(line.apply(differences.get(index)))));
    }

    private static String places(ScoreOrTake first, Stretch inFirst, ScoreOrTake second, Stretch inSecond) {
        return String.format(
                Locale.ROOT,
                "  A %-14s B %-14s ",
                first.describe(inFirst.firstQuarter(), inFirst.lastQuarter()),
                second.describe(inSecond.firstQuarter(), inSecond.lastQuarter()));
    }

    private static String notes(NoteDifference difference) {
        List<String> sides = new ArrayList<>();
        if (!difference.onlyInFirst().isEmpty()) {
            sides.add("only A has " + some(difference.onlyInFirst()));
        }
        if (!difference.onlyInSecond().isEmpty()) {
            sides.add("only B has " + some(difference.onlyInSecond()));
        }
        return String.join("; ", sides);
    }

    private static String some(List<Integer> pitches) {
        return pitches.size() > NAMED_NOTES
                ? Wording.count(pitches.size(), "note")
                : Wording.notes(pitches, NAMED_NOTES);
    }

    private static String pace(double speed) {
        long percent = Math.round(100 * Math.abs(speed - 1));
        return percent == 0 ? "at the same speed" : percent + (speed > 1 ? "% faster" : "% slower");
    }

    private static void tabulate(Comparison comparison, ScoreOrTake first, ScoreOrTake second, PrintWriter out) {
        out.println("kind\ta_first_quarter\ta_last_quarter\tb_first_quarter\tb_last_quarter"
                + "\tonly_a\tonly_b\tspeed\tsimilarity\ttransposition");
        out.printf(
                Locale.ROOT,
                "whole\t%s\t%d\t%d\t%.3f\t%.4f\t%d%n",
                cells(
                        new Stretch(0, first.score().lengthQuarters()),
                        new Stretch(0, second.score().lengthQuarters())),
                comparison.firstNotes() - comparison.sharedNotes(),
                comparison.secondNotes() - comparison.sharedNotes(),
                comparison.speed(),
                comparison.similarity(),
                comparison.transposition());
        for (NoteDifference one : comparison.noteDifferences()) {
            out.printf(
                    Locale.ROOT,
                    "notes\t%s\t%d\t%d\t\t\t%n",
                    cells(one.first(), one.second()),
                    one.onlyInFirst().size(),
                    one.onlyInSecond().size());
        }
        for (TimingDifference one : comparison.timingDifferences()) {
            out.printf(Locale.ROOT, "timing\t%s\t\t\t%.3f\t\t%n", cells(one.first(), one.second()), one.speed());
        }
    }

    private static String cells(Stretch first, Stretch second) {
        return DoubleStream.of(first.firstQuarter(), first.lastQuarter(), second.firstQuarter(), second.lastQuarter())
                .mapToObj(Wording::quarter)
                .collect(Collectors.joining("\t"));
    }
}
