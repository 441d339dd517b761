package dev.colla.bench.fit;

import dev.colla.engine.tuning.TunedNumber;
import dev.colla.engine.tuning.Tuning;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * Fits weights on which each note's velocity or time depends almost linearly, for the least mean absolute error. It
 * learns each weight's effect on each note by nudging it and replaying, so it needs to know nothing of the model.
 */
final class Regression {
    /** What is fitted, with the nudge for its weights and the error under which all count alike. */
    enum Target {
        LOUDNESS(0.3, 3),
        TIMING(0.05, 10);

        final double nudge;
        final double smallError;

        Target(double nudge, double smallError) {
            this.nudge = nudge;
            this.smallError = smallError;
        }
    }

    private static final int ROUNDS = 8;

    /** Holds a weight where it is when the notes say little of it. */
    private static final double RIDGE = 0.01;

    private Regression() {}

    static Tuning run(Target target, List<CorpusCase> cases, Tuning tuning, String names) {
        List<TunedNumber> numbers = tuning.named(names);
        List<float[]> errors = errors(target, cases, tuning);
        List<List<float[]>> nudged = new ArrayList<>();
        double[] nudges = new double[numbers.size()];
        for (int k = 0; k < nudges.length; k++) {
            TunedNumber number = numbers.get(k);
            // Velocities are whole numbers, so a weight in steps needs a nudge that shows through the rounding.
            nudges[k] = target.nudge * (target == Target.LOUDNESS && !isShare(number) ? 20 : 1);
            nudged.add(errors(target, cases, tuning.with(number.name(), number.value() + nudges[k])));
        }
        double[] steps = new double[nudges.length];
        for (int round = 0; round < ROUNDS; round++) {
            steps = solve(target, errors, nudged, steps);
        }
        Tuning fitted = tuning;
        for (int k = 0; k < nudges.length; k++) {
            fitted = fitted.with(
                    numbers.get(k).name(), Fit.rounded(numbers.get(k).value() + steps[k] * nudges[k]));
        }
        System.out.println(fitted.named(names));
        return fitted;
    }

    private static boolean isShare(TunedNumber number) {
        return number.name().matches("last.*|written|partner.*");
    }

    /** One round of least squares, in which each case counts alike and large errors count in proportion. */
    private static double[] solve(Target target, List<float[]> errors, List<List<float[]>> nudged, double[] steps) {
        int size = steps.length;
        double[][] products = new double[size][size];
        double[] sums = new double[size];
        double[] effects = new double[size];
        for (int c = 0; c < errors.size(); c++) {
            float[] base = errors.get(c);
            for (int i = 0; i < base.length; i++) {
                double error = base[i];
                for (int k = 0; k < size; k++) {
                    effects[k] = nudged.get(k).get(c)[i] - base[i];
                    error += effects[k] * steps[k];
                }
                double weight = 1 / Math.max(target.smallError, Math.abs(error)) / base.length;
                for (int k = 0; !Double.isNaN(error) && k < size; k++) {
                    sums[k] -= weight * effects[k] * base[i];
                    for (int j = 0; j < size; j++) {
                        products[k][j] += weight * effects[k] * effects[j];
                    }
                }
            }
        }
        for (int k = 0; k < size; k++) {
            products[k][k] = products[k][k] * (1 + RIDGE) + 1e-9;
        }
        return new LUDecomposition(new Array2DRowRealMatrix(products))
                .getSolver()
                .solve(new ArrayRealVector(sums))
                .toArray();
    }

    private static List<float[]> errors(Target target, List<CorpusCase> cases, Tuning tuning) {
        return cases.parallelStream()
                .map(played -> errors(target, new Outcome(played, tuning)))
                .toList();
    }

    /** For each of the partner's notes: the error, or NaN where it says nothing. */
    private static float[] errors(Target target, Outcome outcome) {
        float[] errors = new float[outcome.answers.length];
        for (int i = 0; i < errors.length; i++) {
            TrueNote note = outcome.played.partner.get(i);
            Outcome.@Nullable Sound sound = outcome.counts(i) ? outcome.answers[i] : null;
            if (sound == null || (target == Target.TIMING && note.shared)) {
                errors[i] = Float.NaN;
            } else {
                errors[i] = (float)
                        (target == Target.TIMING ? note.lateness(sound.millis) : sound.velocity - note.velocity);
            }
        }
        return errors;
    }
}
