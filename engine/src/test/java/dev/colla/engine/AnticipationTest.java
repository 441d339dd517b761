package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static dev.colla.engine.Music.eighths;
import static dev.colla.engine.Music.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** Through an output that sounds late, a shared note goes ahead of the key when that is the better bet. */
class AnticipationTest {
    private static final Music DUET = Music.of(TUNE, BASS);
    private static final Control LATE = Control.outputDelay(80);

    @Test
    void aSteadyPlayerHearsSharedNotesWithTheirOwn() {
        Room room = new Room(DUET, LATE).play(TUNE);
        for (int quarter = 20; quarter < 32; quarter++) {
            assertEquals(500 * quarter, room.at(quarter).on + 80, 25, "quarter " + quarter);
        }
        assertEquals(BASS, room.heard());
    }

    @Test
    void theFirstNotesAreAnsweredSinceTheTempoIsNotKnown() {
        Room room = new Room(DUET, LATE).play(words(TUNE, 0, 3), 600);
        assertEquals(600, room.at(1).on, 0.1);
    }

    @Test
    void withNoDelayItSoundsWithTheKey() {
        Room room = new Room(DUET).play(words(TUNE, 0, 26)).rest(30).play(words(TUNE, 26, 28));
        assertEquals(13030, room.at(26).on, 0.1);
    }

    @Test
    void aTightAccompanistNeverGoesFirst() {
        Room room = new Room(DUET, LATE, Control.strength(1)).play(TUNE);
        for (int quarter = 0; quarter < 32; quarter++) {
            assertEquals(500 * quarter, room.at(quarter).on, 0.1);
        }
    }

    @Test
    void aFreePlayerIsWaitedFor() {
        Room room = new Room(DUET, LATE);
        Random random = new Random(1);
        int ahead = 0;
        for (int quarter = 0; quarter < 32; quarter++) {
            ahead += quarter > 4 && room.sounds.size() > quarter ? 1 : 0;
            room.play(words(TUNE, quarter, quarter + 1), 400 + random.nextInt(500));
        }
        assertTrue(ahead <= 2, ahead + " notes went first");
    }

    @Test
    void aFermataIsNeverAnticipated() {
        String tune = words(TUNE, 0, 23) + " E5!fermata " + words(TUNE, 24, 32);
        Room room = new Room(Music.of(tune, BASS), LATE)
                .play(words(TUNE, 0, 24))
                .rest(900)
                .play(words(TUNE, 24, 26));
        assertEquals(12900, room.at(24).on, 0.1);
    }

    @Test
    void aBetThatIsLostCostsOneChordAndNothingIsPlayedTwice() {
        Room room = new Room(Music.of(TUNE, eighths(BASS)), LATE)
                .play(words(TUNE, 0, 24))
                .rest(900);
        assertEquals(49, room.sounds.size());
        room.play(words(TUNE, 24, 32));
        assertEquals(eighths(BASS).replace(":0.5", ""), room.heard());
    }

    @Test
    void aSlowInstrumentIsSentSoonerByItsAttack() {
        String offbeats = BASS.replaceAll("(\\S+)", "-:0.5 $1:0.5");
        Room room = new Room(
                Music.of(TUNE, offbeats).part(42, false, offbeats), Control.attack(42, 60), Control.outputDelay(20));
        room.play(words(TUNE, 0, 12));
        for (Room.Sound sound : room.sounds) {
            assertEquals(500 * sound.quarter - (sound.channel == 2 ? 80 : 20), sound.on, 1);
        }
        assertEquals(24, room.sounds.size());
    }

    @Test
    void anAttackAloneIsReasonToGoAheadOfTheKey() {
        Room room = new Room(Music.of(TUNE, BASS).part(42, false, BASS), Control.attack(42, 60)).play(TUNE);
        for (Room.Sound sound : room.sounds.subList(48, 64)) {
            assertEquals(500 * sound.quarter, sound.on + (sound.channel == 2 ? 60 : 0), sound.channel == 2 ? 25 : 0.1);
        }
    }
}
