package dev.colla.engine;

import dev.colla.engine.live.EventLoop;
import dev.colla.engine.sim.SimulatedPlayer;
import dev.colla.score.Take;
import java.util.List;

/** Runs the engine's code on simulated playing until it is compiled, so that the first real note is on time. */
final class WarmUp {
    private static final int ONSETS = 150;
    private static final int MESSAGES = 16_000;

    /** The code is compiled for the whole process, so later pieces need little. */
    private static volatile boolean done;

    private WarmUp() {}

    static void run(Piece piece, List<Control> controls) {
        Take take = new SimulatedPlayer(piece.line, 1)
                .slips(0.06)
                .restarts(3)
                .onsets(ONSETS)
                .perform();
        int rounds = done ? 1 : 1 + MESSAGES / Math.max(1, take.size());
        try (Observer observer = new Observer(event -> {})) {
            Engine engine = new Engine(piece, (nanos, status, data1, data2) -> {}, observer);
            controls.forEach(control -> engine.control(0, control));
            // The stamps run far ahead of the clock, so the loop never waits, but the path is the real one.
            long start = System.nanoTime();
            try (EventLoop loop = new EventLoop(new LiveCore(engine, true, start))) {
                for (int round = 0; round < rounds; round++, start += take.lengthNanos() + 5_000_000_000L) {
                    for (int i = 0; i < take.size(); i++) {
                        loop.awaitRoom();
                        loop.send(start + take.nanos(i), take.status(i), take.data1(i), take.data2(i));
                    }
                }
            }
        }
        done = true;
    }
}
