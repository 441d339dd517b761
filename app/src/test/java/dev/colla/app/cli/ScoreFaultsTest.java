package dev.colla.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.colla.score.Take;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shared folders of scores that were once misread, each through the command line and with its right result. */
class ScoreFaultsTest {
    private static final Path FAULTS = Path.of(System.getProperty("colla.shared", "../../shared"), "faults");

    @TempDir
    Path scratch;

    private static String run(String fault, String command, String... more) {
        assumeTrue(Files.isDirectory(FAULTS), "skipped: the shared faults are absent");
        String[] args = Stream.concat(
                        Stream.of(command.split(" "))
                                .map(word -> word.matches(".*\\.(mid|musicxml)")
                                        ? FAULTS.resolve(fault).resolve(word).toString()
                                        : word),
                        Stream.of(more))
                .toArray(String[]::new);
        StringWriter said = new StringWriter();
        assertEquals(0, Colla.run(new PrintWriter(said), new PrintWriter(said), args), said::toString);
        return said.toString();
    }

    private static void assertSays(String text, String fault, String command) {
        String said = run(fault, command);
        assertTrue(said.contains(text), said);
    }

    private Take replay(String fault, String arguments) {
        Path out = scratch.resolve("out.mid");
        run(
                fault,
                "replay " + (arguments.contains(".mid") ? arguments : "score.musicxml take.mid " + arguments),
                "--out",
                out.toString());
        return Take.read(out);
    }

    private static IntStream strikes(Take take) {
        return IntStream.range(0, take.size()).filter(take::isNoteOn);
    }

    private static List<Integer> pitches(Take take) {
        return strikes(take).mapToObj(take::data1).toList();
    }

    private static List<Long> millis(Take take) {
        return strikes(take).mapToObj(i -> take.nanos(i) / 1_000_000).toList();
    }

    private static List<String> programs(Take take) {
        return IntStream.range(0, take.size())
                .filter(i -> take.status(i) >> 4 == 0xC)
                .mapToObj(i -> take.data1(i) + "@" + take.nanos(i) / 1_000_000)
                .toList();
    }

    @Test
    void whoPlaysWhat() {
        assertSays("(--solo 2,3)", "concerto-default-solo", "info score.mid");
        assertEquals(
                48,
                pitches(replay("concerto-default-solo", "score.mid take.mid --cue now"))
                        .size());
        assertSays("(--solo 1,2)", "strings-taken-for-singers", "info bass.mid");
        assertSays("(--solo 2)", "piano-on-three-tracks", "info score.mid --solo right");
        assertSays("(--solo 3,4)", "piano-on-three-tracks", "info score.mid --solo left");
        assertSays("(--solo 1,2)", "duet-on-four-tracks", "info score.mid");
        assertEquals(20, pitches(replay("organ", "--solo left --mode wait")).size());
        assertEquals(32, pitches(replay("ossia", "--solo left")).size());
        assertEquals(
                8,
                pitches(replay("ossia", "score.musicxml right.mid --solo right --mode wait"))
                        .size());
    }

    @Test
    void movementsAndForm() {
        assertSays("Order    1-10, 5-7, 11-12", "da-capo-in-later-movement", "info score.musicxml");
        assertSays("2  5 to 10         Menuetto", "da-capo-in-later-movement", "info score.musicxml");
        assertSays("Order    1-10, 5-", "da-capo-in-later-movement", "info no-fine.musicxml");
        assertEquals(List.of(53, 54, 53, 54), pitches(replay("loop-second-movement", "--solo 1 --start B --loop 2-3")));
        assertEquals(List.of(53, 54, 53, 54), pitches(replay("loop-second-movement", "--solo 1 --loop 2:2-3")));
        assertSays("Order    1-8, 5-8, 1-4", "da-capo-words-a-bar-early", "info score.musicxml");
        assertEquals(List.of(48, 50, 57, 59, 53, 48, 50), pitches(replay("mid-bar-fine", "--solo 1")));
        assertEquals(13, pitches(replay("measure-repeat", "--solo 1")).size());
        assertEquals(
                7200,
                millis(replay("trailing-rest-lengthens-bar", "--solo piano --mode steady --metronome off"))
                        .get(12));
        assertEquals(3500, millis(replay("caesura", "--solo 1")).get(4));
    }

    @Test
    void instruments() {
        assertEquals(List.of("42@0", "45@3000", "42@7000"), programs(replay("pizzicato", "--solo 1")));
        assertEquals(List.of(60, 81, 60, 60), pitches(replay("harmonic", "--solo 1")));
        assertEquals(List.of("40@0"), programs(replay("finale-garritan-program", "--solo piano")));
        Take drums = replay("percussion-clef-pitched", "--solo piano");
        assertEquals(
                Collections.nCopies(16, 0x99),
                strikes(drums).mapToObj(drums::status).toList());
    }

    @Test
    void leadSheetsAndRhythm() {
        Take sheet = replay("lead-sheet", "score.musicxml take.mid");
        assertEquals(
                List.of(Set.of(0, 4, 7), Set.of(5, 9, 0), Set.of(7, 11, 2), Set.of(0, 4, 7)),
                List.copyOf(strikes(sheet)
                        // Not the drums, the bass's step into the next bar, or the chord after the last.
                        .filter(i -> sheet.status(i) != 0x99 && (sheet.nanos(i) / 1_000_000 - 900) % 2000 < 1400)
                        .filter(i -> sheet.nanos(i) / 1_000_000 < 8900)
                        .boxed()
                        .collect(Collectors.groupingBy(
                                i -> (sheet.nanos(i) / 1_000_000 - 900) / 2000,
                                TreeMap::new,
                                Collectors.mapping(i -> sheet.data1(i) % 12, Collectors.toSet())))
                        .values()));
        assertEquals(Set.of(48, 52, 55, 57, 60, 65), Set.copyOf(pitches(replay("slashes", "--solo 1"))));
        List<Long> swing = millis(replay("swing", "--solo 1"));
        for (int beat = 8; beat < 16; beat++) {
            assertEquals(333, (double) (swing.get(2 * beat + 1) - swing.get(2 * beat)), 10);
        }
        Take additive = replay("additive-meter", "--solo 1 --metronome on");
        assertEquals(
                List.of(1000L, 1500L, 2000L, 2750L),
                strikes(additive)
                        .filter(i -> additive.status(i) == 0x99)
                        .limit(4)
                        .mapToObj(i -> additive.nanos(i) / 1_000_000)
                        .toList());
    }

    @Test
    void bytes() {
        for (String file : List.of("program.mid", "velocity.mid")) {
            String said = run("data-byte-over-127", "info " + file + " --solo all");
            assertTrue(said.contains("72 notes") && said.contains("Warning  A "), said);
        }
        assertSays("ピアノ伴奏", "shift-jis", "info score.mid");
        assertSays("(--solo 2)", "shift-jis", "info score.mid --solo メロディ");
    }
}
