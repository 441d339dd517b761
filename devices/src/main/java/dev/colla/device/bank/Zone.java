package dev.colla.device.bank;

import java.util.List;
import java.util.Map;

/** A sample with everything that shapes it, for a range of keys and velocities. Nothing is left to be inherited. */
public record Zone(Sample sample, Map<Integer, Integer> generators, List<Modulator> modulators) {
    public int value(int generator) {
        return generators.getOrDefault(generator, Generators.unset(generator));
    }
}
