package dev.colla.engine.pulse;

import java.util.Arrays;

/** The ways in which the hypotheses could read one onset, of which the likeliest are then taken. */
final class Readings {
    /** The tick of a reading that puts the onset on no part of the beat. */
    static final int OFF_GRID = Integer.MIN_VALUE;

    private static final int CAPACITY = 4096;
    /** Weights are counted in bins of a quarter of an octave, down from the heaviest. This many reach a ten-millionth. */
    private static final int BINS = 93;

    final int[] parents = new int[CAPACITY];
    final int[] ticks = new int[CAPACITY];
    final double[] weights = new double[CAPACITY];
    private final int[] counts = new int[BINS];
    private int size;
    private double heaviest;

    int size() {
        return size;
    }

    void clear() {
        size = 0;
        heaviest = 0;
    }

    void add(int parent, int tick, double weight) {
        if (size < CAPACITY && weight > 1e-7 * heaviest) {
            parents[size] = parent;
            ticks[size] = tick;
            weights[size++] = weight;
            heaviest = Math.max(heaviest, weight);
        }
    }

    /** The least weight that leaves about so many readings. */
    double threshold(int most) {
        Arrays.fill(counts, 0);
        long top = bin(heaviest);
        for (int i = 0; i < size; i++) {
            counts[(int) Math.min(BINS - 1, top - bin(weights[i]))]++;
        }
        int last = 0;
        for (int kept = counts[0]; last + 2 < BINS && kept + counts[last + 1] <= most; ) {
            kept += counts[++last];
        }
        return Double.longBitsToDouble(Math.max(0, top - last) << 50);
    }

    /** A double's exponent and its first two binary places, which grow with its logarithm. */
    private static long bin(double weight) {
        return Double.doubleToRawLongBits(weight) >>> 50;
    }
}
