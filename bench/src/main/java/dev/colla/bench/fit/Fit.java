package dev.colla.bench.fit;

import dev.colla.engine.tuning.Tuning;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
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
 *   ablate NAMES       turns each term off in turn, and says whether it buys anything
 *   loudness NAMES     regression on velocities
 *   timing NAMES       regression on the times of notes between the player's
 *   report             the figures of all works, and of those that are held out
 *   fitted             the figures of the works that are fitted on
 *   each               the figures of each of those cases
 * </pre>
 */
public final class Fit {
    private final Corpus corpus;
    private final Map<String, Double> weights = new HashMap<>();
    private List<CorpusCase> cases = List.of();
    private List<CorpusCase> fitted = List.of();
    private Tuning tuning = Tuning.STANDARD;

    private Fit(Corpus corpus) {
        this.corpus = corpus;
    }

    /** See the class's comment. */
    public static void main(String[] args) {
        Fit fit = new Fit(new Corpus(Path.of(args[0])));
        for (Iterator<String> words = List.of(args).listIterator(1); words.hasNext(); ) {
            fit.step(words.next(), words);
        }
    }

    /** Two significant figures of a value, since no more can be told from a corpus. */
    static double rounded(double value) {
        return new BigDecimal(value).round(new MathContext(2)).doubleValue();
    }

    private void step(String step, Iterator<String> words) {
        switch (step) {
            case "suites" -> {
                cases = corpus.cases(List.of(words.next().split(",")));
                fitted = cases.stream().filter(this::isFitted).toList();
            }
            case "set", "weigh" -> assign(step, words.next().split("=", -1));
            case "search" ->
                tuning = new StepSearch(fitted, weights, tuning)
                        .run(tuning.named(words.next()), Double.parseDouble(words.next()));
            case "ablate" -> Ablation.run(fitted, tuning, tuning.named(words.next()));
            case "loudness" -> tuning = Regression.run(Regression.Target.LOUDNESS, fitted, tuning, words.next());
            case "timing" -> tuning = Regression.run(Regression.Target.TIMING, fitted, tuning, words.next());
            case "report" -> report(cases);
            case "fitted" -> report(fitted);
            case "each" ->
                fitted.forEach(played -> System.out.println(
                        played.name + ": " + SuiteFigures.line(new Outcome(played, tuning).figures)));
            default -> throw new IllegalArgumentException("there is no step '" + step + "'");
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
            tuning = tuning.with(setting[0], value);
        }
    }

    private void report(List<CorpusCase> reported) {
        SuiteFigures figures = new SuiteFigures(reported, tuning);
        for (String suite : figures.suites()) {
            System.out.println(suite + ": " + SuiteFigures.line(figures.of(suite)));
            Map<String, Double> heldOut = figures.of(played -> played.suite.equals(suite) && !fitted.contains(played));
            if (!heldOut.isEmpty()) {
                System.out.println("  held out: " + SuiteFigures.line(heldOut));
            }
        }
    }
}
