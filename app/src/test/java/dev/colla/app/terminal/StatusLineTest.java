package dev.colla.app.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.colla.app.piece.Demo;
import dev.colla.app.piece.PlaceReport;
import dev.colla.engine.Control;
import dev.colla.engine.Engine;
import dev.colla.engine.Piece;
import dev.colla.engine.Replay;
import dev.colla.fixtures.Study;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class StatusLineTest {
    private static String shown(boolean terminal) {
        StringWriter text = new StringWriter();
        StatusLine status = new StatusLine(new PrintWriter(text), terminal);
        Score score = Demo.score();
        status.follow(score);
        Engine engine = new Engine(
                Piece.of(score, Solo.choose(score)),
                (nanos, command, data1, data2) -> {},
                event -> PlaceReport.of(event).ifPresent(status::move));
        engine.advance(0);
        status.say("a \u001b[2J name");
        status.show();
        engine.control(0, Control.cue());
        status.show();
        engine.advance(3_100_000_000L);
        status.show();
        return text.toString();
    }

    @Test
    void aTerminalHasOneLineThatIsRewritten() {
        assertEquals(
                List.of(
                        "a  [2J name",
                        "bar 1 beat 1 tempo 60 (dotted quarter notes) waiting",
                        "bar 1 beat 1 tempo 60 (dotted quarter notes) following",
                        "bar 2 beat 2 tempo 60 (dotted quarter notes) following"),
                shown(true)
                        .lines()
                        .filter(line -> !line.isBlank())
                        .map(line -> line.startsWith("bar") ? line.replaceAll(" +", " ") : line)
                        .toList());
        assertEquals(1, shown(true).chars().filter(letter -> letter == '\n').count());
    }

    @Test
    void theEndOfAPieceIsTheEndAndNoFifthBeat() {
        StringWriter text = new StringWriter();
        StatusLine status = new StatusLine(new PrintWriter(text), false);
        Study study = new Study(1);
        Score score = study.score();
        status.follow(score);
        Replay.run(
                Piece.of(score, Solo.parse(score, "1")),
                List.of(Control.startAt(44)),
                study.playing().bars(45, Study.BARS).take(),
                event -> {
                    PlaceReport.of(event).ifPresent(status::move);
                    status.show();
                });
        assertEquals(
                List.of("bar 48 the end"),
                text.toString()
                        .lines()
                        .map(line -> line.replaceAll(" +", " "))
                        .filter(line -> line.startsWith("bar 48"))
                        .toList());
    }

    @Test
    void aLogHasALineForEachNewState() {
        assertEquals(3, shown(false).lines().count());
    }
}
