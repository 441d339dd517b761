package dev.colla.app.session;

import dev.colla.device.common.Scheduler;
import dev.colla.engine.Event;
import dev.colla.midi.Messages;
import java.util.BitSet;

/** Tells when a player has played to the end of the piece and let its last chord go. For the session's thread. */
final class Ending {
    private static final long QUIET_NANOS = 1_200_000_000L;

    /** A pedal that stays down holds the last chord for this long. */
    private static final long PEDALLED_NANOS = 5_000_000_000L;

    private static final long LOOK_NANOS = 200_000_000L;

    private final Scheduler scheduler;
    private final Runnable then;
    private final BitSet held = new BitSet();
    private boolean pedalled;
    private boolean played;
    private boolean atTheEnd;
    private boolean looking;
    private long lastKeyNanoTime;

    Ending(Scheduler scheduler, Runnable then) {
        this.scheduler = scheduler;
        this.then = then;
    }

    void on(Event event) {
        if (event.kind() == Event.Kind.INPUT) {
            input(event.status(), event.data1(), event.data2());
        } else if (event.kind() == Event.Kind.SOLO || event.kind() == Event.Kind.STATUS) {
            played |= event.kind() == Event.Kind.SOLO;
            atTheEnd = played && event.ended();
        }
        lookSoon();
    }

    private void input(int status, int data1, int data2) {
        if (Messages.isControl(status, data1, Messages.SUSTAIN)) {
            pedalled = Messages.isDown(data2);
        } else if (Messages.isStrike(status, data2) || Messages.isRelease(status, data2)) {
            held.set(data1, Messages.isStrike(status, data2));
            lastKeyNanoTime = scheduler.nanoTime();
        }
    }

    private void lookSoon() {
        if (atTheEnd && held.isEmpty() && !looking) {
            looking = true;
            scheduler.after(LOOK_NANOS, this::look);
        }
    }

    private void look() {
        looking = false;
        if (atTheEnd
                && held.isEmpty()
                && scheduler.nanoTime() - lastKeyNanoTime >= (pedalled ? PEDALLED_NANOS : QUIET_NANOS)) {
            atTheEnd = false;
            played = false;
            then.run();
        }
        lookSoon();
    }
}
