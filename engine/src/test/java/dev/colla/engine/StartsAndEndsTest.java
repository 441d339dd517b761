package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static dev.colla.engine.Music.eighths;
import static dev.colla.engine.Music.words;
import static dev.colla.engine.Room.quarters;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.score.Score;
import dev.colla.score.Solo;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The first and last seconds of a take, with no solo given where that matters. */
class StartsAndEndsTest {
    private static final Music HYMN = Music.of("C5 E5 G5 F5!fermata D5 B4 C5:2!fermata", "C3 C3 E3 F3 G3 G3 C3:2");
    private static final String LEFT = Music.wander(2, 32, 36);
    private static final Score SONG = new Music()
            .part(53, false, "-:8 " + words(TUNE, 0, 24))
            .part(0, false, Music.wander(5, 32, 50) + " / " + LEFT)
            .score();

    @ParameterizedTest
    @ValueSource(ints = {400, 900, 4000})
    void aFermataInMidPieceEndsWhenThePlayerLetsGo(int held) {
        Room room =
                new Room(HYMN).play("C5 E5 G5").strike(Music.pitch("F5"), held).rest(held + 700);
        assertEquals(1500 + held, room.at(3).off, 0.1);
        assertEquals(2200 + held, room.play("D5").at(4).on, 0.1);
    }

    @ParameterizedTest
    @CsvSource({"700, !fermata", "6000, !fermata", "600, ''", "5000, ''"})
    void theLastChordEndsWhenThePlayerLetsGo(int held, String sign) {
        Room room = new Room(Music.of("C5 E5 C5:2" + sign, "C3 G3 C3:2")).play("C5 E5");
        room.strike(Music.pitch("C5"), held).rest(held + 10);
        assertEquals(1000 + held, room.at(2).off, 0.1);
        assertTrue(room.ended);
    }

    @Test
    void aLastChordThatIsOnlyTappedStillHasAThirdOfItsTime() {
        Room room = new Room(Music.of("C5 E5 G5 C6:3", "C3 E3 G3 C3:3")).play("C5 E5 G5");
        assertEquals(2000, room.strike(Music.pitch("C6"), 50).rest(3000).at(3).off, 5);
    }

    @Test
    void thePedalKeepsAFermataForItsWrittenTimeOnly() {
        Room room = new Room(HYMN)
                .play("C5 E5 G5")
                .send(0xB0, 64, 127)
                .strike(Music.pitch("F5"), 400)
                .rest(3000);
        assertEquals(1500 + 875, room.at(3).off, 5);
    }

    @Test
    void aKeyThatIsNeverLetGoDoesNotHoldTheLastChordForEver() {
        Room room = new Room(Music.of("C5 C6:3", "C3 C2:3")).play("C5").strike(Music.pitch("C6"), 60_000);
        assertEquals(11_000, room.rest(20_000).at(1).off, 5);
    }

    @Test
    void whatMovesUnderAFermataIsPlayedFirstAndAnInterludeFollowsAfterABreath() {
        Music music = Music.of("C5 E5 G5:2!fermata -:4 C5", "C3 C3 F3:0.5 E3:1.5 G3 A3 B3 C4 C3");
        Room room =
                new Room(music).play("C5 E5").strike(Music.pitch("G5"), 5000).rest(7000);
        assertEquals(1437, room.at(2.5).on, 5);
        assertEquals(6000, room.at(2.5).off, 0.1);
        assertEquals(6250, room.at(4).on, 1);
    }

    @Test
    void aPostludeIsNotHeldUpByThePlayersLastNote() {
        Room room = new Room(Music.of("C5 E5 C5:2", "C3 G3 C3:2 G3 C3:3")).play("C5 E5");
        assertEquals(2500, room.strike(Music.pitch("C5"), 9000).rest(9000).at(5).on, 5);
    }

    @Test
    void aChoralesTopLineGetsItsFirstChord() {
        Score chorale =
                Music.of(TUNE + " / " + LEFT.replaceAll("(\\S+)", "$1+G3")).score();
        Room room = new Room(Piece.of(chorale)).play(words(TUNE, 0, 4));
        assertEquals(90, room.at(0).on, 0.1);
        assertEquals(8, room.sounds.size());
        assertEquals(List.of("1:right"), room.parts);
    }

    @Test
    void handsThatAreALittleApartAtTheStartAreNotDoubled() {
        Room room = new Room(Piece.of(Music.of(TUNE + " / " + LEFT).score()));
        for (int i = 0; i < 12; i++) {
            room.play(words(TUNE, i, i + 1), 80).play(words(LEFT, i, i + 1), 420);
        }
        assertEquals("", room.heard());
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 110})
    void theFirstChordIsAsLoudAsWithTheSoloGiven(int velocity) {
        Room found = new Room(Piece.of(SONG));
        Room given = new Room(Piece.of(SONG, Solo.parse(SONG, "1")));
        for (Room room : List.of(found, given)) {
            room.velocity = velocity;
            room.play(words(TUNE, 0, 2));
        }
        assertEquals(given.at(8).velocity, found.at(8).velocity);
        assertEquals(given.placed, found.placed);
    }

    @Test
    void aCueShowsThatThePlayerHasThePartWithTheIntroduction() {
        Room room = new Room(Piece.of(SONG), Control.cue()).rest(4000);
        assertEquals(3500, room.at(7).on, 0.1);
        assertEquals(List.of(), room.notices);
        assertEquals(4500, room.play(words(TUNE, 0, 2)).at(9).on, 0.1);
    }

    @Test
    void afterTheEndThePedalCuesTheIntroductionAgainButNotAsTheLastChordIsLifted() {
        Room room = new Room(Piece.of(SONG))
                .play(words(TUNE, 0, 24))
                .rest(300)
                .send(0xB0, 64, 127)
                .send(0xB0, 64, 0);
        room.sounds.clear();
        assertEquals("", room.rest(5000).heard());
        assertEquals(room.now + 3500, room.send(0xB0, 64, 127).rest(4000).at(7).on, 50);
    }

    @Test
    void aPianistsFirstPedalIsNoCue() {
        assertEquals("", new Room(Piece.of(SONG)).send(0xB0, 64, 127).rest(2000).heard());
    }

    @Test
    void anEntryThatRepeatsThePianosOpeningIsTakenForThatEntry() {
        Score trio = new Music()
                .part(40, false, "-:32 " + TUNE)
                .part(0, false, TUNE + " " + Music.wander(7, 32, 52) + " / " + LEFT + " " + BASS)
                .score();
        Room room = new Room(Piece.of(trio)).play(words(TUNE, 0, 8));
        assertEquals(List.of("1"), room.parts);
        assertTrue(room.sounds.stream().allMatch(sound -> sound.quarter >= 32), room.heard());
    }

    @Test
    void aRightHandThatIsTakenForAnEntryIsFoundWhereTheyPart() {
        String after = Music.wander(7, 32, 52);
        Score trio = new Music()
                .part(40, false, "-:32 " + words(TUNE, 0, 24) + " " + Music.wander(8, 8, 80))
                .part(0, false, TUNE + " " + after + " / " + LEFT + " " + BASS)
                .score();
        Room room = new Room(Piece.of(trio)).play(words(TUNE, 0, 28));
        assertEquals(27, room.last().quarter());
    }

    @Test
    void aPianoPartIsNotLostBesideATrackThatIsCalledTheMelody() {
        String right = "C4+E4+G4:2 C4+F4+A4:2 B3+D4+G4:2 C4+E4+G4:2";
        Score pop = new Music()
                .part(0, false, "-:2 " + words(TUNE, 0, 6))
                .named("MELODY")
                .part(0, false, right + " / C2:2 F2:2 G2:2 C2:2")
                .score();
        Room room = new Room(Piece.of(pop)).play("C2+C4+E4+G4:2 F2+C4+F4+A4:2");
        assertTrue(room.placed.stream().noneMatch(Room.Placed::mistake), room.placed.toString());
        assertEquals("C5 E5", room.heard());
        assertEquals(1000, room.at(2).on, 10);
    }

    @ParameterizedTest
    @CsvSource({"400, 0", "500, 0", "600, 0", "1000, 0", "2000, 0", "500, 900", "1500, 1900"})
    void aPauseAtAPhrasesEndIsNoMissedNoteWhenTheNextBeginsOnTheSamePitch(int pause, int held) {
        Room room = new Room(Music.of(words(TUNE, 0, 31) + " G4 G4 G4 A4 B4 C5:4", BASS + " " + words(BASS, 0, 8)));
        room.play(words(TUNE, 0, 31))
                .strike(Music.pitch("G4"), Math.max(450, held))
                .rest(500 + pause);
        assertEquals(quarters(32, 33, 34, 35), room.play("G4 G4 A4 B4").places(4));
        assertEquals(BASS + " " + words(BASS, 0, 4), room.heard());
        assertEquals(16_500 + pause, room.at(33).on, 25);
    }

    @Test
    void aPassageThatIsDrilledGetsItsFirstChordEveryTime() {
        Piece piece = Music.of("E5 D5 C5 G4 A4 C5 F5:2 E5 G5 D5 B4 C5:4 / C3:4 F3:4 E3:4 G3:4")
                .piece("right");
        Room room = new Room(piece);
        for (int round = 0; round < 5; round++) {
            double start = room.now;
            room.play("E5 D5 C5 G4 A4 C5 F5:2").rest(4000);
            assertEquals(start, room.at(0).on, round < 2 ? 500 : 0.1, "round " + round);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "B4+D5:0.125 C5+E5:0.125 ",
                "G4:0.125 G5:0.125 ",
                "G4+B4:0.125 D5+G5:0.125 ",
                "D5:0.125 D5:0.125 "
            })
    void aHeldChordStandsForAnyWrittenOutTrillOrTremolo(String strokes) {
        Room room =
                new Room(Music.of(words(TUNE, 0, 8) + " " + strokes.repeat(48) + "C6 G5", eighths(words(BASS, 0, 22))));
        room.play(words(TUNE, 0, 8));
        for (String name : strokes.split(":", -1)[0].split("\\+", -1)) {
            room.strike(Music.pitch(name), 5990);
        }
        room.rest(6000).play("C6 G5");
        for (double quarter = 8; quarter <= 21; quarter += 0.5) {
            assertEquals(500 * quarter, room.at(quarter).on, 120, "quarter " + quarter);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {-2, -1, 1, 5})
    void aKeyboardThatWasLeftTransposedIsNamedAndNotPlayedAgainst(int semitones) {
        Room room = new Room(Music.of(TUNE, BASS));
        room.shift = semitones;
        room.play(words(TUNE, 0, 16));
        assertTrue(room.sounds.size() <= 2, room.heard());
        assertEquals(1, room.notices.size());
        assertTrue(room.notices.get(0).contains(Math.abs(semitones) + " semitone"), room.notices.get(0));
        room.shift = 0;
        assertTrue(room.rest(3000).play(words(TUNE, 0, 6)).heard().endsWith(words(BASS, 1, 6)), room.heard());
    }

    @Test
    void soIsOneThatIsTransposedInMidPiece() {
        Room room = new Room(Music.of(TUNE, BASS)).play(words(TUNE, 0, 12)).rest(3000);
        room.shift = -2;
        room.play(words(TUNE, 12, 32));
        assertEquals(State.LOST, room.state);
        assertTrue(room.notices.get(0).contains("2 semitones lower"), room.notices.get(0));
    }

    @Test
    void aHandThatKeepsComingBackIsTakenUpLessAndLessReadily() {
        String right = Music.wander(1, 96, 64);
        String left = Music.wander(2, 96, 36);
        Room room = new Room(Piece.of(Music.of(right + " / " + left).score()));
        List<Integer> taken = new ArrayList<>();
        for (int i = 0; i < 96; i++) {
            room.play(words(right, i, i + 1) + (i % 24 < 12 ? "+" + words(left, i, i + 1) : ""));
            if (i % 24 == 23) {
                taken.add(room.sounds.size());
                room.sounds.clear();
            }
        }
        assertTrue(taken.get(0) >= 5 && taken.get(3) <= 3, taken.toString());
    }
}
