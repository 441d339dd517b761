package dev.colla.app.session;

import dev.colla.app.takes.ReleasingSink;
import dev.colla.device.common.Scheduler;
import dev.colla.engine.MidiSink;
import dev.colla.midi.HeldKeys;
import dev.colla.midi.Messages;
import dev.colla.score.Take;
import java.util.List;
import java.util.function.Consumer;

/** Sends a take and its markers in time. However it ends, nothing is left sounding. For the session's thread. */
final class Playback {
    private static final long TEST_NOTE_NANOS = 220_000_000L;

    /** After the last message the accompaniment may still have a chord to finish. */
    private static final long AFTERGLOW_NANOS = 1_500_000_000L;

    private final Scheduler scheduler;
    private final Take take;
    private final ReleasingSink sink;
    private final Consumer<String> marker;
    private final Runnable ranOut;
    private final long start;
    private int message;
    private int mark;
    private boolean stopped;

    /** {@code ranOut} is called at its end, unless it was stopped before. */
    Playback(Scheduler scheduler, Take take, MidiSink sink, Consumer<String> marker, Runnable ranOut) {
        this.scheduler = scheduler;
        this.take = take;
        this.sink = new ReleasingSink(sink, HeldKeys.ofSynth());
        this.marker = marker;
        this.ranOut = ranOut;
        start = scheduler.nanoTime();
        scheduler.post(this::play);
    }

    private void play() {
        List<Take.Mark> marks = take.marks();
        while (!stopped && (message < take.size() || mark < marks.size())) {
            boolean isMark = mark < marks.size() && marks.get(mark).index() <= message;
            long now = scheduler.nanoTime();
            long wait = start + (isMark ? marks.get(mark).nanos() : take.nanos(message)) - now;
            if (wait > 0) {
                scheduler.after(wait, this::play);
                return;
            }
            if (isMark) {
                marker.accept(marks.get(mark++).text());
            } else {
                sink.send(now, take.status(message), take.data1(message), take.data2(message));
                message++;
            }
        }
        scheduler.after(AFTERGLOW_NANOS, () -> {
            if (!stopped) {
                ranOut.run();
            }
        });
    }

    void stop() {
        stopped = true;
        sink.end(scheduler.nanoTime());
    }

    /** A broken chord, for testing the sound. */
    static Take testChord() {
        Take.Builder chord = Take.builder();
        int[] pitches = {60, 64, 67, 72};
        for (int i = 0; i < pitches.length; i++) {
            chord.add(i * TEST_NOTE_NANOS, Messages.NOTE_ON, pitches[i], 80)
                    .add(6 * TEST_NOTE_NANOS, Messages.NOTE_OFF, pitches[i], Messages.RELEASE_VELOCITY);
        }
        return chord.build();
    }
}
