package dev.colla.device.common;

import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/**
 * A clock, one thread that never waits, and further threads for whatever may. Code that takes its time and its threads
 * from here can also be run on virtual time. Any thread may call.
 */
public interface Scheduler {
    /** As {@link System#nanoTime}. */
    long nanoTime();

    /** Has the one thread do something, after what has been posted before. */
    void post(Runnable step);

    /** Has the one thread do something later. */
    void after(long nanos, Runnable step);

    /**
     * Does slow work on a thread that nothing else needs meanwhile. The one thread is then given its result or its failure.
     *
     * @return what interrupts the work, which may go on regardless and reports either way
     */
    <T> Runnable background(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed);

    /** As {@link #background}, for work that has no result and whose failure needs no answer. */
    default void inBackground(Runnable work, Runnable then) {
        background(Executors.callable(work, true), done -> then.run(), failure -> then.run());
    }

    /** Lets the threads end once they have nothing to do. */
    default void retire() {}
}
