package dev.colla.app.page;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.app.cli.SimulatedPiano;
import dev.colla.fixtures.Study;
import dev.colla.midi.Messages;
import dev.colla.score.Take;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Correcting a score, seen from the page's side of the socket. */
class CorrectingTest {
    private final Study study = new Study(1);

    @TempDir
    Path folder;

    private Path score;

    @BeforeEach
    void setUp() throws IOException {
        score = study.write(folder.resolve("study.musicxml"));
        SimulatedPiano.plug("Upright");
    }

    @AfterEach
    void unplug() {
        SimulatedPiano.unplug();
    }

    private Served open() {
        return new Served(folder.resolve("data"), "open", score.toString(), "--out", "upright");
    }

    /** Sends a correction, and waits until the score has changed. */
    private static void correct(Visitor tab, Object... fields) {
        String before = tab.piecePath();
        tab.send("correct", fields);
        Served.await("the correction", () -> !tab.piecePath().equals(before));
    }

    private static String shown(Served served, Visitor tab) throws Exception {
        return new String(served.get(tab.piecePath()).body(), StandardCharsets.UTF_8).replace('"', '\'');
    }

    @Test
    void correctionsAreKeptWithThePieceAndNotInItsFile() throws Exception {
        byte[] written = Files.readAllBytes(score);
        String plain;
        try (Served served = open();
                Visitor tab = new Visitor(served)) {
            plain = tab.piecePath();
            tab.send("control", "text", "loop 2 3 1");
            correct(tab, "what", "order", "bars", "3-4, 1-2, 1-8");
            correct(tab, "what", "tempo", "bars", "", "beats", 66);
            correct(tab, "what", "name", "part", 2, "name", "Tuba");
            correct(tab, "what", "sound", "part", 2, "program", 58);
            tab.await("state", "loop 2 3");
            assertEquals(200, served.get(plain).statusCode());
        }
        assertArrayEquals(written, Files.readAllBytes(score));
        try (Served served = open();
                Visitor tab = new Visitor(served)) {
            String shown = shown(served, tab);
            for (String part :
                    List.of("'order':'3-4, 1-2, 1-8'", "'quartersPerMinute':66", "'name':'Tuba','program':58")) {
                assertTrue(shown.contains(part), part);
            }
            for (String subject : List.of("order", "tempo 0", "name 2", "sound 2")) {
                correct(tab, "what", "undo", "subject", subject);
            }
            assertEquals(plain, tab.piecePath());
        }
    }

    @Test
    void aWrongBarIsNamedAndChangesNothing() {
        try (Served served = open();
                Visitor tab = new Visitor(served)) {
            String before = tab.piecePath();
            tab.send("correct", "what", "order", "bars", "1-999");
            tab.await("notice", "there is no bar 999");
            tab.send("correct", "what", "tempo", "bars", "", "beats", 0);
            tab.await("notice", "the tempo must be from 5 to 1000");
            assertEquals(before, tab.piecePath());
        }
    }

    @Test
    void aTakeIsHeardAsItWasPlayedAfterItsCorrectionIsUndone() throws Exception {
        try (Served served = open();
                Visitor tab = new Visitor(served)) {
            correct(tab, "what", "sound", "part", 2, "program", 58);
            Served.play(study.playing().bars(1, 2).take());
            tab.await("state", "'recording':true");
            String list = served.post(tab.piecePath() + "/takes", new byte[0]).body();
            String name = list.replaceFirst(".*\"name\":\"([^\"]*)\".*", "$1");
            correct(tab, "what", "undo", "subject", "sound 2");
            Take mix = Take.read(
                    name,
                    served.get(tab.piecePath() + "/takes/" + name + "/mix.mid").body());
            assertTrue(IntStream.range(0, mix.size())
                    .anyMatch(i -> Messages.command(mix.status(i)) == Messages.PROGRAM && mix.data1(i) == 58));
        }
    }
}
