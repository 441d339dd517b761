package dev.colla.app.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void whatWouldMoveTheCursorOrTurnTheWritingBecomesASpace() {
        for (int c : new int[] {0, '\t', '\n', 0x1B, 0x7F, 0x9B, 0x2028, 0x2029, 0x202A, 0x202E, 0x2066, 0x2069}) {
            assertEquals("a b", Text.plain("a" + (char) c + "b"));
        }
    }

    @Test
    void lettersAndSignsAreKept() {
        String title = "Dvořák, 楽譜 in B♭ " + Character.toString(0x1D11E);
        assertEquals(title, Text.plain(title));
    }
}
