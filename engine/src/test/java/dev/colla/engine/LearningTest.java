package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static dev.colla.engine.Music.eighths;
import static dev.colla.engine.Music.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.colla.score.Take;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What earlier takes teach. */
class LearningTest {
    private static final Piece DUET = Music.of(TUNE, eighths(BASS)).piece();

    /** This player broadens the fourth bar. */
    private static Room habitual(Piece piece, double beat) {
        return new Room(piece)
                .play(words(TUNE, 0, 12), beat)
                .play(words(TUNE, 12, 16), 1.4 * beat)
                .play(words(TUNE, 16, 32), beat);
    }

    private static double half(Room room, int quarter) {
        return room.at(quarter + 0.5).on - room.at(quarter).on;
    }

    @Test
    void aHabitIsAnticipatedAtAnyTempo() {
        List<Take> takes = List.of(
                habitual(DUET, 500).take.build(), habitual(DUET, 800).take.build());
        assertEquals(300, half(habitual(DUET, 600), 12), 15);
        Room room = habitual(DUET.learning(takes), 600);
        assertEquals(420, half(room, 12), 40);
        assertEquals(300, half(room, 16), 25);
    }

    @Test
    void stopsAndMistakesTeachNothingFalse() {
        Room stumbling = new Room(DUET)
                .play(words(TUNE, 0, 10))
                .rest(900)
                .play(words(TUNE, 10, 18))
                .play("Eb5 F#5")
                .rest(3000);
        stumbling.play(words(TUNE, 16, 22), 900).rest(2000).play(words(TUNE, 16, 32));
        Room room = new Room(DUET.learning(List.of(stumbling.take.build()))).play(TUNE);
        for (int quarter = 2; quarter < 31; quarter++) {
            assertEquals(250, half(room, quarter), 15, "at " + quarter);
        }
    }

    @Test
    void aPlayerWhoDropsAHabitTodayIsStillFollowed() {
        Room swung = new Room(DUET);
        for (int i = 0; i < 32; i++) {
            swung.play(words(TUNE, i, i + 1), i % 2 == 0 ? 600 : 400);
        }
        Room room = new Room(DUET.learning(List.of(swung.take.build(), swung.take.build()))).play(TUNE);
        for (int quarter = 12; quarter < 31; quarter++) {
            assertEquals(500 * quarter, room.at(quarter).on, 0.1);
            assertEquals(250, half(room, quarter), 15, "at " + quarter);
        }
    }

    @Test
    void anIntroductionIsPlayedAtTheRehearsedTempo() {
        Piece piece = Music.of("-:4 " + TUNE, BASS).piece();
        Take take = new Room(piece).play(TUNE, 700).take.build();
        assertEquals(
                2100,
                new Room(piece.learning(List.of(take)), Control.cue())
                        .rest(3000)
                        .at(3)
                        .on,
                5);
    }

    @Test
    void aTakeOfOtherMusicChangesNothing() {
        assertFalse(DUET.learning(List.of(
                        new Room(DUET).play(Music.wander(5, 60, 40)).take.build()))
                .rehearsed());
    }
}
