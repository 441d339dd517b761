package dev.colla.score;

import static dev.colla.score.Xml.BACKWARD;
import static dev.colla.score.Xml.CHORD;
import static dev.colla.score.Xml.attributes;
import static dev.colla.score.Xml.backup;
import static dev.colla.score.Xml.duration;
import static dev.colla.score.Xml.ensemble;
import static dev.colla.score.Xml.measures;
import static dev.colla.score.Xml.notations;
import static dev.colla.score.Xml.note;
import static dev.colla.score.Xml.parse;
import static dev.colla.score.Xml.rest;
import static dev.colla.score.Xml.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class InstrumentsTest {
    private static final String BAR = note("C4", 4);
    private static final String PERCUSSION_CLEF = attributes("<clef><sign>percussion</sign></clef>");

    private static Part part(String name, String entry, String... bars) {
        return parse(ensemble(name, measures(bars)).replace("</part-name>", "</part-name>" + entry))
                .parts()
                .get(0);
    }

    private static String instrument(String id, String name, String sound, String more) {
        return "<score-instrument id='" + id + "'><instrument-name>" + name + "</instrument-name><instrument-sound>"
                + sound + "</instrument-sound>" + more + "</score-instrument>";
    }

    private static String midi(String id, String content) {
        return "<midi-instrument id='" + id + "'>" + content + "</midi-instrument>";
    }

    private static String programs(Part part) {
        return part.program()
                + part.events().stream()
                        .filter(e -> e.command() == 0xC0)
                        .map(e -> " " + e.data1() + "@" + (int) e.quarter())
                        .collect(Collectors.joining());
    }

    private static String keys(Part part) {
        return (part.drums() ? "drums" : "pitched")
                + part.notes().stream().map(n -> " " + n.pitch()).collect(Collectors.joining());
    }

    private static String stroke(String line, String more) {
        return "<note><unpitched><display-step>" + line.charAt(0) + "</display-step><display-octave>" + line.charAt(1)
                + "</display-octave></unpitched>" + duration(1) + more + "</note>";
    }

    @Test
    void stringsArePluckedFromPizzToArco() {
        assertEquals("42 45@4 42@8", programs(part("Cello", "", BAR, words("pizz.") + BAR, words("arco") + BAR)));
        assertEquals(
                "45 40@4",
                programs(part("Violin", "", "<sound pizzicato='yes'/>" + BAR, "<sound pizzicato='no'/>" + BAR)));
        assertEquals(
                "41 45@4 41@8", programs(part("Viola", "", BAR, BAR.replace("<note>", "<note pizzicato='yes'>"), BAR)));
        assertEquals("0", programs(part("Piano", "", BAR, words("pizz.") + BAR)));
    }

    @Test
    void aChangeInMidBarHoldsForEveryVoiceFromItsPlace() {
        assertEquals(
                "42 45@2",
                programs(part(
                        "Cello",
                        "",
                        note("C4", 2)
                                + words("pizz.")
                                + note("C4", 2)
                                + backup(4)
                                + note("C3", 4, "<voice>2</voice>"))));
    }

    @Test
    void aNewMovementStartsWithTheBow() {
        assertEquals(
                "45 42@4",
                programs(part(
                        "Cello",
                        "",
                        words("pizz.") + BAR + "<barline><bar-style>light-heavy</bar-style></barline>",
                        words("Adagio") + BAR)));
    }

    @Test
    void aRepeatArrivesWithItsOwnSound() {
        assertEquals("42 42@0 45@4", programs(part("Cello", "", BAR, words("pizz.") + BAR + BACKWARD)));
    }

    @Test
    void aMuteChangesATrumpetAndSoftensTheRest() {
        assertEquals(
                "56 59@4 56@8",
                programs(part("Trumpet", "", BAR, words("con sord.") + BAR, words("senza sord.") + BAR)));
        assertEquals(
                List.of(80, 68),
                part("Violin", "", BAR, words("con sordino") + BAR).notes().stream()
                        .map(Note::velocity)
                        .toList());
    }

    @Test
    void aPlayerChangesInstrumentAsEachProgramWritesIt() {
        String both = instrument("a", "Flute", "wind.flutes.flute", "")
                + instrument("b", "Kl. Fl.", "wind.flutes.flute.piccolo", "");
        assertEquals(
                "73 72@4",
                programs(part(
                        "Flute", both, note("C5", 4, "<instrument id='a'/>"), note("C5", 4, "<instrument id='b'/>"))));
        String change =
                "<sound><instrument-change id='a'><instrument-sound>wind.reed.english-horn</instrument-sound></instrument-change></sound>";
        assertEquals(
                "68 69@4",
                programs(part(
                        "Oboe",
                        instrument("a", "Oboe", "", "") + midi("a", "<midi-program>69</midi-program>"),
                        BAR,
                        change + BAR)));
        assertEquals("71 65@8", programs(part("Clarinet", "", BAR, words("To Alto Sax.") + rest(4), BAR)));
        assertEquals("60", programs(part("Horn", "", BAR, words("muta in Sol") + BAR)));
    }

    @Test
    void aBassIsSungBowedOrPluckedByItsCompany() {
        String[][] cases = {
            {"Soprano", "", "52"},
            {"Piano", "<lyric><text>O</text></lyric>", "52"},
            {"Violin", "", "43"},
            {"Trumpet", "", "32"}
        };
        for (String[] each : cases) {
            assertEquals(
                    Integer.parseInt(each[2]),
                    parse(ensemble("Bass", measures(note("C3", 4, each[1])), each[0], measures(BAR)))
                            .parts()
                            .get(0)
                            .program(),
                    each[0]);
        }
    }

    @Test
    void aSampleLibrarysProgramOneIsNoPiano() {
        String first = midi("a", "<midi-program>1</midi-program>");
        assertEquals(
                40,
                part("I", instrument("a", "ARIA Player", "strings.violin", "<virtual-instrument/>") + first, BAR)
                        .program());
        assertEquals(
                68,
                part("Oboe", instrument("a", "ARIA Player", "", "") + first, BAR)
                        .program());
        assertEquals(
                0,
                part("Soprano", instrument("a", "Soprano", "voice.soprano", "") + first, BAR)
                        .program());
    }

    @Test
    void aPercussionClefMakesDrumsOfAllButTunedInstruments() {
        assertEquals(
                "drums 36 38 42",
                keys(part(
                        "Drum Kit",
                        "",
                        PERCUSSION_CLEF + note("F4", 1) + note("C5", 1) + note("G5", 2, "<notehead>x</notehead>"))));
        assertEquals("pitched 48", keys(part("Timpani", "", PERCUSSION_CLEF + note("C3", 4))));
        assertEquals("pitched 60", keys(part("Steel Drums", "", BAR)));
    }

    @Test
    void aDrumIsKnownByItsKeyItsSoundOrItsName() {
        assertEquals("drums 81", keys(part("Triangel", "", stroke("B4", ""))));
        assertEquals("drums 36", keys(part("Bass Drum", "", note("B4", 4))));
        String section = instrument("a", "1", "drum.tambourine", "")
                + instrument("b", "Wood Block", "", "")
                + instrument("c", "Snare", "", "")
                + midi("c", "<midi-unpitched>41</midi-unpitched>");
        assertEquals(
                "drums 54 76 40",
                keys(part(
                        "Percussion",
                        section,
                        stroke("E5", "<instrument id='a'/>")
                                + stroke("E5", "<instrument id='b'/>")
                                + stroke("E5", "<instrument id='c'/>"))));
        assertEquals(
                "drums 38",
                keys(part(
                        "Snare Drum",
                        instrument("a", "ARIA Player", "", "") + midi("a", "<midi-unpitched>60</midi-unpitched>"),
                        stroke("E5", ""))));
    }

    @Test
    void aHarmonicSoundsOneNote() {
        String diamond = "<notehead>diamond</notehead>";
        assertEquals("pitched 81", keys(part("Violin", "", note("A3", 4) + note("D4", 4, CHORD, diamond))));
        assertEquals(
                "pitched 76",
                keys(part(
                        "Violin",
                        "",
                        note("A3", 4)
                                + note(
                                        "E4",
                                        4,
                                        CHORD,
                                        notations("<technical><harmonic><touching-pitch/></harmonic></technical>")))));
        assertEquals(
                "pitched 81",
                keys(part("Violin", "", note("A3", 4) + note("D4", 4, CHORD, diamond) + note("A5", 4, CHORD))));
        assertEquals("pitched 86", keys(part("Violin", "", note("G4", 4, diamond))));
        assertEquals(
                "pitched 88", keys(part("Violin", "", note("E6", 4, notations("<technical><harmonic/></technical>")))));
        assertEquals("pitched 57 62", keys(part("Piano", "", note("A3", 4) + note("D4", 4, CHORD, diamond))));
    }

    @Test
    void aMidiTrackIsDrumsByItsNameAndTimpaniInTheOrchestraKitArePitched() {
        assertTrue(Bytes.read(Bytes.midi(Bytes.trackName("Drums") + Bytes.line(3, 36), Bytes.line(0, 60)))
                .parts()
                .get(0)
                .drums());
        Part timpani =
                Bytes.read(Bytes.midi("00C930" + Bytes.line(9, 43, 48))).parts().get(0);
        assertEquals("47 pitched 43 48", timpani.program() + " " + keys(timpani));
    }
}
