package dev.colla.device.bank;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * An .sf2 or .sf3 bank. Opening it reads only its tables. A preset is resolved as the format prescribes: a zone
 * overrules its global zone, and a preset's zones add to its instruments'. Any thread may use it.
 */
public final class SoundFont {
    private static final int PRESET_BYTES = 38;
    private static final int INSTRUMENT_BYTES = 22;
    private static final int MOST_ZONES = 4096;

    /** The rule that every zone has unless it says otherwise: a soft note is quieter, by up to 96 dB. */
    public static final Modulator VELOCITY_TO_LOUDNESS = new Modulator(0x0502, Generators.ATTENUATION, 960, 0, 0);

    /** A correction to the zones of a pitched program that begin at a key. */
    record Retuning(int program, int lowestKey, int cents) {}

    private record Layer(Map<Integer, Integer> generators, List<Modulator> modulators) {
        int value(int generator) {
            return generators.getOrDefault(generator, Generators.unset(generator));
        }
    }

    private final BankTables tables;
    private final SampleStore samples;
    private final List<Retuning> retunings;

    /**
     * Opens a bank.
     *
     * @param cache the folder for decoded samples, if there is one
     */
    public SoundFont(BankBytes file, Optional<Path> cache) throws IOException {
        this(file, cache, List.of());
    }

    SoundFont(BankBytes file, Optional<Path> cache, List<Retuning> retunings) throws IOException {
        this.retunings = retunings;
        tables = new BankTables(file);
        samples = new SampleStore(file, cache);
        if (tables.rows("phdr", PRESET_BYTES) < 1) {
            throw new IOException("it has no instruments");
        }
    }

    /**
     * The sound for a program. The bank's first stands in for one that it lacks, so that no part is silent; but drums
     * and pitched sounds never stand in for each other.
     */
    public Optional<Preset> preset(int program, boolean drums) throws IOException {
        Comparator<Integer> order = Comparator.comparing((Integer row) -> programAt(row) != program)
                .thenComparing(this::bankAt)
                .thenComparing(this::programAt);
        Optional<Integer> row = IntStream.range(0, tables.rows("phdr", PRESET_BYTES))
                .filter(each -> (bankAt(each) == Preset.DRUM_BANK) == drums)
                .boxed()
                .min(order);
        try {
            return row.isEmpty() ? Optional.empty() : Optional.of(new Preset(program, drums, zones(row.get())));
        } catch (IndexOutOfBoundsException outside) {
            throw new IOException("its tables are damaged", outside);
        }
    }

    /** Decodes those of the presets' samples that are not in the cache, and tells the percentage done, if there are any. */
    public void prepare(List<Preset> presets, IntConsumer progress) throws IOException {
        samples.prepare(
                presets.stream()
                        .flatMap(each -> each.samples().stream())
                        .distinct()
                        .toList(),
                progress);
    }

    /** A plain SoundFont 2 file with this preset alone. Its samples are read as the stream is. */
    public InputStream write(Preset preset) throws IOException {
        return PresetWriter.write(preset, samples, false);
    }

    /**
     * The same for Java's reader, which gives the nth modulator to the zone that has the nth generator. So each zone is
     * padded to have as many of the one as of the other.
     */
    public InputStream writeForJava(Preset preset) throws IOException {
        return PresetWriter.write(preset, samples, true);
    }

    private int programAt(int row) {
        return tables.word("phdr", row * PRESET_BYTES + 20);
    }

    private int bankAt(int row) {
        return tables.word("phdr", row * PRESET_BYTES + 22);
    }

    private List<Zone> zones(int row) throws IOException {
        List<Zone> zones = new ArrayList<>();
        int at = row * PRESET_BYTES + 24;
        for (Layer outer : layers("p", tables.word("phdr", at), tables.word("phdr", at + PRESET_BYTES))) {
            int from = (outer.value(Generators.INSTRUMENT) & 0xFFFF) * INSTRUMENT_BYTES + 20;
            for (Layer inner : layers("i", tables.word("inst", from), tables.word("inst", from + INSTRUMENT_BYTES))) {
                tables.sample(inner.value(Generators.SAMPLE) & 0xFFFF)
                        .flatMap(sample -> combine(sample, outer, inner))
                        .ifPresent(zones::add);
            }
            if (zones.size() > MOST_ZONES) {
                throw new IOException("one of its sounds has over " + MOST_ZONES + " zones");
            }
        }
        for (Retuning fix : retunings) {
            for (Zone zone : zones) {
                int lowest = Generators.lowest(zone.value(Generators.KEY_RANGE));
                if (bankAt(row) == 0 && programAt(row) == fix.program && lowest == fix.lowestKey) {
                    zone.generators().merge(Generators.FINE_TUNE, fix.cents, Integer::sum);
                }
            }
        }
        return zones;
    }

    /** The zones of a preset ("p") or of an instrument ("i"), each filled in from the global one. */
    private List<Layer> layers(String level, int firstBag, int endBag) {
        boolean instrument = level.equals("i");
        String bags = level + "bag";
        String gens = level + "gen";
        String mods = level + "mod";
        Layer global = new Layer(Map.of(), instrument ? List.of(VELOCITY_TO_LOUDNESS) : List.of());
        List<Layer> layers = new ArrayList<>();
        for (int bag = firstBag; bag < endBag; bag++) {
            Layer layer = new Layer(new HashMap<>(global.generators), new ArrayList<>(global.modulators));
            for (int i = tables.word(bags, 4 * bag); i < tables.word(bags, 4 * bag + 4); i++) {
                if (tables.word(gens, 4 * i) < Generators.COUNT) {
                    layer.generators.put(tables.word(gens, 4 * i), (int) (short) tables.word(gens, 4 * i + 2));
                }
            }
            for (int i = tables.word(bags, 4 * bag + 2); i < tables.word(bags, 4 * bag + 6); i++) {
                Modulator modulator = new Modulator(
                        tables.word(mods, 10 * i),
                        tables.word(mods, 10 * i + 2),
                        (short) tables.word(mods, 10 * i + 4),
                        tables.word(mods, 10 * i + 6),
                        tables.word(mods, 10 * i + 8));
                layer.modulators.removeIf(modulator::isSameRule);
                layer.modulators.add(modulator);
            }
            if (layer.generators.containsKey(instrument ? Generators.SAMPLE : Generators.INSTRUMENT)) {
                layers.add(layer);
            } else if (bag == firstBag) {
                global = layer;
            }
        }
        return layers;
    }

    private static Optional<Zone> combine(Sample sample, Layer outer, Layer inner) {
        Map<Integer, Integer> generators = new TreeMap<>(inner.generators);
        generators.remove(Generators.SAMPLE);
        for (int range : List.of(Generators.KEY_RANGE, Generators.VELOCITY_RANGE)) {
            int both = Generators.overlap(outer.value(range), inner.value(range));
            if (Generators.lowest(both) > Generators.highest(both)) {
                return Optional.empty();
            }
            generators.put(range, both);
        }
        outer.generators.forEach((generator, amount) -> {
            if (Generators.adds(generator)) {
                generators.put(generator, inner.value(generator) + amount);
            }
        });
        List<Modulator> modulators = new ArrayList<>(inner.modulators);
        for (Modulator added : outer.modulators) {
            int before = modulators.stream()
                    .filter(added::isSameRule)
                    .mapToInt(Modulator::amount)
                    .sum();
            modulators.removeIf(added::isSameRule);
            modulators.add(added.withAmount(before + added.amount()));
        }
        return Optional.of(new Zone(sample, generators, modulators));
    }
}
