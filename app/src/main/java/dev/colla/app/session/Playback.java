package dev.colla.app.session;

import dev.colla.app.takes.ReleasingSink;
import dev.colla.engine.MidiSink;
import dev.colla.midi.Messages;
import dev.colla.score.Take;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Sends a take and its markers in real time, on a thread of its own. However it ends, nothing is left sounding. */
final class Playback implements AutoCloseable {
    private static final long TEST_NOTE_NANOS = 220_000_000L;

    /** After the last message the accompaniment may still have a chord to finish. */
    private static final long AFTERGLOW_MILLIS = 1500;

    private final CountDownLatch stop = new CountDownLatch(1);
    private final Thread thread;

    /** {@code ended} is called on the playback's thread, unless it was closed before its end. */
    Playback(Take take, MidiSink sink, Consumer<String> marker, Consumer<Playback> ended) {
        thread = new Thread(
                () -> {
                    ReleasingSink sounding = new ReleasingSink(sink);
                    try {
                        if (play(take, sounding, marker)) {
                            ended.accept(this);
                        }
                    } catch (InterruptedException stopped) {
                        Thread.currentThread().interrupt();
                    } finally {
                        sounding.release(System.nanoTime());
                    }
                },
                "colla-playback");
        thread.setDaemon(true);
        thread.start();
    }

    private boolean play(Take take, MidiSink sink, Consumer<String> marker) throws InterruptedException {
        long start = System.nanoTime();
        List<Take.Mark> marks = take.marks();
        for (int i = 0, mark = 0; i < take.size() || mark < marks.size(); ) {
            boolean isMark = mark < marks.size() && marks.get(mark).index() <= i;
            long due = start + (isMark ? marks.get(mark).nanos() : take.nanos(i));
            if (stop.await(due - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                return false;
            }
            if (isMark) {
                marker.accept(marks.get(mark++).text());
            } else {
                sink.send(System.nanoTime(), take.status(i), take.data1(i), take.data2(i));
                i++;
            }
        }
        return !stop.await(AFTERGLOW_MILLIS, TimeUnit.MILLISECONDS);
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

    @Override
    public void close() {
        stop.countDown();
        try {
            thread.join(TimeUnit.SECONDS.toMillis(2));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
