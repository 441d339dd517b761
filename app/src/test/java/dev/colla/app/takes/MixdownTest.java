package dev.colla.app.takes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.engine.Piece;
import dev.colla.fixtures.Study;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MixdownTest {
    private final Study study = new Study(1);

    private Take mix(Take take) {
        Score score = study.score();
        return Mixdown.of(Piece.of(score, Solo.choose(score)), take, event -> List.of());
    }

    @Test
    void waitingIsCutShortButPlayingKeepsItsTime() {
        Take mix =
                mix(study.playing().rest(4000).bars(1, 2).rest(4000).bars(1, 2).take());
        long[] keys = IntStream.range(0, mix.size())
                .filter(i -> mix.isNoteOn(i) && mix.status(i) == 0x90)
                .mapToLong(mix::nanos)
                .toArray();
        assertEquals(16, keys.length);
        assertTrue(keys[0] < 1e9 && keys[8] - keys[7] < 10e9);
        assertEquals(7 * Study.BEAT_NANOS, keys[7] - keys[0]);
        assertEquals(7 * Study.BEAT_NANOS, keys[15] - keys[8]);
    }

    @Test
    void aKeyboardOnTheDrumChannelIsStillAPianoAndEndsReleased() {
        Take mix = mix(Take.builder().add(0, 0xC9, 40, 0).add(0, 0x99, 100, 80).build());
        ReleasingSink sounding = new ReleasingSink((nanos, status, data1, data2) -> assertFalse((status & 0x0F) == 9));
        IntStream.range(0, mix.size()).forEach(i -> sounding.send(0, mix.status(i), mix.data1(i), mix.data2(i)));
        assertTrue(IntStream.range(0, mix.size()).anyMatch(i -> mix.status(i) == 0x90 && mix.data1(i) == 100));
        assertFalse(sounding.holdsKeys());
    }
}
