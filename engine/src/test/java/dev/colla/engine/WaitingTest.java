package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static dev.colla.engine.Music.eighths;
import static dev.colla.engine.Music.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** When a note does not come, what is known of the player decides whether the accompaniment waits for it. */
class WaitingTest {
    private static final String LONG_TUNE = Music.wander(11, 120, 64);
    private static final String LONG_BASS = Music.wander(12, 120, 36);

    private static boolean sounded(Room room, double quarter) {
        return room.sounds.stream().anyMatch(sound -> sound.quarter == quarter);
    }

    /** Plays 102 notes, of which every seventh is spoilt in some way, and then nothing. */
    private static Room after(String spoilt) {
        Room room = new Room(Music.of(LONG_TUNE, LONG_BASS));
        for (int quarter = 0; quarter < 102; quarter++) {
            String note = words(LONG_TUNE, quarter, quarter + 1);
            room.play(
                    quarter % 7 != 3 || quarter > 95
                            ? note
                            : spoilt.replace("NOTE", note).replace("NEXT", Music.name(Music.pitch(note) + 1)));
        }
        return room.rest(400);
    }

    @Test
    void aCleanPlayerIsWaitedForAndOneWhoPlaysWrongNotesIsNot() {
        assertFalse(sounded(after("NOTE"), 102));
        assertTrue(sounded(after("NEXT"), 102));
    }

    @Test
    void aPlayerWhoOftenHesitatesIsWaitedForDespiteWrongNotes() {
        assertFalse(sounded(after("NEXT:1.9"), 102));
    }

    @Test
    void aWholeChordIsHardlyEverLeftOut() {
        String chords = words(TUNE, 0, 9) + " A5+C6 " + words(TUNE, 10, 16);
        assertTrue(sounded(
                new Room(Music.of(TUNE, eighths(BASS))).play(words(TUNE, 0, 9)).rest(400), 9));
        assertFalse(sounded(
                new Room(Music.of(chords, eighths(BASS)))
                        .play(words(TUNE, 0, 9))
                        .rest(400),
                9));
    }

    @Test
    void aBarLineIsWaitedAtEvenIfThatLeavesAHole() {
        assertFalse(sounded(
                new Room(Music.of(TUNE, eighths(BASS))).play(words(TUNE, 0, 12)).rest(900), 12));
    }

    @Test
    void aQuickRepeatedKeyThatFailsToSpeakIsNotWaitedFor() {
        Room room = new Room(Music.of(
                words(TUNE, 0, 17) + " G5:0.25 G5:0.25 D6:0.5 F5", words(BASS, 0, 17) + " C2:0.25 D2:0.25 E2:0.5 F2"));
        room.play(words(TUNE, 0, 17) + " G5:0.25 -:0.25 D6:0.5");
        assertEquals(8625, room.at(17.25).on, 50);
        assertEquals(17.5, room.last().quarter());
    }

    @Test
    void itSoonGoesPastAMissingNoteWhereItHasNoneItself() {
        Room room = new Room(Music.of(TUNE, BASS.replaceAll("(\\S+)", "-:0.5 $1:0.5")))
                .play(words(TUNE, 0, 24))
                .rest(450);
        assertEquals(12250, room.at(24.5).on, 30);
    }

    @Test
    void aJumpInStrideIsAccompaniedFromItsThirdNoteAtTheSoonest() {
        Room room = new Room(Music.of(TUNE, BASS));
        for (int round = 0; round < 4; round++) {
            room.sounds.clear();
            room.play(words(TUNE, round == 0 ? 0 : 8, 20));
        }
        assertEquals(words(BASS, 10, 20), room.heard());
    }

    @Test
    void theOtherHandOfAPianoDoesNotStrikeATiedNoteAgainButAnotherPlayerDoes() {
        String held = "C3:4 D3:4 E3:4 F3:4";
        assertEquals(
                "E3", new Room(Music.of(TUNE, held)).play(words(TUNE, 9, 12)).heard());
        assertEquals(
                "",
                new Room(Music.of(TUNE + " / " + held).piece("right"))
                        .play(words(TUNE, 9, 12))
                        .heard());
    }

    @Test
    void whenItHasGoneTooFarItComesBackToThePlayer() {
        String runs = Music.wander(4, 96, 64).replaceAll("(\\S+)", "$1:0.25");
        Room room =
                new Room(Music.of(runs, Music.wander(5, 96, 36).replaceAll("(\\S+)", "$1:0.25")), Control.strength(0));
        room.play(words(runs, 0, 32), 1000).rest(1000);
        double back = room.now;
        assertTrue(sounded(room, 8.5));
        assertEquals(back, room.play(words(runs, 32, 33), 1000).at(8).on, 0.1);
    }

    @Test
    void whenItIsBehindItPlaysAtMostTwiceAsFast() {
        Room room =
                new Room(Music.of(TUNE, eighths(BASS))).play(words(TUNE, 0, 9)).play("-");
        assertEquals(125, room.at(9.5).on - room.at(9).on, 1);
    }

    @Test
    void aFermataIsWaitedOnForAboutTenSecondsAndAPlainNoteForThree() {
        for (String mark : List.of("", "!fermata")) {
            Room room = new Room(Music.of("C5 E5 G5" + mark + " F5 D5", "C2:5")).play("C5 E5");
            room.strike(Music.pitch("G5"), 20_000).rest(7000);
            assertEquals(mark.isEmpty() ? 0 : 1, room.sounding(), mark);
            assertEquals(0, room.rest(7000).sounding());
        }
    }

    @Test
    void aTrillMayBeginOnEitherNeighbourAndOnNoOtherKey() {
        Music music = Music.of("C5 E5 G5:2!trill C5", "C2 D2 E2:2 F2");
        for (String first : List.of("A5", "F#5", "D6")) {
            Room room = new Room(music, Control.mode(Mode.WAIT)).play("C5 E5 " + first + ":0.2");
            assertEquals(first.equals("D6") ? "C2 D2" : "C2 D2 E2", room.heard());
            assertEquals(first.equals("D6"), room.last().mistake());
        }
    }

    @Test
    void rightNotesFromTheNextBarDoNotTakeItThereButThoseFromFurtherOnDo() {
        String tune = TUNE.replaceAll("(\\S+)", "$1:0.5");
        Music music = Music.of(tune, BASS.replaceAll("(\\S+)", "$1:0.5"));
        Room near =
                new Room(music, Control.mode(Mode.WAIT)).play(words(tune, 0, 3)).play(words(tune, 8, 16));
        assertTrue(near.sounds.stream().allMatch(sound -> sound.quarter < 4), near.heard());
        Room far =
                new Room(music, Control.mode(Mode.WAIT)).play(words(tune, 0, 3)).play(words(tune, 20, 30));
        assertTrue(far.heard().endsWith(words(BASS, 27, 30)), far.heard());
    }
}
