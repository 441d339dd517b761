package dev.colla.engine.band;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class StylesTest {
    private static String refusal(String pattern) {
        return assertThrows(IllegalArgumentException.class, () -> Styles.read("style polka\nmeter 2\n" + pattern))
                .getMessage();
    }

    @Test
    void aStyleIsAFewLines() {
        Style polka = Styles.read("style polka\nsounds 21 58\nmeter 2\nbass | R. 5. |\nfill snare | xx xxxx |")
                .get(0);
        assertEquals(List.of(21, 58), polka.programs());
        assertEquals(
                new Pattern(Instrument.DRUMS, 38, Pattern.Use.FILL, List.of("xx", "xxxx"), 2),
                polka.meters.get(0).patterns().get(1));
    }

    @Test
    void aWrongLineIsQuoted() {
        assertEquals("styles.txt: 'bass | R |': a bar needs 2 beats, of 1, 2, 3, 4 or 6 steps", refusal("bass | R |"));
        assertEquals("styles.txt: 'kick | R x |': kick has only the signs .-oxX", refusal("kick | R x |"));
    }
}
