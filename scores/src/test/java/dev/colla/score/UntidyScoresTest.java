package dev.colla.score;

import static dev.colla.score.Xml.BACKWARD;
import static dev.colla.score.Xml.CHORD;
import static dev.colla.score.Xml.TIE_START;
import static dev.colla.score.Xml.TIE_STOP;
import static dev.colla.score.Xml.direction;
import static dev.colla.score.Xml.ensemble;
import static dev.colla.score.Xml.measures;
import static dev.colla.score.Xml.meter;
import static dev.colla.score.Xml.notations;
import static dev.colla.score.Xml.note;
import static dev.colla.score.Xml.played;
import static dev.colla.score.Xml.rest;
import static dev.colla.score.Xml.words;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.colla.score.read.ExporterNames;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tempos, names, bars and ornaments as exporters and scanners leave them. */
class UntidyScoresTest {
    private static final String BAR = note("C4", 4);
    private static final String FOUR = meter(4, 4);

    private static String mark(int printed, int played) {
        return "<direction><direction-type><metronome><beat-unit>quarter</beat-unit><per-minute>" + printed
                + "</per-minute></metronome></direction-type><sound tempo='" + played + "'/></direction>";
    }

    private static String playback(String words, int tempo) {
        return words(words).replace("</direction>", "<sound tempo='" + tempo + "'/></direction>");
    }

    /** The tempo at the start of each bar, and a "?" for each warning. */
    private static String tempos(String... marks) {
        Score score = Xml.read(Stream.of(marks).map(mark -> mark + BAR).toArray(String[]::new));
        StringJoiner text = new StringJoiner(" ");
        for (Measure bar : score.measures()) {
            Tempo tempo = score.tempos().stream()
                    .filter(each -> each.quarter() <= bar.quarter())
                    .reduce((a, b) -> b)
                    .orElseThrow();
            text.add(Long.toString(Math.round(tempo.quartersPerMinute())));
        }
        return text + "?".repeat(score.warnings().size());
    }

    @Test
    void ofTwoTemposThePrintedHoldsAndThenTheLater() {
        assertEquals("84", tempos(playback("Marcia", 120) + mark(84, 84)));
        assertEquals("84", tempos(mark(84, 84) + playback("Marcia", 120)));
        assertEquals("90?", tempos(mark(84, 84) + mark(90, 90)));
        assertEquals("90", tempos(playback("", 120) + playback("", 90)));
    }

    @Test
    void anAbsurdTempoIsIgnoredButAPauseIsKept() {
        assertEquals("60?", tempos(playback("Adagio", 9999)));
        assertEquals("80 80 80 80 80?", tempos(mark(80, 80), playback("", 6), "", "", ""));
        assertEquals("80 10 80", tempos(mark(80, 80), playback("", 10), mark(80, 80)));
        assertEquals("116", tempos(mark(116, 29)));
        assertEquals("116", tempos(mark(1160, 116)));
    }

    @Test
    void aTempoUndoesTheLatestPassingChange() {
        assertEquals("100 85 100", tempos(mark(100, 100), words("meno mosso"), words("a tempo")));
        assertEquals("100 70 100", tempos(mark(100, 100), playback("meno mosso", 70), words("a tempo")));
        assertEquals("100 85 81 85", tempos(mark(100, 100), words("meno mosso"), words("rit."), words("a tempo")));
        assertEquals("100 80 60 100", tempos(mark(100, 100), playback("rit.", 80), playback("", 60), words("a tempo")));
        assertEquals("100 60 60", tempos(mark(100, 100), words("Adagio"), words("a tempo")));
    }

    @Test
    void aMetronomeMarkOrSwingMayBeTypedInAMusicFont() {
        String typed = direction("<words font-family='Opus Text Std'>%s</words>");
        assertEquals("120", tempos(typed.formatted("h = 60")));
        assertEquals("90", tempos(direction("<words font-family='EngraverTextT'>qk</words><words> = 60</words>")));
        assertEquals("45", tempos(words("Largo e = 90")));
        assertEquals(
                List.of(new Markings.Swing(0, 1, 2 / 3.0)),
                Xml.read(typed.formatted("qaa z = [qp ]e") + BAR).markings().swings());
    }

    private static Part part(String entry) {
        return Xml.parse("<score-partwise><part-list><score-part id='P'>" + entry
                        + "</score-part></part-list><part id='P'>" + measures(BAR) + "</part></score-partwise>")
                .parts()
                .get(0);
    }

    private static String entry(String name, String instrument, String sound, int program) {
        return "<part-name>%s</part-name><score-instrument id='I'><instrument-name>%s</instrument-name><instrument-sound>%s</instrument-sound></score-instrument><midi-instrument id='I'><midi-program>%d</midi-program></midi-instrument>"
                .formatted(name, instrument, sound, program + 1);
    }

    @Test
    void anExportersOwnNameGivesWayToTheInstruments() {
        assertEquals(
                "Alto",
                part(entry("MusicXML Part", "SmartMusic SoftSynth 1", "voice.alto", 52))
                        .name());
        assertEquals(
                "Oboe",
                part(entry("[Staff 2]", "ARIA Player", "wind.reed.oboe", 0)).name());
        assertEquals("Viola", part(entry("Instr. 3", "", "", 41)).name());
        assertEquals("Part of Me", part(entry("Part of Me", "", "", 41)).name());
        assertEquals(
                List.of("", "Soprano", "Upper", "RH", "Violin 2", "Act 1: Duet"),
                Stream.of("uniqueContext5:", ":soprano", "upper:", "RH:1", "Violin 2", "Act 1: Duet")
                        .map(ExporterNames::meant)
                        .toList());
    }

    @Test
    void aLibrarysProgramIsNotGeneralMidi() {
        assertEquals(
                41, part(entry("Viola", "NotePerformer", "strings.viola", 61)).program());
        assertEquals(
                73,
                part(entry("Flute", "Flute", "", 17) + "<midi-device>Kontakt 7</midi-device>")
                        .program());
        assertEquals(17, part(entry("Flute", "Flute", "", 17)).program());
    }

    @Test
    void aMovementMayBeginAfterEmptyBars() {
        String end = "<barline><bar-style>light-heavy</bar-style></barline>";
        Score score = Xml.read(BAR + end + BACKWARD, meter(3, 4), "", words("Siciliana") + note("C4", 3));
        assertEquals(
                List.of(0, 3),
                score.movements().stream().map(Movement::firstMeasure).toList());
    }

    private static Score duo(String upper) {
        return Xml.parse(ensemble(
                "Flute", measures(FOUR + upper, BAR), "Cello", measures(FOUR + note("C3", 2) + note("G3", 2), BAR)));
    }

    @Test
    void aSlipInOneVoiceDoesNotLengthenTheBar() {
        String d = note("D5", 1);
        String third = note("E5", 0.5);
        Map<String, String> mended = Map.of(
                note("C5", 1.5) + d + d + d, "C5@0+1 D5@1+1 D5@2+1 D5@3+1",
                d + third + third + third + note("C5", 2), "D5@0+1 E5@1+0.333 E5@1.333+0.333 E5@1.667+0.333 C5@2+2",
                d + rest(0.5) + d + note("C5", 2), "D5@0+1 D5@1+1 C5@2+2");
        mended.forEach((written, meant) -> {
            Score score = duo(written);
            assertEquals(meant + " C4@4+4", played(score));
            assertEquals(
                    List.of("bar 1: a voice has too many beats, so it is shortened to fit the bar"), score.warnings());
        });
    }

    @Test
    void aCadenzaKeepsItsLengthAndALoneVoiceIsMendedOnlyInAScan() {
        assertEquals(
                5,
                duo(note("C5", 4, notations("<fermata/>")) + note("D5", 1))
                        .measures()
                        .get(1)
                        .quarter());
        String alone = Xml.piano(FOUR + note("C5", 3) + note("D5", 2), BAR);
        assertEquals(5, Xml.parse(alone).measures().get(1).quarter());
        String scanner = "<identification><encoding><software>Audiveris 5.3</software></encoding></identification>";
        assertEquals("C5@0+2 D5@2+2 C4@4+4", played(Xml.parse(alone.replace("<part-list>", scanner + "<part-list>"))));
    }

    private static String signs(String signs) {
        return notations("<ornaments>" + signs + "</ornaments>");
    }

    /** Each note's ornament, with the quarters of it that are covered. */
    private static String ornaments(String... bars) {
        return Xml.notes(Xml.read(bars)).stream()
                .map(note -> note.ornament().kind() == Ornament.Kind.NONE
                        ? "-"
                        : note.ornament().kind() + ":" + (int) note.ornament().fromQuarters() + "-"
                                + (int) Math.min(
                                        note.lengthQuarters(), note.ornament().toQuarters()))
                .collect(Collectors.joining(" "));
    }

    @Test
    void anOrnamentCoversWhatItsSignCovers() {
        String trill = signs("<trill-mark/>");
        String line = signs("<trill-mark/><wavy-line type='start'/><wavy-line type='stop'/>");
        String tremolo = signs("<tremolo type='single'>3</tremolo>");
        assertEquals("TRILL:0-8", ornaments(note("C5", 4, TIE_START, trill), note("C5", 4, TIE_STOP)));
        assertEquals("TRILL:4-8", ornaments(note("C5", 4, TIE_START), note("C5", 4, TIE_STOP, trill)));
        assertEquals("TRILL:0-4", ornaments(note("C5", 4, TIE_START, line), note("C5", 4, TIE_STOP)));
        assertEquals("TURN:4-8", ornaments(note("C5", 4, TIE_START), note("C5", 4, TIE_STOP, signs("<turn/>"))));
        assertEquals("TURN:2-4", ornaments(note("C5", 4, signs("<delayed-turn/>"))));
        assertEquals("TREMOLO:0-4", ornaments(note("C5", 4, TIE_START, tremolo), note("C5", 4, TIE_STOP)));
        assertEquals("- TREMOLO:0-4", ornaments(note("C5", 4, TIE_START), note("C5", 4, TIE_STOP, tremolo)));
    }

    @Test
    void aChordsOrnamentIsThatOfTheNoteOnItsSide() {
        String top = note("E5", 4, CHORD);
        assertEquals("- TRILL:0-4", ornaments(note("C5", 4, signs("<trill-mark/>")) + top));
        assertEquals("TRILL:0-4 -", ornaments(note("C5", 4, signs("<trill-mark placement='below'/>")) + top));
        assertEquals(
                "- TRILL:0-4 - TRILL:0-4",
                ornaments(
                        note("C5", 4, signs("<wavy-line type='start'/>")) + top,
                        note("C5", 4, signs("<wavy-line type='stop'/>")) + top));
    }
}
