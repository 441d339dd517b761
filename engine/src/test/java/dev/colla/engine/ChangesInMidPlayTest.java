package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static dev.colla.engine.Music.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Modes, loops and tempos that change while the music is going on. */
class ChangesInMidPlayTest {
    private static final Music DUET = Music.of(TUNE, BASS);

    private static double lastGap(Room room) {
        List<Room.Sound> notes =
                room.sounds.stream().filter(sound -> sound.channel != 9).toList();
        return notes.get(notes.size() - 1).on - notes.get(notes.size() - 2).on;
    }

    @Test
    void afterAHoldTheSteadyModeGoesOnFromThereAtTheSetTempo() {
        Room room = new Room(DUET)
                .play(words(TUNE, 0, 7), 400)
                .strike(Music.pitch("C5"), 3000)
                .rest(3000);
        room.control(Control.mode(Mode.STEADY)).rest(4000);
        assertEquals(5800, room.at(8).on, 1);
        for (int quarter = 9; quarter < 15; quarter++) {
            assertEquals(500, room.at(quarter).on - room.at(quarter - 1).on, 1);
        }
    }

    @Test
    void aNewTempoAfterAHoldMakesUpForNothing() {
        Room room = new Room(Music.of("C5 E5 G5:6 F5", words(BASS, 0, 9)), Control.mode(Mode.WAIT))
                .play("C5")
                .rest(2000);
        room.control(Control.tempo(0.5)).play("E5 G5:3", 1000);
        assertEquals(1000, lastGap(room), 150);
    }

    @Test
    void everyChangeOfModeKeepsEachNoteOnceAndInOrder() {
        for (Mode first : Mode.values()) {
            for (Mode second : Mode.values()) {
                Room room = new Room(DUET, Control.mode(first))
                        .play(words(TUNE, 0, 9))
                        .strike(Music.pitch("A5"), 450)
                        .rest(200);
                room.control(Control.mode(second)).rest(300).play(words(TUNE, 10, 32));
                assertEquals(BASS, room.heard(), first + " to " + second);
                assertEquals(5500, room.at(11).on, 1, first + " to " + second);
            }
        }
    }

    @Test
    void aLoopsSpeedUpEndsWithTheLoop() {
        Room room = new Room(DUET, Control.mode(Mode.STEADY), Control.loop(0, 0, 1.5), Control.cue()).rest(5000);
        room.control(Control.noLoop())
                .control(Control.stop())
                .control(Control.cue())
                .rest(1200);
        assertEquals(500, lastGap(room), 0.1);
    }

    @Test
    void aSpeedUpStopsAtFourTimesTheWrittenTempo() {
        Room room = new Room(DUET, Control.mode(Mode.STEADY), Control.loop(0, 0, 2), Control.cue()).rest(8200);
        assertEquals(125, lastGap(room), 0.1);
    }

    @Test
    void aLoopThatIsSetAroundThePlayerDoesNotInterruptThem() {
        Room room = new Room(DUET).play(words(TUNE, 0, 6)).control(Control.loop(1, 2, 1));
        room.play(words(TUNE, 6, 12))
                .play(words(TUNE, 4, 10))
                .control(Control.noLoop())
                .play(words(TUNE, 10, 16));
        assertEquals(words(BASS, 0, 12) + " " + words(BASS, 4, 16), room.heard());
    }

    @Test
    void aPlayerWhoIsBehindInTheSteadyModeHearsTheEndingOnce() {
        Room room = new Room(DUET, Control.mode(Mode.STEADY), Control.cue())
                .rest(1500)
                .play(TUNE)
                .rest(3000);
        assertEquals(BASS, room.heard());
        assertEquals(State.FOLLOWING, room.play(words(TUNE, 0, 4)).state);
    }

    @Test
    void theEndIsReportedAsTheEnd() {
        Room room = new Room(DUET).play(words(TUNE, 0, 31));
        assertFalse(room.ended);
        assertTrue(room.play("C4").rest(1000).ended);
    }

    @Test
    void aCueWithNothingToPlaySaysSo() {
        assertEquals(
                List.of("there is no introduction here; just start playing"), new Room(DUET, Control.cue()).notices);
        assertEquals(List.of(), new Room(DUET, Control.countIn(1), Control.cue()).notices);
    }

    @Test
    void theWaitModeSaysWhichKeysItStillNeeds() {
        Room room = new Room(Music.of("C5+E5 G5", "C3 D3"), Control.mode(Mode.WAIT));
        assertEquals("C5 E5", room.awaited);
        assertEquals("C5", room.play("E5 D5").awaited);
        assertEquals("G5", room.play("C5").awaited);
    }

    @Test
    void aPlayerWhoLingersBeforeAWrittenOutRepeatGoesOnIntoIt() {
        String strain = words(TUNE, 0, 12) + " C5:4";
        for (double held : new double[] {5, 6, 8}) {
            Room room = new Room(
                    Music.of(strain + " " + strain + " " + words(TUNE, 16, 24), BASS + " " + words(BASS, 0, 8)));
            room.play(words(TUNE, 0, 12) + " C5:" + held + " " + words(TUNE, 0, 8));
            assertEquals(23, room.last().quarter(), "held for " + held);
            assertEquals(words(BASS, 0, 24), room.heard());
        }
    }

    @Test
    void aFollowedLoopSpeedsUpAlsoWhenThePlayerTakesItRoundEarly() {
        Room room = new Room(DUET, Control.loop(0, 1, 1.25));
        room.play(words(TUNE, 0, 7)).play(words(TUNE, 0, 4)).control(Control.stop());
        room.control(Control.mode(Mode.STEADY)).control(Control.cue()).rest(1100);
        assertEquals(400, lastGap(room), 0.1);
    }

    @Test
    void aSteadyLoopThatIsEndedGoesOnAtTheSetTempo() {
        Room room = new Room(DUET, Control.mode(Mode.STEADY), Control.loop(0, 0, 1.5), Control.cue()).rest(2500);
        assertEquals(500, lastGap(room.control(Control.noLoop()).rest(2000)), 0.1);
    }

    @Test
    void mutingAPartReleasesItsNotesAndNoOthers() {
        Room room = new Room(Music.of(TUNE).part(48, false, "C2:8").part(71, false, "G3:8")).play("C5 E5");
        room.control(Control.mute(2, true));
        assertEquals(
                List.of("G3"),
                room.sounds.stream()
                        .filter(sound -> Double.isNaN(sound.off))
                        .map(sound -> sound.name)
                        .toList());
    }

    @Test
    void aNewKeyReleasesWhatSoundsInTheOldOne() {
        Room room = new Room(Music.of(TUNE, "C2:8")).play("C5 E5");
        assertEquals(1, room.sounding());
        assertEquals(0, room.control(Control.transpose(2)).sounding());
    }

    @Test
    void steadyModeComesInAtTheSetTempoAndInThePlayersKey() {
        Room room = new Room(DUET, Control.mode(Mode.STEADY), Control.transposeAuto(), Control.tempo(0.5));
        room.shift = 2;
        room.play(words(TUNE, 8, 20), 700).rest(2000);
        assertEquals(1000, lastGap(room), 0.1);
        Room.Sound last = room.sounds.stream()
                .filter(sound -> sound.channel != 9)
                .reduce((a, b) -> b)
                .orElseThrow();
        assertEquals(Music.pitch(words(BASS, (int) last.quarter, (int) last.quarter + 1)) + 2, Music.pitch(last.name));
    }

    @Test
    void aFollowedLoopSpeedsUpWhenItsLastNoteIsCutShort() {
        Music music = Music.of(words(TUNE, 0, 4) + " D5:4 " + words(TUNE, 8, 16), BASS);
        Room room = new Room(music, Control.loop(0, 1, 1.25));
        room.play(words(TUNE, 0, 4) + " D5:1.5").play(words(TUNE, 0, 4)).control(Control.stop());
        room.control(Control.mode(Mode.STEADY)).control(Control.cue()).rest(1100);
        assertEquals(400, lastGap(room), 0.1);
    }
}
