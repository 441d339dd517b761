package dev.colla.score;

import static dev.colla.score.Xml.attributes;
import static dev.colla.score.Xml.backup;
import static dev.colla.score.Xml.ensemble;
import static dev.colla.score.Xml.measures;
import static dev.colla.score.Xml.note;
import static dev.colla.score.Xml.notes;
import static dev.colla.score.Xml.parse;
import static dev.colla.score.Xml.pitches;
import static dev.colla.score.Xml.played;
import static dev.colla.score.Xml.read;
import static dev.colla.score.Xml.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Third staves: an organ's pedals and ossias. */
class StavesTest {
    private static String on(int staff, String name, String... more) {
        return note(name, 4, "<voice>" + staff + "</voice><staff>" + staff + "</staff>" + String.join("", more))
                + backup(4);
    }

    private static String chosen(Score score, Solo solo) {
        Part part = score.parts().get(0);
        return played(
                part.notes().stream().filter(note -> solo.includes(part, note)).toList());
    }

    @Test
    void anOrgansLeftHandIsChosenWithoutThePedalsUnlessTheReleaseStoredIt() {
        Score organ = parse(ensemble("Orgel", measures(on(1, "E5") + on(2, "G3") + on(3, "C2"))));
        assertEquals("G3@0+4", chosen(organ, Solo.parse(organ, "left")));
        assertEquals(
                "G3@0+4",
                chosen(
                        organ,
                        Solo.parseStored(organ, Solo.parse(organ, "1:left").spec())));
        assertEquals("C2@0+4 G3@0+4", chosen(organ, Solo.parseStored(organ, "1:left")));
        assertEquals(
                "[1, 1:manuals, 1:right, 1:left-hand, 1:pedals, 1:left-hand,1:pedals]",
                Solo.choices(organ).toString());
        assertEquals("Orgel (part 1), both hands", Solo.parse(organ, "manuals").describe());
    }

    @Test
    void aPianosThirdStaffIsTheLeftHands() {
        assertEquals(
                "C2 G3",
                pitches(read(on(1, "E5") + on(2, "G3") + on(3, "C2")).parts().get(0), Hand.LEFT));
    }

    @Test
    void anOssiaStaffIsAnAlternativeByItsTypeItsSizeOrItsWord() {
        String main = on(2, "E5") + on(3, "C3");
        for (String sign : List.of(
                attributes("<staff-details number='1'><staff-type>ossia</staff-type></staff-details>"),
                attributes("<staff-details number='1'><staff-size>70</staff-size></staff-details>"),
                words("Ossia"))) {
            Part part = read(sign + on(1, "G5") + main, main).parts().get(0);
            assertEquals("E5 E5", pitches(part, Hand.RIGHT), sign);
            assertEquals("C3 C3", pitches(part, Hand.LEFT));
            assertEquals("G5@0+4", played(part.alternatives()));
            assertEquals(Hand.RIGHT, part.alternatives().get(0).hand());
        }
    }

    @Test
    void anOssiaForTheLeftHandIsThatHands() {
        Part part = read(attributes("<staff-details number='3'><staff-type>ossia</staff-type></staff-details>")
                        + on(1, "E5")
                        + on(2, "C3")
                        + on(3, "E3"))
                .parts()
                .get(0);
        assertEquals(Hand.LEFT, part.alternatives().get(0).hand());
        assertEquals("C3", pitches(part, Hand.LEFT));
    }

    @Test
    void smallNotesUnderTheWordAndAPartOfThatNameAreOssiasToo() {
        Part small = read(words("ossia") + on(1, "E5") + note("C5", 4, "<voice>2</voice><type size='cue'>whole</type>"))
                .parts()
                .get(0);
        assertEquals("E5@0+4 or C5@0+4", played(small.notes()) + " or " + played(small.alternatives()));
        Score score = parse(ensemble("Ossia", measures(note("G5", 4)), "Piano", measures(note("E5", 4))));
        assertEquals(List.of(), notes(score));
        assertEquals("2", Solo.parseStored(score, "1,2").spec());
        assertThrows(CollaException.class, () -> Solo.parseStored(score, "1"));
        assertEquals("G5@0+4", played(score.parts().get(1).alternatives()));
    }
}
