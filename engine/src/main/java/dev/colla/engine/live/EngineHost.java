package dev.colla.engine.live;

import dev.colla.engine.Control;
import dev.colla.engine.Listener;
import dev.colla.engine.MidiSink;
import dev.colla.engine.Piece;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One ring and one engine thread for a whole rehearsal. What they play is prepared on another thread and swapped in by a
 * message through the ring, so each key goes to exactly one engine. It begins with no piece and no output.
 *
 * <p>Any thread may send, prepare or warm up. The other methods are for one thread at a time.
 */
public interface EngineHost extends MidiSink, AutoCloseable {
    /** Stands for no time: nothing that was played before a swap goes to the new engine. */
    long NEVER = Long.MAX_VALUE;

    /** An engine that is ready to be swapped in, once. */
    interface Prepared {}

    /** Is told what one engine hears and does, from its swap to the next. */
    interface Observer extends Listener {
        /** The engine has taken over, and its clock was 0 at this time. */
        default void began(long nanoTime) {}

        /**
         * Another has taken over, or the host has closed.
         *
         * @param handedOverNanos from when on this engine's clock the playing has gone to the next too, or {@link #NEVER}
         */
        default void ended(long handedOverNanos) {}
    }

    /** Has the code compiled for a piece, or with null for any, which takes a moment. */
    void warmUp(@Nullable Piece piece, List<Control> controls);

    /**
     * Makes an engine, and changes nothing yet.
     *
     * @param piece null to follow nothing, and only report and sound the keys
     * @param soundKeys whether the player's own notes and pedals go to the output too
     */
    Prepared prepare(@Nullable Piece piece, MidiSink output, boolean soundKeys, Observer observer);

    /**
     * Silences the present engine and gives what follows to another. A key that is being sounded goes on sounding, unless
     * the output changes.
     *
     * @param controls carried out first
     * @param joinNanoTime the new engine first follows in silence what the present one has heard since then
     * @throws CollaException if a control does not fit the piece, or the engine thread is stuck; nothing changes then
     */
    void swap(Prepared next, List<Control> controls, long joinNanoTime);

    /**
     * Carries out a control, in order with the messages. With no piece it does nothing.
     *
     * @throws CollaException if it does not fit the piece, or the engine thread is stuck
     */
    void control(Control control);

    /** As {@link #send}, for a key that has no sound of its own and so is always sounded. */
    void sendSounded(long nanoTime, int status, int data1, int data2);

    /** Lets go of the player's sounded keys, and tells every channel to fall silent, whoever played on it. */
    void silenceEveryChannel();

    /** Chooses whether the engine thread keeps a processor busy while it waits. */
    void spin(boolean on);

    /** Starts a thread that calls {@code news} within a few milliseconds whenever there is something to deliver. */
    void watch(Runnable news);

    /** Whether there is something to deliver. Any thread may ask. */
    boolean hasNews();

    /** Tells the observers what has happened so far, in order, on this thread. */
    void deliver();

    /** Takes what is in the ring, releases every note and pedal, and ends the threads. The rest is still to be delivered. */
    @Override
    void close();
}
