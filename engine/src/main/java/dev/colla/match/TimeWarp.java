package dev.colla.match;

import dev.colla.match.Alignment.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Dynamic time warping, a sample of the text at a time. Either sequence may linger on a sample, none is passed over,
 * and each pair costs its distance. For samples that are not whole numbers, give their indices as the symbols.
 */
public final class TimeWarp {
    private final int[] pattern;
    private final Costs.Between distance;
    private final double[] best;

    /** Starts with an empty text. */
    public TimeWarp(int[] pattern, Costs.Between distance) {
        this.pattern = pattern.clone();
        this.distance = distance;
        best = new double[pattern.length + 1];
        Arrays.fill(best, 1, best.length, Double.POSITIVE_INFINITY);
    }

    /** Takes the next sample in O(m) time, and returns the cost of warping the pattern onto the text so far. */
    public double advance(int sample) {
        double diagonal = best[0];
        best[0] = Double.POSITIVE_INFINITY;
        for (int i = 1; i < best.length; i++) {
            double left = best[i];
            best[i] =
                    distance.of(pattern[i - 1], sample) + EditColumn.less(EditColumn.less(diagonal, left), best[i - 1]);
            diagonal = left;
        }
        return best[pattern.length];
    }

    /** The cheapest warping path. Every step is a pair. */
    public static Alignment align(int[] pattern, int[] text, Costs.Between distance) {
        TimeWarp warp = new TimeWarp(pattern, distance);
        Table table = new Table(text, warp::advance, warp.best);
        double cost = table.lastRow(text.length);
        List<Step> steps = new ArrayList<>();
        int row = pattern.length;
        int column = text.length;
        while (row > 0 && cost < Double.POSITIVE_INFINITY) {
            table.turnTo(column);
            steps.add(new Step(row - 1, column - 1));
            double diagonal = table.cell(0, row - 1, column - 1);
            double above = table.cell(0, row - 1, column);
            double left = table.cell(0, row, column - 1);
            if (diagonal <= above && diagonal <= left) {
                row--;
                column--;
            } else if (above <= left) {
                row--;
            } else {
                column--;
            }
        }
        Collections.reverse(steps);
        return new Alignment(cost, steps);
    }
}
