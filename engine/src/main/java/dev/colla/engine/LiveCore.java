package dev.colla.engine;

import dev.colla.engine.live.Core;
import dev.colla.midi.Messages;
import dev.colla.score.Take;

/** An {@link Engine} on the system's clock. Times are put on a take's grid, so that a recording replays exactly. */
final class LiveCore implements Core {
    private final Engine engine;
    private final MidiSink output;
    private final KeySounder keySounder;
    private final boolean soundKeys;
    private final long origin;

    LiveCore(Engine engine, MidiSink output, boolean soundKeys, long origin) {
        this.engine = engine;
        this.output = output;
        this.soundKeys = soundKeys;
        this.origin = origin;
        keySounder = new KeySounder(engine::sendOwn);
    }

    private long clock(long nanoTime) {
        return Math.max(0, nanoTime - origin) / Take.TICK_NANOS * Take.TICK_NANOS;
    }

    @Override
    public void message(long nanoTime, int status, int data1, int data2) {
        long nanos = clock(nanoTime);
        output.endHold();
        if (engine.take(nanos, status, data1, data2) && soundKeys) {
            keySounder.pass(nanos, status, data1, data2);
        }
    }

    @Override
    public void control(long nanoTime, Control control) {
        output.endHold();
        engine.control(clock(nanoTime), control);
    }

    @Override
    public void timeReached(long nanoTime) {
        output.holdUntil(nanoTime);
        engine.advanceThrough(clock(nanoTime));
    }

    @Override
    public long deadline() {
        long deadline = engine.nextDeadlineNanos();
        return deadline == Engine.NO_DEADLINE ? NONE : origin + deadline;
    }

    @Override
    public void messagesLost(long count) {
        // The lost ones may have been releases. Sent as a message, this one is recorded like any other.
        message(origin, Messages.CONTROL, Messages.ALL_NOTES_OFF, 0);
        if (count > 0) {
            engine.notice(Event.Notice.INPUT_LOST, count, null);
        }
    }

    @Override
    public void failed(Throwable fault) {
        engine.recover(fault);
        keySounder.silence(0);
    }

    @Override
    public void closed() {
        control(System.nanoTime(), Control.stop());
        engine.silence(clock(System.nanoTime()));
        keySounder.silence(0);
    }
}
