package dev.colla.bench.fit;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Fits the follower's and the accompanist's tuned numbers on about half of a corpus's works, and reports on both halves.
 * It prints the values that it finds, to be copied into their class.
 *
 * <p>The arguments are the corpus folder, and then steps that are carried out in order:
 *
 * <pre>
 *   suites A,B         the suites for the next steps; one that ends in -found is played with no solo given
 *   set NAME=VALUE     another value to go on from
 *   weigh FIGURE=N     a figure's weight in a search, negative if it should be high; also SUITE:FIGURE=N
 *   search NAMES STEP  tries each number whose name matches, larger and smaller by a factor
 *   loudness NAMES     regression on velocities
 *   timing NAMES       regression on the times of notes between the player's
 *   report             the figures
 * </pre>
 */
public final class Fit {
    private final Corpus corpus;
    private final Map<String, Double> weights = new HashMap<>();
    private List<CorpusCase> cases = List.of();

    Fit(Corpus corpus) {
        this.corpus = corpus;
    }

    /** See the class's comment. */
    public static void main(String[] args) {
        new Fit(new Corpus(Path.of(args[0]))).run(List.of(args).subList(1, args.length));
    }

    void run(List<String> words) {
        for (var steps = words.iterator(); steps.hasNext(); ) {
            String step = steps.next();
            List<CorpusCase> fitted = cases.stream().filter(this::isFitted).toList();
            switch (step) {
                case "suites" -> cases = corpus.cases(List.of(steps.next().split(",")), ".*");
                case "set", "weigh" -> assign(step, steps.next().split("=", -1));
                case "search" ->
                    new StepSearch(fitted, weights)
                            .run(TunedNumber.named(steps.next()), Double.parseDouble(steps.next()));
                case "loudness" -> Regression.run(Regression.Target.LOUDNESS, fitted, TunedNumber.named(steps.next()));
                case "timing" -> Regression.run(Regression.Target.TIMING, fitted, TunedNumber.named(steps.next()));
                case "report" -> report();
                default -> throw new IllegalArgumentException("there is no step '" + step + "'");
            }
        }
    }

    /** A suite of one work cannot be split, so it is all fitted on. */
    private boolean isFitted(CorpusCase played) {
        return played.fitted()
                || cases.stream()
                        .noneMatch(other -> other.suite.equals(played.suite)
                                && !other.work().equals(played.work()));
    }

    private void assign(String step, String[] setting) {
        double value = Double.parseDouble(setting[1]);
        if (step.equals("weigh")) {
            weights.put(setting[0], value);
        } else {
            TunedNumber.named(setting[0]).forEach(number -> number.set(value));
        }
    }

    private void report() {
        List<Outcome> outcomes = cases.parallelStream().map(Outcome::new).toList();
        for (String suite :
                cases.stream().map(played -> played.suite).distinct().toList()) {
            List<Outcome> all = outcomes.stream()
                    .filter(outcome -> outcome.played.suite.equals(suite))
                    .toList();
            print(suite, all);
            print(
                    "  held out",
                    all.stream().filter(outcome -> !isFitted(outcome.played)).toList());
        }
    }

    private static void print(String title, List<Outcome> outcomes) {
        Map<String, Mean> means = new LinkedHashMap<>();
        double worst = 100;
        for (Outcome outcome : outcomes) {
            outcome.figures.forEach((name, value) ->
                    means.computeIfAbsent(name, key -> new Mean()).add(value));
            worst = Math.min(
                    worst, outcome.figures.getOrDefault("covered", outcome.figures.getOrDefault("exact", 0.0)));
        }
        StringBuilder line = new StringBuilder(title + " (" + outcomes.size() + "):");
        means.forEach((name, mean) -> line.append(String.format(Locale.ROOT, " %s=%.2f", name, mean.value())));
        System.out.println(outcomes.isEmpty() ? line : line + String.format(Locale.ROOT, " worst=%.1f", worst));
    }
}
