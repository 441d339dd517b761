package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.colla.engine.live.EngineHost;
import dev.colla.engine.live.EventLoop;
import dev.colla.midi.Messages;
import dev.colla.score.CollaException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** One ring and one real engine thread, with engine after engine swapped into it. */
@Timeout(120)
class SwapTest {
    private static final long MILLIS = 1_000_000;
    private static final List<Control> SETTINGS = List.of(Control.balance(0.7), Control.loop(0, 1, 1));

    private final Piece piece = Music.of(TUNE, BASS).piece();
    private final EngineHost host = LiveEngine.host(EventLoop::new, 0);
    private final List<String> sounded = new CopyOnWriteArrayList<>();
    private final List<String> said = new ArrayList<>();
    private final MidiSink output = (nanos, status, key, velocity) -> {
        if (Messages.isKey(status) && Messages.channel(status) == 0) {
            sounded.add(key + (Messages.isStrike(status, velocity) ? " down" : " up"));
        }
    };

    /** Swaps an engine in, and returns the list that gets the keys which it hears. */
    private List<Integer> swap(Piece next, boolean soundKeys, long joinNanoTime) {
        List<Integer> heard = new ArrayList<>();
        host.swap(
                host.prepare(next, output, soundKeys, event -> {
                    if (event.kind() == Event.Kind.INPUT && Messages.isStrike(event.status(), event.data2())) {
                        heard.add(event.data1());
                    } else if (event.kind() == Event.Kind.NOTICE) {
                        said.add(event.notice());
                    }
                }),
                List.of(),
                joinNanoTime);
        return heard;
    }

    private void end() {
        host.close();
        host.deliver();
    }

    @Test
    void keysThatComeWhileEnginesAreSwappedEachGoToOneOfThemInOrder() throws InterruptedException {
        List<List<Integer>> takes = new ArrayList<>(List.of(swap(piece, false, EngineHost.NEVER)));
        Semaphore turns = new Semaphore(0);
        Thread player = new Thread(() -> {
            for (int i = 0; i < 600; i++) {
                turns.acquireUninterruptibly();
                host.send(System.nanoTime(), 0x9E, i % 128, 80);
                LockSupport.parkNanos(MILLIS / 20);
            }
        });
        player.start();
        for (int take = 0; take < 30; take++) {
            turns.release(20);
            takes.add(swap(piece, false, EngineHost.NEVER));
        }
        player.join();
        end();

        assertEquals(
                IntStream.range(0, 600).map(i -> i % 128).boxed().toList(),
                takes.stream().flatMap(List::stream).toList());
    }

    @Test
    void aKeyThatIsHeldAcrossASwapSoundsOnAndIsLetGoThoughKeysAreNoLongerSounded() {
        swap(null, true, EngineHost.NEVER);
        host.send(System.nanoTime(), 0x90, 60, 80);
        List<Integer> next = swap(piece, false, EngineHost.NEVER);
        host.send(System.nanoTime(), 0x90, 64, 80);
        host.sendSounded(System.nanoTime(), 0x90, 67, 80);
        host.send(System.nanoTime(), 0x80, 60, 0);
        end();

        assertEquals(List.of("60 down", "67 down", "60 up", "67 up"), sounded);
        assertEquals(List.of(64, 67), next);
    }

    @Test
    void anEngineThatJoinsIsGivenThePlayingSinceThenAndSoundsNoneOfItAgain() {
        swap(null, true, EngineHost.NEVER);
        long start = System.nanoTime() + 1000 * MILLIS;
        for (int key = 0; key < 3; key++) {
            host.send(start + key * 500L * MILLIS, 0x90, 60 + key, 80);
        }
        List<Integer> joined = swap(piece, true, start + 100 * MILLIS);
        end();

        assertEquals(List.of(61, 62), joined);
        assertEquals(List.of("60 down", "61 down", "62 down", "60 up", "61 up", "62 up"), sounded);
    }

    @Test
    void withNoPieceAndTheOutputWiredToTheInputEachKeyIsStruckOnceAndTheLoopIsNamed() {
        List<Integer> heard = swap(null, true, EngineHost.NEVER);
        long start = System.nanoTime();
        for (int key = 60; key < 64; key++) {
            host.send(start + key * 500L * MILLIS, 0x90, key, 80);
            host.send(start + (key * 500L + 2) * MILLIS, 0x90, key, 80);
        }
        end();

        assertEquals(List.of("60 down", "61 down", "62 down", "63 down", "60 up"), sounded.subList(0, 5));
        assertEquals(List.of(60, 61, 62, 63), heard);
        assertEquals(1, said.size());
    }

    @Test
    void aControlThatDoesNotFitTheNextPieceLeavesThePresentOne() {
        List<Integer> heard = swap(piece, false, EngineHost.NEVER);
        EngineHost.Prepared next = host.prepare(piece, output, false, event -> {});

        assertThrows(CollaException.class, () -> host.swap(next, List.of(Control.startAt(999)), EngineHost.NEVER));
        host.send(System.nanoTime(), 0x90, 72, 80);
        end();

        assertEquals(List.of(72), heard);
    }

    @Test
    void lostKeysAreCountedThoughTheWordOfThemIsLostToo() {
        LiveCore core = new LiveCore(4);
        core.swap(0, core.prepare(null, output, false, event -> said.add(event.notice())));
        for (int key = 60; key < 64; key++) {
            core.message(0, 0x90, key, 80);
        }

        core.messagesLost(20);
        core.events.deliver();

        // The twenty, and the message that lets go of their keys.
        assertEquals("21 events came too fast to be shown or recorded", said.get(said.size() - 1));
    }

    @Test
    void theOneEngineThreadAllocatesNothingAcrossSwaps() throws InterruptedException {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        AtomicLongArray thread = new AtomicLongArray(2);
        AtomicInteger panics = new AtomicInteger();
        MidiSink marking = (nanos, status, data1, data2) -> {
            thread.set(
                    thread.compareAndSet(0, 0, Thread.currentThread().getId()) ? 0 : 1,
                    Thread.currentThread().getId());
            panics.addAndGet(status == 0xBF && data1 == Messages.ALL_SOUND_OFF ? 1 : 0);
        };
        long least = Long.MAX_VALUE;
        // The first rounds load classes, and the compiler may make a thread resolve a constant in any one of them.
        for (int round = 1; round <= 6; round++) {
            long before = round == 1 ? 0 : threads.getThreadAllocatedBytes(thread.get(0));
            for (int swap = 0; swap < 6; swap++) {
                long start = System.nanoTime();
                host.swap(
                        host.prepare(swap % 3 == 0 ? null : piece, marking, true, event -> {}),
                        SETTINGS,
                        swap % 2 == 0 ? EngineHost.NEVER : start - 10_000 * MILLIS);
                for (int i = 0; i < 8; i++) {
                    host.send(start + i * 500L * MILLIS, 0x90, Music.pitch(Music.words(TUNE, i, i + 1)), 80);
                }
            }
            host.silenceEveryChannel();
            while (panics.get() < round) {
                Thread.sleep(1);
            }
            host.deliver();
            least = Math.min(least, threads.getThreadAllocatedBytes(thread.get(0)) - before);
        }
        end();

        assertEquals(0, least);
        assertEquals(thread.get(0), thread.get(1));
    }
}
