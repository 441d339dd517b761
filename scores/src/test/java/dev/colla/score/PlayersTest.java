package dev.colla.score;

import static dev.colla.score.Bytes.line;
import static dev.colla.score.Bytes.midi;
import static dev.colla.score.Bytes.trackName;
import static dev.colla.score.Xml.backup;
import static dev.colla.score.Xml.ensemble;
import static dev.colla.score.Xml.measures;
import static dev.colla.score.Xml.note;
import static dev.colla.score.Xml.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Which parts are one person's, and what a player is offered. */
class PlayersTest {
    private static final int PIANO = 0;
    private static final int ORGAN = 19;
    private static final int VIOLIN = 40;
    private static final String TWO_STAVES = measures(note("E5", 4) + backup(4) + note("C3", 4, Xml.LOWER));

    private record Track(String name, int program, int pitch, int notes) {}

    /** Forty quarter notes that wind about a pitch. */
    private static Track track(String name, int program, int pitch) {
        return new Track(name, program, pitch, 40);
    }

    private static Score score(Track... tracks) {
        String[] events = new String[tracks.length];
        for (int i = 0; i < tracks.length; i++) {
            Track track = tracks[i];
            events[i] = trackName(track.name)
                    + String.format("00C%X%02X", i, track.program)
                    + line(
                            i,
                            IntStream.range(0, track.notes)
                                    .map(n -> track.pitch + n % 3 - 1)
                                    .toArray());
        }
        return Bytes.read(midi(events));
    }

    private static String choices(Score score) {
        List<Solo> choices = Solo.choices(score);
        assertEquals(Solo.choose(score), choices.get(0));
        for (Solo choice : choices) {
            assertEquals(choice, Solo.parse(score, choice.spec()));
            assertEquals(choice, Solo.parseStored(score, choice.spec()));
        }
        return choices.stream().map(Solo::spec).collect(Collectors.joining(" | "));
    }

    private static String hands(Score score) {
        return Solo.parse(score, "right") + " / " + Solo.parse(score, "left");
    }

    @Test
    void aSonataIsOfferedWholeAndByHand() {
        Score sonata = score(track("", PIANO, 72), track("", PIANO, 50));
        assertEquals("all | 1 | 2", choices(sonata));
        assertEquals("Piano (parts 1, 2), both hands", Solo.choose(sonata).describe());
        assertEquals(Solo.choose(sonata), Solo.parse(sonata, "left").instrument());
        assertNotEquals(Solo.choose(sonata), Solo.parse(sonata, "left"));
        assertEquals("1 | 1:right | 1:left", choices(parse(ensemble("Piano", TWO_STAVES))));
    }

    @Test
    void aConcertosKeyboardIsFoundByItsSoundWhateverTheTracksAreCalled() {
        Score concerto = score(
                track("Piano Concerto", 68, 76),
                track("K. 246", PIANO, 74),
                track("Violins", VIOLIN, 70),
                track("sequenced by", PIANO, 52),
                track("Bass", 43, 40));
        assertEquals("2,4 | 2 | 4 | 1 | 3 | 5", choices(concerto));
    }

    @Test
    void oneHandsNameDoesNotPartItFromTheOther() {
        for (String[] names : new String[][] {
            {"Cembalo solo", "Cembalo"}, {"Concerto for Harpsichord and Orchestra", "in D"}, {"Treble", "Basso"}
        }) {
            assertEquals(
                    "2,3",
                    Solo.choose(score(track("Violin", VIOLIN, 76), track(names[0], 6, 72), track(names[1], 6, 50)))
                            .spec(),
                    names[0]);
        }
        assertEquals(
                "4,5",
                Solo.choose(score(
                                track("Violin", VIOLIN, 76),
                                track("Continuo", 6, 66),
                                track("Continuo", 6, 48),
                                track("Solo", 6, 72),
                                track("Solo", 6, 50)))
                        .spec());
    }

    @Test
    void aKeyboardWithAnotherSoundIsFoundByItsName() {
        assertEquals(
                "2,3",
                Solo.choose(score(
                                track("Flute", 73, 80),
                                track("Klavier rechts", 88, 72),
                                track("Klavier links", 88, 50)))
                        .spec());
    }

    @Test
    void aFewLowNotesOnAThirdTrackAreTheLeftHands() {
        Score score =
                score(track("Flute", 73, 80), track("", PIANO, 76), track("", PIANO, 55), new Track("", PIANO, 36, 2));
        assertEquals("2,3,4", Solo.choose(score).spec());
        assertEquals("2 / 3,4", hands(score));
    }

    @Test
    void aDuetIsTwoPlayersByItsNamesOrByItsRange() {
        String offered = "1,2 | 1 | 2 | 3,4 | 3 | 4";
        assertEquals(offered, choices(duet("primo", "secondo", 84, 70, 60, 52)));
        assertEquals(offered, choices(duet("Piano I", "Piano II", 72, 62, 60, 50)));
        assertEquals(offered, choices(duet("", "", 86, 70, 56, 40)));
        assertEquals(offered, choices(duet("", "", 74, 52, 72, 50)));
    }

    private static Score duet(String first, String second, int... pitches) {
        return score(IntStream.range(0, 4)
                .mapToObj(i -> track(i < 2 ? first : second, PIANO, pitches[i]))
                .toArray(Track[]::new));
    }

    @Test
    void aHymnsFourVoicesAreOnePlayersTwoHands() {
        for (int program : new int[] {PIANO, 52}) {
            Score hymn = score(
                    track("Soprano", program, 70),
                    track("Alto", program, 64),
                    track("Tenor", program, 57),
                    track("Bass", program, 48));
            assertEquals("all | 1,2 | 3,4 | 1 | 2,3,4 | 2 | 3 | 4", choices(hymn));
        }
        assertEquals(
                "1,2 / 3,4",
                hands(score(track("", PIANO, 70), track("", PIANO, 64), track("", PIANO, 55), track("", PIANO, 48))));
    }

    @Test
    void anOrganIsOfferedWithAndWithoutItsPedals() {
        Score organ = score(track("", ORGAN, 72), track("", ORGAN, 58), track("", ORGAN, 42));
        assertEquals("all | 1,2 | 1 | 2 | 3 | 2,3", choices(organ));
        assertEquals("3", Solo.parse(organ, "pedals").spec());
    }

    @Test
    void aSongIsOfferedAsItsPianoPartAndAsItsTune() {
        assertEquals(
                "2 | 2:right | 2:left | 1 | all | 1,2:left",
                choices(parse(ensemble("Voice", measures(note("G4", 4)), "Piano", TWO_STAVES))));
    }

    @Test
    void dynamicsAreFlatUntilManyNotesDiffer() {
        assertTrue(score(track("", PIANO, 60)).parts().get(0).hasFlatDynamics());
        assertFalse(Xml.read(note("C4", 4), Xml.direction("<dynamics><pp/></dynamics>") + note("C4", 4))
                .parts()
                .get(0)
                .hasFlatDynamics());
    }
}
