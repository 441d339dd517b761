package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static dev.colla.engine.Music.eighths;
import static dev.colla.engine.Music.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The accompaniment carries the beat for a player who leaves notes out, and comes back soon after a stop. */
class KeepingGoingTest {
    private static final String RUNS = Music.wander(4, 96, 64);
    private static final String UNDER = Music.wander(5, 96, 36);
    private static final Music ETUDE = Music.of(sixteenths(RUNS), sixteenths(UNDER));

    private static String sixteenths(String notes) {
        return notes.replaceAll("(\\S+)", "$1:0.25");
    }

    private static Room holdBeats(Room room, int from, int to) {
        for (int beat = from; beat < to; beat++) {
            room.play(words(RUNS, 4 * beat, 4 * beat + 1));
        }
        return room;
    }

    @Test
    void itLearnsToCarryTheBeatForSomeoneWhoHoldsOneNoteForFour() {
        Room room = holdBeats(new Room(ETUDE).play(sixteenths(words(RUNS, 0, 32))), 8, 24);
        for (double quarter = 12; quarter < 24; quarter += 0.25) {
            assertEquals(500 * quarter, room.at(quarter).on, 60, "quarter " + quarter);
        }
        assertEquals(23, room.last().quarter());
    }

    @Test
    void itGoesNoFurtherThanOneNoteForSomeoneWhoHasLeftNothingOut() {
        Room room = new Room(ETUDE)
                .play(sixteenths(words(RUNS, 0, 32)))
                .strike(Music.pitch(words(RUNS, 32, 33)), 1500)
                .rest(1500);
        assertTrue(room.sounds.size() <= 34, room.heard());
    }

    @Test
    void evenSomeoneWhoSimplifiesIsNotPlayedOverWhenTheyStop() {
        Room room = holdBeats(new Room(ETUDE).play(sixteenths(words(RUNS, 0, 16))), 4, 14)
                .rest(5000);
        assertTrue(room.sounds.get(room.sounds.size() - 1).quarter <= 14, room.heard());
        assertEquals(0, room.sounding());
    }

    @Test
    void aPlayerWhoOftenDropsANoteIsNotWaitedFor() {
        String tune = Music.wander(6, 120, 64);
        String bass = Music.wander(7, 120, 36);
        Room room = new Room(Music.of(tune, bass));
        for (int quarter = 0; quarter < 120; quarter++) {
            room.play(quarter % 7 == 6 ? "-" : words(tune, quarter, quarter + 1));
        }
        assertEquals(500 * 111, room.at(111).on, 200);
        assertEquals(500 * 118, room.at(118).on, 200);
    }

    @Test
    void aBrushedKeyJustBeforeTheRightOneDoesNotSoundTheChord() {
        Room room = new Room(Music.of(TUNE, BASS)).play(words(TUNE, 0, 9)).play("A5:0.86 F5:0.14 E5");
        assertEquals(5000, room.at(10).on, 0.1);
    }

    @Test
    void aWrongKeyInPlaceOfTheRightOneIsAccompaniedInTime() {
        Room room = new Room(Music.of(TUNE, BASS)).play(words(TUNE, 0, 10)).play("F5 D5");
        assertEquals(5000, room.at(10).on, 40);
    }

    @Test
    void afterAStopItIsBackAtOnceInAPassageThatWasJustBegun() {
        String tune = Music.wander(8, 200, 64);
        Room room = new Room(Music.of(tune, Music.wander(9, 200, 36))).play(words(tune, 0, 100));
        room.rest(1500)
                .play(words(tune, 80, 100))
                .rest(1500)
                .play(words(tune, 92, 100))
                .rest(1500);
        double start = room.now;
        assertEquals(80, room.play(words(tune, 80, 81)).last().quarter());
        assertEquals(start + 500, room.play(words(tune, 81, 84)).at(81).on, 0.1);
    }

    @Test
    void theFirstKeyAfterAStopIsNotTakenForAWrongNextNote() {
        Room room = new Room(Music.of(TUNE, BASS))
                .play(words(TUNE, 0, 20))
                .rest(1000)
                .play("Bb5");
        assertEquals(words(BASS, 0, 20), room.heard());
    }

    @Test
    void whenItHasRunAheadItGoesBackToAPlayerWhoIsGoingOn() {
        Room room =
                new Room(Music.of(TUNE, BASS), Control.mode(Mode.STEADY), Control.cue()).play(words(TUNE, 0, 12), 750);
        room.control(Control.mode(Mode.FOLLOW)).play(words(TUNE, 12, 16), 750);
        assertEquals(10500, room.at(14).on, 0.1);
    }

    @Test
    void anInterludeReturnsToTempoAfterARitardando() {
        Room room = new Room(Music.of(words(TUNE, 0, 32) + " -:16 C5", BASS + " " + words(BASS, 0, 17)))
                .play(words(TUNE, 0, 24));
        for (int quarter = 24; quarter < 32; quarter++) {
            room.play(words(TUNE, quarter, quarter + 1), 500 + 25 * (quarter - 23));
        }
        room.rest(9000);

        for (int quarter = 36; quarter < 48; quarter++) {
            assertEquals(500, room.at(quarter).on - room.at(quarter - 1).on, 5);
        }
    }

    @Test
    void aSlowTryOfAPassageIsNotHurriedByHowItWasPlayedBefore() {
        Room room = new Room(Music.of(TUNE, eighths(BASS)))
                .play(words(TUNE, 0, 24))
                .rest(3000)
                .play(words(TUNE, 4, 24), 800);
        for (int quarter = 12; quarter < 24; quarter++) {
            assertEquals(400, room.at(quarter + 0.5).on - room.at(quarter).on, 25, "quarter " + quarter);
        }
    }

    @Test
    void timeRunsFromTheTopOfAChordThatIsRolled() {
        Room room = new Room(Music.of(words(TUNE, 0, 8) + " C4+E4+G4+C5:4!rolled", words(BASS, 0, 8) + " C2:2 G2:2"));
        room.play(words(TUNE, 0, 8)).play("C4:0.4 E4:0.4 G4:0.4 C5:4");
        assertEquals(4000, room.at(8).on, 0.1);
        assertTrue(room.at(10).on >= 5600, "it came at " + room.at(10).on);
    }

    @Test
    void overdueNotesAreMadeUpOnlyWhileTheyAreFresh() {
        String quick = "-:8 " + sixteenths(words(BASS, 0, 16)) + " C2";
        Room room = new Room(Music.of(words(TUNE, 0, 8) + " C6:4 D6", quick))
                .play(words(TUNE, 0, 8))
                .play("C6:2.1 D6");
        List<Room.Sound> last =
                room.sounds.stream().filter(sound -> sound.on >= 5050).toList();
        assertEquals(
                List.of(11.25, 12.0, 11.5, 11.75),
                last.stream().map(sound -> sound.quarter).toList());
        assertEquals(
                List.of(5050.0, 5050.0, 5100.0, 5150.0),
                last.stream().map(sound -> sound.on).toList());
    }
}
