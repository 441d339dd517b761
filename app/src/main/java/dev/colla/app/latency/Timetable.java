package dev.colla.app.latency;

import java.util.concurrent.locks.LockSupport;

/** Keeps a measuring thread to its timetable. */
public final class Timetable {
    private static final long SPIN_NANOS = 300_000;

    private Timetable() {}

    /** Returns at a {@link System#nanoTime}, as nearly as the system allows. */
    public static void until(long nanoTime) throws InterruptedException {
        for (long left; (left = nanoTime - System.nanoTime()) > 0; ) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            if (left > SPIN_NANOS) {
                LockSupport.parkNanos(left - SPIN_NANOS);
            } else {
                Thread.onSpinWait();
            }
        }
    }
}
