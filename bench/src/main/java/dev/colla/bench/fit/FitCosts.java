package dev.colla.bench.fit;

import dev.colla.engine.follow.FollowerCosts;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Searches for better {@link FollowerCosts}, one at a time, on about half of a corpus's works, and reports on both halves.
 *
 * <p>Arguments: the corpus folder, then any of {@code NAME=VALUE} to start from another value and a regular expression
 * for the names to fit. With none to fit, it only reports.
 */
public final class FitCosts {
    /** A change has to gain this much, in per cent of notes, or it is taken for noise. */
    private static final double LEAST_GAIN = 0.002;

    private static final double[] STEPS = {1.35, 1.15};

    private FitCosts() {}

    /** Prints each value that it changes, to be copied into {@link FollowerCosts}. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        List<Case> cases = Case.all(Path.of(args[0]));
        FollowerCosts costs = new FollowerCosts();
        String names = "";
        for (String argument : List.of(args).subList(1, args.length)) {
            String[] setting = argument.split("=", -1);
            if (setting.length == 2) {
                FollowerCosts.class.getField(setting[0]).setDouble(costs, Double.parseDouble(setting[1]));
            } else {
                names = argument;
            }
        }
        report(cases, costs);
        List<Case> fitted = cases.stream().filter(Case::fitted).toList();
        for (double step : names.isEmpty() ? new double[0] : STEPS) {
            double least = loss(fitted, costs);
            for (Field field : FollowerCosts.class.getFields()) {
                if (field.getName().matches(names)) {
                    least = fit(field, step, least, fitted, costs);
                }
            }
            report(cases, costs);
        }
    }

    private static double fit(Field field, double step, double before, List<Case> cases, FollowerCosts costs)
            throws IllegalAccessException {
        double start = field.getDouble(costs);
        double best = start;
        double least = before;
        for (double factor : new double[] {step, 1 / step}) {
            for (int tries = 0; tries < 3; tries++) {
                double value = Double.parseDouble(String.format(Locale.ROOT, "%.2g", best * factor));
                field.setDouble(costs, value);
                double loss = loss(cases, costs);
                if (loss > least - LEAST_GAIN) {
                    break;
                }
                least = loss;
                best = value;
            }
            if (best != start) {
                System.out.printf(Locale.ROOT, "%s=%s  (loss %.3f)%n", field.getName(), best, least);
                break;
            }
        }
        field.setDouble(costs, best);
        return least;
    }

    /** The mean share of misplaced notes. Lost ones count double, and no one take can outweigh the rest. */
    private static double loss(List<Case> cases, FollowerCosts costs) {
        double sum = 0;
        for (Case take : cases) {
            Case.Result result = take.follow(costs);
            sum += 8 * Math.log1p((result.inexact() + result.lost()) / 8);
        }
        return sum / cases.size();
    }

    private static void report(List<Case> cases, FollowerCosts costs) {
        Map<String, List<Case.Result>> groups = new TreeMap<>();
        for (Case take : cases) {
            Case.Result result = take.follow(costs);
            for (String half : List.of(take.fitted() ? " fitted" : " held out", " all")) {
                groups.computeIfAbsent(take.suite + half, name -> new ArrayList<>())
                        .add(result);
            }
        }
        groups.forEach((name, results) -> System.out.printf(
                Locale.ROOT,
                "%-22s %2d takes  exact %.2f  lost %.2f%s",
                name,
                results.size(),
                100
                        - results.stream()
                                .mapToDouble(Case.Result::inexact)
                                .average()
                                .orElse(0),
                results.stream().mapToDouble(Case.Result::lost).average().orElse(0),
                name.endsWith("held out") ? "\n" : "  |  "));
    }
}
