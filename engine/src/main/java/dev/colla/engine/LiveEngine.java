package dev.colla.engine;

import dev.colla.engine.live.EventLoop;
import dev.colla.midi.Messages;
import dev.colla.score.CollaException;
import dev.colla.score.Take;
import java.util.List;
import java.util.function.LongSupplier;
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
    private final Piece piece;
    private final ListenerThread observer;
    private final EventLoop loop;
    private final long origin;
    private volatile Settings settings;

    private LiveEngine(Piece piece, ListenerThread observer, EventLoop loop, long origin, Settings settings) {
        this.settings = settings;
        this.origin = origin;
        this.piece = piece;
        this.observer = observer;
        this.loop = loop;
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
        return start(piece, controls, output, soundKeys, listener, System::nanoTime, null);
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
        return start(piece, controls, output, soundKeys, listener, () -> startNanoTime, playedSoFar);
    }

    private static LiveEngine start(
            Piece piece,
            List<Control> controls,
            MidiSink output,
            boolean soundKeys,
            Listener listener,
            LongSupplier startNanoTime,
            @Nullable Supplier<Take> playedSoFar) {
        WarmUp.run(piece, controls, soundKeys);
        ListenerThread observer = new ListenerThread(listener);
        OutputSwitch relay = new OutputSwitch(output);
        Engine engine = new Engine(piece, relay, observer);
        engine.advance(0);
        controls.forEach(control -> engine.control(0, control));
        long origin = startNanoTime.getAsLong();
        LiveCore core = new LiveCore(engine, relay, soundKeys, origin);
        if (playedSoFar != null) {
            // Programs and controllers are still needed; the notes' time has passed.
            relay.switchTo((nanos, status, data1, data2) -> {
                if (!Messages.isKey(status)) {
                    output.send(nanos, status, data1, data2);
                }
            });
            Take played = playedSoFar.get();
            for (int i = 0; i < played.size(); i++) {
                core.message(origin + played.nanos(i), played.status(i), played.data1(i), played.data2(i));
            }
            core.timeReached(System.nanoTime());
            relay.switchTo(output);
        }
        return new LiveEngine(piece, observer, new EventLoop(core), origin, Settings.of(controls));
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
        loop.send(nanoTime, status, data1, data2);
        observer.rouse();
    }

    /**
     * Carries out a control, in order with the messages.
     *
     * @throws CollaException if it does not fit the score, or the engine is closed or stuck
     */
    public synchronized void control(Control control) {
        control.check(piece.score());
        if (!loop.control(control)) {
            throw new CollaException("the engine has stopped, so '" + control + "' was not carried out");
        }
        settings = settings.with(control);
        observer.rouse();
    }

    /** What the controls so far have left in force. */
    public Settings settings() {
        return settings;
    }

    /** How many messages have not fitted in the ring. */
    public long lostMessages() {
        return loop.lostMessages();
    }

    /**
     * Chooses whether the engine thread keeps a processor busy while it waits, which saves the time that waking takes.
     * It rests after a minute with no message, until the next.
     */
    public void spin(boolean on) {
        loop.spin(on);
    }

    /** How many events the listener has been too slow for. */
    public long lostEvents() {
        return observer.lostEvents();
    }

    /** Takes what is waiting, releases every note and pedal, and tells the listener the rest. */
    @Override
    public void close() {
        loop.close();
        observer.close();
    }
}
