package dev.colla.score;

import static dev.colla.score.Bytes.line;
import static dev.colla.score.Bytes.midi;
import static dev.colla.score.Xml.LOWER;
import static dev.colla.score.Xml.backup;
import static dev.colla.score.Xml.ensemble;
import static dev.colla.score.Xml.measures;
import static dev.colla.score.Xml.note;
import static dev.colla.score.Xml.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class SoloTest {

    private static final String TUNE = measures(note("G4", 4));
    private static final String TWO_HANDS = measures(note("E5", 4) + backup(4) + note("C3", 4, LOWER));
    private static final Score TRIO = parse(ensemble("Violin I", TUNE, "Violin II", TUNE, "Flügel, Piano", TWO_HANDS));

    private static String chosen(String... parts) {
        return Solo.choose(parse(ensemble(parts))).spec();
    }

    @Test
    void partsAreChosenByNumberNameListAndHand() {
        String[][] cases = {
            {"2", "2"},
            {" 1, 2", "1,2"},
            {"violin", "1,2"},
            {"Violin I", "1"},
            {"flugel", "3"},
            {"Flügel, Piano", "3"},
            {"PIANO:left", "3:left"},
            {"right", "3:right"},
            {"1,3:rh", "1,3:right"},
            {"left,right", "3"},
            {"1,2,3", "all"},
            {"all", "all"}
        };
        for (String[] each : cases) {
            assertEquals(each[1], Solo.parse(TRIO, each[0]).spec(), each[0]);
            assertEquals(each[1], Solo.parse(TRIO, each[1]).spec());
        }
    }

    @Test
    void aBadChoiceListsTheGoodOnes() {
        for (String spec : List.of("0", "4", "tuba", "", "1:left", "3:foot", "99999999999")) {
            String message = assertThrows(CollaException.class, () -> Solo.parse(TRIO, spec))
                    .getMessage();
            assertTrue(message.contains("2 (Violin II)") && message.contains("3:left"), message);
        }
    }

    @Test
    void theDefaultIsTheKeyboardWithBothHands() {
        assertEquals("1", chosen("Piano", TWO_HANDS));
        assertEquals("1", chosen("Piano", TWO_HANDS, "Cello", TUNE));
        assertEquals("3", chosen("Viola", TUNE, "Singstimme", TUNE, "Piano", TWO_HANDS));
        assertEquals("2", chosen("Secondo", TWO_HANDS, "Primo", TWO_HANDS));
        assertEquals("2", chosen("Harp", TWO_HANDS, "Piano", TWO_HANDS));
        assertEquals("2", chosen("Continuo", TWO_HANDS, "Cembalo", TWO_HANDS));
        for (String name : List.of("Klavier", "Clavecin", "Fortepian", "Zongora", "Фортепиано", "ピアノ", "钢琴", "피아노")) {
            assertEquals("2", chosen("Flute", TUNE, name, TUNE), name);
        }
    }

    @Test
    void withoutAKeyboardToPlayItIsTheTune() {
        assertEquals("2", chosen("Viola", TUNE, "Singstimme", TUNE));
        assertEquals("2", chosen("Accompaniment", TWO_HANDS, "Melody", TUNE));
        assertEquals("2", chosen("Oboe", TUNE, "Violin solo", TUNE, "Continuo", TWO_HANDS));
    }

    @Test
    void drumsAreNeverFollowed() {
        Score band = Bytes.read(midi(line(9, 36, 38), line(0, 60)));
        assertEquals(
                "Piano (part 2)",
                Solo.choose(Bytes.read(midi(line(9, 36), line(0, 60), "00C120" + line(1, 36))))
                        .describe());
        assertTrue(assertThrows(CollaException.class, () -> Solo.parse(band, "1"))
                .getMessage()
                .contains("drums"));
        assertThrows(CollaException.class, () -> Solo.choose(Bytes.read(midi(line(9, 36)))));
    }

    @Test
    void aHandIsDescribedInWords() {
        assertEquals(
                "Violin I (part 1) and Flügel, Piano (part 3), left hand",
                Solo.parse(TRIO, "1,left").describe());
    }
}
