package dev.colla.app.session;

import dev.colla.score.CollaException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** One thread that does what it is given in order, from a bounded queue. */
public final class SerialExecutor {
    private static final int MOST_WAITING = 1024;
    private static final long PATIENCE_SECONDS = 10;

    private final ThreadPoolExecutor executor;

    public SerialExecutor(String name) {
        executor = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(MOST_WAITING), work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Hands work over without waiting. It is dropped after the end, or when very much is waiting. */
    public boolean post(Runnable work) {
        try {
            executor.execute(work);
            return true;
        } catch (RejectedExecutionException overwhelmed) {
            return false;
        }
    }

    /** Waits for work to be done, and throws what it throws. */
    void await(Runnable work) {
        try {
            CompletableFuture.runAsync(work, executor).join();
        } catch (RejectedExecutionException overwhelmed) {
            throw new CollaException("Colla is busy or has stopped; try again", overwhelmed);
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        }
    }

    /** Does this in place of whatever is waiting, and ends. */
    void finishWith(Runnable last) {
        if (!executor.isShutdown()) {
            executor.getQueue().clear();
            post(last);
            finish();
        }
    }

    /** Does what is waiting, and ends. */
    public void finish() {
        executor.shutdown();
        boolean interrupted = Thread.interrupted();
        try {
            executor.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException again) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** The one line for a failure. */
    public static String describe(Throwable problem) {
        if ((problem instanceof ExecutionException || problem instanceof CompletionException)
                && problem.getCause() != null) {
            return describe(problem.getCause());
        }
        return problem instanceof CollaException ? "" + problem.getMessage() : "internal error: " + problem;
    }
}
