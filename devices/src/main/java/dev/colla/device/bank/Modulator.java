package dev.colla.device.bank;

/**
 * A rule by which velocity, the key or a controller moves a generator, in the SoundFont's own numbers.
 *
 * <pre>
 * a source:  bits 15-10 curve | 9 bipolar | 8 falling | 7 is a controller | 6-0 which
 * </pre>
 *
 * @param scale a second source that multiplies the first, or 0
 */
public record Modulator(int source, int generator, int amount, int scale, int transform) {
    /** Whether the two are one rule, which the later overrules or adds to. */
    boolean isSameRule(Modulator other) {
        return source == other.source && generator == other.generator && scale == other.scale;
    }

    public Modulator withAmount(int other) {
        return new Modulator(source, generator, other, scale, transform);
    }
}
