package dev.colla.engine;

import dev.colla.engine.live.Core;
import dev.colla.engine.live.EngineHost;
import dev.colla.engine.live.EventLoop;
import dev.colla.score.CollaException;
import dev.colla.score.Take;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Engine} playing in real time. Any thread may call any method.
 *
 * <p>Messages and controls go through a Disruptor ring to the engine thread, which calls the output. The listener is
 * called on another thread, about 3 ms later (up to 250 for what the engine does unprompted after a silence), and
 * cannot delay a note. A fault in the engine silences the output, is told to the listener, and does not end the playing.
 */
public final class LiveEngine implements MidiSink, AutoCloseable {
    private final RingHost host;
    private final long origin;
    private volatile Settings settings;

    private LiveEngine(RingHost host, long origin, Settings settings) {
        this.host = host;
        this.origin = origin;
        this.settings = settings;
    }

    /**
     * No part of the API, but for Colla's own modules: a host whose engines can be swapped.
     *
     * @param loops makes its loop
     * @param events how many events can wait, a power of two; 0 for the usual number
     */
    @SuppressWarnings("exports")
    public static EngineHost host(Function<Core, EventLoop> loops, int events) {
        LiveCore core = new LiveCore(events == 0 ? EventRing.CAPACITY : events);
        return new RingHost(core, loops.apply(core), null);
    }

    /** Begins to warm the code up in the background, so that a {@link #start} after reading a score is ready sooner. */
    public static void warmUp() {
        WarmUp.begin();
    }

    /**
     * Warms the code up, which takes a moment, and starts listening. The engine's clock starts then.
     *
     * @param controls applied at the start
     * @param soundKeys whether the player's own notes and pedals go to the output too, on channel 1
     */
    public static LiveEngine start(
            Piece piece, List<Control> controls, MidiSink output, boolean soundKeys, Listener listener) {
        return start(piece, controls, output, soundKeys, listener, 0, null);
    }

    /**
     * As {@link #start}, for a player who has begun already. What they have played is followed in silence first, so the
     * accompaniment joins them at once, and a recording of the listener's events replays as it was heard from then on.
     *
     * @param startNanoTime the {@link System#nanoTime} at which the engine's clock was 0
     * @param playedSoFar asked once, after the warm-up, for the messages since then
     */
    public static LiveEngine join(
            Piece piece,
            List<Control> controls,
            MidiSink output,
            boolean soundKeys,
            Listener listener,
            long startNanoTime,
            Supplier<Take> playedSoFar) {
        return start(piece, controls, output, soundKeys, listener, startNanoTime, playedSoFar);
    }

    private static LiveEngine start(
            Piece piece,
            List<Control> controls,
            MidiSink output,
            boolean soundKeys,
            Listener listener,
            long startNanoTime,
            @Nullable Supplier<Take> playedSoFar) {
        WarmUp.run(piece, controls, soundKeys);
        LiveCore core = new LiveCore(EventRing.CAPACITY);
        HostedEngine only = core.prepare(piece, output, soundKeys, listener::on);
        only.controls = List.copyOf(controls);
        if (playedSoFar != null) {
            only.joinNanoTime = startNanoTime;
            Take played = playedSoFar.get();
            only.opening = new RecentInput(played.size());
            for (int i = 0; i < played.size(); i++) {
                only.opening.add(startNanoTime + played.nanos(i), played.status(i), played.data1(i), played.data2(i));
            }
        }
        core.swap(System.nanoTime(), only);
        RingHost host = new RingHost(core, new EventLoop(core), piece);
        host.watch(host::deliver);
        return new LiveEngine(host, only.origin, Settings.of(controls));
    }

    /** The {@link System#nanoTime} at which the engine's clock, which the output and the listener are told, was 0. */
    public long startNanoTime() {
        return origin;
    }

    /**
     * Takes a message from the keyboard. It never waits: when the ring is full the message is counted as lost.
     *
     * @param nanoTime the {@link System#nanoTime} of its arrival
     */
    @Override
    public void send(long nanoTime, int status, int data1, int data2) {
        host.send(nanoTime, status, data1, data2);
    }

    /**
     * Carries out a control, in order with the messages.
     *
     * @throws CollaException if it does not fit the score, or the engine is closed or stuck
     */
    public synchronized void control(Control control) {
        host.control(control);
        settings = settings.with(control);
    }

    /** What the controls so far have left in force. */
    public Settings settings() {
        return settings;
    }

    /** How many messages have not fitted in the ring. */
    public long lostMessages() {
        return host.loop.lostMessages();
    }

    /**
     * Chooses whether the engine thread keeps a processor busy while it waits, which saves the time that waking takes.
     * It rests after a minute with no message, until the next.
     */
    public void spin(boolean on) {
        host.spin(on);
    }

    /** How many events the listener has been too slow for. */
    public long lostEvents() {
        return host.core.events.lostEvents();
    }

    /** Takes what is waiting, releases every note and pedal, and tells the listener the rest. */
    @Override
    public void close() {
        host.close();
    }
}
