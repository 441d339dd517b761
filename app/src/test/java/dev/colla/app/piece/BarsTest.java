package dev.colla.app.piece;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class BarsTest {
    /** Three movements of four bars: numbered from 1, from 1 again, and on from there. */
    private static final Score SONATA = sonata();

    private static Score sonata() {
        StringBuilder bars = new StringBuilder();
        int[] numbers = {1, 2, 3, 4, 1, 2, 3, 4, 5, 6, 7, 8};
        for (int i = 0; i < numbers.length; i++) {
            bars.append("<measure number='" + numbers[i] + "'>"
                    + (i == 8 ? "<direction><direction-type><words>Rondo</words></direction-type></direction>" : "")
                    + "<note><pitch><step>C</step><octave>4</octave></pitch><duration>4</duration></note>"
                    + (i % 4 == 3 ? "<barline><bar-style>light-heavy</bar-style></barline>" : "") + "</measure>");
        }
        return Scores.read(
                "sonata.xml",
                ("<score-partwise><part>" + bars + "</part></score-partwise>").getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aMovementIsNamedByItsNumberNumeralOrTitle() {
        for (String text : List.of("3:", "III", "iii:", "rondo")) {
            assertEquals(new Bars(8, 11), Bars.parse(SONATA, text), text);
        }
        assertEquals(new Bars(4, 11), Bars.parse(SONATA, "II-III"));
    }

    @Test
    void barNumbersBelongToTheirMovement() {
        assertEquals(new Bars(1, 2), Bars.parse(SONATA, "2-3"));
        assertEquals(new Bars(5, 6), Bars.parse(SONATA, "2:2-3"));
        assertEquals(new Bars(5, 6), Bars.parse(SONATA, "2-3", 7));
        assertEquals(new Bars(9, 9), Bars.parse(SONATA, "6"));
    }

    @Test
    void aMovementThatIsNumberedOnMayAlsoBeCountedFromOne() {
        assertEquals(new Bars(9, 10), Bars.parse(SONATA, "3:6-7"));
        assertEquals(new Bars(9, 10), Bars.parse(SONATA, "Rondo:2-3"));
    }

    @Test
    void whatIsNotThereIsRefusedWithWhatIs() {
        assertEquals(
                "'9' is not in movement 2; its bars are 1 to 4",
                assertThrows(CollaException.class, () -> Bars.parse(SONATA, "2:9"))
                        .getMessage());
        assertTrue(assertThrows(CollaException.class, () -> Bars.parse(SONATA, "4:1"))
                .getMessage()
                .contains("3 movements"));
    }
}
