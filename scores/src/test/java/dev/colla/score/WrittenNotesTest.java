package dev.colla.score;

import static dev.colla.score.Xml.BACKWARD;
import static dev.colla.score.Xml.CHORD;
import static dev.colla.score.Xml.LOWER;
import static dev.colla.score.Xml.TIE_START;
import static dev.colla.score.Xml.TIE_STOP;
import static dev.colla.score.Xml.attributes;
import static dev.colla.score.Xml.backup;
import static dev.colla.score.Xml.direction;
import static dev.colla.score.Xml.duration;
import static dev.colla.score.Xml.ending;
import static dev.colla.score.Xml.ensemble;
import static dev.colla.score.Xml.hidden;
import static dev.colla.score.Xml.measures;
import static dev.colla.score.Xml.meter;
import static dev.colla.score.Xml.note;
import static dev.colla.score.Xml.notes;
import static dev.colla.score.Xml.parse;
import static dev.colla.score.Xml.pitches;
import static dev.colla.score.Xml.played;
import static dev.colla.score.Xml.rest;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class WrittenNotesTest {

    private static final String SECOND_VOICE = "<voice>2</voice>";

    @Test
    void pickupsSplitAndOverfullBarsAreAsLongAsTheirContent() {
        Score score =
                Xml.read(meter(3, 4) + note("G4", 1), note("C5", 2), note("D5", 1), note("E5", 5), "", note("F5", 3));
        assertEquals(
                List.of(1.0, 2.0, 1.0, 5.0, 3.0, 3.0),
                score.measures().stream().map(Measure::lengthQuarters).toList());
        assertEquals("G4@0+1 C5@1+2 D5@3+1 E5@4+5 F5@12+3", played(score));
    }

    @Test
    void aWholeBarRestDoesNotStretchAPickup() {
        String resting = measures("<note><rest measure='yes'/>" + duration(4) + "</note>", note("C3", 4));
        assertEquals(
                "C3@1+4", played(parse(ensemble("Cello", resting, "Flute", measures(note("G4", 1), note("C5", 4))))));
    }

    @Test
    void hiddenRestsDoNotOverfillABar() {
        assertEquals("C4@0+4 D4@4+4", played(Xml.read(note("C4", 4) + hidden(rest(0.5)), note("D4", 4))));
    }

    @Test
    void tupletsInSeveralVoicesMeetExactly() {
        String triplets = note("C5", 1 / 3.0).repeat(3) + note("E5", 1);
        List<Note> notes = notes(Xml.read(triplets + backup(2) + rest(1) + note("G4", 1, SECOND_VOICE)));
        assertEquals("C5@0+0.333 C5@0.333+0.333 C5@0.667+0.333 G4@1+1 E5@1+1", played(notes));
        assertEquals(notes.get(3).quarter(), notes.get(4).quarter());
    }

    @Test
    void aTieIsStruckOnce() {
        assertEquals(
                "C4@0+9",
                played(Xml.read(
                        note("C4", 4, TIE_START), note("C4", 4, TIE_STOP, TIE_START), note("C4", 1, TIE_STOP))));
        assertEquals("C4@0+8", played(Xml.read(note("C4", 4, TIE_START), note("C4", 4, TIE_STOP, LOWER))));
        assertEquals("C4@0+8", played(Xml.read(note("C4", 4, TIE_START), note("C4", 4))));
        assertEquals("C4@0+4", played(Xml.read(note("C4", 0, TIE_START) + note("C4", 4, TIE_STOP))));
    }

    @Test
    void aBrokenChordIsTiedAcrossAGap() {
        assertEquals(
                "C4@0+4 E4@1+3",
                played(Xml.read(note("C4", 1, TIE_START)
                        + note("E4", 1, TIE_START)
                        + note("C4", 2, TIE_STOP)
                        + note("E4", 2, CHORD, TIE_STOP))));
    }

    @Test
    void strayTieEndsSwallowNoNote() {
        assertEquals("C4@0+1 C4@1+1", played(Xml.read(note("C4", 1) + note("C4", 1, TIE_STOP))));
        assertEquals("C4@0+1 C4@2+1", played(Xml.read(note("C4", 1, TIE_START) + rest(1) + note("C4", 1))));
    }

    @Test
    void aTieIntoBothEndingsIsStruckOnceAndLengthenedOnce() {
        Score score = Xml.read(
                note("C4", 4, TIE_START),
                ending("1", note("C4", 4, TIE_STOP)) + BACKWARD,
                ending("2", note("C4", 2, TIE_STOP) + note("D4", 2)));
        assertEquals("C4@0+8 D4@10+2", played(score));
    }

    @Test
    void aUnisonInOneHandIsOneKey() {
        assertEquals(
                "C4@0+4",
                played(Xml.read(note("C4", 1, "<voice>1</voice>") + backup(1) + note("C4", 4, SECOND_VOICE))));
    }

    @Test
    void cueNotesAreSilentButTakeTime() {
        assertEquals("D4@1+1", played(Xml.read(note("C4", 1, "<cue/>") + note("D4", 1))));
    }

    @Test
    void smallNotesOfACadenzaArePlayed() {
        assertEquals("C4@0+1", played(Xml.read(note("C4", 1, "<type size='cue'>quarter</type>"))));
        String keyboard =
                measures(note("G5", 1, "<cue/>") + note("A5", 1, "<cue/>") + backup(2) + note("C3", 2, LOWER));
        String old = "<identification><encoding><software>MuseScore 2.3.2</software></encoding></identification>";
        Score score = parse(ensemble("Piano", keyboard, "Voice", measures(note("G4", 2)))
                .replace("<part-list>", old + "<part-list>"));
        assertEquals("C3@0+2 A5@1+1", played(score));
    }

    @Test
    void graceNotesStandWhereTheyAreWritten() {
        List<Note> notes = notes(Xml.read(
                note("E4", 0) + note("D4", 0) + note("F4", 0, CHORD) + note("C4", 4) + note("B3", 0), note("A3", 4)));
        assertEquals("E4@0+0 D4@0+0 F4@0+0 C4@0+4 B3@4+0 A3@4+4", played(notes));
        assertEquals(List.of(2, 1, 1, 0, 1, 0), notes.stream().map(Note::grace).toList());
        assertEquals(0, notes.get(4).measure());
    }

    @Test
    void transposingInstrumentsSoundAndOctaveLinesAreNotAppliedTwice() {
        String tenorSax =
                attributes("<transpose><chromatic>-2</chromatic><octave-change>-1</octave-change></transpose>");
        assertEquals("C4@0+1", played(Xml.read(tenorSax + note("D5", 1))));
        assertEquals("C7@0+1", played(Xml.read(direction("<octave-shift type='down' size='8'/>") + note("C7", 1))));
    }

    @Test
    void aCrossStaffNoteStaysInItsHand() {
        String right = note("E4", 1, "<voice>1</voice>").repeat(3) + note("G3", 1, "<voice>1</voice><staff>2</staff>");
        Part part = Xml.read(right + backup(4) + note("C2", 4, LOWER)).parts().get(0);
        assertEquals("E4 E4 E4 G3", pitches(part, Hand.RIGHT));
        assertEquals("C2", pitches(part, Hand.LEFT));
    }

    @Test
    void anOssiaStaffDoesNotTakeTheRightHand() {
        String bar = note("E5", 4, "<voice>1</voice><staff>2</staff>")
                + backup(4)
                + note("C3", 4, "<voice>9</voice><staff>3</staff>");
        assertEquals("E5", pitches(Xml.read(bar).parts().get(0), Hand.RIGHT));
    }

    @Test
    void drumsTakeTheirInstrumentsKeys() {
        String stroke = "<note><unpitched/>" + duration(1) + "<instrument id='I'/></note>";
        String sound = "<midi-instrument id='I'><midi-unpitched>50</midi-unpitched></midi-instrument></score-part>";
        Part part = parse(ensemble("Cymbal", measures(stroke)).replace("</score-part>", sound))
                .parts()
                .get(0);
        assertTrue(part.drums());
        assertEquals(49, part.notes().get(0).pitch());
    }

    @Test
    void programsComeFromTheFileOrElseTheName() {
        String tune = measures(note("C4", 4));
        Score named = parse(
                ensemble("Bass Clarinet in B♭", tune, "Violoncello", tune, "Flöte", tune, "Bass", tune, "?", tune));
        assertEquals(
                List.of(71, 42, 73, 43, 0),
                named.parts().stream().map(Part::program).toList());
        String sound = "<midi-instrument id='I'><midi-program>69</midi-program></midi-instrument></score-part>";
        assertEquals(
                68,
                parse(ensemble("Voice", tune).replace("</score-part>", sound))
                        .parts()
                        .get(0)
                        .program());
    }
}
