package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static dev.colla.engine.Music.words;
import static dev.colla.engine.Room.quarters;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** Restarts, other keys, and playing that is not in the piece. */
class RehearsingTest {
    @Test
    void thePlayerMayStartAnywhere() {
        Room room = new Room(Music.of(TUNE, BASS)).play(words(TUNE, 16, 24));
        assertEquals(quarters(18, 19, 20, 21, 22, 23), room.places(6));
        assertTrue(room.heard().endsWith(words(BASS, 19, 24)), room.heard());
        assertTrue(words(BASS, 16, 24).endsWith(room.heard()), room.heard());
    }

    @Test
    void aPassageIsDrilledSlowly() {
        Room room = new Room(Music.of(TUNE, BASS)).play(words(TUNE, 0, 16));
        for (int time = 0; time < 3; time++) {
            assertEquals(
                    quarters(10, 11, 12, 13, 14, 15),
                    room.rest(2000).play(words(TUNE, 8, 16), 1100).places(6));
        }
        assertEquals(8, room.places(8).get(0), "the last restart is expected again from its first note");
    }

    @Test
    void aRestartThatBeginsWithASlipIsFound() {
        Room room = new Room(Music.of(TUNE))
                .play(words(TUNE, 0, 24))
                .rest(2000)
                .play("F#5:0.1")
                .play(words(TUNE, 8, 13));
        assertEquals(quarters(11, 12), room.places(2));
    }

    @Test
    void aPlayerWhoIsGoingOnIsNotTakenToAPassageThatSoundsTheSame() {
        String middle = Music.wander(2, 64, 60);
        String varied = words(TUNE, 0, 20) + " Eb5 Ab5 " + words(TUNE, 22, 32);
        Room room = new Room(Music.of(TUNE + " " + middle + " " + varied));
        // After a pause, the reprise is played with the first time's notes where they differ.
        room.play(TUNE).play(middle).rest(3000).play(TUNE);
        assertTrue(
                room.places(32).stream().allMatch(quarter -> quarter >= 96),
                room.places(32).toString());
    }

    @Test
    void ofTwoLikePassagesARestartIsAtTheNearer() {
        String middle = Music.wander(2, 64, 60);
        Room room = new Room(Music.of(TUNE + " " + middle + " " + TUNE))
                .play(TUNE)
                .play(middle)
                .play(words(TUNE, 0, 20));
        assertEquals(
                quarters(106, 107), room.rest(2000).play(words(TUNE, 8, 12)).places(2));
    }

    @Test
    void aPlayerInOneOfSeveralLikePassagesIsAccompaniedAllTheSame() {
        String twins = Music.wander(3, 16, 40) + (" " + TUNE).repeat(4);
        Room room = new Room(Music.of(twins, "-:16" + (" " + BASS).repeat(4))).play(words(TUNE, 4, 20));
        assertTrue(room.last().confidence() < 0.9);
        assertTrue(room.heard().endsWith(words(BASS, 11, 20)), room.heard());
    }

    @Test
    void afterTheEndThePieceIsStartedFromTheTopNotFromItsReprise() {
        String whole = TUNE + " " + Music.wander(2, 64, 60) + " " + TUNE;
        assertEquals(
                quarters(2, 3),
                new Room(Music.of(whole))
                        .play(whole)
                        .rest(8000)
                        .play("C5 E5 G5 F5")
                        .places(2));
    }

    @Test
    void aDrillThatGoesRoundWithoutABreakIsSoonExpected() {
        Room room = new Room(Music.of(TUNE)).play(words(TUNE, 0, 22)).play((words(TUNE, 9, 22) + " ").repeat(3));
        assertEquals(quarters(11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21), room.places(11));
    }

    @Test
    void aPlayerWhoTakesTheAccompanimentTooIsFollowedAndTold() {
        Room room = new Room(Music.of(TUNE, Music.eighths(BASS)));
        for (int i = 0; i < 32; i++) {
            String bass = words(BASS, i, i + 1);
            room.play(bass + "+" + words(TUNE, i, i + 1) + ":0.5 " + bass + ":0.5");
        }
        assertEquals(500 * 31 + 5, room.at(31).on, 0.1);
        assertTrue(room.placed.stream().skip(16).noneMatch(Room.Placed::mistake));
        assertEquals(1, room.notices.size());
        assertTrue(room.notices.get(0).contains("--solo"));
    }

    @Test
    void inAConcertAJumpNeedsMoreProof() {
        Room rehearsal = new Room(Music.of(TUNE));
        Room concert = new Room(Music.of(TUNE), Control.concert(true));
        for (Room room : new Room[] {rehearsal, concert}) {
            room.play(words(TUNE, 0, 24)).rest(2000).play(words(TUNE, 8, 10));
        }
        assertEquals(9, rehearsal.last().quarter());
        assertTrue(concert.last().quarter() > 20);
        assertEquals(19, concert.play(words(TUNE, 10, 20)).last().quarter());
    }

    @Test
    void aGivenTranspositionMovesTheAccompanimentButNotTheDrums() {
        Room room = new Room(Music.of(TUNE, BASS).part(0, true, "C2 D2"), Control.transpose(2));
        room.shift = 2;
        assertEquals("D2 Eb2 E2", room.play("C5 E5 G5").heard());
        assertEquals("C2", room.clicks().get(0).name);
    }

    @Test
    void theKeyIsFoundAndFoundAgainAfterAChange() {
        Room room = new Room(Music.of(TUNE, BASS), Control.transposeAuto());
        room.shift = -12;
        assertEquals(quarters(1, 2, 3, 4, 5, 6, 7), room.play(words(TUNE, 0, 8)).places(7));
        assertEquals("G1", room.at(7).name);
        room.shift = 3;
        assertEquals(quarters(22, 23), room.rest(3000).play(words(TUNE, 12, 24)).places(2));
        assertEquals(3, room.last().transposition());
        assertEquals("D4", room.at(23).name);
    }

    @Test
    void aShiftedKeyboardIsPointedOut() {
        Room room = new Room(Music.of(TUNE, BASS));
        room.shift = 12;
        room.play(TUNE);
        assertEquals(
                "that sounds like this piece an octave higher, as from a transposed keyboard; try --transpose auto",
                room.notices.get(0));
    }

    @Test
    void playingThatIsNotInThePieceIsLostAndSilentUntilThePlayerIsBack() {
        String scale = "Eb4 F4 F#4 Ab4 Bb4 B4 C#5 Eb5 F5 F#5 Ab5 Bb5 B5 C#6 Eb6 F6 ".replace(" ", ":0.4 ");
        String glissando =
                "C3 D3 E3 F3 G3 A3 B3 C4 D4 E4 F4 G4 A4 B4 C5 D5 E5 F5 G5 A5 B5 C6 D6 E6 ".replace(" ", ":0.06 ");
        String forearm = "C4+C#4+D4+Eb4+E4+F4+F#4+G4+Ab4+A4+Bb4+B4+C5+C#5+D5+Eb5:0.5";
        for (String noise : new String[] {scale, glissando, forearm}) {
            Room room = new Room(Music.of(TUNE, BASS)).play(words(TUNE, 0, 8)).play(noise);
            assertEquals(State.LOST, room.state, noise);
            assertEquals(new Room.Placed(Double.NaN, State.LOST, 0, true, 0), room.last());
            assertEquals(0, room.sounding());
            assertTrue(room.sounds.size() <= 10, room.heard());
            room.rest(700).play(words(TUNE, 8, 14));
            assertEquals(State.FOLLOWING, room.state, noise);
            assertEquals("C#3", room.at(13).name);
        }
    }

    @Test
    void confidenceGrowsAsAStartIsBorneOut() {
        Room room = new Room(Music.of(TUNE)).play("G5");
        assertTrue(room.last().confidence() < 0.7);
        assertEquals(State.WAITING, room.state);
        assertTrue(room.play("D5 F5 B5 C6").last().confidence() > 0.95);
        assertEquals(State.FOLLOWING, room.state);
    }

    @Test
    void keysBeyondThePianoDoNoHarm() {
        Room room = new Room(Music.of(TUNE, BASS), Control.transposeAuto());
        for (int i = 0; i < 20; i++) {
            room.strike(i % 2 * 127, 50).rest(100);
        }
        assertEquals(State.LOST, room.state);
        assertEquals(7, room.rest(3000).play(words(TUNE, 0, 8)).last().quarter());
    }
}
