package dev.colla.app.session;

import dev.colla.engine.MidiSink;
import dev.colla.midi.Messages;
import dev.colla.score.CollaException;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** Measures how late an output is heard, from a player who taps along to clicks. For the session's thread. */
final class TapTest {
    static final int CLICKS = 16;
    static final long CLICK_NANOS = 600_000_000L;

    /** The first clicks only give the beat. */
    private static final int COUNT_IN = 4;

    private static final int FEWEST_TAPS = 8;
    /** A tap belongs to the latest click that it is not further ahead of than this. */
    private static final long MOST_EARLY_NANOS = 150_000_000L;
    /** Half of the taps must lie within this of their median. */
    private static final long MOST_SCATTER_NANOS = 40_000_000L;

    private static final int PITCH = 84;

    private final List<Long> clicks = new ArrayList<>();
    private final List<Long> taps = new ArrayList<>();

    /** Short piano notes, which every output can play. */
    static Take clicks() {
        Take.Builder take = Take.builder();
        for (int click = 0; click < CLICKS; click++) {
            long nanos = (click + 1) * CLICK_NANOS;
            take.add(nanos, Messages.NOTE_ON, PITCH, click % COUNT_IN == 0 ? 110 : 90)
                    .add(nanos + CLICK_NANOS / 8, Messages.NOTE_OFF, PITCH, Messages.RELEASE_VELOCITY);
        }
        return take.build();
    }

    /** A way to an output that notes when each click really leaves. */
    MidiSink noting(MidiSink output) {
        return (nanoTime, status, data1, data2) -> {
            if (Messages.isStrike(status, data2)) {
                clicks.add(nanoTime);
            }
            output.send(nanoTime, status, data1, data2);
        };
    }

    void tap(long nanoTime) {
        taps.add(nanoTime);
    }

    /** Whether every click has been played. */
    boolean isComplete() {
        return clicks.size() == CLICKS;
    }

    /**
     * The median time from a click to its first tap, in whole milliseconds, and no less than 0.
     *
     * @throws CollaException if the taps are too few or too uneven to tell
     */
    int delayMillis() {
        long[] lags = clicks.stream()
                .skip(COUNT_IN)
                .flatMapToLong(click -> taps.stream()
                        .mapToLong(tap -> tap - click)
                        .filter(lag -> lag >= -MOST_EARLY_NANOS && lag < CLICK_NANOS - MOST_EARLY_NANOS)
                        .limit(1))
                .toArray();
        if (lags.length < FEWEST_TAPS) {
            throw new CollaException("too few taps arrived; tap one key with every click until the clicks stop");
        }
        long lag = median(LongStream.of(lags));
        if (median(LongStream.of(lags).map(each -> Math.abs(each - lag))) > MOST_SCATTER_NANOS) {
            throw new CollaException(
                    "the taps were too uneven to measure; listen to the first four clicks, then join in");
        }
        return (int) Math.max(0, Math.round(lag / 1e6));
    }

    private static long median(LongStream values) {
        long[] sorted = values.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
