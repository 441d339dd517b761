package dev.colla.app.terminal;

import dev.colla.analysis.find.Progress;
import java.io.PrintWriter;
import java.util.function.LongSupplier;

/** Shows how a job is going once it has proved to be long: a line a second, which suits a log as well as a terminal. */
public final class ProgressLine implements Progress {
    private static final long PATIENCE_NANOS = 2_000_000_000L;
    private static final long INTERVAL_NANOS = 1_000_000_000L;

    private final PrintWriter err;
    private final LongSupplier clock;
    private long dueNanos;

    public ProgressLine(PrintWriter err, LongSupplier clock) {
        this.err = err;
        this.clock = clock;
        dueNanos = clock.getAsLong() + PATIENCE_NANOS;
    }

    @Override
    public void update(String doing, int done, int total) {
        long now = clock.getAsLong();
        if (now - dueNanos >= 0 && done < total) {
            dueNanos = now + INTERVAL_NANOS;
            err.println("colla: " + doing + ": " + done + " of " + total + " scores");
            err.flush();
        }
    }
}
