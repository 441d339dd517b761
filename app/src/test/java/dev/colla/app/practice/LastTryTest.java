package dev.colla.app.practice;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.colla.app.piece.PlaceReport;
import dev.colla.engine.State;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LastTryTest {
    private final LastTry tried = new LastTry();
    private long nanos;

    private void note(double quarter) {
        report(quarter, true);
        guess(quarter);
    }

    /** A key at a place that the engine has not settled on. */
    private void guess(double quarter) {
        nanos += 500_000_000L;
        report(quarter, false);
    }

    private void report(double quarter, boolean settled) {
        tried.take(new PlaceReport(
                nanos,
                (int) quarter / 4,
                quarter,
                State.FOLLOWING,
                120,
                0,
                settled ? -1 : 60,
                false,
                1,
                1,
                null,
                List.of(),
                false,
                settled,
                false,
                null));
    }

    private LastTry.Span play(int first, int last) {
        IntStream.range(4 * first, 4 * last + 4).forEach(this::note);
        return tried.bars().orElseThrow();
    }

    @Test
    void goingBackOrALongSilenceBeginsANewTry() {
        assertEquals(new LastTry.Span(0, 7), play(0, 7));
        assertEquals(new LastTry.Span(4, 5), play(4, 5));
        nanos += 4_000_000_000L;
        assertEquals(new LastTry.Span(6, 8), play(6, 8));
    }

    @Test
    void aHesitationALaggingHandAndUnsettledNotesElsewhereDoNot() {
        play(10, 11);
        nanos += 1_500_000_000L;
        note(48);
        guess(47.5);
        note(49);
        IntStream.range(120, 126).forEach(this::guess);
        assertEquals(new LastTry.Span(10, 13), play(13, 13));
    }
}
