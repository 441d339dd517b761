package dev.colla.engine.chart;

/** Look-ups in ascending arrays that may hold equal values. */
public final class Sorted {
    private Sorted() {}

    /** The first index below {@code size} whose value is at least {@code value}, or {@code size}. */
    public static int firstAtLeast(double[] values, int size, double value) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (values[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The last index below {@code size} whose value is at most {@code value}, or 0. */
    public static int lastAtMost(double[] values, int size, double value) {
        return Math.max(0, firstAtLeast(values, size, Math.nextUp(value)) - 1);
    }
}
