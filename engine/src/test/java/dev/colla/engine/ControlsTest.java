package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static dev.colla.engine.Music.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.score.CollaException;
import dev.colla.score.Take;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Modes and rehearsal controls. */
class ControlsTest {
    private static final Music DUET = Music.of(TUNE, BASS);

    @Test
    void theWaitModeGoesOnOnlyForTheRightNotes() {
        Room room = new Room(Music.of("C5 E5+G5 F5 D5", "C3 E3 F3 G3"), Control.mode(Mode.WAIT)).play("C5 Eb5 F5 E5");
        assertEquals("C3", room.heard());
        assertEquals(
                List.of(false, true, false, false),
                room.placed.stream().map(Room.Placed::mistake).toList());
        assertEquals(7000, room.rest(5000).play("G5").at(1).on, 0.1);
        assertEquals("C3 E3 F3", room.play("F5").heard());
    }

    @Test
    void theWaitModeStillGoesWithALearnerWhoClearlyStartsElsewhere() {
        Room room = new Room(DUET, Control.mode(Mode.WAIT))
                .play(words(TUNE, 0, 4))
                .rest(3000)
                .play(words(TUNE, 16, 30));
        assertTrue(room.heard().endsWith(words(BASS, 26, 30)), room.heard());
    }

    @Test
    void theSteadyModeKeepsItsTempoWithAMetronomeAndStillShowsThePlayersPlace() {
        Room room = new Room(DUET, Control.mode(Mode.STEADY), Control.tempo(0.5)).play(words(TUNE, 0, 4), 1400);
        assertEquals(5000, room.at(5).on, 0.1);
        assertEquals(3, room.last().quarter());
        assertEquals(
                Room.quarters(0, 1000, 2000, 3000, 4000, 5000),
                room.clicks().stream().map(click -> click.on).toList());
        assertTrue(room.clicks().get(4).velocity > room.clicks().get(5).velocity);
    }

    @Test
    void tempoAndModeChangeWhilePlaying() {
        Room room = new Room(DUET, Control.mode(Mode.STEADY), Control.cue())
                .rest(1000)
                .control(Control.tempo(2))
                .rest(600);
        assertEquals(1500, room.at(4).on, 0.1);
        assertEquals(
                words(BASS, 0, 5),
                room.control(Control.mode(Mode.FOLLOW)).rest(5000).heard());
    }

    @Test
    void aStartingBarIsJoinedFromItsFirstNote() {
        assertEquals(
                words(BASS, 16, 18),
                new Room(DUET, Control.startAt(4)).play(words(TUNE, 16, 18)).heard());
    }

    @Test
    void stopGoesBackToTheStartingBarAndPauseStays() {
        Music music = Music.of("-:32 C5", BASS);
        Room stopped =
                new Room(music, Control.startAt(1), Control.cue()).rest(2700).control(Control.stop());
        assertEquals(0, stopped.sounding());
        assertEquals(
                words(BASS, 4, 10) + " E2",
                stopped.rest(2000).control(Control.cue()).heard());
        Room paused =
                new Room(music, Control.startAt(1), Control.cue()).rest(2700).control(Control.pause());
        assertEquals(
                words(BASS, 4, 10) + " Ab2",
                paused.rest(2000).control(Control.cue()).heard());
    }

    @Test
    void aLoopPlaysItsFirstBarLineButNotItsLast() {
        for (Mode mode : Mode.values()) {
            for (int beat : mode == Mode.STEADY ? new int[] {500} : new int[] {450, 550}) {
                Room room = new Room(DUET, Control.mode(mode), Control.loop(1, 2, 1));
                room.play((words(TUNE, 4, 12) + " ").repeat(3) + "D5:0.5", beat);
                assertEquals((words(BASS, 4, 12) + " ").repeat(3) + "E2", room.heard(), mode + " at " + beat);
                assertEquals(
                        1,
                        room.sounds.stream()
                                .filter(sound -> Double.isNaN(sound.off))
                                .count());
            }
        }
    }

    @Test
    void aPlayerWhoRunsPastTheLoopIsNotAccompaniedUntilItEnds() {
        Room room = new Room(DUET, Control.loop(0, 0, 1)).play(words(TUNE, 0, 10));
        assertTrue(room.sounds.stream().allMatch(sound -> sound.quarter < 4), room.heard());
        assertEquals(
                "B2", room.control(Control.noLoop()).play(words(TUNE, 10, 12)).at(11).name);
    }

    @Test
    void aLoopSpeedsUpEachTimeRound() {
        Room room = new Room(DUET, Control.mode(Mode.STEADY), Control.loop(0, 0, 1.25), Control.cue()).rest(5000);
        List<Double> starts = room.sounds.stream()
                .filter(sound -> sound.name.equals("C2"))
                .map(sound -> sound.on)
                .toList();
        assertEquals(Room.quarters(0, 2000, 3600, 4880), starts);
    }

    @Test
    void aReplayOfALoopEnds() {
        Take silence = Take.builder().add(3_000_000_000L, 0xB0, 1, 0).build();
        List<Control> controls = List.of(Control.mode(Mode.STEADY), Control.loop(0, 0, 1), Control.cue());
        assertEquals(
                4_000_000_000L,
                Replay.run(DUET.piece(), controls, silence, event -> {}).lengthNanos());
    }

    @Test
    void theStoredTextOfEachControlStaysReadable() {
        List<String> stored = List.of(
                "cue",
                "pause",
                "stop",
                "start-at 3",
                "loop 1 2 1.05",
                "no-loop",
                "tempo 0.8",
                "mode wait",
                "strength 0.2",
                "balance 1.5",
                "volume 2 0.5",
                "mute 2 on",
                "transpose -3",
                "transpose-auto",
                "concert on",
                "output-delay 20.0",
                "count-in 2",
                "metronome off",
                "cue-pedal off",
                "cue-key 21");
        assertEquals(
                stored,
                stored.stream().map(text -> Control.parse(text).toString()).toList());
        assertEquals(Control.loop(1, 2, 1.05), Control.parse("loop 1 2 1.05"));
    }

    @Test
    void badControlsAreRefusedByName() {
        assertEquals(
                "the strength must be from 0 to 1, not 7",
                assertThrows(CollaException.class, () -> Control.strength(7)).getMessage());
        for (String text : List.of("", "tempo", "tempo NaN", "mode fast", "mute 1 perhaps", "loop 3 1 1", "dance")) {
            assertThrows(CollaException.class, () -> Control.parse(text), text);
        }
        assertThrows(CollaException.class, () -> new Room(DUET, Control.startAt(8)));
        assertThrows(CollaException.class, () -> new Room(DUET, Control.mute(3, true)));
    }
}
