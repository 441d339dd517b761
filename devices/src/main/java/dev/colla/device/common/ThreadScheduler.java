package dev.colla.device.common;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** A {@link Scheduler} on the system's clock and real threads. */
public final class ThreadScheduler implements Scheduler {
    private final ScheduledThreadPoolExecutor steps;
    private final ExecutorService workers = Executors.newCachedThreadPool(work -> Threads.daemon("worker", work));

    public ThreadScheduler(String name) {
        steps = new ScheduledThreadPoolExecutor(1, work -> Threads.daemon(name, work));
    }

    @Override
    public long nanoTime() {
        return System.nanoTime();
    }

    @Override
    public void post(Runnable step) {
        after(0, step);
    }

    @Override
    public void after(long nanos, Runnable step) {
        Runnable shown = () -> {
            try {
                step.run();
            } catch (RuntimeException fault) {
                Threads.report(fault);
            }
        };
        var unused = steps.schedule(shown, nanos, TimeUnit.NANOSECONDS);
    }

    @Override
    public <T> Runnable background(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        AtomicBoolean begun = new AtomicBoolean();
        Future<?> running = workers.submit(() -> {
            try {
                if (!begun.getAndSet(true)) {
                    T result = work.call();
                    post(() -> done.accept(result));
                }
            } catch (Exception | Error failure) {
                post(() -> failed.accept(failure));
            }
        });
        return () -> {
            if (!begun.getAndSet(true)) {
                post(() -> failed.accept(new CancellationException()));
            }
            running.cancel(true);
        };
    }

    /** Work that was abandoned may still report, and what it has opened is then closed. */
    @Override
    public void retire() {
        steps.setKeepAliveTime(1, TimeUnit.SECONDS);
        steps.allowCoreThreadTimeOut(true);
    }
}
