package dev.colla.device;

import static dev.colla.device.OpenDevices.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.device.synth.Gervill;
import dev.colla.device.synth.SoundBanks;
import dev.colla.score.Take;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WavTest {
    private static final int RATE = 44_100;
    private static final long HALF_SECOND = 500_000_000;

    @TempDir
    Path folder;

    @Test
    void aNoteSoundsAtItsTimeAndPitchAndDiesAway() throws Exception {
        int[] sound = render(note(0, 73, 69));
        int first = IntStream.range(0, sound.length)
                .filter(i -> Math.abs(sound[i]) > 10)
                .findFirst()
                .orElseThrow();
        assertEquals(0.51, (double) first / RATE, 0.015);
        assertTrue(strength(sound, 440) > 5 * Math.max(strength(sound, 415.3), strength(sound, 466.2)));
        assertTrue(peak(Arrays.copyOfRange(sound, sound.length - 1000, sound.length)) < peak(sound) / 50);
    }

    @Test
    void takesOnOneChannelKeepTheirOwnPrograms() throws Exception {
        Take flute = note(0, 73, 69);
        Take piano = note(0, 0, 48);
        int[] both = render(flute, piano);
        int[] first = render(flute);
        int[] second = render(piano);
        assertTrue(peak(first) > 300 && peak(second) > 300);
        assertTrue(peak(IntStream.range(0, both.length)
                        .map(i -> both[i] - first[i] - second[i])
                        .toArray())
                <= 3);
    }

    @Test
    void programsAndDrumsAreLoadedWhenTheyAreUsed() throws Exception {
        int[] piano = render(note(0, 0, 38));
        for (Take other : List.of(note(0, 42, 38), note(9, 0, 38))) {
            int[] sound = render(other);
            assertTrue(peak(sound) > 300);
            assertFalse(Arrays.equals(piano, sound));
        }
    }

    @Test
    void theLoudestMusicDoesNotClip() throws Exception {
        Take.Builder cluster = Take.builder().add(0, 0xB0, 7, 127);
        for (int key = 30; key < 90; key++) {
            cluster.add(0, 0x90, key, 127);
        }
        int peak = peak(render(cluster.build(), cluster.build()));
        assertTrue(peak > 20_000 && peak < 30_000, "peak " + peak);
    }

    @Test
    void anEmptyTakeIsSilence() throws Exception {
        assertArrayEquals(new int[2 * RATE], render(Take.builder().build()));
    }

    @Test
    void aBadBankIsNamedAndNothingIsWritten() throws IOException {
        String head = "52 49 46 46 20 00 00 00 73 66 62 6B 4C 49 53 54 10 00 00 00 49 4E 46 4F 69 66 69 6C 04 00 00 00";
        refusesBank(OpenDevices.hex(head + " 03 00 01 00 00 00 00 00"), "parts of it are missing");
        refusesBank(OpenDevices.hex(head + " 02 00 01 00 00 00 00 00"), "bank.sf2");
        refusesBank(OpenDevices.hex(head.replace("20 00 00 00", "00 00 00 7F") + " 02 00 01 00"), "cut short");
        refusesBank(new byte[0], "not a SoundFont");
    }

    @Test
    void whatCannotBeWrittenIsNamed() {
        Take endless =
                Take.builder().add(TimeUnit.HOURS.toNanos(4), 0x90, 60, 1).build();
        assertRefused(() -> render(endless), "3 hours");
        assertRefused(
                () -> Wav.render(List.of(), folder.resolve("absent/out.wav"), SynthSettings.defaults()),
                "no such file or folder");
    }

    @Test
    void installedBanksAreFoundDefaultFirst() throws IOException {
        for (String name : List.of("Bells.SF2", "Fluid_GM.sf2", "default.sf2", "default.sf3", "notes.txt")) {
            Files.createFile(folder.resolve(name));
        }
        assertEquals(
                List.of("default.sf2", "default.sf3", "Fluid_GM.sf2", "Bells.SF2"),
                SoundBanks.within(List.of(folder.resolve("absent"), folder, folder)).stream()
                        .map(path -> path.getFileName().toString())
                        .toList());
    }

    private void refusesBank(byte[] bytes, String why) throws IOException {
        SynthSettings settings = SynthSettings.defaults().withSoundBank(Files.write(folder.resolve("bank.sf2"), bytes));
        assertRefused(() -> Wav.render(List.of(), folder.resolve("out.wav"), settings), why);
        assertFalse(Files.exists(folder.resolve("out.wav")));
    }

    private static Take note(int channel, int program, int key) {
        return Take.builder()
                .add(0, 0xC0 | channel, program, 0)
                .add(HALF_SECOND, 0x90 | channel, key, 90)
                .add(2 * HALF_SECOND, 0x80 | channel, key, 0)
                .build();
    }

    private int[] render(Take... takes) throws Exception {
        Path file = folder.resolve("out.wav");
        Wav.render(List.of(takes), file, SynthSettings.defaults());
        try (AudioInputStream in = AudioSystem.getAudioInputStream(file.toFile())) {
            assertTrue(in.getFormat().matches(Gervill.CD_FORMAT));
            return left(in.readAllBytes());
        }
    }

    private static int[] left(byte[] frames) {
        ByteBuffer samples = ByteBuffer.wrap(frames).order(ByteOrder.LITTLE_ENDIAN);
        return IntStream.range(0, frames.length / 4)
                .map(frame -> samples.getShort(4 * frame))
                .toArray();
    }

    private static int peak(int[] sound) {
        return Arrays.stream(sound).map(Math::abs).max().orElseThrow();
    }

    private static double strength(int[] sound, double hertz) {
        double real = 0;
        double imaginary = 0;
        for (int i = RATE * 6 / 10; i < RATE * 7 / 10; i++) {
            real += sound[i] * Math.cos(2 * Math.PI * hertz * i / RATE);
            imaginary += sound[i] * Math.sin(2 * Math.PI * hertz * i / RATE);
        }
        return Math.hypot(real, imaginary);
    }
}
