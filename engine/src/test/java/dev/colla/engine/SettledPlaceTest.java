package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static dev.colla.engine.Music.words;
import static dev.colla.engine.Room.quarters;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The place that the accompanist and every view keep to. */
class SettledPlaceTest {
    private static final Music DUET = Music.of(TUNE, BASS);

    @ParameterizedTest
    @EnumSource(Mode.class)
    void itMovesOnceWithEachOnset(Mode mode) {
        Room room = new Room(DUET, Control.mode(mode)).play("C5 E5 G5:0.9");
        assertEquals(quarters(0, 1, 2), room.settled);
    }

    @Test
    void aJumpInStrideIsSettledWithItsAccompanimentAndLaterThanItIsGuessed() {
        Room room = new Room(DUET).play(words(TUNE, 0, 24));
        for (int i = 8; i < 16; i++) {
            room.play(words(TUNE, i, i + 1));
            assertEquals(room.sounds.get(room.sounds.size() - 1).quarter, room.settled.get(room.settled.size() - 1));
        }
        assertEquals(15, room.settled.get(room.settled.size() - 1));
    }

    @Test
    void aKeyFromElsewhereAfterAStopDoesNotMoveIt() {
        Room room = new Room(DUET).play(words(TUNE, 0, 24)).rest(3000).play("C5");
        assertEquals(23, room.settled.get(room.settled.size() - 1));
    }

    @Test
    void theOldPlaceFallsSilentBeforeTheNewOneIsBelieved() {
        Room room = new Room(Music.of(TUNE, "C2:16 E2:16")).play(words(TUNE, 0, 18));
        room.play(words(TUNE, 8, 20)).play(words(TUNE, 8, 20));
        assertEquals(1, room.play(words(TUNE, 8, 9)).sounding());
        assertEquals(0, room.play(words(TUNE, 9, 10)).sounding());
        assertEquals(20, room.settled.get(room.settled.size() - 1));
        assertEquals(1, room.play(words(TUNE, 10, 11)).sounding());
        assertEquals(10, room.settled.get(room.settled.size() - 1));
    }

    @Test
    void itGoesToABarThatIsAskedFor() {
        assertEquals(quarters(0, 12), new Room(DUET, Control.startAt(3)).settled);
    }

    @Test
    void itGoesWithAPlayerWhoLeavesTheLoop() {
        Room room = new Room(DUET, Control.loop(0, 0, 1)).rest(100).play(words(TUNE, 0, 12));
        assertEquals(11, room.settled.get(room.settled.size() - 1));
    }
}
