package dev.colla.engine;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.score.CollaException;
import java.util.Collections;
import org.junit.jupiter.api.Test;

/** Scores that can be read, but not played. */
class PieceTest {
    private static void assertRefused(Music music, String cause) {
        String message = assertThrows(CollaException.class, music::piece).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void repeatsThatPlayOutToTooManyNotesAreRefused() {
        Music music = Music.of("C4+E4+G4+C5:0.0625 ".repeat(64));
        assertRefused(music.order(Collections.nCopies(5000, 0).toArray(Integer[]::new)), "with its repeats");
    }

    @Test
    void ornamentsThatPlayOutToTooManyNotesAreRefused() {
        assertRefused(Music.of("C4", "C3+E3+G3+C5:200!trill ".repeat(700)), "ornaments");
    }
}
