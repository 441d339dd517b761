package dev.colla.device.common;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Device threads. All are daemons and are awaited only briefly, so that a stuck driver cannot hold up the exit. */
public final class Threads {
    /** How often devices are checked for having come or gone. */
    public static final long WATCH_MILLIS = 250;

    private static final long PATIENCE_MILLIS = 1000;

    private Threads() {}

    public static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, "colla-" + name);
        thread.setDaemon(true);
        return thread;
    }

    /** Waits for at most this long; an unpark ends the wait early. */
    public static void pause(long millis) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
    }

    /** Wakes a thread that was told to stop and waits a second for it, even if interrupted. True if it ended. */
    public static boolean finish(Thread thread) {
        if (thread.equals(Thread.currentThread())) {
            return false;
        }
        LockSupport.unpark(thread);
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(PATIENCE_MILLIS);
        boolean interrupted = false;
        while (thread.isAlive() && deadline - System.nanoTime() > 0) {
            try {
                TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
            } catch (InterruptedException later) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return !thread.isAlive();
    }

    public static void closeQuietly(AutoCloseable device) {
        try {
            device.close();
        } catch (Exception gone) {
            // A device that has been pulled out may fail to close, and there is nothing left to do about it.
        }
    }

    /** Shows a bug in the caller's code as an uncaught exception would be shown, but lets this thread go on. */
    public static void report(RuntimeException fault) {
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, fault);
    }
}
