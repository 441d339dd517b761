package dev.colla.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.score.CollaException;
import dev.colla.score.Note;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What is done to a MusicXML file before it is engraved. */
class TidyingTest {
    private static final String TWO_FOUR = "<time><beats>2</beats><beat-type>4</beat-type></time>";
    private static final String REST = "<note><rest measure='yes'/><duration>12</duration></note>";

    /** A pitch such as "F#4", a length in sixths of a quarter, and any further elements. */
    private static String note(String pitch, int duration, String more) {
        int alter = pitch.contains("#") ? 1 : pitch.contains("b") ? -1 : 0;
        return "<note><pitch><step>%c</step>%s<octave>%c</octave></pitch><duration>%d</duration>%s</note>"
                .formatted(
                        pitch.charAt(0),
                        alter == 0 ? "" : "<alter>" + alter + "</alter>",
                        pitch.charAt(pitch.length() - 1),
                        duration,
                        more);
    }

    private static String note(String pitch, int duration) {
        return note(pitch, duration, "");
    }

    /** Each part is its bars with "|" between them. */
    private static Engraving tidied(View view, String... parts) {
        StringBuilder list = new StringBuilder();
        StringBuilder music = new StringBuilder();
        for (int i = 0; i < parts.length; i++) {
            list.append("<score-part id='P%d'><part-name>Voice %1$d</part-name></score-part>".formatted(i + 1));
            music.append("<part id='P%d'><measure number='1'><attributes><divisions>6</divisions>%s</attributes>%s"
                            .formatted(i + 1, TWO_FOUR, parts[i].replace("|", "</measure><measure number='1'>")))
                    .append("</measure></part>");
        }
        return tidiedFile(view, "<score-partwise><part-list>" + list + "</part-list>" + music + "</score-partwise>");
    }

    private static Engraving tidiedFile(View view, String file) {
        return new Engraving(
                Notation.read("test.xml", file.getBytes(StandardCharsets.UTF_8)).write(view));
    }

    private static Engraving tidied(String part) {
        return tidied(View.WHOLE, part);
    }

    @Test
    void stavesClefsAndBarNumbersThatAFileLeavesOutAreAdded() {
        Engraving tidy = tidied(note("E5", 12) + "<backup><duration>12</duration></backup>"
                + note("C3", 12, "<staff>2</staff>") + "|" + note("C5", 12));
        assertEquals("2", tidy.texts("//staves"));
        assertEquals("G F", tidy.texts("//clef/sign"));
        assertEquals("1 2", tidy.texts("//measure/@number"));
    }

    @Test
    void valuesBeamsTupletsAndAccidentalsThatAFileLeavesOutAreAdded() {
        Engraving tidy = tidied(note("F#4", 3) + note("F#4", 3) + note("F4", 2) + note("G4", 2) + note("A4", 2));
        assertEquals("[F#4/eighth F#4/eighth] [F4/eighth*3 G4/eighth*3 A4/eighth*3]", tidy.music());
        assertEquals("sharp natural", tidy.texts("//accidental"));
        assertEquals("start stop", tidy.texts("//tuplet/@type"));
    }

    @Test
    void aFilesOwnBeamsStayAndAnOpenOneIsClosed() {
        String goesOn = "<beam>continue</beam>";
        Engraving tidy = tidied(
                note("C5", 3) + note("D5", 3, "<beam>begin</beam>") + note("E5", 3, goesOn) + note("F5", 3, goesOn));
        assertEquals("C5/eighth [D5/eighth E5/eighth F5/eighth]", tidy.music());
    }

    @Test
    void aChordSymbolOfNoKindIsDroppedUnlessItSaysNoChord() {
        String symbol = "<harmony><root><root-step>C</root-step></root><kind text='%s'>%s</kind></harmony>";
        Engraving tidy = tidied(symbol.formatted("V43", "none")
                + note("C5", 6)
                + symbol.formatted("N.C.", "none")
                + note("C5", 3)
                + symbol.formatted("m", "minor")
                + note("C5", 3));
        assertEquals("N.C. m", tidy.texts("//kind/@text"));
    }

    @Test
    void aHiddenVoiceAndTheEndOfAnEndingThatNeverBeganAreDropped() {
        Engraving tidy = tidied(note("C5", 12) + "<backup><duration>12</duration></backup>"
                + note("D5", 12, "<voice>2</voice>").replace("<note>", "<note print-object='no'>")
                + "<barline><ending number='1' type='stop'/></barline>");
        assertEquals("C5/half", tidy.music("//note"));
        assertEquals("", tidy.texts("//ending/@type"));
    }

    @Test
    void aTieWithNoEndNearbyIsDrawnShort() {
        String tie = "<notations><tied type='%s'/></notations>";
        Engraving tidy = tidied(note("C5", 12, tie.formatted("start")) + "|" + note("D5", 12) + "|"
                + note("C5", 6, tie.formatted("start")) + note("C5", 6, tie.formatted("stop")));
        assertEquals("let-ring start stop", tidy.texts("//tied/@type"));
    }

    @Test
    void eachHeadIsNamedAfterTheModelsNote() {
        Engraving tidy = tidied(note("G5", 6) + note("C5", 6, "<chord/>")
                + note("D5", 0, "<grace/>") + note("E5", 6, "<tie type='start'/>")
                + "|" + note("E5", 12, "<tie type='stop'/>"));
        assertEquals("n1-1 n1-0 n1-2 n1-3 n1-3-1", tidy.texts("//note/@id"));
    }

    @Test
    void wordsStayTextAndNothingThatPointsElsewhereIsPassedOn() {
        String words = "<script>alert(1)</script> \"&";
        Engraving tidy = tidied("<direction><direction-type><words color='red' font-family='x'>"
                + "&lt;script>alert(1)&lt;/script> \"&amp;</words></direction-type>"
                + "<direction-type><image source='picture.png'/></direction-type></direction>"
                + note("C5", 12).replace("<note>", "<note id='sheet'>"));
        assertEquals(words, tidy.texts("//words"));
        assertFalse(tidy.xml().matches("(?s).*(picture|color|font-family|sheet).*"), tidy.xml());
    }

    @Test
    void transposingMovesTheNotesTheKeyAndTheChordSymbols() {
        String part = "<harmony><root><root-step>D</root-step></root><kind>major</kind></harmony>" + note("C5", 6)
                + note("F#5", 6, "<accidental>sharp</accidental>");
        Engraving tidy = tidied(new View(Set.of(), false, 3, 99), part);
        assertEquals("Eb5/quarter A5/quarter", tidy.music());
        assertEquals("-3 F natural", tidy.texts("//fifths | //root/* | //accidental"));
        assertEquals(
                List.of(60, 66),
                tidied(new View(Set.of(), false, -12, 99), part).readBack().parts().get(0).notes().stream()
                        .map(Note::pitch)
                        .toList());
    }

    @Test
    void theOtherPartsAreSmallOrLeaveTheirTempoAndACue() {
        String top = "<direction><direction-type><words font-weight='bold'>Lento</words></direction-type></direction>"
                + note("G4", 6) + note("A4", 6) + "|" + note("B4", 12);
        String mine = REST + "|" + note("D5", 12);
        Engraving small = tidied(new View(Set.of(2), false, 0, 99), top, mine);
        assertEquals("P0", small.texts("//part[.//staff-size]/@id"));
        Engraving hidden = tidied(new View(Set.of(2), true, 0, 99), top, mine);
        assertEquals("Lento Voice 1", hidden.texts("//words"));
        assertEquals("G4/quarter A4/quarter", hidden.music("//note[cue]"));
        assertEquals("D5/half", hidden.music("//note[not(cue)]"));
    }

    @Test
    void aCueIsWrittenAtThePitchThatATransposingInstrumentReads() {
        String clarinet = "<attributes><key><fifths>2</fifths></key><transpose><chromatic>-2</chromatic></transpose>"
                + "</attributes>" + REST + "|" + note("D5", 12);
        Engraving tidy = tidied(new View(Set.of(2), true, 0, 99), note("C5", 6) + note("E5", 6) + "|" + REST, clarinet);
        assertEquals("D5/quarter F#5/quarter", tidy.music("//note[cue]"));
    }

    @Test
    void aTimewiseFileBecomesPartwiseAndAnOpeningStopsWhereAsked() {
        String bar = "<measure><part id='A'><attributes><divisions>6</divisions></attributes>%s</part></measure>";
        String file = "<score-timewise><part-list><score-part id='A'/></part-list>" + bar.formatted(note("C5", 24))
                + bar.formatted(note("D5", 24)) + bar.formatted(note("E5", 24)) + "</score-timewise>";
        assertEquals(
                "C5/whole D5/whole",
                tidiedFile(new View(Set.of(), false, 0, 2), file).music("/score-partwise/part//note"));
    }

    @Test
    void everyHeadIsNamedAfterTheNoteThatItSoundsAs() {
        String back = "<backup><duration>12</duration></backup>";
        Engraving tidy = tidied(
                View.WHOLE,
                note("G5", 12, "<tie type='start'/>") + "|" + note("G5", 6, "<tie type='stop'/>")
                        + note("A5", 6, "<cue/>"),
                note("E4", 12) + note("C4", 12, "<chord/>") + back + note("C4", 6, "<voice>2</voice>") + "|"
                        + note("D4", 12));
        assertEquals("n1-0 n1-0-1 n2-1 n2-0 n2-0-1 n2-2", tidy.texts("//note/@id"));
    }

    @Test
    void whatIsEngravedStandsWhereItIsPlayed() {
        String overshoots = "<backup><duration>99</duration></backup><forward><duration>6</duration></forward>";
        Engraving tidy = tidied(note("E5", 12) + overshoots + "<attributes><divisions>2</divisions></attributes>"
                + note("C5", 2, "<voice>2</voice>"));
        assertEquals(
                List.of("76@0.0+2.0", "72@1.0+1.0"),
                tidy.readBack().parts().get(0).notes().stream()
                        .map(n -> n.pitch() + "@" + n.quarter() + "+" + n.lengthQuarters())
                        .toList());
    }

    @Test
    void aFileThatPrintsTooMuchStillPlays() {
        String bar = "<measure>" + note("C5", 12, "<dot/>".repeat(90_000)) + "</measure>";
        String file = "<score-partwise><part>" + bar.repeat(14) + "</part></score-partwise>";
        Notation notation = Notation.read("long.xml", file.getBytes(StandardCharsets.UTF_8));
        assertEquals(14, notation.score().parts().get(0).notes().size());
        String message = assertThrows(CollaException.class, () -> notation.write(View.WHOLE))
                .getMessage();
        assertTrue(message.contains("1,200,000 elements"), message);
    }

    private static final String TRIPLET =
            "<time-modification><actual-notes>3</actual-notes><normal-notes>2</normal-notes></time-modification>";

    @Test
    void tripletsWhoseMarksAreHiddenShowNone() {
        String hidden = "<notations print-object='no'><tuplet type='start'/><tuplet type='stop'/></notations>";
        String octave = note("G3", 6, "<type>quarter</type><dot/>" + TRIPLET + hidden)
                + note("G4", 6, "<chord/><type>quarter</type><dot/>" + TRIPLET);
        assertEquals("none none", tidied(octave + octave).texts("//tuplet[@type='start']/@show-number"));
        String unmarked = octave.replace(hidden, "");
        assertEquals("start stop start stop", tidied(unmarked + unmarked).texts("//tuplet/@type"));
    }

    @Test
    void aRestIsMovedOffAnotherVoicesHead() {
        String rest =
                "<backup><duration>12</duration></backup><note><rest><display-step>%s</display-step><display-octave>4</display-octave></rest><duration>6</duration><voice>2</voice></note>";
        String lower = note("D4", 6, "<voice>2</voice>");
        assertEquals(
                "C",
                tidied(note("B4", 12, "<voice>1</voice>") + rest.formatted("G") + lower)
                        .texts("//display-step"));
        assertEquals(
                "G",
                tidied(note("G5", 12, "<voice>1</voice>") + rest.formatted("G") + lower)
                        .texts("//display-step"));
    }

    @Test
    void aClefThatIsGivenOnBothSidesOfABarLineIsDrawnOnce() {
        String clef = "<attributes><clef><sign>%s</sign></clef></attributes>";
        String first = clef.formatted("G") + note("C5", 12);
        assertEquals(
                "G F",
                tidied(first + clef.formatted("F") + "|" + clef.formatted("F") + note("C3", 12))
                        .texts("//clef/sign"));
        assertEquals(
                "G F",
                tidied(first + clef.formatted("C") + "|" + clef.formatted("F") + note("C3", 12))
                        .texts("//clef/sign"));
    }

    @Test
    void aSignTypedInAMusicFontIsEngravedAsThatSign() {
        String typed =
                "<direction><direction-type><words font-family='Opus Text'>%s</words></direction-type></direction>";
        Engraving tidy = tidied(typed.formatted("$") + typed.formatted("q = 60") + note("C5", 12));
        assertEquals("♩ = 60", tidy.texts("//words"));
        assertTrue(tidy.xml().contains("<segno/>"));
    }
}
