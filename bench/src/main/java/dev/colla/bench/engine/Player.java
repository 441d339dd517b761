package dev.colla.bench.engine;

import dev.colla.engine.Control;
import dev.colla.engine.Engine;
import dev.colla.engine.Piece;
import dev.colla.score.Take;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;

/** Plays a take into an engine on virtual time, over and over, one note at a time. It allocates nothing. */
final class Player {
    private static final long REST_NANOS = 5_000_000_000L;
    private static final Control FROM_THE_TOP = Control.startAt(0);
    private static final com.sun.management.ThreadMXBean THREADS =
            (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final Take take;
    private final Engine engine;
    private final int notes;
    private long start;
    private int next;
    private long sent;

    Player(Piece piece, List<Control> controls, Take take) {
        this.take = take;
        engine = new Engine(piece, (nanos, status, data1, data2) -> sent++, event -> {});
        controls.forEach(control -> engine.control(0, control));
        notes = (int) IntStream.range(0, take.size()).filter(take::isNoteOn).count();
        if (notes == 0) {
            throw new IllegalArgumentException("the take has no notes");
        }
    }

    /** What the calling thread has allocated so far. */
    static long allocatedBytes() {
        return THREADS.getCurrentThreadAllocatedBytes();
    }

    int notes() {
        return notes;
    }

    /** How many messages the accompanist has sent. */
    long sent() {
        return sent;
    }

    /** Everything before the next strike: releases, pedals, and the accompaniment's notes in between. */
    void approach() {
        while (next == take.size() || !take.isNoteOn(next)) {
            if (next == take.size()) {
                start += take.lengthNanos() + REST_NANOS;
                next = 0;
                engine.control(start, FROM_THE_TOP);
            } else {
                send();
            }
        }
        // What falls due at the very time of the strike is left to it.
        engine.advance(start + take.nanos(next) - 1);
    }

    /** How long after the next message the engine has something due; very long if nothing is. */
    long spareNanos() {
        return engine.nextDeadlineNanos() - (start + take.nanos(next));
    }

    /** The next message, which after {@link #approach} is a strike. */
    void send() {
        engine.send(start + take.nanos(next), take.status(next), take.data1(next), take.data2(next));
        next++;
    }
}
