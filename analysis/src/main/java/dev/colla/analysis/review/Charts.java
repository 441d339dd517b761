package dev.colla.analysis.review;

import dev.colla.analysis.review.Plot.Axis;
import dev.colla.engine.review.TakeAlignment.Played;
import dev.colla.score.Measure;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The report's four charts, over the bars that were reached. There must be some. */
final class Charts {
    private static final int[] CLOCK_STEPS = {1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800, 3600};

    private final Review review;
    private final int first;
    private final int last;

    Charts(Review review) {
        this.review = review;
        int[] reached = IntStream.range(0, review.bars.size())
                .filter(bar -> review.bars.get(bar).passes() > 0)
                .toArray();
        first = reached[0];
        last = reached[reached.length - 1];
    }

    Html tempo() {
        return along("Tempo in each bar, in " + review.tempoUnit(), bar -> bar.tempos, review::writtenTempo);
    }

    Html dynamics() {
        return along("Key velocity in each bar", bar -> bar.velocities, bar -> review.writtenVelocities[bar]);
    }

    /** Each time through as a dot, their median as a line, and what is written as a dashed one. */
    private Html along(String description, Function<Tally, List<Double>> values, IntToDoubleFunction written) {
        double[] bars = IntStream.rangeClosed(first, last).asDoubleStream().toArray();
        double[] asked = IntStream.rangeClosed(first, last).mapToDouble(written).toArray();
        double[] usual = IntStream.rangeClosed(first, last)
                .mapToDouble(bar -> Tally.median(values.apply(review.bars.get(bar))))
                .toArray();
        double[] shown = DoubleStream.concat(Arrays.stream(asked), Arrays.stream(usual))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        // One wild bar must not flatten the rest.
        double top = Math.min(shown[shown.length - 1], 1.5 * shown[shown.length * 19 / 20]);
        Plot plot = new Plot(description, 230, barAxis(-0.5, 0.5, 14), Axis.numbers(0.85 * shown[0], 1.1 * top));
        plot.line("written", bars, asked);
        for (int bar = first; bar <= last; bar++) {
            for (double value : values.apply(review.bars.get(bar))) {
                plot.dot("each", bar, value, last - first > 100 ? 1.8 : 2.8);
            }
        }
        plot.line("played", bars, usual);
        return plot.end();
    }

    Html mistakes() {
        int most = review.bars.stream().mapToInt(Tally::mistakes).max().orElse(0);
        Plot plot = new Plot(
                "Wrong, missed and extra notes in each bar",
                210,
                barAxis(-0.5, 0.5, 14),
                Axis.numbers(0, Math.max(3, most)));
        for (int bar = first; bar <= last; bar++) {
            Tally tally = review.bars.get(bar);
            String tip = "Bar " + review.label(bar) + ": " + ReportWording.troubles(tally);
            plot.block("wrong", bar, 0, tally.wrong, tip);
            plot.block("missed", bar, tally.wrong, tally.wrong + tally.missed, tip);
            plot.block("extra", bar, tally.wrong + tally.missed, tally.mistakes(), tip);
        }
        return plot.end();
    }

    Html journey() {
        double start = review.played.get(0).nanos() / 1e9;
        double length = Math.max(1, review.played.get(review.played.size() - 1).nanos() / 1e9 - start);
        double step = Arrays.stream(CLOCK_STEPS)
                .filter(seconds -> length / seconds <= 12)
                .asDoubleStream()
                .findFirst()
                .orElse(3600 * Axis.step(length / 3600, 12));
        Axis clock = new Axis(0, length, 0, step, Charts::clock);
        Plot plot = new Plot("The bar being played, against time", 340, clock, barAxis(0, 1, 8));
        for (Played key : review.played) {
            if (key.note() == null) {
                plot.dot("elsewhere", key.nanos() / 1e9 - start, first, 2);
            }
        }
        for (int i = 0; i < review.lines.size(); i++) {
            List<StraightRun.Place> steps = review.lines.get(i).places;
            double[] times =
                    steps.stream().mapToDouble(at -> at.seconds() - start).toArray();
            double[] places = steps.stream().mapToDouble(this::inBars).toArray();
            plot.line("played", times, places);
            if (review.isRestart(i)) {
                plot.dot("restart", times[0], places[0], review.lines.size() > 60 ? 2.6 : 4.5);
            }
        }
        return plot.end();
    }

    private double inBars(StraightRun.Place step) {
        Measure measure = review.score.measures().get(step.bar());
        return step.bar()
                + Math.min(1, (step.quarter() - measure.quarter()) / Math.max(1e-6, measure.lengthQuarters()));
    }

    /** Ticks fall on round printed numbers, as far as the bars are numbered in order. */
    private Axis barAxis(double before, double after, int ticks) {
        String label = review.label(first);
        int origin = first - (label.matches("\\d{1,6}") ? Integer.parseInt(label) : 0);
        return new Axis(
                first + before,
                last + after,
                origin,
                Axis.step(last - first + 1, ticks),
                bar -> bar > last ? "" : review.label((int) bar));
    }

    static String clock(double seconds) {
        long whole = Math.round(seconds);
        return whole >= 3600
                ? String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60)
                : String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60);
    }
}
