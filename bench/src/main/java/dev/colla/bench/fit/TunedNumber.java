package dev.colla.bench.fit;

import dev.colla.engine.tuning.AccompanistTuning;
import dev.colla.engine.tuning.FollowerCosts;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** One of the numbers that every engine in this process uses. */
record TunedNumber(Object owner, Field field) {
    /** Those whose names match a regular expression. */
    static List<TunedNumber> named(String names) {
        List<TunedNumber> found = new ArrayList<>();
        for (Object owner : List.of(AccompanistTuning.IN_USE, FollowerCosts.IN_USE)) {
            for (Field field : owner.getClass().getFields()) {
                if (field.getType() == double.class && field.getName().matches(names)) {
                    found.add(new TunedNumber(owner, field));
                }
            }
        }
        if (found.isEmpty()) {
            throw new IllegalArgumentException("no tuned number is called " + names);
        }
        return found;
    }

    double get() {
        try {
            return field.getDouble(owner);
        } catch (IllegalAccessException hidden) {
            throw new LinkageError(field.getName(), hidden);
        }
    }

    /** Sets it to two significant figures of a value, since no more can be told from a corpus. */
    void set(double value) {
        try {
            field.setDouble(
                    owner, new BigDecimal(value).round(new MathContext(2)).doubleValue());
        } catch (IllegalAccessException hidden) {
            throw new LinkageError(field.getName(), hidden);
        }
    }

    @Override
    public String toString() {
        return field.getName() + "=" + get();
    }
}
