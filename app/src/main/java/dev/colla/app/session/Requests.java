package dev.colla.app.session;

import dev.colla.device.common.Scheduler;
import dev.colla.score.CollaException;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Runs commands on the session's thread, and keeps track of what each has left to do, so that whoever asked learns when
 * it is all done or why it failed.
 */
final class Requests {
    private static final int MOST_OPEN = 1024;

    /** One call of {@link #run}, with every later step that follows from it. */
    static final class Request {
        private final CompletableFuture<Boolean> done = new CompletableFuture<>();
        private int stepsLeft = 1;
        private int stopsSeen;

        boolean hasFailed() {
            return done.isCompletedExceptionally();
        }
    }

    private final Scheduler scheduler;
    private final Runnable afterEachStep;
    private final Set<Request> open = ConcurrentHashMap.newKeySet();
    private Request current = new Request();
    private int stops;
    private volatile boolean ended;

    Requests(Scheduler scheduler, Runnable afterEachStep) {
        this.scheduler = scheduler;
        this.afterEachStep = afterEachStep;
    }

    /** Any thread may call. */
    CompletableFuture<?> run(Runnable commands) {
        Request request = new Request();
        open.add(request);
        if (ended || open.size() > MOST_OPEN) {
            refuse(request);
        } else {
            scheduler.post(() -> {
                request.stopsSeen = stops;
                step(request, commands);
            });
        }
        return request.done;
    }

    /** The request whose step is running. */
    Request current() {
        return current;
    }

    /** Keeps the current request open for one more step. What is returned must be given that step, exactly once. */
    Consumer<Runnable> later() {
        Request request = current;
        request.stepsLeft++;
        return next -> step(request, next);
    }

    private void step(Request request, Runnable step) {
        if (ended) {
            return;
        }
        Request outer = current;
        current = request;
        RuntimeException failure = null;
        try {
            step.run();
        } catch (RuntimeException refused) {
            failure = refused;
        }
        current = outer;
        afterEachStep.run();
        if (failure != null) {
            request.done.completeExceptionally(failure);
        }
        if (--request.stepsLeft == 0) {
            open.remove(request);
            request.done.complete(true);
        }
    }

    /** Notes a Stop, which holds for every request so far but the current one. */
    void stop() {
        current.stopsSeen = ++stops;
    }

    /** Whether the player has said Stop since a request, which must then make no sound. */
    boolean isStopped(Request request) {
        return request.stopsSeen != stops;
    }

    /** Refuses what is left to do, and whatever is asked from now on. */
    void end() {
        ended = true;
        open.forEach(this::refuse);
    }

    boolean hasEnded() {
        return ended;
    }

    private void refuse(Request request) {
        open.remove(request);
        request.done.completeExceptionally(new CollaException("Colla is busy or has stopped; try again"));
    }
}
