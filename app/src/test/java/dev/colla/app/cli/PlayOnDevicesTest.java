package dev.colla.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.colla.score.Take;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole live path of {@code colla play}: from a port or a pipe, through the engine, and out again. */
class PlayOnDevicesTest {
    private static final int[] TUNE = {72, 74, 76, 77, 79, 81, 83, 84};
    private static final int[] BASS = {48, 47, 45, 43, 41, 40, 38, 36};
    private static final long BEAT_MILLIS = 250;

    @TempDir
    Path folder;

    private final StringWriter said = new StringWriter();
    private final InputStream realInput = System.in;
    private Thread command;

    @BeforeEach
    void writeTheScore() {
        System.setIn(InputStream.nullInputStream()); // The command reads typed lines.
        Take.Builder score = Take.builder();
        long beat = TimeUnit.MILLISECONDS.toNanos(BEAT_MILLIS);
        for (int i = 0; i < TUNE.length; i++) {
            score.add(i * beat, 0x90, TUNE[i], 80).add((i + 1) * beat, 0x80, TUNE[i], 0);
            score.add(i * beat, 0x91, BASS[i], 80).add((i + 1) * beat, 0x81, BASS[i], 0);
        }
        score.build().write(folder.resolve("score.mid"));
    }

    @AfterEach
    void tidy() throws InterruptedException {
        if (command != null) {
            stop();
        }
        SimulatedPiano.unplug();
        System.setIn(realInput);
    }

    @Test
    void aPianoIsAccompaniedAcrossAnUnpluggingAndItsTakeIsKept() throws Exception {
        SimulatedPiano.plug("Upright");
        Path take = folder.resolve("take.mid");
        play("--in", "upright", "--out", "upright", "--record", take.toString());
        playTheTune();

        SimulatedPiano.unplug();
        await(() -> said.toString().split("Upright was disconnected", -1).length == 3);
        SimulatedPiano.plug("Upright");
        await(() -> said.toString().contains("Upright is connected")
                && said.toString().matches("(?s).*disconnected.*listening to Upright.*"));
        playTheTune();
        stop();

        List<ShortMessage> heard = SimulatedPiano.HEARD;
        assertFalse(heard.stream().anyMatch(each -> isStrike(each) && each.getData1() >= 72), "keys were sent back");
        for (int key : BASS) {
            assertFalse(heard.stream()
                    .filter(each -> each.getCommand() <= 0x90 && each.getData1() == key)
                    .reduce((earlier, later) -> later)
                    .filter(PlayOnDevicesTest::isStrike)
                    .isPresent());
        }
        Take played = Take.read(take);
        assertEquals(
                8, IntStream.range(0, played.size()).filter(played::isNoteOn).count());
    }

    @Test
    void aKeyboardOnAPipeIsAccompanied() throws Exception {
        assumeTrue(File.separatorChar == '/', "needs Unix named pipes");
        Path keys = folder.resolve("keys");
        assertEquals(0, new ProcessBuilder("mkfifo", keys.toString()).start().waitFor());
        Path sound = Files.createFile(folder.resolve("sound"));
        play("--in", keys.toString(), "--out", sound.toString());
        try (RandomAccessFile keyboard = new RandomAccessFile(keys.toFile(), "rw")) {
            keyboard.write(0x90);
            for (int key : List.of(TUNE[0], TUNE[1], TUNE[2])) {
                keyboard.write(new byte[] {(byte) key, (byte) 0xF8, 80});
                Thread.sleep(BEAT_MILLIS);
                keyboard.write(new byte[] {(byte) 0xFE, (byte) key, 0});
            }
            await(() -> lastVelocity(sound, BASS[2]) >= 0);
            stop();
        }
        assertEquals(0, lastVelocity(sound, BASS[2]));
    }

    /** The velocity of the last note message for a key, 0 for a release, or -1 if there is none. */
    private static int lastVelocity(Path stream, int key) throws IOException {
        byte[] bytes = Files.readAllBytes(stream);
        for (int i = bytes.length - 3; i >= 0; i--) {
            if ((bytes[i] & 0xE0) == 0x80 && bytes[i + 1] == key) {
                return (bytes[i] & 0x10) == 0 ? 0 : bytes[i + 2];
            }
        }
        return -1;
    }

    private void playTheTune() throws Exception {
        for (int i = 0; i < 4; i++) {
            SimulatedPiano.play(0x90, TUNE[i], 80);
            Thread.sleep(BEAT_MILLIS);
            SimulatedPiano.play(0x80, TUNE[i], 0);
        }
        await(() -> SimulatedPiano.HEARD.stream().anyMatch(each -> isStrike(each) && each.getData1() == BASS[3]));
    }

    private static boolean isStrike(ShortMessage message) {
        return message.getCommand() == 0x90 && message.getData2() > 0;
    }

    private void play(String... options) throws Exception {
        List<String> args =
                new ArrayList<>(List.of("play", folder.resolve("score.mid").toString(), "--solo", "1"));
        args.addAll(List.of(options));
        PrintWriter out = new PrintWriter(said, true);
        command = new Thread(() -> Colla.run(out, out, args.toArray(String[]::new)));
        command.start();
        await(() -> said.toString().contains("ready"));
    }

    private void stop() throws InterruptedException {
        command.interrupt();
        command.join(30_000);
        assertFalse(command.isAlive());
    }

    /** The time limit only ends a test that would hang. */
    private void await(Callable<Boolean> condition) throws Exception {
        for (int tries = 0; !condition.call(); tries++) {
            assertTrue(tries < 3000, said::toString);
            Thread.sleep(10);
        }
    }
}
