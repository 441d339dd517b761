package dev.colla.bench.fit;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Tries larger and smaller values for each number in turn, and keeps those that lower a weighted sum of figures. */
final class StepSearch {
    /** A change has to gain this much, or it is taken for noise. */
    private static final double LEAST_GAIN = 0.01;

    private final List<CorpusCase> cases;
    private final Map<String, Double> weights;
    private double least;

    /** @param weights by figure, or by {@code SUITE:FIGURE}; negative for one that should be high */
    StepSearch(List<CorpusCase> cases, Map<String, Double> weights) {
        this.cases = cases;
        this.weights = weights;
        least = loss();
    }

    void run(List<TunedNumber> numbers, double step) {
        for (TunedNumber number : numbers) {
            double start = number.get();
            if (improve(number, step) || improve(number, 1 / step)) {
                System.out.printf(Locale.ROOT, "%s  (from %s, loss %.3f)%n", number, start, least);
            }
        }
    }

    private boolean improve(TunedNumber number, double factor) {
        for (int tries = 0; tries < 3; tries++) {
            double before = number.get();
            number.set(before * factor);
            double loss = loss();
            if (loss > least - LEAST_GAIN) {
                number.set(before);
                return tries > 0;
            }
            least = loss;
        }
        return true;
    }

    private double loss() {
        return cases.parallelStream().mapToDouble(this::loss).sum() / cases.size();
    }

    private double loss(CorpusCase played) {
        double sum = 0;
        for (Map.Entry<String, Double> figure : new Outcome(played).figures.entrySet()) {
            sum += figure.getValue()
                    * weights.getOrDefault(
                            played.suite + ":" + figure.getKey(), weights.getOrDefault(figure.getKey(), 0.0));
        }
        return sum;
    }
}
