package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static dev.colla.engine.Music.eighths;
import static dev.colla.engine.Music.words;
import static dev.colla.engine.Room.quarters;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A beginner, who mends wrong keys, goes back over them and hesitates. */
class StumblingTest {
    private static final Music DUET = Music.of(TUNE, BASS);

    /** Has mended two wrong keys in the first three bars, and played those through. */
    private static Room beginner(Music music, Control... controls) {
        return new Room(music, controls).play("C5 E5 F#5 G5 F5 D5 Bb4 B4 A4 C5 F5 A5 E5 D5");
    }

    @Test
    void aWrongKeyThatIsMendedKeepsItsPlaceAndGetsItsChord() {
        Room room = new Room(Music.of(TUNE, eighths(BASS))).play(words(TUNE, 0, 6) + " Ab4 A4");
        assertEquals(quarters(6, 6), room.places(2));
        assertFalse(room.last().mistake());
        assertEquals(3500, room.at(6).on, 0.1);
        assertEquals(3750, room.at(6.5).on, 20);
    }

    @Test
    void aSecondWrongTryIsStillAtThatNote() {
        Room room = beginner(DUET).play("F#4 Ab4 G4 B4");
        assertEquals(quarters(12, 12, 12, 13), room.places(4));
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 14})
    void aRetryWithNoPauseIsFollowedAndAccompaniedFromItsFirstNote(int from) {
        Room room = beginner(DUET).play("G4 B4 E5 C#5");
        double again = room.now;
        room.play(words(TUNE, from, 17));
        assertEquals(from, room.places(17 - from).get(0));
        assertEquals(again, room.at(from).on, 0.1);
        assertEquals(16, room.last().quarter());
    }

    @Test
    void aRetryMayGoBackToTheBarLineOverManyNotes() {
        String bar = "C4:0.5 D4:0.5 E4:0.5 G4:0.5 A4:0.5 B4:0.5 ";
        Room room = beginner(Music.of(words(TUNE, 0, 12) + " " + bar + "D5:0.5 F5:0.5 G5:4"));
        room.play(bar + "Eb5:0.5 C4:0.5", 1000);
        assertEquals(12, room.last().quarter());
    }

    @Test
    void aRetryIsGivenTheChordThatIsHeldThroughItEvenInTheOtherHand() {
        Piece piece = Music.of(TUNE + " / C3:4 D3:4 E3:4 F3:4 G3:4").piece("right");
        Room room = new Room(piece).play("C5 E5 F#5 G5 F5 D5 Bb4 B4 A4 C5 F5 A5 E5 D5 G4 B4 E5 C#5");
        double again = room.now;
        assertEquals(again, room.play("E5").at(12).on, 0.1);
    }

    @Test
    void aRetryThatAlsoFitsFurtherOnIsNoSkip() {
        String song = "G4 G4 A4 G4 C5 B4:3 G4 G4 A4 G4 D5 C5:3 G4 G4 G5 E5 C5 B4 A4:2 F5 F5 E5 C5 D5 C5:3";
        Room room = new Room(Music.of(song, BASS)).play("G4 G4 A4 G4 C5 Bb4 B4:3 G4 G4 A4 G4 D5 C5:3 G4 G4 G5 F5");
        room.play("-:3 G5 F5:3 F5:4 F5 E5 C5 B4 A4");
        assertTrue(room.sounds.stream().allMatch(sound -> sound.quarter < 24), room.heard());
        assertTrue(room.settled.stream().allMatch(quarter -> quarter < 24), room.settled.toString());
    }

    @Test
    void aBeginnerIsTakenAheadOnlyAfterFiveRightNotesAndAnyoneElseSooner() {
        Room beginner = beginner(DUET).rest(2000).play(words(TUNE, 22, 28));
        assertTrue(beginner.heard().endsWith("B2 " + words(BASS, 26, 28)), beginner.heard());
        Room other = new Room(DUET).play(words(TUNE, 0, 12)).rest(2000).play(words(TUNE, 22, 28));
        assertTrue(other.heard().endsWith(words(BASS, 24, 28)), other.heard());
    }

    @Test
    void aKeyThatOnlySeemedARetryCostsOneNote() {
        String tune = "C5 E5 G5 F5 D5 B4 A4 C5 G4 C5 B4 A4:3 G4 F5 E5 D5 F5 A5 G5 C5";
        Room room = new Room(Music.of(tune, BASS)).play("C5 E5 F#5 G5 F5 D5 Bb4 B4 A4 C5 G4 C5 B4 B4:0.6 A4 G4 F5 E5");
        assertTrue(room.settled.lastIndexOf(8.0) > room.settled.indexOf(11.0), room.settled.toString());
        assertEquals(room.now - 500, room.at(16).on, 0.1);
    }

    @Test
    void aBeginnerWhoSkipsANoteIsSoonMet() {
        Room room = beginner(DUET).play("B4 E5 C5");
        assertEquals(15, room.last().quarter());
        assertEquals(room.now - 500, room.at(15).on, 0.1);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 80})
    void aHesitationIsWaitedThrough(int delay) {
        Room room = beginner(Music.of(TUNE, eighths(BASS)), Control.outputDelay(delay))
                .play(words(TUNE, 12, 22))
                .rest(900);
        assertEquals(21.5, room.sounds.get(room.sounds.size() - 1).quarter);
        assertEquals(22, room.play(words(TUNE, 22, 23)).last().quarter());
        assertEquals(room.now - 500, room.at(22).on, 0.1);
    }

    @Test
    void keysThatEachFitSomewhereElseAreNoProofOfAnyPlace() {
        String tune = "G4:0.5 G4:0.5 A4 G4 C5 B4:2 G4:0.5 G4:0.5 A4 G4 D5 C5:2 G4:0.5 G4:0.5 ";
        Room room = new Room(Music.of("-:2 " + tune + "G5 E5 C5 B4 A4 F5:0.5 F5:0.5 E5 C5 D5 C5:2", BASS));
        room.play(tune + "G5 F5 E5:4 F5:3 F5:2 F5:4 E5");
        assertEquals(16, Collections.max(room.settled));
    }

    @Test
    void someoneWhoGoesOnAfterWrongKeysIsNotTakenBack() {
        Room room = new Room(Music.of("C5 D5 E5 D5 C5 D5 E5 F5 E5 D5 E5 F5 G5 F5 E5 D5", words(BASS, 0, 16)));
        room.play("C5 D5 Eb5 D5 C5 D5 E5 F#5 E5 D5 E5 F5 Ab5 F5 E5 D5");
        assertEquals(words(BASS, 0, 16), room.heard());
    }

    @Test
    void fluentPlayingEndsTheHabit() {
        String run = Music.wander(4, 48, 60).replaceAll("(\\S+)", "$1:0.25");
        Room room = beginner(Music.of(words(TUNE, 0, 12) + " " + run + " " + words(TUNE, 12, 32), BASS + " " + BASS));
        room.play(run).rest(2000).play(words(TUNE, 24, 27));
        assertEquals(room.now - 500, room.at(38).on, 0.1);
    }

    @Test
    void theWaitModeGoesBackWithARetryAndMarksOnlyTheWrongKeys() {
        Room room = beginner(DUET, Control.mode(Mode.WAIT)).play("G4 B4 E5 C#5");
        double again = room.now;
        room.play("G4 B4 E5 C5");
        assertEquals(quarters(12, 13, 14, 15), room.places(4));
        assertEquals(again, room.at(12).on, 0.1);
        assertEquals(3, room.placed.stream().filter(Room.Placed::mistake).count());
    }

    @Test
    void theWaitModeMarksNoRightNoteOfAChordThatIsTriedAgain() {
        Room room = new Room(Music.of("C4+E4 D4+F4 E4+G4 F4+A4 G4+B4", words(BASS, 0, 5)), Control.mode(Mode.WAIT));
        room.play("C4+E4 D4+F4 E4+G4 F4+Ab4 E4+G4 F4+A4 G4+B4");
        assertEquals(1, room.placed.stream().filter(Room.Placed::mistake).count());
        assertTrue(room.heard().endsWith(words(BASS, 3, 5)), room.heard());
    }

    @Test
    void theWaitModeMarksAKeyThatComesOneNoteTooSoon() {
        Room room = new Room(DUET, Control.mode(Mode.WAIT)).play("C5 E5 G5 F5 B4");
        assertTrue(room.last().mistake());
        assertEquals("D5", room.awaited);
    }

    /** The bounds are a little short of what is reached. */
    @Test
    void simulatedBeginnersInTunesOfFivePitchesArePlacedAndNeverOvertaken() {
        int right = 0;
        int exact = 0;
        int ahead = 0;
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            List<String> tune = random.ints(64, 0, 5)
                    .mapToObj(step -> words("C4 D4 E4 F4 G4", step, step + 1))
                    .toList();
            Room room = new Room(Music.of(String.join(" ", tune), BASS + " " + BASS));
            for (int at = 0, furthest = 0; at < tune.size(); ) {
                double beat = 700 * Math.exp(0.15 * random.nextGaussian()) * (random.nextInt(12) == 0 ? 2.5 : 1);
                int before = room.sounds.size();
                furthest = Math.max(furthest, at);
                if (random.nextInt(10) == 0) {
                    room.play(Music.name(Music.pitch(tune.get(at)) + (random.nextBoolean() ? 2 : -1)), beat);
                    at = Math.max(0, at + 1 - random.nextInt(5));
                } else {
                    right++;
                    exact += room.play(tune.get(at), beat).last().quarter() == at++ ? 1 : 0;
                }
                int limit = furthest + 2;
                ahead += (int) room.sounds.stream()
                        .skip(before)
                        .filter(sound -> sound.quarter > limit)
                        .count();
            }
        }
        String figures = exact + " of " + right + " exact, " + ahead + " ahead";
        assertTrue(exact > 0.93 * right && ahead < 0.01 * right, figures);
    }

    @Test
    void aFluentPlayersRetryWithNoPauseNeedsMoreProofThanABeginners() {
        Room beginner = beginner(DUET).play("G4 B4 F5").play("G4");
        assertEquals(12, beginner.settled.get(beginner.settled.size() - 1));
        Room fluent = new Room(DUET).play(words(TUNE, 0, 14)).play("F5").play("G4");
        assertTrue(fluent.settled.get(fluent.settled.size() - 1) >= 13, fluent.settled.toString());
    }
}
