package dev.colla.device.synth;

import dev.colla.device.bank.Generators;
import dev.colla.device.bank.Modulator;
import dev.colla.device.bank.Preset;
import dev.colla.device.bank.SoundFont;
import dev.colla.device.bank.Zone;
import dev.colla.midi.Messages;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Rewrites a preset so that Java's synth plays it as the SoundFont format means it. That synth takes every curved
 * modulator for a switch, scales modulators of loudness by 0.376, lets a modulated envelope swing both ways, and
 * muffles every note below velocity 64.
 */
final class GervillQuirks {
    private static final int VELOCITY = 2;
    private static final int KEY = 3;
    private static final int CONTROLLER = 0x80;
    private static final int FALLING = 0x100;
    private static final int BIPOLAR = 0x200;
    private static final int CONCAVE = 0x400;
    private static final int CURVE = 0xC00;
    private static final int SWITCH = 0xC00;
    private static final double LOUDNESS_SCALE = 0.376287;

    /** A line is fitted to the velocities that are played, and hardly any is lower than this. */
    private static final int SOFTEST = 24;

    /** Any rule from velocity to the filter takes the place of the muffling, even one that does nothing. */
    private static final Modulator VELOCITY_TO_FILTER = new Modulator(VELOCITY, Generators.FILTER_CUTOFF, 0, 0, 0);

    /** A source that is always 1, for controller 3 is not in use. It keeps a rule from taking the place of the synth's. */
    private static final int ALWAYS = CONTROLLER | 3 | FALLING | SWITCH;

    /** The synth has its own rules for these, which a bank's would double. */
    private static final Set<Integer> BUILT_IN =
            Set.of(Messages.VOLUME, Messages.PAN, Messages.EXPRESSION, Messages.REVERB);

    private GervillQuirks() {}

    static Preset adapt(Preset preset) {
        return new Preset(
                preset.program(),
                preset.drums(),
                preset.zones().stream().map(GervillQuirks::adapt).toList());
    }

    private static Zone adapt(Zone zone) {
        Map<Integer, Integer> generators = new TreeMap<>(zone.generators());
        Map<Modulator, Integer> amounts = new LinkedHashMap<>(Map.of(VELOCITY_TO_FILTER, 0));
        for (Modulator rule : zone.modulators()) {
            if ((rule.source() & CONTROLLER) != 0 && BUILT_IN.contains(rule.source() & 0x7F)) {
                continue;
            }
            Modulator usual = SoundFont.VELOCITY_TO_LOUDNESS;
            double amount = rule.amount() - (rule.withAmount(usual.amount()).equals(usual) ? usual.amount() : 0);
            if (rule.generator() == Generators.ATTENUATION || rule.generator() == Generators.MOD_LFO_TO_VOLUME) {
                amount /= LOUDNESS_SCALE;
            }
            int source = straight(rule.source());
            int scale = straight(rule.scale());
            if (rule.generator() == Generators.ENVELOPE_TO_PITCH || rule.generator() == Generators.ENVELOPE_TO_FILTER) {
                add(generators, rule.generator(), amount * typical(rule.source(), zone) * typical(rule.scale(), zone));
                continue;
            } else if ((source & 0xFF) == VELOCITY && scale == 0) {
                double first = velocity(zone, 1 / 6.0);
                double second = velocity(zone, 5 / 6.0);
                double slope = (curve(rule.source(), second) - curve(rule.source(), first)) / (second - first);
                add(generators, rule.generator(), amount * (curve(rule.source(), first) - slope * first));
                source = VELOCITY;
                amount *= slope;
                scale = rule.generator() == Generators.ATTENUATION ? ALWAYS : 0;
            }
            Modulator key = new Modulator(source, rule.generator(), 0, scale, 0);
            amounts.merge(key, (int) Math.round(amount), Integer::sum);
        }
        generators.remove(Generators.REVERB_SEND); // All are in one room.
        amounts.entrySet()
                .removeIf(each -> each.getValue() == 0 && !each.getKey().equals(VELOCITY_TO_FILTER));
        return new Zone(
                zone.sample(),
                generators,
                amounts.entrySet().stream()
                        .map(each -> each.getKey().withAmount(each.getValue()))
                        .toList());
    }

    private static int straight(int source) {
        return (source & CURVE) == SWITCH ? source : source & ~CURVE;
    }

    private static void add(Map<Integer, Integer> generators, int generator, double amount) {
        generators.put(
                generator, generators.getOrDefault(generator, Generators.unset(generator)) + (int) Math.round(amount));
    }

    /** A source's value in the middle of a zone, with the controllers at rest. */
    private static double typical(int source, Zone zone) {
        int keys = zone.value(Generators.KEY_RANGE);
        return switch (source & 0xFF) {
            case 0 -> 1;
            case VELOCITY -> curve(source, velocity(zone, 0.5));
            case KEY -> curve(source, (Generators.lowest(keys) + Generators.highest(keys)) / 256.0);
            default -> 0;
        };
    }

    /** The velocity, from 0 to 1, that lies a share of the way through a zone's. */
    private static double velocity(Zone zone, double share) {
        int range = zone.value(Generators.VELOCITY_RANGE);
        double low = Math.max(SOFTEST, Generators.lowest(range));
        return (low + share * Math.max(1, Generators.highest(range) - low)) / 128;
    }

    /** What a source makes of a value from 0 to 1. */
    private static double curve(int source, double value) {
        double along = (source & FALLING) == 0 ? value : 1 - value;
        double shaped = switch (source & CURVE) {
            case 0 -> along;
            case CONCAVE -> concave(along);
            case SWITCH -> along < 0.5 ? 0 : 1;
            default -> 1 - concave(1 - along);
        };
        return (source & BIPOLAR) == 0 ? shaped : 2 * shaped - 1;
    }

    private static double concave(double value) {
        return Math.min(1, -5.0 / 12 * Math.log10(1 - value));
    }
}
