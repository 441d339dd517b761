package dev.colla.score;

import static dev.colla.score.Xml.BACKWARD;
import static dev.colla.score.Xml.FORWARD;
import static dev.colla.score.Xml.meter;
import static dev.colla.score.Xml.note;
import static dev.colla.score.Xml.order;
import static dev.colla.score.Xml.parse;
import static dev.colla.score.Xml.piano;
import static dev.colla.score.Xml.read;
import static dev.colla.score.Xml.words;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MovementsTest {
    private static final String BAR = note("C4", 4);
    private static final String END = "<barline><bar-style>light-heavy</bar-style></barline>";

    private static String movements(Score score) {
        Promises.assertKept(score);
        return score.movements().stream()
                .map(m -> m.title() + " " + (m.firstMeasure() + 1) + "-" + (m.lastMeasure() + 1)
                        + (m.attacca() ? " attacca" : ""))
                .collect(Collectors.joining(", "))
                .strip();
    }

    private static Score renumbered(String document, String... labels) {
        for (int i = 0; i < labels.length; i++) {
            document = document.replace("number='" + (i + 1) + "'>", "number=\"" + labels[i] + "\">");
        }
        return parse(document);
    }

    @Test
    void aFinalBarLineAndAHeadingBeginAMovement() {
        Score score = read(
                words("Allegro") + BAR + END,
                words("II.") + words("Adagio") + BAR + words("attacca") + END,
                words("Presto") + words("Rondo") + BAR);
        assertEquals("Allegro 1-1, II. Adagio 2-2 attacca, Rondo Presto 3-3", movements(score));
        assertEquals(
                List.of(0, 1, 2),
                IntStream.range(0, 3).map(score::movementOf).boxed().toList());
    }

    @Test
    void soDoesAFreshNumberingButNotAnUncountedBar() {
        assertEquals("1-2,  3-4", movements(renumbered(piano(BAR, BAR + END, BAR, BAR), "1", "2", "1", "2")));
        assertEquals("1-4", movements(renumbered(piano(BAR, BAR + BACKWARD, BAR, BAR), "1", "2", "0", "3")));
    }

    @Test
    void aNewTempoAfterARepeatOrADoubleBarIsNoMovement() {
        assertEquals(
                "Adagio 1-3",
                movements(read(
                        words("Adagio") + BAR + words("attacca subito") + END.replace("heavy", "light"),
                        meter(4, 4) + words("Allegro") + BAR + END + BACKWARD,
                        words("Presto") + BAR)));
    }

    @Test
    void aDaCapoStaysInItsMovement() {
        Score score = read(
                BAR,
                BAR + END,
                words("Menuetto") + BAR,
                BAR + words("Fine") + END,
                words("Trio") + BAR,
                BAR + words("D.C. al Fine") + END,
                words("Presto") + BAR);
        assertEquals("1 2 3 4 5 6 3 4 7", order(score));
        assertEquals("1-2, Menuetto 3-6, Presto 7-7", movements(score));
    }

    @Test
    void aMinuetWithNoFineEndsBeforeItsTrio() {
        assertEquals(
                "1 2 3 4 2 5",
                order(read(
                        BAR + END,
                        words("Menuetto") + BAR,
                        words("Trio") + BAR,
                        BAR + words("Menuetto D.C.") + END,
                        words("Presto") + BAR)));
    }

    @Test
    void aReturnAcrossAFinalBarLineShowsThatItEndsNoMovement() {
        Score middle =
                read(BAR + words("Fine") + END, meter(4, 4) + words("Lento") + BAR, BAR + words("D.C. al Fine") + END);
        assertEquals("1 2 3 1", order(middle));
        assertEquals(1, middle.movements().size());
        Score pair = renumbered(
                piano(
                        words("Gavotte I") + BAR,
                        BAR + END,
                        words("Gavotte II") + BAR,
                        BAR + words("Gavotte I da capo") + END),
                "1",
                "2",
                "1",
                "2");
        assertEquals(List.of(new Jump(3, 0, Jump.Kind.DA_CAPO)), pair.jumps());
    }

    @Test
    void repeatsAndSegnosDoNotReachIntoAnEarlierMovement() {
        assertEquals("1 2 3 4 3 4", order(read(BAR, FORWARD + BAR + END, words("Adagio") + BAR, BAR + BACKWARD)));
    }

    @Test
    void tempoPrimoIsThatOfItsOwnMovement() {
        Score score = read(
                words("Allegro") + BAR + END, words("Adagio") + BAR, words("Andante") + BAR, words("Tempo I") + BAR);
        assertEquals(
                List.of(126.0, 60.0, 78.0, 60.0),
                score.tempos().stream().map(Tempo::quartersPerMinute).toList());
    }

    @Test
    void aMidiFileHasMovementsWhereASilenceEndsWithANewMeterAndTempoOrAMarker() {
        String twelveBars = Bytes.line(0, IntStream.generate(() -> 60).limit(48).toArray());
        String twoBarsLater = "8600FF0100";
        String andante = "00FF580403021808 00FF51030F4240";
        assertEquals(
                "1-14,  15-30", movements(Bytes.read(Bytes.midi(twelveBars + twoBarsLater + andante + twelveBars))));
        assertEquals("1-26", movements(Bytes.read(Bytes.midi(twelveBars + twoBarsLater + twelveBars))));
        assertEquals(
                "1-14, II. A 15-26",
                movements(Bytes.read(Bytes.midi(twelveBars + twoBarsLater + "00FF060549492E2041" + twelveBars))));
    }
}
