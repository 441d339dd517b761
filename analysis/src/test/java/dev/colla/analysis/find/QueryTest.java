package dev.colla.analysis.find;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.score.CollaException;
import java.util.List;
import org.junit.jupiter.api.Test;

class QueryTest {
    @Test
    void readsNamesWithAndWithoutOctaves() {
        assertArrayEquals(
                new int[] {76, 75, 76, 71, 74, 72, 69},
                Query.parse(" E5 d#, e | B D 72 a ").notes());
        assertArrayEquals(
                new int[] {60, 58, 59, 59, 60, 57, 0, 127},
                Query.parse("C bb b Cb4 B♯3 Bbb C-1 G9").notes());
    }

    @Test
    void stacksAChordUpwardsAndGoesOnFromItsFirstNote() {
        Query query = Query.parse("C4+G+E D");
        assertArrayEquals(new int[] {60, 67, 76, 62}, query.notes());
        assertArrayEquals(new int[] {76, 62}, query.topLine());
    }

    @Test
    void namesTheWordThatIsNotANote() {
        for (String word : List.of("H4", "G#9", "128", "C#b", "C44")) {
            String message = assertThrows(CollaException.class, () -> Query.parse("C D " + word))
                    .getMessage();
            assertTrue(message.contains("'" + word + "'"), message);
        }
    }

    @Test
    void aPlayedPassageIsTheStrokesUpToTheEndOfTheInput() throws InterruptedException {
        PassageCollector listening = new PassageCollector();
        listening.send(0, 0x90, 60, 80);
        listening.send(1, 0x90, 60, 0);
        listening.send(2, 0xB0, 64, 127);
        listening.send(3, 0x93, 64, 80);
        listening.end();
        assertArrayEquals(new int[] {60, 64}, listening.passage(Long.MAX_VALUE).notes());
    }
}
