package dev.colla.match;

import java.util.Arrays;

/** The edit distance from a pattern to a text that arrives a symbol at a time, in O(m) time and space for each. */
public final class EditColumn {
    private final int[] pattern;
    private final Costs costs;
    private final boolean anywhere;
    private final double[] deletes;
    /** For each prefix of the pattern, the least cost so far. */
    final double[] best;
    /** The same, of the ways that end in an insertion. */
    final double[] inserting;

    private EditColumn(int[] pattern, Costs costs, boolean anywhere) {
        this.pattern = pattern.clone();
        this.costs = costs;
        this.anywhere = anywhere;
        deletes = new double[pattern.length];
        best = new double[pattern.length + 1];
        inserting = new double[pattern.length + 1];
        Arrays.fill(inserting, Double.POSITIVE_INFINITY);
        for (int i = 0; i < pattern.length; i++) {
            deletes[i] = costs.delete().applyAsDouble(pattern[i]);
            best[i + 1] = best[i] + deletes[i] + (i == 0 ? costs.opening() : 0);
        }
    }

    /** Measures against the whole of the text. */
    public static EditColumn whole(int[] pattern, Costs costs) {
        return new EditColumn(pattern, costs, false);
    }

    /** Measures against the best stretch of the text that ends at its latest symbol. */
    public static EditColumn search(int[] pattern, Costs costs) {
        return new EditColumn(pattern, costs, true);
    }

    /** Takes the next symbol of the text, and returns the new {@link #distance()}. */
    public double advance(int symbol) {
        Costs.Between pair = costs.pair();
        double opening = costs.opening();
        double insert = costs.insert().applyAsDouble(symbol);
        double diagonal = best[0];
        if (!anywhere) {
            inserting[0] = less(inserting[0], best[0] + opening) + insert;
            best[0] = inserting[0];
        }
        double deleting = Double.POSITIVE_INFINITY;
        for (int i = 1; i < best.length; i++) {
            double left = best[i];
            inserting[i] = less(inserting[i], left + opening) + insert;
            deleting = less(deleting, best[i - 1] + opening) + deletes[i - 1];
            best[i] = less(less(diagonal + pair.of(pattern[i - 1], symbol), inserting[i]), deleting);
            diagonal = left;
        }
        return distance();
    }

    /** The distance from the whole pattern to the text so far. */
    public double distance() {
        return best[pattern.length];
    }

    /** The distance from the pattern's first {@code length} symbols, which tells how far a player has got. */
    public double distanceOfPrefix(int length) {
        return best[length];
    }

    /** Math.min without its care for NaN and signed zeros, which doubles the time of a cell. */
    static double less(double one, double other) {
        return one < other ? one : other;
    }
}
