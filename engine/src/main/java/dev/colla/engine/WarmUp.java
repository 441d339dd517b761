package dev.colla.engine;

import dev.colla.engine.live.EngineHost;
import dev.colla.engine.live.EventLoop;
import dev.colla.engine.sim.SimulatedImproviser;
import dev.colla.engine.sim.SimulatedImproviser.Chorus;
import dev.colla.engine.sim.SimulatedPlayer;
import dev.colla.midi.Messages;
import dev.colla.score.Hand;
import dev.colla.score.Measure;
import dev.colla.score.Note;
import dev.colla.score.Ornament;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import dev.colla.score.Tempo;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Runs the engine's code on simulated playing until it is compiled, so that the first real note is on time. */
final class WarmUp {
    private static final int ONSETS = 150;
    private static final int BARS = 20;
    private static final int MESSAGES = 16_000;
    private static final int OWN_MESSAGES = 800;
    private static final int MESSAGES_TO_A_PEDAL = 23;
    private static final long REST_NANOS = 5_000_000_000L;

    /** Long enough between messages for the engine's thread to go to sleep, as it does in real playing. */
    private static final long UNHURRIED_NANOS = 150_000;

    /** The system counts processor time in steps of 10 ms, so a shorter look at it says nothing. */
    private static final long LOOK_NANOS = 50_000_000;

    private static final int MOST_LOOKS = 7;

    /** Three classes; see {@link OutputSwitch}. */
    private static final List<MidiSink> OUTPUTS = List.of(
            (nanos, status, data1, data2) -> {},
            (nanos, status, data1, data2) -> {},
            (nanos, status, data1, data2) -> {});

    /** The code is compiled for the whole process, so later pieces need little. */
    private static volatile boolean done;

    private static @Nullable Thread early;

    private final Take take;
    private final RingHost host;
    private long start;
    private int sent;

    private WarmUp(Take take, RingHost host, long start) {
        this.take = take;
        this.host = host;
        this.start = start;
    }

    /** Begins on a thread of its own with made-up music, unless that has been done, while the real score is read. */
    static synchronized void begin() {
        if (early == null && !done) {
            early = new Thread(WarmUp::playMadeUpMusic, "colla-warm-up");
            early.setDaemon(true);
            early.start();
        }
    }

    /** With one solo, since each further one only runs the same code again. */
    private static void playMadeUpMusic() {
        Score score = madeUpScore();
        play(Piece.of(score, Solo.parse(score, "1:right")), List.of(), true, MESSAGES, false);
    }

    static void run(Piece piece, List<Control> controls, boolean soundKeys) {
        play(piece, controls, soundKeys, awaitEarly() || done ? 0 : MESSAGES, !done);
        done = true;
    }

    private static synchronized boolean awaitEarly() {
        try {
            if (early != null) {
                early.join();
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return early != null;
    }

    /** A wandering tune in eighths over a bass in quarters, with a third part that is nobody's hand. */
    static Score madeUpScore() {
        Random random = new Random(1);
        List<Measure> measures = new ArrayList<>();
        List<Integer> order = new ArrayList<>();
        List<Note> notes = new ArrayList<>();
        for (int bar = 0; bar < BARS; bar++) {
            measures.add(new Measure(Integer.toString(bar + 1), 4 * bar, 4, 4, 4, false));
            order.add(bar);
            for (double at = 4 * bar; at < 4 * bar + 4; at += 0.5) {
                if (at % 1 == 0) {
                    notes.add(new Note(at, 1, bar, 40 + random.nextInt(16), 70, Hand.LEFT, 1, 0, Ornament.NONE, false));
                }
                notes.add(new Note(at, 0.5, bar, 64 + random.nextInt(16), 80, Hand.RIGHT, 1, 0, Ornament.NONE, false));
            }
        }
        List<Part> parts = List.of(
                new Part(1, "Piano", 0, false, notes, List.of()),
                new Part(
                        2,
                        "Strings",
                        48,
                        false,
                        notes.stream()
                                .filter(note -> note.hand() == Hand.LEFT)
                                .map(note -> new Note(
                                        note.quarter() + 0.25 * (note.pitch() % 2),
                                        0.75,
                                        note.measure(),
                                        note.pitch() + 7,
                                        70,
                                        Hand.RIGHT,
                                        1,
                                        0,
                                        Ornament.NONE,
                                        false))
                                .toList(),
                        List.of()));
        return new Score("", parts, measures, List.of(new Tempo(0, 100)), List.of(), List.of(), order);
    }

    /** Plays at least so many messages, and the simulated take at least once. */
    private static void play(Piece piece, List<Control> controls, boolean soundKeys, int messages, boolean settles) {
        Take take = new SimulatedPlayer(piece.choices.get(0).line(), 1)
                .slips(0.06)
                .restarts(3)
                .onsets(ONSETS)
                .perform();
        LiveCore core = new LiveCore(EventLoop.CAPACITY);
        // Once the threads' code is compiled, no further thread is started.
        EventLoop loop = done ? EventLoop.stepped(core, System::nanoTime, EventLoop.CAPACITY) : new EventLoop(core);
        try (RingHost host = new RingHost(core, loop, null)) {
            if (!loop.isStepped()) {
                host.watch(host::deliver);
            }
            host.swap(host.prepare(piece, OUTPUTS.get(0), soundKeys, event -> {}), controls, EngineHost.NEVER);
            WarmUp playing = new WarmUp(take, host, System.nanoTime());
            playing.hurry(Math.max(take.size(), messages));
            if (piece.band != null) {
                playing.improvise(piece);
            }
            if (settles) {
                playing.dawdleWhileCompiling();
            }
        }
    }

    /** A band has code of its own, which the written notes do not reach. */
    private void improvise(Piece piece) {
        SimulatedImproviser improviser = new SimulatedImproviser(piece.score(), true, 1);
        for (Chorus chorus : List.of(Chorus.COMPING, Chorus.SOLO)) {
            Take own = improviser.perform(List.of(chorus), 0);
            WarmUp playing = new WarmUp(own, host, start + take.lengthNanos() + REST_NANOS);
            playing.hurry(own.size() == 0 ? 0 : OWN_MESSAGES);
            start = playing.start + own.lengthNanos() + REST_NANOS;
        }
    }

    private void hurry(int messages) {
        for (int i = 0; i < messages; i++) {
            send();
        }
    }

    /** A compiler that is still at work may have the very processor that the first note needs. */
    private void dawdleWhileCompiling() {
        long used = processorNanos();
        for (int look = 0; look < MOST_LOOKS; look++) {
            for (long began = System.nanoTime(); System.nanoTime() - began < LOOK_NANOS; ) {
                send();
                LockSupport.parkNanos(UNHURRIED_NANOS);
            }
            long before = used;
            used = processorNanos();
            if (used - before < LOOK_NANOS / 2) {
                return;
            }
        }
    }

    /** The stamps run far ahead of the clock, so the loop never waits for a note's time, but the path is the real one. */
    private void send() {
        int index = sent++ % take.size();
        long at = start + take.nanos(index);
        // Keyboards differ in how they say that a key has come up.
        boolean asStrike = sent % 2 == 0;
        host.loop.awaitRoom();
        int velocity = asStrike && !take.isNoteOn(index) ? 0 : take.data2(index);
        host.send(at, asStrike ? Messages.NOTE_ON : take.status(index), take.data1(index), velocity);
        if (sent % MESSAGES_TO_A_PEDAL == 0) {
            host.core.output.switchTo(OUTPUTS.get(sent % OUTPUTS.size()));
            host.loop.awaitRoom();
            host.send(at, Messages.CONTROL, Messages.SUSTAIN, asStrike ? 0 : 127);
        }
        if (index == take.size() - 1) {
            start += take.lengthNanos() + REST_NANOS;
        }
    }

    private static long processorNanos() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .orElse(Duration.ZERO)
                .toNanos();
    }
}
