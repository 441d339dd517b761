package dev.colla.device.bank;

import static dev.colla.device.bank.MadeBank.pairs;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SoundFontTest {
    @TempDir
    Path folder;

    private static MadeBank plain() {
        return new MadeBank().presetZone(pairs(41, 0)).instrumentZone(pairs(53, 0));
    }

    @Test
    void aZoneOverrulesItsGlobalZoneAndAPresetAddsToItsInstrument() throws IOException {
        SoundFont font = new MadeBank()
                .presetZone(pairs(48, 10, 17, 5), 0x0502, 48, -100, 0, 0)
                .presetZone(pairs(43, 50 | 70 << 8, 48, 20, 8, -500, 58, 1, 41, 0))
                .instrumentZone(pairs(43, 60 | 90 << 8, 48, 100, 58, 57))
                .instrumentZone(pairs(48, 200, 53, 0))
                .instrumentZone(pairs(43, 80 | 90 << 8, 53, 0))
                .open();
        List<Zone> zones = font.preset(0, false).orElseThrow().zones();
        assertEquals(1, zones.size(), "the second zone's keys are outside the preset's");
        assertEquals(
                Map.of(8, 13_000, 17, 5, 43, 60 | 70 << 8, 44, 127 << 8, 48, 220, 58, 57),
                zones.get(0).generators());
        assertEquals(List.of(new Modulator(0x0502, 48, 860, 0, 0)), zones.get(0).modulators());
    }

    @Test
    void aWrittenPresetReadsBackTheSameUnderTheProgramThatWasAskedFor() throws IOException {
        SoundFont font = plain().instrumentZone(pairs(44, 1 | 60 << 8, 52, -7, 53, 0), 2, 8, 900, 0, 0)
                .open();
        Preset preset = font.preset(40, false).orElseThrow();
        byte[] file = font.write(preset).readAllBytes();
        Preset again = new SoundFont(BankBytes.of(file), Optional.empty())
                .preset(40, false)
                .orElseThrow();
        assertEquals(preset.zones().get(1).generators(), again.zones().get(1).generators());
        assertEquals(preset.zones().get(1).modulators(), again.zones().get(1).modulators());
        assertEquals(88_200, again.samples().get(0).length());
        assertEquals(Optional.empty(), font.preset(0, true), "a piano does not stand in for drums");
    }

    @Test
    void onlyTheSoundsInUseAreDecodedAndOnlyOnce() throws IOException {
        SoundFont font = new SoundFont(BankBytes.of(bundledBytes()), Optional.of(folder));
        Preset oboe = font.preset(68, false).orElseThrow();
        List<Integer> progress = new ArrayList<>();
        font.prepare(List.of(oboe), progress::add);
        assertEquals(oboe.samples().size(), cached().size());
        assertEquals(progress.stream().sorted().toList(), progress);
        assertTrue(progress.get(progress.size() - 1) > 50);

        progress.clear();
        font.prepare(List.of(oboe), progress::add);
        assertEquals(List.of(), progress);
    }

    @Test
    void aCacheThatIsCutShortOrCannotBeWrittenChangesNothing() throws IOException {
        byte[] expected = oboe(Optional.of(folder));
        Files.write(cached().get(0), new byte[10]);
        assertArrayEquals(expected, oboe(Optional.of(folder)));
        assertArrayEquals(expected, oboe(Optional.of(cached().get(0).resolve("beneath a file"))));
        assertArrayEquals(expected, oboe(Optional.empty()));
    }

    @Test
    void aDamagedBankIsRefusedAndNeverThrowsAnythingElse() throws IOException {
        BankBytes bundled = BankBytes.of(bundledBytes());
        Sample shortest = new SoundFont(bundled, Optional.empty())
                .preset(80, false)
                .orElseThrow()
                .samples()
                .get(0);
        byte[] good = plain().compressed(bundled.read(shortest.offset(), shortest.length()))
                .bytes();
        assertTrue(readWhole(good));
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 400; round++) {
            byte[] bad = round % 8 == 0 ? Arrays.copyOf(good, 12 + random.nextInt(good.length - 12)) : good.clone();
            int reach = Math.min(bad.length, round % 2 == 0 ? bad.length : 330);
            bad[bad.length - 1 - random.nextInt(reach)] = (byte) random.nextInt();
            refused += readWhole(bad) ? 0 : 1;
        }
        assertTrue(refused > 200, "refused " + refused);
    }

    private static boolean readWhole(byte[] bank) {
        try {
            SoundFont font = new SoundFont(BankBytes.of(bank), Optional.empty());
            Optional<Preset> preset = font.preset(0, false);
            return preset.isPresent() && font.write(preset.get()).readAllBytes().length > 0;
        } catch (IOException | UncheckedIOException refusal) {
            assertNotNull(refusal.getMessage());
            return false;
        }
    }

    private byte[] oboe(Optional<Path> cache) throws IOException {
        SoundFont font = new SoundFont(BankBytes.of(bundledBytes()), cache);
        Preset oboe = font.preset(68, false).orElseThrow();
        font.prepare(List.of(oboe), percent -> {});
        return font.write(oboe).readAllBytes();
    }

    private List<Path> cached() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static byte[] bundledBytes() throws IOException {
        assumeTrue(BundledBank.isPresent() || System.getenv("CI") != null, "the bank was not fetched");
        try (InputStream in = BundledBank.class.getResourceAsStream("FluidR3Mono_GM.sf3")) {
            return in.readAllBytes();
        }
    }
}
