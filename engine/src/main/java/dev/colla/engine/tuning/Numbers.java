package dev.colla.engine.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** A set of tuned numbers. Each final field of a subclass names itself here, so that a fit can list and vary it. */
abstract sealed class Numbers permits FollowerCosts, AccompanistTuning {
    private final Map<String, Double> changes;
    private final List<TunedNumber> declared = new ArrayList<>();

    Numbers(Map<String, Double> changes) {
        this.changes = changes;
    }

    /** A number that the model cannot do without. */
    final double number(String name, double standard) {
        return declare(name, standard, OptionalDouble.empty());
    }

    /** A number that has no effect at the value {@code off}. */
    final double term(String name, double standard, double off) {
        return declare(name, standard, OptionalDouble.of(off));
    }

    private double declare(String name, double standard, OptionalDouble off) {
        double value = changes.getOrDefault(name, standard);
        declared.add(new TunedNumber(name, value, off));
        return value;
    }

    final List<TunedNumber> declared() {
        return List.copyOf(declared);
    }
}
