package dev.colla.app.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.app.piece.Demo;
import dev.colla.engine.Control;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayCommandTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final Score score = Demo.score();
    private Path scoreFile;
    private Path takeFile;

    @BeforeEach
    void writeTheDemo() throws IOException {
        scoreFile = Files.write(folder.resolve("air.musicxml"), Demo.bytes());
        takeFile = folder.resolve("take.mid");
        Demo.playing(score, Solo.choose(score)).write(takeFile);
    }

    private int run(String... args) {
        return Colla.run(new PrintWriter(out), new PrintWriter(err), args);
    }

    private int replay(String... options) {
        List<String> args = new ArrayList<>(List.of("replay", scoreFile.toString(), takeFile.toString()));
        args.addAll(List.of(options));
        return run(args.toArray(String[]::new));
    }

    private List<String[]> trace(String who, String... options) throws IOException {
        Path file = folder.resolve("trace.tsv");
        List<String> args = new ArrayList<>(List.of(options));
        args.addAll(List.of("--trace", file.toString()));
        assertEquals(0, replay(args.toArray(String[]::new)), err::toString);
        return Files.readAllLines(file).stream()
                .map(line -> line.split("\t", -1))
                .filter(row -> row[1].equals(who))
                .toList();
    }

    private static long notes(Take take) {
        return IntStream.range(0, take.size()).filter(take::isNoteOn).count();
    }

    @Test
    void theTraceHasARowForEachNotePlayedAndSounded() throws IOException {
        Path midi = folder.resolve("out.mid");
        List<String[]> solo = trace("solo", "--out", midi.toString());
        assertEquals(notes(Take.read(takeFile)), solo.size());
        assertEquals(notes(Take.read(midi)), trace("accomp").size());
        assertEquals(
                "time_ms who pitch velocity quarter measure offset confidence state mistake transposition part settled",
                String.join(" ", trace("who").get(0)));
        assertEquals(
                List.of("69", "5.50000", "2", "2.50000", "following"),
                List.of(solo.get(0)[2], solo.get(0)[4], solo.get(0)[5], solo.get(0)[6], solo.get(0)[8]));
        assertTrue(out.toString().contains("you played Melody"), out::toString);
        assertTrue(out.toString().contains("from bar 2 to bar 19"), out::toString);
    }

    @Test
    void theIntroductionIsPlayedOnlyOnACue() throws IOException {
        assertTrue(Double.parseDouble(trace("accomp").get(0)[0]) > 3000);
        assertEquals("0.000", trace("accomp", "--cue", "now").get(0)[0]);
    }

    @Test
    void flagsBecomeControls() throws IOException {
        assertEquals(List.of(), trace("accomp", "--mute", "piano"));
        assertEquals(
                List.of("5", "6"),
                trace("accomp", "--loop", "5-6").stream()
                        .map(row -> row[5])
                        .distinct()
                        .toList());
        List<String[]> steady = trace(
                "accomp", "--mode", "steady", "--metronome", "off", "--start", "12", "--tempo", "60", "--cue", "now");
        assertEquals("12", steady.get(0)[5]);
        assertEquals(
                "3000.000",
                steady.stream().filter(row -> row[5].equals("13")).findFirst().orElseThrow()[0]);
    }

    @Test
    void typedCommandsAreFlagsWithoutTheirDashes() {
        assertEquals(List.of(Control.cue()), TypedCommands.parse("", score, 0));
        assertEquals(
                List.of(Control.loop(4, 7, 1.05), Control.cleanPasses(false)),
                TypedCommands.parse("loop 5-8 --speed-up 5", score, 0));
        assertEquals(List.of(Control.tempo(0.8)), TypedCommands.parse("tempo 80%", score, 0));
        assertEquals(List.of(Control.volume(2, 0.5)), TypedCommands.parse("volume piano=50", score, 0));
        assertEquals(List.of(Control.mute(2, false)), TypedCommands.parse("unmute 2", score, 0));
        assertEquals(List.of(Control.cuePedal(false), Control.cueKey(22)), TypedCommands.parse("cue Bb0", score, 0));
        assertEquals(List.of(Control.startAt(0)), TypedCommands.parse("start A", score, 0));
        assertThrows(CollaException.class, () -> TypedCommands.parse("faster please", score, 0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--solo 9|9",
                "--solo tuba|tuba",
                "--start 99|bars are 1 to 19",
                "--loop 8-5|cannot end before",
                "--transpose up|whole number",
                "--tempo fast|--tempo",
                "--tempo 9000|--tempo",
                "--balance 900|0 to 200",
                "--mute 7|no part '7'",
                "--speed-up 5|--loop",
                "--cue clap|--cue",
                "--learn nowhere.mid|nowhere.mid",
                "--mode quick|--mode",
                "--trace no/such/folder.tsv|folder does not exist",
                "--output-delay -4|0 to 500"
            })
    void aBadOptionGetsOneLineThatNamesIt(String options, String cause) {
        assertTrue(replay(options.split(" ")) != 0);
        assertEquals(1, err.toString().lines().count(), err::toString);
        assertTrue(err.toString().contains(cause), err::toString);
    }

    @Test
    void noTakeIsOverwritten() throws IOException {
        byte[] before = Files.readAllBytes(takeFile);
        Path recorded = storedTake();
        assertEquals(1, replay("--out", takeFile.toString()));
        assertEquals(1, replay("--out", recorded.toString()));
        assertEquals(1, run("play", scoreFile.toString(), "--record", takeFile.toString()));
        assertArrayEquals(before, Files.readAllBytes(takeFile));
        assertEquals(
                3,
                err.toString()
                        .lines()
                        .filter(line -> line.matches(".*(overwritten|exists already).*"))
                        .count(),
                err::toString);
    }

    /** The file was saved by {@code colla play --record} in the first format, and must never be changed. */
    private Path storedTake() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("take-format-1.mid")) {
            return Files.write(folder.resolve("stored.mid"), in.readAllBytes());
        }
    }

    @Test
    void aStoredTakeReplaysWithItsOwnSoloAndControlsUnlessAFlagOverrulesThem() throws IOException {
        takeFile = storedTake();
        List<String[]> solo = trace("solo");
        assertEquals(List.of("12", "2"), List.of(solo.get(0)[5], solo.get(0)[10]));
        assertFalse(solo.stream().anyMatch(row -> row[9].equals("1")));
        int stored = Integer.parseInt(trace("accomp").get(0)[3]);
        assertEquals(
                2 * stored, Integer.parseInt(trace("accomp", "--balance", "100").get(0)[3]), 1);
    }

    @Test
    void aFolderIsLearnedFromAndItsBadFilesPassedOver() throws IOException {
        Path takes = Files.createDirectory(folder.resolve("takes"));
        Files.copy(takeFile, takes.resolve("monday.mid"));
        Files.writeString(takes.resolve("broken.mid"), "MThd");
        assertEquals(0, replay("--learn", takes.toString()));
        assertTrue(out.toString().matches("(?s).*passed over.*broken.mid.*learned from 1 take.*"), out::toString);
    }

    @Test
    void theDemoFollowsItsPlayerToTheEndAndIsWrittenAsSound() throws Exception {
        Path wav = folder.resolve("demo.wav");
        assertEquals(0, run("demo", "--wav", wav.toString()), err::toString);
        assertTrue(out.toString().contains("to bar 19"), out::toString);
        try (AudioInputStream sound = AudioSystem.getAudioInputStream(wav.toFile())) {
            assertEquals(62, sound.getFrameLength() / sound.getFormat().getFrameRate(), 6);
            byte[] introduction = sound.readNBytes(400_000);
            assertTrue(IntStream.range(0, 200_000).anyMatch(i -> Math.abs(introduction[2 * i + 1]) > 1));
        }
    }
}
