package dev.colla.score;

import static dev.colla.score.Xml.BACKWARD;
import static dev.colla.score.Xml.CHORD;
import static dev.colla.score.Xml.note;
import static dev.colla.score.Xml.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.correct.Correction;
import dev.colla.correct.Corrections;
import dev.colla.correct.OrderText;
import dev.colla.score.midi.TakeFile;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CorrectionsTest {
    private static final String BAR = note("A3", 4) + note("E4", 4, CHORD);
    private static final Score SCORE = Xml.read(words("Adagio") + BAR, BAR + BACKWARD, words("Andante") + BAR, BAR);

    private static Score corrected(Score score, String... texts) {
        Score corrected = Corrections.parse(List.of(texts)).applyTo(score);
        Promises.assertKept(corrected);
        return corrected;
    }

    private static String tempos(Score score) {
        return score.tempos().stream()
                .map(tempo -> (int) tempo.quarter() + ":" + Math.round(tempo.quartersPerMinute()))
                .collect(Collectors.joining(" "));
    }

    @Test
    void anOrderIsWrittenAndReadAsRunsOfBars() {
        OrderText text = new OrderText(SCORE);
        assertEquals(List.of("1-2", "1-4"), text.runs());
        assertEquals(List.of(0, 1, 2, 0, 1, 3), text.parse(" 1 – 3; 1-2 4,"));
        Map.of(
                        "1-9",
                        "no bar 9",
                        "3-1",
                        "backwards",
                        "",
                        "no bars",
                        "1-2-3",
                        "not a bar",
                        "2:1",
                        "no movement 2",
                        "1-4 ".repeat(60_000),
                        "more bars")
                .forEach((wrong, cause) -> assertTrue(
                        assertThrows(CollaException.class, () -> text.parse(wrong))
                                .getMessage()
                                .contains(cause),
                        cause));
    }

    @Test
    void barsThatShareANumberAreToldApart() {
        String split = Xml.piano(BAR, BAR + BACKWARD, BAR, BAR).replace("number='3'", "number='X1'");
        OrderText halves = new OrderText(Xml.parse(split));
        assertEquals(List.of("1-2a", "1-4"), halves.runs());
        assertEquals(List.of(2, 3, 0, 1, 2), halves.parse("2b-4, 1-2"));
        Score two = Xml.parse(Xml.piano(BAR, BAR + BACKWARD, BAR, BAR + BACKWARD)
                .replace("number='3'", "number='1'")
                .replace("number='4'", "number='2'"));
        OrderText movements = new OrderText(two);
        assertEquals(List.of("1:1-2", "1:1-2", "2:1-2", "2:1-2"), movements.runs());
        assertEquals(two.playOrder(), movements.parse("1-2, 1-2, 2:1-2, 1-2"));
    }

    @Test
    void aCorrectedOrderBringsItsOwnJumps() {
        Score score = corrected(SCORE, "order 4 0-2 0-1 3-3");
        assertEquals("1 2 3 1 2 4", Xml.order(score));
        assertEquals(List.of(new Jump(1, 3, Jump.Kind.ENDING), new Jump(2, 0, Jump.Kind.REPEAT)), score.jumps());
    }

    @Test
    void aTempoCarriesTheLaterOnesWithItUntilTheNextCorrection() {
        assertEquals("0:60 8:78", tempos(SCORE));
        assertEquals("0:120 8:156", tempos(corrected(SCORE, "tempo 0 120")));
        assertEquals("0:120 8:156 12:50", tempos(corrected(SCORE, "tempo 3 50", "tempo 0 120")));
    }

    @Test
    void aPartGetsItsNameSoundAndHands() {
        Part part = corrected(SCORE, "name 1 Second  flute", "sound 1 73", "hands 1 1 2 60")
                .parts()
                .get(0);
        assertEquals("Second flute 73", part.name() + " " + part.program());
        assertEquals("A3 A3", Xml.pitches(part, Hand.LEFT));
    }

    @Test
    void whatIsDamagedOrNoLongerFitsIsPassedOver() {
        assertEquals(
                SCORE,
                corrected(
                        SCORE,
                        "order 5 0-4",
                        "order 4 0-2000000000",
                        "tempo 9 60",
                        "tempo 0 NaN",
                        "name 2 Oboe",
                        "sound 1 x",
                        "hands 1 0",
                        "colour 1 red",
                        ""));
    }

    @Test
    void aTakeKeepsThoseThatItWasPlayedUnder() {
        Corrections corrections = Corrections.NONE
                .with(new Correction.Order(4, List.of(0, 1, 1, 3)))
                .with(new Correction.Name(1, "Flûte"))
                .with(new Correction.Name(1, "Flûte à bec"))
                .with(new Correction.TempoAt(2, 77.5));
        Take.Builder take = Take.builder();
        corrections.markers().forEach(marker -> take.mark(0, marker));
        assertEquals(3, corrections.all().size());
        assertEquals(
                corrections, Corrections.recordedIn(TakeFile.read(take.build().toBytes())));
    }
}
