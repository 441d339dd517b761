package dev.colla.app.terminal;

import java.util.ArrayDeque;
import java.util.Deque;

/** Closes things, last first, whether the command returns, fails, or is ended by Ctrl-C or SIGTERM. */
public final class Teardown implements AutoCloseable {
    private final Deque<Runnable> steps = new ArrayDeque<>();
    private final Thread hook = new Thread(this::run, "colla-teardown");

    public Teardown() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Adds a step, which runs before those added earlier. */
    public synchronized void add(Runnable step) {
        steps.push(step);
    }

    private synchronized void run() {
        Runnable step = steps.poll();
        if (step != null) {
            try {
                step.run();
            } finally {
                run();
            }
        }
    }

    @Override
    public void close() {
        run();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // The hook is running already, and finds nothing left to do.
        }
    }
}
