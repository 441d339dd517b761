package dev.colla.bench.fit;

import dev.colla.engine.tuning.TunedNumber;
import dev.colla.engine.tuning.Tuning;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Tries larger and smaller values for each number in turn, and keeps those that lower a weighted sum of figures. */
final class StepSearch {
    /** A change has to gain this much, or it is taken for noise. */
    private static final double LEAST_GAIN = 0.01;

    private final List<CorpusCase> cases;
    private final Map<String, Double> weights;
    private Tuning best;
    private double least;

    /** @param weights by figure, or by {@code SUITE:FIGURE}; negative for one that should be high */
    StepSearch(List<CorpusCase> cases, Map<String, Double> weights, Tuning start) {
        this.cases = cases;
        this.weights = weights;
        best = start;
        least = loss(start);
    }

    Tuning run(List<TunedNumber> numbers, double step) {
        for (TunedNumber number : numbers) {
            if (improve(number, step) || improve(number, 1 / step)) {
                System.out.printf(
                        Locale.ROOT,
                        "%s  (from %s, loss %.3f)%n",
                        best.named(number.name()).get(0),
                        number.value(),
                        least);
            }
        }
        return best;
    }

    private boolean improve(TunedNumber number, double factor) {
        for (int tries = 0; tries < 3; tries++) {
            Tuning tried = best.with(number.name(), Fit.rounded(number.value() * Math.pow(factor, tries + 1)));
            double loss = loss(tried);
            if (loss > least - LEAST_GAIN) {
                return tries > 0;
            }
            best = tried;
            least = loss;
        }
        return true;
    }

    private double loss(Tuning tuning) {
        return cases.parallelStream()
                        .mapToDouble(played -> loss(new Outcome(played, tuning)))
                        .sum()
                / cases.size();
    }

    private double loss(Outcome outcome) {
        double sum = 0;
        for (Map.Entry<String, Double> figure : outcome.figures.entrySet()) {
            double anywhere = weights.getOrDefault(figure.getKey(), 0.0);
            sum += figure.getValue() * weights.getOrDefault(outcome.played.suite + ":" + figure.getKey(), anywhere);
        }
        return sum;
    }
}
