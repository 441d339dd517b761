package dev.colla.engine.tuning;

import java.util.OptionalDouble;

/**
 * One of a {@link Tuning}'s numbers.
 *
 * @param name the name of its field
 * @param value its value in that tuning
 * @param off the value at which it has no effect, unless the model cannot do without it
 */
public record TunedNumber(String name, double value, OptionalDouble off) {
    @Override
    public String toString() {
        return name + "=" + value;
    }
}
