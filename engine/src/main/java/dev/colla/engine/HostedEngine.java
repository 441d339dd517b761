package dev.colla.engine;

import dev.colla.engine.live.EngineHost;
import dev.colla.score.Take;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An engine with all that a swap needs. It is filled in before it enters the ring, and from then on only the engine
 * thread writes to it.
 */
final class HostedEngine implements EngineHost.Prepared {
    final @Nullable Piece piece;
    final @Nullable Engine engine;
    final MidiSink output;
    final boolean soundKeys;
    final EngineHost.Observer observer;
    List<Control> controls = List.of();

    /** From when it follows earlier playing, and where that is kept if not in the core. */
    long joinNanoTime = EngineHost.NEVER;

    @Nullable
    RecentInput opening;

    /** When its clock was 0. */
    long origin;

    /** The place in the event ring of its first event, and how many events had been lost by then. */
    long firstEvent;

    long lostBefore;

    long handedOverNanos = EngineHost.NEVER;

    /** Set last in a swap, which publishes the fields above to whoever delivers the events. */
    volatile @Nullable HostedEngine next;

    HostedEngine(
            @Nullable Piece piece,
            @Nullable Engine engine,
            MidiSink output,
            boolean soundKeys,
            EngineHost.Observer observer) {
        this.piece = piece;
        this.engine = engine;
        this.output = output;
        this.soundKeys = soundKeys;
        this.observer = observer;
    }

    /** One that follows nothing, sounds nothing and tells nobody. */
    static HostedEngine none() {
        MidiSink nowhere = new MidiSink() {
            @Override
            public void send(long nanos, int status, int data1, int data2) {}

            /** It waits for nothing, since the host's clock need not be the system's. */
            @Override
            public void holdUntil(long nanoTime) {}
        };
        return new HostedEngine(null, null, nowhere, false, event -> {});
    }

    /** Its clock at a time, on a take's grid, so that a recording replays exactly. */
    long clock(long nanoTime) {
        return Math.max(0, nanoTime - origin) / Take.TICK_NANOS * Take.TICK_NANOS;
    }
}
