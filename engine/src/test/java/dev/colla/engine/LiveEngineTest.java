package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.engine.live.EventLoop;
import dev.colla.score.CollaException;
import dev.colla.score.Take;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The real ring and threads. Keys are stamped with times to come, so nothing here waits for a clock. */
@Timeout(120)
class LiveEngineTest {
    private static final long BEAT_NANOS = 500_000_000;
    private static final long FUTURE_NANOS = 600_000_000_000L;

    private final Piece piece = Music.of(TUNE, Music.eighths(BASS)).piece();
    private final Set<Integer> sounding = ConcurrentHashMap.newKeySet();
    private final List<String> struck = new CopyOnWriteArrayList<>();
    private final List<String> notices = new CopyOnWriteArrayList<>();
    private final long start = System.nanoTime() + FUTURE_NANOS;

    private void sound(long nanos, int status, int data1, int data2) {
        if (status >> 4 == 9) {
            sounding.add((status & 15) << 8 | data1);
            struck.add(Music.name(data1));
        } else if (status >> 4 == 8) {
            sounding.remove((status & 15) << 8 | data1);
        }
    }

    private void observe(Event event) {
        if (event.kind() == Event.Kind.NOTICE) {
            notices.add(event.notice());
        }
    }

    private void play(LiveEngine engine, int from, int to) {
        for (int i = from; i < to; i++) {
            engine.send(start + i * BEAT_NANOS, 0x90, Music.pitch(Music.words(TUNE, i, i + 1)), 80);
        }
    }

    @Test
    void whatIsRecordedReplaysToTheSameAccompaniment() {
        Take.Builder recording = Take.builder();
        Take.Builder live = Take.builder();
        try (LiveEngine engine = LiveEngine.start(piece, List.of(Control.balance(0.7)), live::add, false, event -> {
            if (event.kind() == Event.Kind.INPUT) {
                recording.add(event.nanos(), event.status(), event.data1(), event.data2());
            } else if (event.kind() == Event.Kind.CONTROL) {
                recording.mark(event.nanos(), Marks.of(event.control()));
            }
        })) {
            play(engine, 0, 8);
            engine.control(Control.volume(2, 0.5));
            play(engine, 8, 16);
        }
        Take replayed = Replay.run(
                piece, List.of(), Take.read("take.mid", recording.build().toBytes()), event -> {});
        assertEquals(InvariantsTest.messages(live.build()), InvariantsTest.messages(replayed));
        assertTrue(replayed.size() > 60);
    }

    @Test
    void thePlayersKeysAreSoundedOnlyWhenAskedAndAreReleasedAtTheEnd() {
        for (boolean soundKeys : new boolean[] {false, true}) {
            try (LiveEngine engine = LiveEngine.start(piece, List.of(), this::sound, soundKeys, this::observe)) {
                play(engine, 0, 2);
            }
            assertEquals(soundKeys, struck.contains("E5"));
            assertEquals(Set.of(), sounding);
        }
    }

    @Test
    void aFaultSilencesIsReportedAndDoesNotEndTheRehearsal() {
        AtomicBoolean failed = new AtomicBoolean();

        MidiSink output = (nanos, status, data1, data2) -> {
            if (status >> 4 == 9 && data1 == Music.pitch("F2") && !failed.getAndSet(true)) {
                throw new IllegalStateException("planted");
            }

            sound(nanos, status, data1, data2);
        };
        try (LiveEngine engine =
                LiveEngine.start(Music.of(TUNE, BASS, "C6:32").piece(), List.of(), output, false, this::observe)) {
            play(engine, 0, 16);
        }
        assertTrue(notices.get(0).contains("planted"));
        assertTrue(struck.contains("Eb3"), struck.toString());
        assertEquals(2, struck.stream().filter("C6"::equals).count(), "the held note is released, and struck again");
        assertEquals(Set.of(), sounding);
    }

    @Test
    void aFullRingNeverBlocksTheKeyboardAndItsLossIsCountedAndReported() {
        Semaphore blocked = new Semaphore(0);
        Semaphore released = new Semaphore(0);
        AtomicBoolean once = new AtomicBoolean();
        MidiSink output = (nanos, status, data1, data2) -> {
            if (status >> 4 == 9 && !once.getAndSet(true)) {
                blocked.release();
                released.acquireUninterruptibly();
            }
            sound(nanos, status, data1, data2);
        };
        LiveEngine engine = LiveEngine.start(piece, List.of(), output, true, this::observe);
        play(engine, 0, 1);
        blocked.acquireUninterruptibly();
        for (int i = 0; i < EventLoop.CAPACITY + 999; i++) {
            engine.send(start, 0xB0, 1, i % 128);
        }
        engine.send(start, 0x80, Music.pitch("C5"), 0);
        assertEquals(1001, engine.lostMessages());
        released.release();
        engine.close();
        assertTrue(notices.contains("1001 input messages came too fast and were lost"), notices.toString());
        assertEquals(Set.of(), sounding);
        assertThrows(CollaException.class, () -> engine.control(Control.cue()));
    }

    @Test
    void aListenerThatIsStuckDelaysNoNote() {
        Semaphore free = new Semaphore(0);
        Semaphore lastNote = new Semaphore(0);
        MidiSink output = (nanos, status, data1, data2) ->
                lastNote.release(status >> 4 == 9 && data1 == Music.pitch("G2") ? 1 : 0);
        try (LiveEngine engine = LiveEngine.start(piece, List.of(), output, false, event -> {
            free.acquireUninterruptibly();
            free.release();
            notices.add("seen");
        })) {
            play(engine, 0, 8);
            lastNote.acquireUninterruptibly();
            assertEquals(List.of(), notices);
            free.release();
        }
        assertFalse(notices.isEmpty());
    }
}
