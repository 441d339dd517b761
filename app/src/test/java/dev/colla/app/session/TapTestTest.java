package dev.colla.app.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.engine.MidiSink;
import dev.colla.midi.Messages;
import dev.colla.score.CollaException;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class TapTestTest {
    /** A test in which the clicks from one on are tapped, each so many milliseconds late. */
    private static TapTest tapped(int first, IntUnaryOperator lateMillis) {
        TapTest test = new TapTest();
        MidiSink output = test.noting((nanos, status, data1, data2) -> {});
        for (int click = 0; click < TapTest.CLICKS; click++) {
            output.send(click * TapTest.CLICK_NANOS, Messages.NOTE_ON, 84, 90);
            if (click >= first) {
                test.tap(click * TapTest.CLICK_NANOS + lateMillis.applyAsInt(click) * 1_000_000L);
            }
        }
        return test;
    }

    @Test
    void theDelayIsTheMedianLagEvenBeyondHalfABeat() {
        assertEquals(
                180,
                tapped(3, click -> click == 9 ? 400 : 180 + 20 * (click % 3 - 1))
                        .delayMillis());
        assertEquals(380, tapped(0, click -> 380).delayMillis());
    }

    @Test
    void aPlayerWhoIsAheadOfTheClickHasNoDelay() {
        assertEquals(0, tapped(4, click -> -40).delayMillis());
    }

    @Test
    void fewOrUnevenTapsAreRefused() {
        assertTrue(assertThrows(CollaException.class, tapped(9, click -> 0)::delayMillis)
                .getMessage()
                .startsWith("too few"));
        assertTrue(assertThrows(CollaException.class, tapped(0, click -> 25 * click)::delayMillis)
                .getMessage()
                .contains("uneven"));
    }
}
