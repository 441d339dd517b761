package dev.colla.bench.fit;

import java.util.Map;

/** The mean of some values, or the per cent of some cases. */
final class Mean {
    private double sum;
    private int count;

    void add(double value) {
        sum += value;
        count++;
    }

    void count(boolean holds) {
        add(holds ? 100 : 0);
    }

    double value() {
        return sum / Math.max(1, count);
    }

    /** Enters it among some figures, unless it is of nothing. */
    void into(Map<String, Double> figures, String name) {
        if (count > 0) {
            figures.put(name, value());
        }
    }
}
