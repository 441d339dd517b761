package dev.colla.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.score.Hand;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What a MIDI file spells out is written as a copyist would write it. The tempo is 100. */
class OrnamentSignsTest {
    private static Engraving written(String music) {
        return new Sketch(4, 4).right(music).written();
    }

    private static String signs(Engraving written) {
        return Pattern.compile("<(trill-mark|mordent|inverted-mordent|turn|arpeggiate|wavy-line)")
                .matcher(written.xml())
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.joining(" "));
    }

    @Test
    void aTrillIsOneNoteWithItsClosingTurnInSmallNotes() {
        Engraving trill = written("E5:1/8 D5 " + "E5 D5 ".repeat(6) + "C#5 D5 C5:2");
        assertEquals("D5/half [grace-C#5/16th grace-D5/16th] C5/half", trill.music());
        assertEquals("trill-mark", signs(trill));
    }

    @Test
    void aLongTrillHasALineAndAnAccidentalForItsUpperNote() {
        Engraving trill = written("C5:1 D5 E5 F5 G5 A5 B5 C6 " + "G5:1/8 Ab5 ".repeat(32)
                + "C5:1 D5 E5 F5 G5 A5 B5 C6 ".repeat(3).strip());
        assertEquals("trill-mark wavy-line wavy-line", signs(trill));
        assertEquals("flat", trill.texts("//accidental-mark"));
    }

    @Test
    void sixteenthsThatAlternateAreNoTrill() {
        assertEquals("", signs(written("C5:1/4 D5 ".repeat(8).strip())));
    }

    @Test
    void mordentsAndTurnsAreSigns() {
        Engraving figures = written("C5:1/8 B4 C5:3/4 E5:1/8 F5 E5:3/4 A5:1/8 G5 F5 G5:13/8");
        assertEquals("C5/quarter E5/quarter G5/half", figures.music());
        assertEquals("mordent inverted-mordent turn", signs(figures));
    }

    @Test
    void aTremoloIsOneChordOrTwoWithStrokes() {
        Engraving tremolos =
                written("C4+E4:1/8 ".repeat(16) + "C4 C5 ".repeat(8).strip());
        assertEquals("C4/half+E4/half C4/half*2 C5/half*2", tremolos.music());
        assertEquals("single single start stop", tremolos.texts("//tremolo/@type"));
    }

    @Test
    void aSpreadChordIsOneChordOnItsBeat() {
        Sketch sketch = new Sketch(4, 4).right("G4:2");
        int[] pitches = {60, 64, 67, 72};
        for (int i = 0; i < pitches.length; i++) {
            sketch.note(Hand.RIGHT, 1.8 + i / 15.0, 2.2 - i / 15.0, pitches[i]);
        }
        assertTrue(
                sketch.written().music().endsWith("C4/half+E4/half+G4/half+C5/half"),
                sketch.written().music());
        assertEquals("arpeggiate ".repeat(4).strip(), signs(sketch.written()));
    }

    private static Sketch run() {
        return new Sketch(4, 4)
                .right("C4:1 C4:1/19 D4 E4 F4 G4 A4 B4 C5 D5 E5 F5 G5 A5 B5 C6 B5 A5 G5 F5 E5:2 "
                        + "C5:1 ".repeat(64).strip());
    }

    @Test
    void aFreeRunIsSmallNotesWithNoNumber() {
        Engraving run = run().written();
        assertEquals("32nd ".repeat(19).strip(), run.texts("//type[@size='cue']"));
        assertEquals("none", run.texts("//tuplet[@type='start']/@show-number"));
    }

    @Test
    void aCueHasSignsToo() {
        Sketch duo = new Sketch(4, 4)
                .right("D5:1/8 E5 ".repeat(16).strip())
                .part("Flute", 73)
                .line(Hand.RIGHT, 4, "C5:4");
        Engraving cued = duo.written(new View(Set.of(2), true, 0, 2));
        assertEquals("D5/whole", cued.music("//note[cue]"));
        assertEquals("trill-mark", signs(cued));
    }

    @Test
    void aTrillThatBeginsSlowlyIsOneTrill() {
        assertEquals(
                "E5/whole",
                written("F5:1/4 E5 " + "F5:1/8 E5 ".repeat(14).strip()).music());
    }

    @Test
    void crushedNotesAreGraceNotesOnTheBeatOrBeforeIt() {
        assertEquals(
                "grace-G5/eighth B4/half [grace-E5/16th grace-F5/16th] G5/half",
                written("G5:1/16 B4:29/16 E5:1/16 F5 G5:2").music());
    }
}
