package dev.colla.engine.tuning;

import dev.colla.engine.pulse.PulseTuning;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Every tuned number of one engine. Immutable, so engines with different tunings can run side by side. */
public final class Tuning {
    /** The numbers that Colla plays with. */
    public static final Tuning STANDARD = new Tuning(Map.of(), PulseTuning.FITTED);

    private final Map<String, Double> changes;
    private final FollowerCosts follower;
    private final AccompanistTuning accompanist;
    private final PulseTuning pulse;

    private Tuning(Map<String, Double> changes, PulseTuning pulse) {
        this.pulse = pulse;
        this.changes = Map.copyOf(changes);
        follower = new FollowerCosts(this.changes);
        accompanist = new AccompanistTuning(this.changes);
    }

    public PulseTuning pulse() {
        return pulse;
    }

    /** The same with other numbers for the pulse follower. */
    public Tuning with(PulseTuning other) {
        return new Tuning(changes, other);
    }

    public FollowerCosts follower() {
        return follower;
    }

    public AccompanistTuning accompanist() {
        return accompanist;
    }

    /**
     * The numbers whose names match a regular expression.
     *
     * @throws IllegalArgumentException if there is none
     */
    public List<TunedNumber> named(String names) {
        List<TunedNumber> found = Stream.concat(follower.declared().stream(), accompanist.declared().stream())
                .filter(number -> number.name().matches(names))
                .toList();
        if (found.isEmpty()) {
            throw new IllegalArgumentException("no tuned number is called " + names);
        }
        return found;
    }

    /** The same with another value for each number whose name matches. */
    public Tuning with(String names, double value) {
        Map<String, Double> more = new HashMap<>(changes);
        named(names).forEach(number -> more.put(number.name(), value));
        return new Tuning(more, pulse);
    }
}
