package dev.colla.bench.session;

import dev.colla.engine.Event;
import dev.colla.engine.live.EngineHost;
import java.util.ArrayList;
import java.util.List;

/** What one engine sent, to hold its take's replay against. */
final class EngineLog {
    /** A message, at a time on its engine's clock. */
    record Sent(long nanos, int status, int data1, int data2) {
        static Sent of(Event event) {
            return new Sent(event.nanos(), event.status(), event.data1(), event.data2());
        }
    }

    final List<Sent> sent = new ArrayList<>();

    /** From when its playing went to the next engine. */
    long handedOverNanos = EngineHost.NEVER;

    /** Until when it followed in silence, having joined a player. */
    long silentNanos;

    /** Whether events were lost, so that the take cannot replay as it was heard. */
    boolean incomplete;
}
