package dev.colla.device.bank;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.function.Supplier;

/** Writes one preset as a SoundFont 2 file: one instrument with all its zones, and only their samples. */
final class PresetWriter {
    /** The format wants this many silent frames after each sample. */
    private static final int GAP_FRAMES = 46;

    private static final long MOST_BYTES = 1L << 30;
    private static final int NAME_BYTES = 20;
    private static final int UNUSED_GENERATOR = 14;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private PresetWriter() {}

    static InputStream write(Preset preset, SampleStore store, boolean inStep) throws IOException {
        List<Sample> samples = preset.samples();
        PresetWriter headers = new PresetWriter();
        long frames = 0;
        for (Sample sample : samples) {
            int length = store.frames(sample);
            boolean loops = sample.loopStart() >= 0 && sample.loopStart() < Math.min(length, sample.loopEnd());
            int start = (int) frames;
            headers.name("Sample " + start).ints(start, start + length);
            headers.ints(
                    start + (loops ? sample.loopStart() : 0),
                    start + (loops ? Math.min(length, sample.loopEnd()) : length));
            headers.ints(sample.rate()).words(sample.key() | sample.cents() << 8, 0, 1);
            frames += length + GAP_FRAMES;
            if (2 * frames > MOST_BYTES) {
                throw new IOException("one of its sounds is over 1 GB");
            }
        }
        byte[] tables = tables(
                preset, samples, inStep, headers.name("EOS").ints(0, 0, 0, 0, 0).words(0, 0, 0));
        PresetWriter info = new PresetWriter().text("INFO").chunk("ifil", new PresetWriter().words(2, 1));
        info.chunk("isng", new PresetWriter().text("EMU8000\0")).chunk("INAM", new PresetWriter().text("Colla\0"));
        int sound = (int) (2 * frames);
        PresetWriter head = new PresetWriter().text("RIFF").ints(32 + info.out.size() + sound + tables.length);
        head.text("sfbk")
                .chunk("LIST", info)
                .text("LIST")
                .ints(12 + sound)
                .text("sdtasmpl")
                .ints(sound);

        List<Supplier<byte[]>> pieces = new ArrayList<>(List.of(head.out::toByteArray));
        for (Sample sample : samples) {
            pieces.add(() -> store.read(sample));
            pieces.add(() -> new byte[2 * GAP_FRAMES]);
        }
        pieces.add(() -> tables);
        return joined(pieces);
    }

    private static byte[] tables(Preset preset, List<Sample> samples, boolean inStep, PresetWriter headers)
            throws IOException {
        PresetWriter bags = new PresetWriter().words(0, 0);
        PresetWriter modulators = new PresetWriter();
        PresetWriter generators = new PresetWriter();
        for (Zone zone : preset.zones()) {
            // The ranges must come first, and the sample last.
            generators.words(Generators.KEY_RANGE, zone.value(Generators.KEY_RANGE));
            generators.words(Generators.VELOCITY_RANGE, zone.value(Generators.VELOCITY_RANGE));
            zone.generators().forEach((generator, value) -> {
                boolean range = generator == Generators.KEY_RANGE || generator == Generators.VELOCITY_RANGE;
                if (!range && value != Generators.unset(generator)) {
                    generators.words(generator, signed(value));
                }
            });
            for (Modulator each : zone.modulators()) {
                modulators.words(
                        each.source(), each.generator(), signed(each.amount()), each.scale(), each.transform());
            }
            while (inStep && generators.out.size() / 4 + 1 < modulators.out.size() / 10) {
                generators.words(UNUSED_GENERATOR, 0);
            }
            generators.words(Generators.SAMPLE, samples.indexOf(zone.sample()));
            while (inStep && modulators.out.size() / 10 < generators.out.size() / 4) {
                modulators.words(0, UNUSED_GENERATOR, 0, 0, 0);
            }
            if (Math.max(generators.out.size() / 4, modulators.out.size() / 10) >= 0xFFFF) {
                throw new IOException("one of its sounds has too many zones");
            }
            bags.words(generators.out.size() / 4, modulators.out.size() / 10);
        }
        PresetWriter presets = new PresetWriter().name("Program " + preset.program());
        presets.words(preset.program(), preset.drums() ? Preset.DRUM_BANK : 0, 0)
                .ints(0, 0, 0);
        presets.name("EOP").words(0, 0, 1).ints(0, 0, 0);
        PresetWriter all = new PresetWriter()
                .text("pdta")
                .chunk("phdr", presets)
                .chunk("pbag", new PresetWriter().words(0, 0, 1, 0))
                .chunk("pmod", new PresetWriter().words(0, 0, 0, 0, 0))
                .chunk("pgen", new PresetWriter().words(Generators.INSTRUMENT, 0, 0, 0))
                .chunk(
                        "inst",
                        new PresetWriter()
                                .name("Zones")
                                .words(0)
                                .name("EOI")
                                .words(preset.zones().size()))
                .chunk("ibag", bags)
                .chunk("imod", modulators.words(0, 0, 0, 0, 0))
                .chunk("igen", generators.words(0, 0))
                .chunk("shdr", headers);
        return new PresetWriter().chunk("LIST", all).out.toByteArray();
    }

    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing newer.
    private static InputStream joined(List<Supplier<byte[]>> pieces) {
        var rest = pieces.iterator();
        return new SequenceInputStream(new Enumeration<>() {
            @Override
            public boolean hasMoreElements() {
                return rest.hasNext();
            }

            @Override
            public InputStream nextElement() {
                return new ByteArrayInputStream(rest.next().get());
            }
        }) {
            @Override
            public void close() {} // Its own would read every piece that is left.
        };
    }

    private static int signed(int value) {
        return Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, value));
    }

    private PresetWriter words(int... values) {
        for (int value : values) {
            out.write(value);
            out.write(value >> 8);
        }
        return this;
    }

    private PresetWriter ints(int... values) {
        for (int value : values) {
            words(value, value >> 16);
        }
        return this;
    }

    private PresetWriter text(String text) {
        out.writeBytes(text.getBytes(StandardCharsets.US_ASCII));
        return this;
    }

    private PresetWriter name(String name) {
        return text(name + "\0".repeat(NAME_BYTES - name.length()));
    }

    private PresetWriter chunk(String name, PresetWriter body) {
        text(name).ints(body.out.size()).out.writeBytes(body.out.toByteArray());
        return this;
    }
}
