package dev.colla.score;

import static dev.colla.score.Xml.BACKWARD;
import static dev.colla.score.Xml.FORWARD;
import static dev.colla.score.Xml.direction;
import static dev.colla.score.Xml.ending;
import static dev.colla.score.Xml.note;
import static dev.colla.score.Xml.words;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Signs of form as people really type them. */
class UntidyFormTest {
    private static final String BAR = note("C4", 4);
    private static final String SEGNO = direction("<segno/>");
    private static final String CODA = direction("<coda/>");
    private static final String DOUBLE = "<barline><bar-style>light-light</bar-style></barline>";

    /** The order of play, and after a "?" the bar of each warning. */
    private static String form(String... bars) {
        Score score = Xml.read(bars);
        Promises.assertKept(score);
        StringBuilder form = new StringBuilder(Xml.order(score));
        score.warnings().forEach(line -> form.append(" ?").append(line, line.indexOf(' ') + 1, line.indexOf(':')));
        return form.toString();
    }

    private static String typed(String font, String text) {
        return direction("<words font-family='" + font + "'>" + text + "</words>");
    }

    @Test
    void tidyFormsHaveNoWarning() {
        assertEquals("1 2 1 3", form(BAR, ending("1", BAR) + BACKWARD, ending("2", BAR)));
        assertEquals("1 2 1 3", form(BAR, ending("1", BAR) + BACKWARD, BAR));
        assertEquals("1 2 3 2 4", form(BAR, SEGNO + BAR + CODA, BAR + words("D.S. al Coda"), CODA + BAR));
        assertEquals("1 2", form(BAR, BAR + words("Fine")));
    }

    @Test
    void misnumberedEndingsAreTakenInTheirOrder() {
        assertEquals("1 2 1 3 ?2", form(BAR, ending("2", BAR) + BACKWARD, ending("1", BAR)));
        assertEquals("1 2 1 3 ?2", form(BAR, ending("2", BAR) + BACKWARD, ending("3", BAR)));
        assertEquals("1 2 1 3 ?2", form(BAR, ending("1", BAR) + BACKWARD, ending("3", BAR)));
        assertEquals("1 2 1 3 ?3", form(BAR, ending("1", BAR) + BACKWARD, ending("1", BAR)));
        assertEquals(
                "1 2 1 3 ?2",
                form(BAR, ending("2", BAR) + BACKWARD, ending("2", BAR)).replace(" ?3", ""));
        assertEquals("1 2 1 3 ?2", form(BAR, ending("2", BAR) + BACKWARD, BAR));
    }

    @Test
    void endingsGetTheRepeatSignThatTheyLack() {
        assertEquals("1 2 1 3 4 ?2", form(BAR, ending("1", BAR), ending("2", BAR), BAR));
        assertEquals("1 2 1 3 4 ?3", form(BAR, ending("1", BAR), ending("2", BAR) + BACKWARD, BAR));
        assertEquals("1 2 3 1 2 4 ?2", form(BAR, BAR + BACKWARD, ending("1", BAR), ending("2", BAR)));
        assertEquals("1 2 1 3 1 4 ?3", form(BAR, ending("1", BAR) + BACKWARD, ending("2", BAR), ending("3", BAR)));
    }

    @Test
    void aPieceDoesNotStopBeforeItsLastEnding() {
        assertEquals("1 2 1 3 ?3", form(BAR, ending("1", BAR) + BACKWARD, ending("2", BAR) + BACKWARD));
        assertEquals("1 2 1 2 ?2", form(BAR, ending("1", BAR) + BACKWARD));
    }

    @Test
    void anEndingThatIsDrawnBarByBarIsOne() {
        assertEquals(
                "1 2 3 1 4 5 ?3, 5",
                form(BAR, ending("1", BAR), ending("1", BAR) + BACKWARD, ending("2", BAR), ending("2", BAR)));
    }

    @Test
    void aRepeatInsideAnEndingIsAnInnerOneOrAStray() {
        String start = "<barline location='left'><ending type='start' number='1'/></barline>";
        assertEquals(
                "1 2 3 3 4 1 5 ?4", form(BAR, start + BAR, FORWARD + BAR + BACKWARD, BAR + BACKWARD, ending("2", BAR)));
        assertEquals(
                "1 2 3 2 3 2 4 ?3",
                form(
                        BAR,
                        FORWARD + BAR,
                        ending("1, 2", "<sound forward-repeat='yes'/>" + BAR) + BACKWARD,
                        ending("3", BAR)));
    }

    @Test
    void aBracketWithARemarkIsNoEndingUnlessTheRepeatsMakeItOne() {
        assertEquals("1 2 3 1 2 3 ?2", form(BAR, ending("No Pedal", BAR), BAR + BACKWARD));
        assertEquals("1 2 1 2 3 ?2", form(BAR, ending("sempre legato", BAR) + BACKWARD, BAR));
        assertEquals("1 2 1 3", form(BAR, ending("To next verse", BAR) + BACKWARD, ending("Outro", BAR)));
    }

    @Test
    void endingsMayCountOnAfterAReturn() {
        assertEquals(
                "1 2 1 3 1 2 1 4",
                form(BAR, ending("1, 3", BAR) + BACKWARD, ending("2", BAR + words("D.C.")), ending("4", BAR)));
        assertEquals("1 2 1 3", form(BAR, ending("1", BAR + words("D.C.")), ending("2", BAR)));
    }

    @Test
    void aRemarkThatOnlyMentionsAJumpIsNone() {
        for (String remark : List.of("tacet on D.C.", "8va on the D.S.", "D.S. only", "arr. by D.C. Smith")) {
            assertEquals("1 2 3 4 5 ?2", form(BAR, words(remark) + BAR, BAR, BAR, BAR), remark);
        }
        assertEquals("1 2", form(BAR, words("D/C") + BAR));
        assertEquals("1 2 1 ?2", form(BAR + words("Fine"), BAR + words("after solos D.C. al Fine")));
        assertEquals("1 2 1 ?2", form(BAR + words("Fine"), BAR + words("last time only D.C.")));
    }

    @Test
    void aCodaOrFineWithNoJumpIsTakenFromItsRepeatOrGetsOne() {
        assertEquals("1 2 1 3 ?1", form(FORWARD + BAR + CODA, BAR + BACKWARD, CODA + BAR));
        assertEquals("1 2 1 ?1", form(BAR + words("Fine"), BAR + BACKWARD));
        assertEquals("1 2 3 2 4 ?3", form(BAR, SEGNO + BAR + words("To Coda"), BAR, CODA + BAR));
        assertEquals("1 2 1 3 ?2", form(BAR + words("To Coda"), BAR, CODA + BAR));
        assertEquals("1 2 1 ?2", form(BAR + words("Fine"), BAR));
    }

    @Test
    void aJumpWithoutItsSignsSaysSo() {
        assertEquals("1 2 1 ?2", form(BAR + words("Fine"), BAR + words("D.S. al Fine")));
        assertEquals("1 2 1 ?1", form(BAR + DOUBLE, BAR + words("D.C. al Fine")));
        assertEquals("1 2 1 3 ?3", form(BAR + words("To Coda"), BAR + words("D.C. al Coda"), BAR));
        assertEquals("1 2 3 2 ?3", form(BAR, SEGNO + BAR + words("Fine"), BAR + SEGNO));
    }

    @Test
    void aJumpGoesToTheExitThatItNames() {
        assertEquals(
                "1 2 3 1 2 4",
                form(BAR + words("Fine"), BAR + words("To Coda"), BAR + words("D.C. al Coda"), CODA + BAR)
                        .replace(" ?1", ""));
    }

    @Test
    void noBarIsLostBetweenAJumpAndItsCoda() {
        assertEquals(
                "1 2 3 4 5 1 6 ?2",
                form(BAR + words("To Coda"), BAR + words("D.C. al Coda"), BAR, BAR, BAR, CODA + BAR));
        assertEquals("1 2 1 4 ?3", form(BAR + words("To Coda"), BAR + words("D.C. al Coda") + DOUBLE, "", CODA + BAR));
    }

    @Test
    void signsMayBeLettersOfAMusicFont() {
        String end = BAR + words("D.S. al Coda");
        assertEquals(
                "1 2 3 2 4",
                form(
                        BAR,
                        typed("Opus Text Std", "$") + BAR + typed("Inkpen2 Text", "To Ø"),
                        end,
                        typed("Opus Text", "Ø") + BAR));
        assertEquals(
                "1 2 3 2 4",
                form(BAR, typed("Maestro", "%") + BAR + typed("Maestro", "ﬁ"), end, typed("Jazz", "\uF0DE") + BAR));
        assertEquals("1 2 3 2 ?2", form(BAR, words("$") + BAR + words("Fine"), BAR + words("D.S.")));
        assertEquals("1 2", form(BAR, typed("Arial", "%") + BAR));
    }

    @Test
    void whateverTheSignsEveryBarIsReached() {
        List<String> before = List.of(FORWARD, SEGNO, CODA);
        List<String> after = List.of(
                BACKWARD, BACKWARD, CODA, words("Fine"), words("To Coda"), words("D.S. al Coda"), words("D.C."));
        Random random = new Random(21);
        for (int i = 0; i < 500; i++) {
            String[] bars = new String[8];
            for (int bar = 0; bar < bars.length; bar++) {
                String music = (random.nextInt(4) == 0 ? before.get(random.nextInt(before.size())) : "") + BAR;
                bars[bar] = (random.nextInt(4) == 0 ? ending("" + (1 + random.nextInt(3)), music) : music)
                        + (random.nextInt(3) == 0 ? after.get(random.nextInt(after.size())) : "");
            }
            Score score = Xml.read(bars);
            Promises.assertKept(score);
            assertEquals(bars.length, Set.copyOf(score.playOrder()).size(), String.join("|", bars));
        }
    }
}
