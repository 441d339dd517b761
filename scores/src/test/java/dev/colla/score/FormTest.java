package dev.colla.score;

import static dev.colla.score.Xml.BACKWARD;
import static dev.colla.score.Xml.FORWARD;
import static dev.colla.score.Xml.attributes;
import static dev.colla.score.Xml.direction;
import static dev.colla.score.Xml.ending;
import static dev.colla.score.Xml.note;
import static dev.colla.score.Xml.order;
import static dev.colla.score.Xml.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FormTest {

    private static final String BAR = note("C4", 4);
    private static final String SEGNO = direction("<segno/>");
    private static final String CODA = direction("<coda/>");

    private static String route(String... bars) {
        return order(Xml.read(bars));
    }

    @Test
    void repeatsGoBackToTheirStartOrTheRepeatBefore() {
        assertEquals("1 2 3 2 3 4", route(BAR, FORWARD + BAR, BAR + BACKWARD, BAR));
        assertEquals("1 1 2 3 2 3", route(BAR + BACKWARD, BAR, BAR + BACKWARD));
        assertEquals("1 2 2 3 3", route(note("G3", 1), FORWARD + BAR + BACKWARD, BAR + BACKWARD));
        assertEquals("1 1 1 2", route(BAR + BACKWARD.replace("/>", " times='3'/>"), BAR));
        assertEquals("1 2", route(BAR, FORWARD + BAR));
    }

    @Test
    void repeatsNest() {
        assertEquals("1 2 2 3 1 2 2 3", route(FORWARD + BAR, FORWARD + BAR + BACKWARD, BAR + BACKWARD));
    }

    @Test
    void aRepeatWithNoStartAfterAnInnerOneOffersBothReadings() {
        Score score = Xml.read(BAR, FORWARD + BAR + BACKWARD, BAR + BACKWARD);
        assertEquals("1 2 2 3 1 2 2 3", order(score));
        assertTrue(score.jumps().contains(new Jump(2, 2, Jump.Kind.REPEAT)));
    }

    @Test
    void eachTimeThroughTakesItsOwnEnding() {
        Score score = Xml.read(BAR, ending("1, 3", BAR) + BACKWARD, ending("2", BAR) + BACKWARD, ending("4", BAR), BAR);
        assertEquals("1 2 1 3 1 2 1 4 5", order(score));
        assertEquals(
                Set.of(
                        new Jump(1, 0, Jump.Kind.REPEAT),
                        new Jump(2, 0, Jump.Kind.REPEAT),
                        new Jump(0, 2, Jump.Kind.ENDING),
                        new Jump(0, 3, Jump.Kind.ENDING)),
                Set.copyOf(score.jumps()));
        assertEquals("1 2 1 2 1 2 1 3", route(BAR, ending("1-3", BAR) + BACKWARD, ending("4", BAR)));
    }

    @Test
    void sloppyBracketsStillMakeSense() {
        assertEquals("1 2 1 3", route(BAR, ending("1", BAR) + BACKWARD, BAR));
        assertEquals("1 2 3 1 4", route(BAR, ending("1", BAR), BAR + BACKWARD, ending("2", BAR)));
        assertEquals("1 2 1 3", route(BAR, ending("", BAR) + BACKWARD, ending("", BAR)));
        String early = "<barline location='right'><ending type='start' number='2'/></barline>";
        assertEquals("1 2 1 3", route(BAR, ending("1", BAR) + BACKWARD + early, BAR));
    }

    @Test
    void aSecondEndingMayStartTheNextRepeat() {
        assertEquals(
                "1 2 1 3 4 3 4", route(BAR, ending("1", BAR) + BACKWARD, FORWARD + ending("2", BAR), BAR + BACKWARD));
    }

    @Test
    void daCapoAlFineLeavesOutTheRepeatsUnlessAsked() {
        assertEquals("1 1 2 1", route(BAR + "<sound fine='yes'/>" + BACKWARD, BAR + "<sound dacapo='yes'/>"));
        assertEquals("1 1 2 2 1", route(BAR + words("Fine") + BACKWARD, BAR + words("Menuetto da capo") + BACKWARD));
        assertEquals("1 1 2 1 1", route(BAR + words("Fine") + BACKWARD, BAR + words("D.C. con ripetizione")));
        assertEquals(
                "1 2 1 3 4 1 3",
                route(
                        BAR,
                        ending("1", BAR) + BACKWARD,
                        ending("2", BAR + words("Fine")),
                        BAR + words("D. C. al Fine")));
    }

    @Test
    void dalSegnoAlCodaIsReadFromSoundsSignsOrWords() {
        List<Score> scores = List.of(
                Xml.read(
                        BAR,
                        "<sound segno='s'/>" + BAR + "<sound tocoda='c'/>",
                        BAR + "<sound dalsegno='s'/>",
                        "<sound coda='c'/>" + BAR),
                Xml.read(BAR, SEGNO + BAR + CODA, BAR + words("D.S. al Coda"), CODA + BAR),
                Xml.read(BAR, SEGNO + BAR, CODA + BAR + direction("<words>D.S. al</words><coda/>"), CODA + BAR),
                Xml.read(
                        BAR,
                        words("𝄋") + BAR + words("To Coda"),
                        BAR + words("Dal Segno al Coda"),
                        words("Coda") + BAR));
        for (Score score : scores) {
            assertEquals("1 2 3 2 4", order(score));
            assertEquals(List.of(new Jump(1, 3, Jump.Kind.CODA), new Jump(2, 1, Jump.Kind.DAL_SEGNO)), score.jumps());
        }
    }

    @Test
    void aCodaRepeatsAndAHeadingAloneIsNoJump() {
        assertEquals(
                "1 2 1 3 3",
                route(BAR + words("To Coda"), BAR + words("D.C. al Coda"), FORWARD + CODA + BAR + BACKWARD));
        assertEquals(
                List.of(),
                Xml.read(BAR + words("dim. al fine"), words("Coda") + BAR).jumps());
    }

    @Test
    void sectionsOpenAtDoubleBarsMarksAndNewKeys() {
        Score score = Xml.read(
                BAR,
                BAR + "<barline><bar-style>light-light</bar-style></barline>",
                BAR,
                direction("<rehearsal>A</rehearsal>") + BAR,
                attributes("<key><fifths>2</fifths></key>") + BAR,
                BAR);
        assertEquals(
                List.of(true, false, true, true, true, false),
                score.measures().stream().map(Measure::opensSection).toList());
    }
}
