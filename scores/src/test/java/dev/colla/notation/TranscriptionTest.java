package dev.colla.notation;

import static dev.colla.score.Hand.LEFT;
import static dev.colla.score.Hand.RIGHT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.score.CollaException;
import dev.colla.score.Score;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Notation for scores that have only times and pitches. */
class TranscriptionTest {
    @Test
    void tiesShowTheBarLineAndTheMiddleOfTheBar() {
        assertEquals(
                "C5/quarter. D5/eighth~ D5/quarter E5/quarter~ E5/quarter r/quarter G4/half",
                new Sketch(4, 4).right("C5:1.5 D5 E5:2 r:1 G4:2").written().music());
    }

    @Test
    void eachHandHasItsStaffAndClef() {
        Engraving written =
                new Sketch(4, 4).right("E5:4 C5").line(LEFT, 0, "C3:4").written();
        assertEquals("G F", written.texts("//clef/sign"));
        assertEquals("C3/whole r", written.music("//note[staff=2]"));
    }

    @Test
    void theClefChangesAndAnOctaveLineIsDrawnToSpareLedgerLines() {
        Engraving written = new Sketch(4, 4)
                .right("C5 D5 E5 F5 C7 E7 G7 C7 C5 D5 E5 F5")
                .line(LEFT, 0, "C3:4 C5:1 E5 G5 E5 C3:1 G2 E2 C2")
                .written();
        assertEquals("F G F", written.texts("//clef[@number=2]/sign"));
        assertEquals("down stop", written.texts("//measure[2]//octave-shift/@type"));
    }

    @Test
    void aHeldNoteUnderATuneIsASecondVoiceWithItsStemDown() {
        Engraving written =
                new Sketch(4, 4).right("E5 F5 G5 E5").right("G4:2 C5").written();
        assertEquals("E5/quarter F5/quarter G5/quarter E5/quarter", written.music("//note[stem='up']"));
        assertEquals("G4/half C5/half", written.music("//note[stem='down']"));
    }

    @Test
    void tupletsAreFoundAndBeamedByTheBeat() {
        assertEquals(
                "[C5/eighth*3 D5/eighth*3 E5/eighth*3] [C5/16th*5 D5/16th*5 E5/16th*5 F5/16th*5 G5/16th*5]"
                        + " C5/quarter*3 D5/quarter*3 E5/quarter*3",
                new Sketch(4, 4)
                        .right("C5:1/3 D5 E5 C5:1/5 D5 E5 F5 G5 C5:2/3 D5 E5")
                        .written()
                        .music());
    }

    @Test
    void onlyTheFirstOfManyLikeTripletsAreNumbered() {
        Engraving written = new Sketch(4, 4).right("C5:1/3" + " E5".repeat(11)).written();
        assertEquals("start start", written.texts("//tuplet[not(@show-number)][@type='start']/@type"));
    }

    @Test
    void sixEightIsBeamedInThreesEvenWhereTheFileSaysThreeFour() {
        String bar = "C5:1/2 D5 E5 G5:3/2 ";
        Engraving written = new Sketch(3, 4).right(bar.repeat(12).strip()).written();
        assertEquals("6 8", written.texts("//time/*"));
        assertEquals("[C5/eighth D5/eighth E5/eighth] G5/quarter.", written.music("//measure[1]/note"));
        assertEquals(
                "3 4",
                new Sketch(3, 4).right("C5 E5 G5 ".repeat(12).strip()).written().texts("//time/*"));
    }

    @Test
    void theKeyIsFoundAndChromaticNotesAreSpelledAsTheyLead() {
        Engraving flats = new Sketch(4, 4)
                .right("Eb4 G4 Bb4 Ab4 G4 F4 D4 F4 Eb4 A4 Bb4 Bb3 Eb4:4")
                .written();
        assertEquals("-3", flats.texts("//fifths"));
        assertEquals("natural", flats.texts("//accidental"));
        Engraving minor =
                new Sketch(4, 4).right("D4 F4 A4 Bb4 A4 G4 E4 C#4 D4:4").written();
        assertEquals("-1", minor.texts("//fifths"));
        assertEquals("C#4/quarter", minor.music("//note[accidental]"));
        Engraving leading = new Sketch(4, 4)
                .right("C4 E4 G4 C5 C4 D#4 E4 C4 A4 Ab4 G4 F4 E4 D4 C4:2")
                .written();
        assertEquals("D#4/quarter Ab4/quarter", leading.music("//note[pitch/alter]"));
    }

    @Test
    void aLongStayInAFarKeyChangesTheSignatureAndAShortOneDoesNot() {
        String home = "C4 E4 G4 F4 D4 B3 C4 G4 ".repeat(6);
        String far = "E4 G#4 B4 A4 F#4 D#4 E4 C#4 ";
        assertEquals(
                "0 4 0",
                new Sketch(4, 4)
                        .right(home + far.repeat(12) + home.strip())
                        .written()
                        .texts("//fifths"));
        assertEquals(
                "0", new Sketch(4, 4).right(home + far + home.strip()).written().texts("//fifths"));
    }

    @Test
    void playingNearABeatIsWrittenOnItAtItsFullLength() {
        Random random = new Random(1);
        Sketch played = new Sketch(4, 4);
        for (int i = 0; i < 64; i++) {
            played.note(RIGHT, i / 2.0 + 0.05 * random.nextDouble(), 0.3 + 0.25 * random.nextDouble(), 72 + i % 2 * 4);
        }
        assertEquals(
                "[C5/eighth E5/eighth C5/eighth E5/eighth] ".repeat(16).strip(),
                played.written().music());
    }

    @Test
    void aNoteWithNoTimeOfItsOwnIsAGraceNote() {
        Sketch sketch = new Sketch(2, 4).right("C5:2").note(RIGHT, 0, 0.03, 74);
        assertEquals("grace-D5/eighth C5/half", sketch.written().music());
    }

    @Test
    void playingWithNoBeatIsNotWritten() {
        Random random = new Random(2);
        Sketch free = new Sketch(4, 4);
        for (double at = 0; at < 100; at += 0.2 + random.nextDouble()) {
            free.note(RIGHT, at, 0.2, 60 + random.nextInt(20));
        }
        assertTrue(
                assertThrows(CollaException.class, free::written).getMessage().contains("no beat"));
    }

    @Test
    void aScoreThatIsTooLongSaysSoWithTheLimit() {
        Sketch endless = new Sketch(4, 4).note(RIGHT, 4 * Notation.MOST_BARS, 1, 60);
        assertEquals(
                "the score is too long to engrave: it has 3,001 bars, and the limit is 3,000. Open one movement at a time",
                assertThrows(CollaException.class, endless::written).getMessage());
    }

    @Test
    void aLongRestIsCountedAndEndsWithACue() {
        Sketch concerto = new Sketch(4, 4)
                .right("C3:4" + " C3".repeat(7))
                .part("Cello", 42)
                .right("r:4 r r r r E5 G5:2 F5 E5 D5")
                .part("Oboe", 68)
                .line(RIGHT, 32, "C5:4")
                .line(LEFT, 32, "C3:4");
        Engraving written = concerto.written(new View(Set.of(3), true, 0, 99));
        assertEquals("5", written.texts("//multiple-rest"));
        assertEquals("Oboe", written.texts("//words"));
        assertEquals("E5/whole G5/half F5/half E5/half D5/half", written.music("//note[cue]"));
        assertEquals("n2-0 n2-1 n2-2 n2-3 n2-4 n3-1 n3-0", written.texts("//note/@id"));
    }

    @Test
    void anyRhythmsReadBackAsTheSameNotes() {
        int[][] meters = {{4, 4}, {3, 4}, {6, 8}, {2, 2}, {5, 8}, {9, 16}};
        for (int seed = 0; seed < 120; seed++) {
            Random random = new Random(seed);
            int[] meter = meters[seed % meters.length];
            Sketch sketch = new Sketch(meter[0], meter[1]);
            // Two voices a hand, of which each has notes of many lengths that never overlap.
            for (int voice = 0; voice < 4; voice++) {
                for (double beat = 0; beat < 12; ) {
                    int span = 1 + random.nextInt(2);
                    int pieces = span > 1 ? 1 : meter[1] > 4 ? 1 << random.nextInt(3) : 1 + random.nextInt(4);
                    for (int i = 0; i < pieces; i++) {
                        int pitch = 40 + 12 * voice + random.nextInt(10);
                        sketch.note(
                                voice < 2 ? LEFT : RIGHT, beat + i / (double) pieces, span / (double) pieces, pitch);
                    }
                    beat += span;
                }
            }
            Score score = sketch.score();
            Score back = sketch.written().readBack();
            assertEquals(score.lengthQuarters(), back.lengthQuarters(), 1e-6, "seed " + seed);
            assertEquals(onsets(score), onsets(back), "seed " + seed);
        }
    }

    private static List<String> onsets(Score score) {
        return score.parts().get(0).notes().stream()
                .map(note -> note.hand() + " " + note.pitch() + " at " + Math.round(note.quarter() * 48))
                .sorted()
                .toList();
    }
}
