package dev.colla.score;

import static dev.colla.score.Xml.CHORD;
import static dev.colla.score.Xml.LOWER;
import static dev.colla.score.Xml.attributes;
import static dev.colla.score.Xml.backup;
import static dev.colla.score.Xml.direction;
import static dev.colla.score.Xml.hidden;
import static dev.colla.score.Xml.meter;
import static dev.colla.score.Xml.notations;
import static dev.colla.score.Xml.note;
import static dev.colla.score.Xml.notes;
import static dev.colla.score.Xml.played;
import static dev.colla.score.Xml.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class WrittenExpressionTest {

    private static final String BAR = note("C4", 1).repeat(4);

    private static double tempo(String marks) {
        return Xml.read(marks + BAR).tempos().get(0).quartersPerMinute();
    }

    private static String metronome(String unit, String perMinute) {
        return direction("<metronome>" + unit + "<per-minute>" + perMinute + "</per-minute></metronome>");
    }

    private static String dynamic(String name) {
        return direction("<dynamics><" + name + "/></dynamics>");
    }

    private static List<Integer> velocities(String... bars) {
        return notes(Xml.read(bars)).stream().map(Note::velocity).toList();
    }

    private static Ornament ornament(String before, String name, String signs) {
        List<Note> notes = notes(Xml.read(
                before + note(name, 1, "<type>quarter</type>", notations("<ornaments>" + signs + "</ornaments>"))));
        return notes.get(notes.size() - 1).ornament();
    }

    @Test
    void metronomeMarksBecomeQuartersAMinute() {
        assertEquals(90, tempo(meter(6, 8) + metronome("<beat-unit>quarter</beat-unit><beat-unit-dot/>", "60")));
        assertEquals(144, tempo(meter(2, 2) + metronome("<beat-unit>half</beat-unit>", "c. 72-80")));
        assertEquals(90, tempo(words("Allegro ♩. = 60")));
        assertEquals(90, tempo(meter(6, 8) + words("M.M. = 60")));
        assertEquals(
                77.5,
                tempo(words("Presto") + metronome("<beat-unit>half</beat-unit>", "72") + "<sound tempo='77.5'/>"));
    }

    @Test
    void wordsOrADefaultStandInForANumber() {
        assertEquals(100, tempo(words("dolce") + "<sound tempo='0'/>"));
        assertEquals(60, tempo(words("Adagio, quasi andante")));
        assertEquals(108, tempo(words("Allegro moderato")));
        assertEquals(96, tempo(words("Mäßig")));
        assertTrue(tempo(meter(2, 2) + words("Allegro")) > 1.3 * tempo(words("Allegro")));
    }

    @Test
    void aRitardandoSlowsInStepsUntilATempo() {
        List<Tempo> tempos = Xml.read("<sound tempo='100'/>" + BAR, words("rit.") + BAR, words("a tempo") + BAR)
                .tempos();
        assertEquals(
                List.of(0.0, 4.0, 5.0, 6.0, 7.0, 8.0),
                tempos.stream().map(Tempo::quarter).toList());
        assertEquals(
                List.of(100L, 95L, 91L, 86L, 82L, 100L),
                tempos.stream().map(t -> Math.round(t.quartersPerMinute())).toList());
    }

    @Test
    void anAccelerandoThatNothingEndsDoesNotLastForEver() {
        String[] bars = new String[12];
        Arrays.fill(bars, BAR);
        bars[1] = words("accel.") + BAR;
        List<Tempo> tempos = Xml.read(bars).tempos();
        assertEquals(115, tempos.get(tempos.size() - 2).quartersPerMinute(), 1e-9);
        assertEquals(new Tempo(12, 100), tempos.get(tempos.size() - 1));
    }

    @Test
    void tempoPrimoGoesBackToTheFirstTempo() {
        assertEquals(
                List.of(new Tempo(0, 100), new Tempo(4, 85), new Tempo(8, 100)),
                Xml.read(BAR, words("Meno mosso") + BAR, words("Tempo I") + BAR).tempos());
    }

    @Test
    void hairpinsLeadToTheNextDynamic() {
        String stop = direction("<wedge type='stop'/>");
        assertEquals(
                List.of(50, 61, 73, 84, 95),
                velocities(
                        dynamic("p") + direction("<wedge type='crescendo'/>") + BAR + stop,
                        dynamic("f") + note("C4", 4)));
        assertEquals(
                List.of(80, 76, 73, 69, 65),
                velocities(direction("<wedge type='diminuendo'/>") + BAR + stop, note("C4", 4)));
    }

    @Test
    void accentsLastOneNote() {
        String accented = note("C4", 1, notations("<articulations><accent/></articulations>"));
        assertEquals(
                List.of(64, 50, 74, 50),
                velocities(dynamic("p")
                        + accented
                        + note("C4", 1)
                        + dynamic("sf")
                        + note("C4", 1).repeat(2)));
        assertEquals(List.of(95, 50), velocities(dynamic("fp") + note("C4", 1).repeat(2)));
    }

    @Test
    void slursAndArticulationSetHowLongNotesSound() {
        String staccato = note("C4", 1, notations("<articulations><staccato/></articulations>")) + note("E4", 1, CHORD);
        String slur = note("D4", 1, notations("<slur type='start'/>"))
                + note("E4", 1)
                + note("F4", 1, notations("<slur type='stop'/>"));
        assertEquals(
                List.of(0.5, 0.5, 1.0, 1.0, 0.92),
                notes(Xml.read(staccato + slur)).stream().map(Note::gate).toList());
    }

    @Test
    void thePedalIsChangedAndNeverLeftDown() {
        Part part = Xml.read(direction("<pedal type='start'/>") + BAR, direction("<pedal type='change'/>") + BAR)
                .parts()
                .get(0);
        assertEquals(
                List.of(
                        new ChannelEvent(0, 0xB0, 64, 127),
                        new ChannelEvent(4, 0xB0, 64, 0),
                        new ChannelEvent(4, 0xB0, 64, 127),
                        new ChannelEvent(8, 0xB0, 64, 0)),
                part.events());
    }

    @Test
    void neighboursFollowTheKeyTheBarAndAccidentalMarks() {
        String gMajor = attributes("<key><fifths>1</fifths></key>");
        assertEquals(new Ornament(Ornament.Kind.TRILL, 66, 62, 0), ornament(gMajor, "E4", "<trill-mark/>"));
        assertEquals(
                65,
                ornament(gMajor + note("F4", 1), "E4", "<inverted-mordent/>").upperPitch());
        assertEquals(
                70,
                ornament(attributes("<key><fifths>-1</fifths></key>"), "A4", "<trill-mark/>")
                        .upperPitch());
        assertEquals(
                66,
                ornament("", "G4", "<mordent/><accidental-mark>sharp</accidental-mark>")
                        .lowerPitch());
        assertEquals(
                new Ornament(Ornament.Kind.TURN, 68, 66, 0),
                ornament(
                        "",
                        "G4",
                        "<turn/><accidental-mark placement='below'>sharp</accidental-mark><accidental-mark placement='above'>flat</accidental-mark>"));
    }

    @Test
    void tremolosKnowTheirStrokes() {
        assertEquals(
                0.25, ornament("", "C4", "<tremolo type='single'>2</tremolo>").strokeQuarters());
        assertEquals(
                0, ornament("", "C4", "<tremolo type='unmeasured'>0</tremolo>").strokeQuarters());
        assertEquals(
                Ornament.Kind.ALTERNATION_FIRST,
                ornament("", "C4", "<tremolo type='start'>3</tremolo>").kind());
    }

    @Test
    void aWavyLineTrillsEveryNoteUnderIt() {
        String start = notations("<ornaments><trill-mark/><wavy-line type='start'/></ornaments>");
        String stop = notations("<ornaments><wavy-line type='stop'/></ornaments>");
        List<Note> notes = notes(Xml.read(note("C5", 1, start) + note("D5", 1) + note("E5", 1, stop) + note("F5", 1)));
        assertEquals(
                List.of(74, 76, 77, 0),
                notes.stream().map(n -> n.ornament().upperPitch()).toList());
    }

    @Test
    void anOrnamentThatHiddenNotesSpellOutIsNotPlayedTwice() {
        String sign =
                note("C5", 1, notations("<ornaments><mordent/></ornaments>")).replace("<note>", "<note dynamics='0'>");
        Score score = Xml.read(sign
                + backup(1)
                + hidden(note("C5", 0.25, "<cue/>") + note("B4", 0.25, "<cue/>") + note("C5", 0.5, "<cue/>")));
        assertEquals("C5@0+0.25 B4@0.25+0.25 C5@0.5+0.5", played(score));
        assertTrue(notes(score).stream().allMatch(n -> n.ornament().equals(Ornament.NONE)));
    }

    @Test
    void arpeggiosAndFermatasAreKept() {
        String rolled = notations("<arpeggiate/>");
        Score score = Xml.read(
                note("C4", 2, rolled)
                        + note("E4", 2, CHORD, rolled)
                        + note("G4", 2, notations("<fermata/>"))
                        + backup(4)
                        + note("C3", 4, LOWER, notations("<fermata/>")),
                BAR + "<barline><fermata/></barline>");
        assertEquals(2, notes(score).stream().filter(Note::rolled).count());
        assertEquals(List.of(new Fermata(2, 4), new Fermata(8, 8)), score.fermatas());
    }
}
