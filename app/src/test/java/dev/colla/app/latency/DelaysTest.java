package dev.colla.app.latency;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.colla.score.Note;
import org.junit.jupiter.api.Test;

class DelaysTest {
    private static final long MILLI = 1_000_000;
    private static final long START = 7 * MILLI + 123;

    private final StrikeLog meant = new StrikeLog(8);
    private final StrikeLog sent = new StrikeLog(8);
    private final StrikeLog due = new StrikeLog(8);
    private final StrikeLog left = new StrikeLog(8);
    private final Delays delays = Delays.none();

    @Test
    void aStallIsChargedToEveryKeyThatItHeldUp() {
        key(60, 0, 300, 301);
        key(62, 100, 300, 301);
        key(64, 200, 300, 301);
        delays.add(meant, sent, due, left, START);
        assertEquals(3, delays.keys().getTotalCount());
        assertEquals(101, delays.keys().getMinValue() / 1e6, 0.2);
        assertEquals(301, delays.keys().getMaxValue() / 1e6, 0.5);
    }

    @Test
    void aKeyThatWasNotEchoedDoesNotShiftTheOthers() {
        meant.add(START, 0x90, 59, 80);
        key(60, 100, 100, 102);
        delays.add(meant, sent, due, left, START);
        assertEquals(2, delays.keys().getMaxValue() / 1e6, 0.01);
    }

    @Test
    void aNoteThatSoundsWithAKeyIsNotAScheduledOne() {
        accompany(48, 100, 101);
        key(60, 100, 100, 101);
        accompany(52, 150, 153);
        delays.add(meant, sent, due, left, START);
        assertEquals(1, delays.scheduled().getTotalCount());
        assertEquals(3, delays.scheduled().getMaxValue() / 1e6, 0.01);
    }

    @Test
    void theEtudeHasAsManyOnsetsAsWereAskedFor() {
        var solo = Etude.score(500).parts().get(0).notes();
        assertEquals(500, solo.stream().map(Note::quarter).distinct().count());
    }

    private void key(int pitch, long meantMillis, long sentMillis, long leftMillis) {
        meant.add(START + meantMillis * MILLI, 0x93, pitch, 80);
        sent.add(START + sentMillis * MILLI, 0x93, pitch, 80);
        due.add(sentMillis * MILLI, 0x90, pitch, 80);
        left.add(START + leftMillis * MILLI, 0x90, pitch, 80);
    }

    private void accompany(int pitch, long dueMillis, long leftMillis) {
        due.add(dueMillis * MILLI, 0x91, pitch, 70);
        left.add(START + leftMillis * MILLI, 0x91, pitch, 70);
    }
}
