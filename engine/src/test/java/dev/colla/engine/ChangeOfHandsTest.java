package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static dev.colla.engine.Music.eighths;
import static dev.colla.engine.Music.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The accompaniment goes on without a break when it turns out that the player has other hands. */
class ChangeOfHandsTest {
    private static final Music PIANO = Music.of(TUNE + " / " + BASS);

    private static String together(int from, int to) {
        StringBuilder chords = new StringBuilder();
        for (int i = from; i < to; i++) {
            chords.append(words(BASS, i, i + 1))
                    .append('+')
                    .append(words(TUNE, i, i + 1))
                    .append(' ');
        }
        return chords.toString();
    }

    @Test
    void aDroppedHandIsTakenUpAtThePlayersTempoAndEveryPlaceIsReported() {
        Music music = Music.of(TUNE + " / " + BASS)
                .part(48, false, eighths("G3 ".repeat(32).strip()));
        Room room = new Room(Piece.of(music.score())).play(together(0, 8), 800).play(words(TUNE, 8, 26), 800);
        assertEquals(List.of("1", "1:right"), room.parts.subList(room.parts.size() - 2, room.parts.size()));
        for (int beat = 6; beat < 26; beat++) {
            assertTrue(room.settled.contains((double) beat), room.settled.toString());
            assertEquals(800 * beat + 400, room.at(beat + 0.5).on, 40, "after beat " + beat);
        }
        assertEquals(
                26, room.sounds.stream().filter(sound -> sound.quarter % 1 != 0).count());
    }

    @Test
    void aSteadyBeatIsNotMovedByIt() {
        Room room = new Room(Piece.of(PIANO.score()), Control.mode(Mode.STEADY), Control.tempo(0.5));
        room.play(together(0, 8), 1000).rest(60).play(words(TUNE, 8, 26), 1000);
        assertEquals("1:right", room.parts.get(room.parts.size() - 1));
        assertEquals(25_000, room.at(25).on, 10);
        assertEquals(27, room.clicks().size());
        for (int beat = 0; beat < 27; beat++) {
            assertEquals(1000 * beat, room.clicks().get(beat).on, 10);
        }
    }

    @Test
    void inSteadyModeTheFirstKeyOfOneHandStartsTheOther() {
        Room room = new Room(Piece.of(PIANO.score()), Control.mode(Mode.STEADY))
                .play("C5")
                .rest(1400);
        assertEquals(words(BASS, 0, 4), room.heard());
    }
}
