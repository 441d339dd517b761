package dev.colla.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.score.Take;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What is counted and said. The times themselves are never asserted. */
class LatencyCommandTest {
    @TempDir
    Path folder;

    private final StringWriter said = new StringWriter();

    @Test
    void theEngineAndTheFloorAreTimedOnTheSameKeys() {
        Take.Builder tune = Take.builder();
        for (int i = 0; i < 5; i++) {
            tune.add(i * 60_000_000L, 0x90, 60 + i, 80).add((i + 1) * 60_000_000L, 0x80, 60 + i, 0);
        }
        Path file = folder.resolve("tune.mid");
        tune.build().write(file);
        assertEquals(0, run(file.toString(), file.toString(), "--compare", "--spin"), said.toString());
        assertSaid("key in to MIDI out .*\\R +Colla +5 .*\\R +floor +5 .*\\R +ratio");
        assertSaid("scheduled notes.*\\R +Colla +0 +- ");
        assertSaid("Colla, spinning +5 ");
        assertSaid("ArrayBlockingQueue +15 ");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPipeServesAsALoopbackCable() throws IOException, InterruptedException {
        String pipe = folder.resolve("cable").toString();
        assertEquals(0, new ProcessBuilder("mkfifo", pipe).start().waitFor());
        assertEquals(0, run("--out", pipe, "--in", pipe, "--seconds", "0.25"), said.toString());
        assertSaid("round trip +5 ");
        assertSaid("0 of 5 notes were lost");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aMissingCableIsNamed() throws IOException, InterruptedException {
        String pipe = folder.resolve("silent").toString();
        assertEquals(0, new ProcessBuilder("mkfifo", pipe).start().waitFor());
        String sink = Files.createFile(folder.resolve("sink")).toString();
        assertEquals(1, run("--out", sink, "--in", pipe, "--seconds", "0.1"));
        assertSaid("colla: nothing that was sent .* came back");
    }

    @Test
    void optionsThatCannotBeMetAreRefused() {
        assertEquals(1, run("--seconds", "NaN"));
        assertSaid("--seconds must be");
        assertEquals(1, run("--in", "piano"));
        assertSaid("needs both --out and --in");
    }

    private int run(String... options) {
        String[] args = new String[options.length + 1];
        args[0] = "latency";
        System.arraycopy(options, 0, args, 1, options.length);
        return Colla.run(new PrintWriter(said, true), new PrintWriter(said, true), args);
    }

    private void assertSaid(String pattern) {
        assertTrue(Pattern.compile(pattern).matcher(said.toString()).find(), said.toString());
    }
}
