package dev.colla.engine.review;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.colla.engine.Music;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.util.List;
import org.junit.jupiter.api.Test;

class TakeAlignmentTest {
    private static TakeAlignment align(String playing) {
        Take.Builder take = Take.builder();
        long nanos = 0;
        for (String name : playing.split(" ", -1)) {
            if (!name.equals("-")) {
                take.add(nanos, 0x90, Music.pitch(name), 80).add(nanos + 400_000_000, 0x80, Music.pitch(name), 0);
            }
            nanos += 500_000_000;
        }
        Score score = Music.of(Music.TUNE).score();
        return TakeAlignment.of(score, Solo.parse(score, "all"), take.build());
    }

    @Test
    void hindsightPlacesEvenTheFirstNoteOfARestart() {
        TakeAlignment alignment = align(Music.words(Music.TUNE, 0, 26) + " - - - - " + Music.words(Music.TUNE, 14, 24));
        TakeAlignment.Played restart = alignment.played().get(26);
        assertEquals(14, restart.note().quarter());
        assertEquals(List.of(0, 1), List.of(alignment.played().get(25).stretch(), restart.stretch()));
        assertEquals(List.of(), alignment.missed());
    }

    @Test
    void wrongAndMissedNotesAreToldApart() {
        TakeAlignment alignment = align("C5 E5 G5 F#5 D5 B4 - C5 F5 A5");
        assertEquals(Reading.WRONG, alignment.played().get(3).reading());
        assertEquals(
                List.of(6.0),
                alignment.missed().stream()
                        .map(missed -> missed.note().quarter())
                        .toList());
    }
}
