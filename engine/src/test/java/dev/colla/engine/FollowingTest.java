package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static dev.colla.engine.Music.words;
import static dev.colla.engine.Room.quarters;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.score.Jump.Kind;
import java.util.Collections;
import org.junit.jupiter.api.Test;

/** Mistakes, ornaments and form. */
class FollowingTest {
    @Test
    void aChordsNotesComeInAnyOrder() {
        Room room = new Room(Music.of("C4+E4+G4 D4+F4+A4 E4+G4+B4")).play("G4+C4+E4 F4+A4+D4 B4+G4+E4");
        assertEquals(quarters(0, 0, 0, 1, 1, 1, 2, 2, 2), room.places(9));
    }

    @Test
    void aWrongNoteIsMarkedAndKeepsItsPlace() {
        Room room = new Room(Music.of(TUNE)).play("C5 E5 G5 F5 D5 Bb4");
        assertTrue(room.last().mistake());
        assertEquals(quarters(5, 6, 7), room.play("A4 C5").places(3));
        assertFalse(room.last().mistake());
    }

    @Test
    void missedAndExtraNotesAreGotPast() {
        Room room = new Room(Music.of(TUNE)).play("C5 E5 G5 - D5 B4+C#6 A4 C5");
        assertEquals(quarters(4, 5, 5, 6, 7), room.places(5));
    }

    @Test
    void oneHandAloneIsFollowedFromTheStartOrFromARestart() {
        Room room = new Room(Music.of(TUNE + " / " + Music.eighths(Music.wander(1, 32, 36)))).play(words(TUNE, 0, 20));
        assertEquals(quarters(12, 13, 14, 15, 16, 17, 18, 19), room.places(8));
        assertEquals(
                quarters(9, 10, 11), room.rest(3000).play(words(TUNE, 4, 12)).places(3));
    }

    @Test
    void aDroppedBarIsFoundWithinAFewNotes() {
        Room room = new Room(Music.of(TUNE)).play(words(TUNE, 0, 8)).play(words(TUNE, 12, 19));
        assertEquals(quarters(16, 17, 18), room.places(3));
    }

    @Test
    void aHandThatLagsKeepsItsOwnPlaces() {
        Room room = new Room(Music.of("C5:0.5 D5:0.5 E5:0.5 F5:0.5 G5:0.5 A5:0.5 B5 / C3 E3 G3 B3"));
        room.play("C5+C3:0.5 D5:0.5 E5:0.5 F5:0.1 E3:0.4 G5:0.5 A5:0.1 G3:0.4 B5+B3");
        assertEquals(quarters(1, 1.5, 1, 2, 2.5, 2, 3, 3), room.places(8));
    }

    @Test
    void aLongAppoggiaturaTakesTheBeat() {
        Room room = new Room(Music.of(words(TUNE, 0, 8) + " G5!grace F5:2 E5 D5", Music.eighths(BASS)));
        room.play(words(TUNE, 0, 8) + " G5 F5 E5");
        assertEquals(quarters(8, 8, 10), room.places(3));
        assertEquals(4000, room.at(8).on, 0.1);
        assertEquals(4500, room.at(9).on, 10);
        assertEquals(4750, room.at(9.5).on, 10);
    }

    @Test
    void aRolledChordIsOneChord() {
        Room room = new Room(Music.of("C5 C3+G3+E4+C5:2 D5")).play("C5 C3:0.2 G3:0.2 E4:0.2 C5:1.4 D5");
        assertEquals(quarters(1, 1, 1, 1, 3), room.places(5));
    }

    @Test
    void repeatedNotesAreCounted() {
        Room room =
                new Room(Music.of("G4 G4 G4 G4:0.5 G4:0.5 G4 G4 Eb4")).play("G4 G4 G4 G4:0.5 G4:0.5 G4 G4 Eb4", 650);
        assertEquals(quarters(0, 1, 2, 3, 3.5, 4, 5, 6), room.places(8));
    }

    @Test
    void aChordStruckAgainToCorrectItIsTheSameChord() {
        Room room = new Room(Music.of("C4+E4+G4 D4+F4+A4 E4+G#4+B4 F4+A4+C5 G4+B4+D5"));
        room.play("C4+E4+G4 D4+F4+A4 E4+G4+B4:1.5 E4+G#4+B4 F4+A4+C5");
        assertEquals(quarters(2, 2, 3, 3, 3), room.places(5));
    }

    @Test
    void aTrillOfAnyLengthHasThePlaceOfItsNote() {
        for (int strokes : new int[] {2, 6, 30}) {
            Room room =
                    new Room(Music.of("G4 C5 D5:2!trill C5 G4")).play("G4 C5").play("E5:0.14 D5:0.14 ".repeat(strokes));
            assertEquals(Collections.nCopies(2 * strokes, 2.0), room.places(2 * strokes));
            assertFalse(room.placed.stream().anyMatch(Room.Placed::mistake));
            assertEquals(quarters(4, 5), room.play("C5 G4").places(2));
        }
    }

    @Test
    void aTrillThatTheScoreLeavesOutIsFollowedToo() {
        Room room = new Room(Music.of("G4 C5 D5:4 C5 G4 E5")).play("G4 C5").play("D5:0.125 E5:0.125 ".repeat(16));
        assertEquals(Collections.nCopies(32, 2.0), room.places(32));
        assertEquals(quarters(6, 7, 8), room.play("C5 G4 E5").places(3));
    }

    @Test
    void aTrillThatTheScoreWritesOutMayHaveFewerStrokes() {
        Room room = new Room(Music.of("G4 C5 " + "D5:0.125 E5:0.125 ".repeat(16) + "D5 C5 G4")).play("G4 C5");
        room.play("D5:0.2 E5:0.2 ".repeat(10) + "D5 C5 G4");
        assertEquals(quarters(7, 8), room.places(2));
        assertFalse(room.placed.stream().anyMatch(Room.Placed::mistake));
    }

    @Test
    void turnsMordentsTremolosAndGraceNotesBelongToTheirNotes() {
        Room room = new Room(Music.of("G4 C5!turn E5!mordent A4!grace G4 F4!tremolo C4"));
        room.play("G4 D5:0.15 C5:0.15 B4:0.15 C5:0.55 E5:0.15 Eb5:0.15 E5:0.55 A4:0.15 G4 " + "F4:0.25 ".repeat(4)
                + "C4");
        assertEquals(quarters(0, 1, 1, 1, 1, 2, 2, 2, 3, 3, 4, 4, 4, 4, 5), room.places(15));
    }

    @Test
    void aRepeatIsFollowedWhetherOrNotItIsTaken() {
        Music music = Music.of(TUNE).jump(1, 0, Kind.REPEAT).order(0, 1, 0, 1, 2, 3, 4, 5, 6, 7);
        String repeated = words(TUNE, 0, 8);
        assertEquals(
                quarters(7, 0, 1), new Room(music).play(repeated).play("C5 E5").places(3));
        assertEquals(
                quarters(7, 8, 9), new Room(music).play(repeated).play("F5 A5").places(3));
        assertEquals(
                quarters(7, 8, 9),
                new Room(music).play(repeated).play(repeated).play("F5 A5").places(3));
        assertEquals(
                quarters(7, 0, 1),
                new Room(music).play(repeated).play(repeated).play("C5 E5").places(3));
    }

    @Test
    void endingsAreToldApartAndAccompanied() {
        Music music = Music.of(TUNE, BASS)
                .jump(1, 0, Kind.REPEAT)
                .jump(0, 2, Kind.ENDING)
                .order(0, 1, 0, 2, 3, 4, 5, 6, 7);
        Room straight = new Room(music).play(words(TUNE, 0, 4)).play(words(TUNE, 8, 12));
        assertEquals(words(BASS, 0, 4) + " " + words(BASS, 8, 12), straight.heard());
        Room twice =
                new Room(music).play(words(TUNE, 0, 8)).play(words(TUNE, 0, 4)).play(words(TUNE, 8, 12));
        assertEquals(words(BASS, 0, 8) + " " + straight.heard(), twice.heard());
    }

    @Test
    void aDalSegnoAlCodaIsFollowed() {
        Music music =
                Music.of(TUNE).jump(4, 1, Kind.DAL_SEGNO).jump(2, 5, Kind.CODA).order(0, 1, 2, 3, 4, 1, 2, 5, 6, 7);
        Room room = new Room(music)
                .play(words(TUNE, 0, 20))
                .play(words(TUNE, 4, 12))
                .play(words(TUNE, 20, 22));
        assertEquals(quarters(19, 4, 5, 6, 7, 8, 9, 10, 11, 20, 21), room.places(11));
    }

    @Test
    void keysOnAnyChannelAreFollowed() {
        Room room = new Room(Music.of(TUNE)).play("C5 E5");
        room.channel = 5;
        assertEquals(quarters(2, 3), room.play("G5 F5").places(2));
    }
}
