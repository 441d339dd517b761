package dev.colla.score;

import static dev.colla.score.Xml.BACKWARD;
import static dev.colla.score.Xml.FORWARD;
import static dev.colla.score.Xml.LOWER;
import static dev.colla.score.Xml.attributes;
import static dev.colla.score.Xml.backup;
import static dev.colla.score.Xml.direction;
import static dev.colla.score.Xml.ensemble;
import static dev.colla.score.Xml.measures;
import static dev.colla.score.Xml.meter;
import static dev.colla.score.Xml.name;
import static dev.colla.score.Xml.notations;
import static dev.colla.score.Xml.note;
import static dev.colla.score.Xml.notes;
import static dev.colla.score.Xml.order;
import static dev.colla.score.Xml.parse;
import static dev.colla.score.Xml.piano;
import static dev.colla.score.Xml.played;
import static dev.colla.score.Xml.read;
import static dev.colla.score.Xml.rest;
import static dev.colla.score.Xml.words;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Signs that stand for notes, or that say when notes are played. */
class ShorthandTest {
    private static final String BAR = note("C4", 4);

    private static String style(String sign) {
        return attributes("<measure-style>" + sign + "</measure-style>");
    }

    private static String passes(Score score) {
        int[] seen = new int[score.measures().size()];
        StringJoiner text = new StringJoiner(" ");
        for (int measure : score.playOrder()) {
            int pass = seen[measure]++;
            notes(score).stream()
                    .filter(n -> n.measure() == measure && n.isPlayedOnPass(pass))
                    .forEach(n -> text.add(name(n.pitch())));
        }
        return text.toString();
    }

    @Test
    void aMeasureRepeatPlaysTheBarsBeforeUntilItStops() {
        assertEquals(
                "C4@0+4 D4@4+4 C4@8+4 D4@12+4 C4@16+4",
                played(read(
                        BAR,
                        note("D4", 4),
                        style("<measure-repeat type='start'>2</measure-repeat>") + rest(4),
                        rest(4),
                        rest(4),
                        style("<measure-repeat type='stop'/>") + rest(4))));
    }

    @Test
    void notesThatAreWrittenOutUnderTheSignAreNotDoubled() {
        assertEquals(
                "C4@0+4 C4@4+4",
                played(read(BAR, style("<measure-repeat type='start'>1</measure-repeat>") + BAR, rest(4))));
    }

    @Test
    void aMeasureRepeatMayBeForOneStaff() {
        Score score = read(
                BAR + backup(4) + note("C3", 4, LOWER),
                style("<measure-repeat type='start'>1</measure-repeat>")
                                .replace("<measure-style", "<measure-style number='2'")
                        + rest(4));
        assertEquals("C3@0+4 C4@0+4 C3@4+4", played(score));
    }

    @Test
    void aBeatRepeatPlaysTheBeatBefore() {
        assertEquals(
                "C4@0+0.5 E4@0.5+0.5 C4@1+0.5 E4@1.5+0.5 C4@2+0.5 E4@2.5+0.5",
                played(read(note("C4", 0.5)
                        + note("E4", 0.5)
                        + style("<beat-repeat type='start'/>")
                        + rest(2)
                        + style("<beat-repeat type='stop'/>")
                        + rest(1))));
    }

    @Test
    void aNoteMayBeForOnePass() {
        assertEquals(
                "C4 C4 E4",
                passes(read(note("C4", 2) + note("E4", 2).replace("<note>", "<note time-only='2'>") + BACKWARD)));
        for (String text :
                List.of("2nd time only", "Tacet 1st time", "2x only", "nur beim 2. Mal", "solo la seconda volta")) {
            assertEquals("C4 C4 D4 E4", passes(read(BAR, words(text) + note("D4", 4) + BACKWARD, note("E4", 4))), text);
        }
        assertEquals("C4 C4", passes(read(words("rit. 2nd time only") + BAR + BACKWARD)));
        assertEquals("C4", passes(read(words("2nd time only") + BAR)));
    }

    @Test
    void afterADaCapoARepeatedPassageIsPlayedAsItsLastTime() {
        assertEquals(
                "C4 D4 C4 D4", passes(read(words("2nd time only") + BAR + BACKWARD, note("D4", 4) + words("D.C."))));
    }

    @Test
    void theWordsOfADaCapoMayStartABarEarly() {
        assertEquals(
                "1 2 3 4 2 3 4 1",
                order(read(BAR + words("Fine"), FORWARD + BAR, words("Menuetto da capo") + BAR, BAR + BACKWARD)));
        assertEquals(
                "1 2 3 1 4",
                order(read(BAR + words("To Coda"), BAR, BAR + words("D.C. al Coda"), words("Coda") + BAR)));
    }

    @Test
    void aFineInMidBarEndsTheLastPassThere() {
        String fermata = note("D4", 2, notations("<fermata/>"));
        String back = BAR + words("D.C. al Fine");
        assertEquals(
                List.of(new Markings.Fine(4, 6)),
                read(BAR, words("Fine") + fermata + note("E4", 2), back)
                        .markings()
                        .fines());
        assertEquals(
                List.of(new Markings.Fine(4, 7)),
                read(BAR, note("D4", 3) + "<sound fine='yes'/>" + note("E4", 1), back)
                        .markings()
                        .fines());
        assertEquals(
                List.of(new Markings.Fine(4, 4)),
                read(note("G4", 1), words("Fine") + note("D4", 3) + note("G4", 1), back)
                        .markings()
                        .fines());
        assertEquals(
                List.of(),
                read(BAR, note("D4", 2) + words("Fine") + note("E4", 2), back)
                        .markings()
                        .fines());
    }

    @Test
    void aVampIsItsRepeatOrElseItsBar() {
        assertEquals(
                List.of(new Markings.Vamp(1, 2)),
                read(BAR, FORWARD + words("Vamp till ready") + BAR, BAR + BACKWARD, BAR)
                        .markings()
                        .vamps());
        Score bare = read(BAR, words("Safety") + BAR, BAR);
        assertEquals(List.of(new Markings.Vamp(1, 1)), bare.markings().vamps());
        assertEquals(List.of(new Jump(1, 1, Jump.Kind.REPEAT)), bare.jumps());
    }

    @Test
    void wordsMaySayHowOftenARepeatIsPlayed() {
        assertEquals("1 1 1 2", order(read(words("Play 3 times") + BAR + BACKWARD, BAR)));
    }

    @Test
    void aSurplusRestDoesNotLengthenAFullBarButNotesDo() {
        String full = measures(BAR, BAR);
        assertEquals(
                8,
                parse(ensemble("Violin", measures(BAR + rest(4), BAR), "Cello", full))
                        .lengthQuarters());
        assertEquals(
                10,
                parse(ensemble("Violin", measures(BAR + note("D4", 2), BAR), "Cello", full))
                        .lengthQuarters());
        assertEquals(9, read(BAR + rest(1), BAR).lengthQuarters());
    }

    @Test
    void aGlissandoHasTheKeysThatItsInstrumentPasses() {
        String bar = note("C4", 2, notations("<glissando type='start'/>"))
                + note("G4", 2, notations("<glissando type='stop'/>"));
        assertEquals(List.of(62, 64, 65), notes(read(bar)).get(0).glissando());
        assertEquals(List.of(), notes(read(bar)).get(1).glissando());
        assertEquals(
                List.of(61, 62, 63, 64, 65, 66),
                notes(parse(ensemble("Trombone", measures(bar.replace("glissando", "slide")))))
                        .get(0)
                        .glissando());
        String black = note("Bb4", 2, notations("<glissando type='start'/>"))
                + note("C#4", 2, notations("<glissando type='stop'/>"));
        assertEquals(List.of(68, 66, 63), notes(read(black)).get(0).glissando());
    }

    @Test
    void aBreathShortensItsNoteAndACaesuraLiftsThePedal() {
        Score score = read(
                direction("<pedal type='start'/>")
                        + note("C4", 2, notations("<articulations><breath-mark/></articulations>"))
                        + note("D4", 2, notations("<articulations><caesura/></articulations>")),
                BAR);
        assertEquals(
                List.of(new Markings.Breath(2, false), new Markings.Breath(4, true)),
                score.markings().breaths());
        assertEquals(0.8, notes(score).get(0).gate(), 1e-9);
        assertEquals(
                new ChannelEvent(4 - 1 / 64.0, 0xB0, 64, 0),
                score.parts().get(0).events().get(1));
    }

    @Test
    void swingComesFromPlaybackOrWordsAndRestsInCompoundTime() {
        assertEquals(
                List.of(new Markings.Swing(0, 0.5, 0.6)),
                read("<sound><swing><first>3</first><second>2</second><swing-type>16th</swing-type></swing></sound>"
                                + BAR)
                        .markings()
                        .swings());
        assertEquals(
                List.of(new Markings.Swing(0, 1, 2 / 3.0), new Markings.Swing(4, 1, 0.5)),
                read(words("Medium Swing") + BAR, words("Straight 8ths") + BAR)
                        .markings()
                        .swings());
        assertEquals(
                List.of(),
                read(meter(12, 8) + words("Shuffle") + note("C4", 6)).markings().swings());
        assertEquals(
                List.of(),
                read(words("Swing low, sweet chariot") + BAR).markings().swings());
    }

    @Test
    void theTripletSignMeansSwingWhichEndsWithItsMovement() {
        String eighth = "<metronome-note><metronome-type>eighth</metronome-type></metronome-note>";
        String triplet = eighth.replace("</metronome-note>", "<metronome-tuplet/></metronome-note>");
        String sign = direction("<metronome>" + eighth + eighth + "<metronome-relation>equals</metronome-relation>"
                + triplet + triplet + "</metronome>");
        assertEquals(
                List.of(new Markings.Swing(0, 1, 2 / 3.0), new Markings.Swing(4, 1, 0.5)),
                read(sign + BAR + "<barline><bar-style>light-heavy</bar-style></barline>", words("Adagio") + BAR)
                        .markings()
                        .swings());
    }

    @Test
    void anAdditiveMeterIsCountedInItsGroups() {
        Measure eighths = read(
                        attributes("<time><beats>2+2+3</beats><beat-type>8</beat-type></time>") + note("C4", 3.5),
                        note("C4", 3.5))
                .measures()
                .get(1);
        assertEquals(List.of(2, 2, 3), eighths.groups());
        assertEquals(1.5, eighths.beatQuarters(2));
        assertEquals(2, eighths.beatAt(3));
        Measure quarters = read(attributes(
                                "<time><beats>3</beats><beat-type>4</beat-type><beats>2</beats><beat-type>4</beat-type></time>")
                        + note("C4", 5))
                .measures()
                .get(0);
        assertEquals(
                List.of(0, 3),
                IntStream.range(0, 5).filter(quarters::isStressed).boxed().toList());
    }

    @Test
    void aTempoIsCountedInTheNoteValueOfItsMark() {
        String eighth = direction("<metronome><beat-unit>eighth</beat-unit><per-minute>120</per-minute></metronome>");
        assertEquals(
                List.of(new Tempo(0, 60, 0.5)),
                read(meter(6, 8) + eighth + note("C4", 3)).tempos());
        assertEquals(
                1.5,
                read(meter(6, 8) + words("Andante") + note("C4", 3))
                        .tempos()
                        .get(0)
                        .beatQuarters());
    }

    @Test
    void theComposerIsTheCreatorOrTheCredit() {
        assertEquals(
                "Clara Schumann",
                parse(
                                piano(BAR)
                                        .replace(
                                                "<part-list>",
                                                "<identification><creator type='lyricist'>Heine</creator><creator type='composer'>Clara Schumann</creator></identification><part-list>"))
                        .composer());
        assertEquals(
                "Anon.",
                parse(
                                piano(BAR)
                                        .replace(
                                                "<part-list>",
                                                "<credit><credit-type>composer</credit-type><credit-words>Anon.</credit-words></credit><part-list>"))
                        .composer());
    }
}
