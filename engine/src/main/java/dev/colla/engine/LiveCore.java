package dev.colla.engine;

import dev.colla.engine.live.Core;
import dev.colla.engine.live.EchoFilter;
import dev.colla.engine.live.EngineHost;
import dev.colla.engine.live.EventLoop;
import dev.colla.midi.Messages;
import org.jspecify.annotations.Nullable;

/**
 * What the engine thread does: it drives one {@link Engine} after another, and sounds the player's keys across them all.
 * While there is no engine it still drops the output's echoes and reports the keys.
 */
final class LiveCore implements Core, Listener {
    /** Added to the status of a key that is sounded in any case. */
    static final int SOUNDED = 0x100;

    private static final Control STOP = Control.stop();
    private static final int[] SILENCERS = {
        Messages.SUSTAIN, Messages.SOSTENUTO, Messages.ALL_NOTES_OFF, Messages.ALL_SOUND_OFF
    };

    final EventRing events;
    final OutputSwitch output;
    private final KeySounder keySounder = new KeySounder(this::sendOwn);
    private final RecentInput recent = new RecentInput(EventLoop.CAPACITY);
    private final MidiSink follower = this::follow;
    private final EchoFilter echoes = new EchoFilter();
    private final Event own = new Event();
    private final HostedEngine last = HostedEngine.none();
    private HostedEngine present = HostedEngine.none();

    /** With room for so many events, a power of two. */
    LiveCore(int capacity) {
        events = new EventRing(capacity, present);
        output = new OutputSwitch(present.output);
    }

    /** Any thread may call this. A new engine sends and reports nothing until it is swapped in. */
    HostedEngine prepare(@Nullable Piece piece, MidiSink to, boolean soundKeys, EngineHost.Observer observer) {
        return new HostedEngine(piece, piece == null ? null : new Engine(piece, output, this), to, soundKeys, observer);
    }

    /** Ends the present engine and begins the next, even if the present one fails as it ends. */
    void swap(long nanoTime, HostedEngine next) {
        try {
            control(nanoTime, STOP);
            if (present.engine != null) {
                present.engine.silence(present.clock(nanoTime));
            }
            if (!next.output.equals(present.output)) {
                keySounder.silence(0);
            }
        } finally {
            begin(nanoTime, next);
        }
    }

    private void begin(long nanoTime, HostedEngine next) {
        long joined = recent.keepFrom(next.engine == null ? EngineHost.NEVER : next.joinNanoTime);
        if (joined != EngineHost.NEVER) {
            present.handedOverNanos = present.clock(joined);
        }
        next.origin = next.opening != null ? next.joinNanoTime : Math.min(joined, nanoTime);
        events.changeOver(present, next);
        present = next;
        output.switchTo(next.output);
        Engine engine = next.engine;
        if (engine == null) {
            return;
        }
        engine.advance(0);
        for (int i = 0; i < next.controls.size(); i++) {
            engine.control(0, next.controls.get(i));
        }
        if (next.opening != null || joined != EngineHost.NEVER) {
            // Programs and controllers are still needed; the notes' time has passed.
            output.dropNotes(true);
            try {
                (next.opening == null ? recent : next.opening).drainTo(follower);
                engine.advanceThrough(next.clock(nanoTime));
            } finally {
                output.dropNotes(false);
            }
        }
    }

    private void follow(long nanoTime, int status, int data1, int data2) {
        take(present.clock(nanoTime), status, data1, data2);
    }

    @Override
    public void message(long nanoTime, int marked, int data1, int data2) {
        long nanos = present.clock(nanoTime);
        int status = marked & ~SOUNDED;
        output.endHold();
        if (take(nanos, status, data1, data2)) {
            keySounder.pass(nanos, status, data1, data2, present.soundKeys || marked != status);
        }
    }

    /** Says whether a message was the player's music. */
    private boolean take(long nanos, int status, int data1, int data2) {
        if (present.engine != null) {
            return present.engine.take(nanos, status, data1, data2);
        }
        own.nanos = nanos;
        if (!Messages.isChannelMessage(status, data1, data2)) {
            return false;
        }
        boolean echo = echoes.isEcho(echoClock(nanos), status, data1, data2);
        if (echoes.shouldReport()) {
            notice(Event.Notice.LOOPED_BACK, 0, null);
        }
        if (!echo) {
            own.kind = Event.Kind.INPUT;
            own.status = status;
            own.data1 = data1;
            own.data2 = data2;
            on(own);
        }
        return !echo;
    }

    private void sendOwn(long nanos, int status, int data1, int data2) {
        if (present.engine != null) {
            present.engine.sendOwn(nanos, status, data1, data2);
        } else {
            output.send(nanos, status, data1, data2);
            echoes.sent(echoClock(nanos), status, data1, data2);
        }
    }

    /** The filter outlasts the clocks that it is told, which each begin at 0, and wants no time below 0. */
    private long echoClock(long nanos) {
        return present.origin + nanos + Long.MAX_VALUE / 2;
    }

    private void notice(Event.Notice notice, long count, @Nullable Throwable fault) {
        if (present.engine != null) {
            present.engine.notice(notice, count, fault);
        } else {
            own.kind = Event.Kind.NOTICE;
            own.notice = notice;
            own.count = count;
            own.fault = fault;
            on(own);
        }
    }

    @Override
    public void on(Event event) {
        if (event.kind == Event.Kind.INPUT) {
            recent.add(present.origin + event.nanos, event.status, event.data1, event.data2);
        }
        events.add(event);
    }

    @Override
    public void control(long nanoTime, Control control) {
        output.endHold();
        if (present.engine != null) {
            present.engine.control(present.clock(nanoTime), control);
        }
    }

    void silenceEveryChannel(long nanoTime) {
        long nanos = present.clock(nanoTime);
        output.endHold();
        keySounder.silence(nanos);
        for (int channel = 0; channel < Messages.CHANNELS; channel++) {
            for (int controller : SILENCERS) {
                output.send(nanos, Messages.CONTROL | channel, controller, 0);
            }
        }
    }

    @Override
    public void timeReached(long nanoTime) {
        output.holdUntil(nanoTime);
        if (present.engine != null) {
            present.engine.advanceThrough(present.clock(nanoTime));
        }
    }

    @Override
    public long deadline() {
        long deadline = present.engine == null ? Engine.NO_DEADLINE : present.engine.nextDeadlineNanos();
        return deadline == Engine.NO_DEADLINE ? NONE : present.origin + deadline;
    }

    @Override
    public void messagesLost(long count) {
        // The lost ones may have been releases. Sent as a message, this one is recorded like any other.
        message(present.origin, Messages.CONTROL, Messages.ALL_NOTES_OFF, 0);
        keySounder.silence(0);
        if (count > 0) {
            notice(Event.Notice.INPUT_LOST, count, null);
        }
    }

    @Override
    public void failed(Throwable fault) {
        if (present.engine != null) {
            present.engine.recover(fault);
        } else {
            notice(Event.Notice.FAULT, 0, fault);
        }
        keySounder.silence(0);
    }

    @Override
    public void closed(long nanoTime) {
        swap(nanoTime, last);
    }
}
