package dev.colla.bench.session;

import dev.colla.device.common.Scheduler;
import dev.colla.engine.live.EventLoop;
import dev.colla.score.CollaException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Every thread of a session, run one step at a time in an order that a seed decides. A step takes no time unless it
 * {@linkplain #block blocks}, and then its thread does nothing else, and reports nothing, until that time has passed.
 */
final class VirtualScheduler implements Scheduler {
    static final long MILLIS = 1_000_000;
    static final long SECONDS = 1000 * MILLIS;

    /** The longest that the engine's thread is held up, by its output or by the system. */
    static final long LONGEST_STALL = 300 * MILLIS;

    private record Step(long at, long order, Runnable work) {}

    private final SplittableRandom random;
    private final PriorityQueue<Step> steps =
            new PriorityQueue<>(Comparator.comparingLong(Step::at).thenComparingLong(Step::order));
    private final Deque<Runnable> sessionSteps = new ArrayDeque<>();
    private long now;
    private long order;
    private long blocked;
    private boolean sessionDue;
    private boolean inSession;
    private int working;

    private @Nullable EventLoop engine;
    private long engineFree;
    private Runnable afterEngine = () -> {};

    /** Called before each step of the session's thread. */
    Runnable beforeSession = () -> {};

    /** A planted fault: slow work is done on the session's thread. */
    boolean worksInSession;

    VirtualScheduler(SplittableRandom random) {
        this.random = random;
        // The system's clock begins anywhere.
        now = random.nextLong(-1_000_000 * SECONDS, 1_000_000 * SECONDS);
        engineFree = now;
    }

    void drive(EventLoop loop, Runnable afterEachStep) {
        engine = loop;
        afterEngine = afterEachStep;
    }

    @Override
    public long nanoTime() {
        return now;
    }

    /** Has something happen outside the session's thread. */
    void in(long nanos, Runnable work) {
        steps.add(new Step(now + nanos, order++, work));
    }

    /** Makes the step that is running take longer, and returns how long it has taken so far. */
    long block(long nanos) {
        blocked += nanos;
        return blocked;
    }

    /** How long a thread takes to wake: mostly little, and now and then as long as a busy computer takes. */
    long lag() {
        return random.nextInt(30) == 0 ? random.nextLong(20 * MILLIS) : random.nextLong(200_000);
    }

    boolean isInSession() {
        return inSession;
    }

    /** Whether no worker is at work. */
    boolean isIdle() {
        return working == 0 && sessionSteps.isEmpty();
    }

    @Override
    public void post(Runnable step) {
        sessionSteps.add(step);
        if (!sessionDue) {
            sessionDue = true;
            in(lag(), this::stepSession);
        }
    }

    private void stepSession() {
        beforeSession.run();
        inSession = true;
        sessionSteps.remove().run();
        inSession = false;
        sessionDue = !sessionSteps.isEmpty();
        if (sessionDue) {
            in(blocked + random.nextLong(50_000), this::stepSession);
        }
    }

    @Override
    public void after(long nanos, Runnable step) {
        in(nanos, () -> post(step));
    }

    @Override
    public <T> Runnable background(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        AtomicBoolean reported = new AtomicBoolean();
        Consumer<Runnable> report = result -> {
            if (!reported.getAndSet(true)) {
                working--;
                post(result);
            }
        };
        Runnable job = () -> {
            try {
                T result = work.call();
                in(blocked + lag(), () -> report.accept(() -> done.accept(result)));
            } catch (IOException | CollaException failure) {
                in(blocked + lag(), () -> report.accept(() -> failed.accept(failure)));
            } catch (Exception bug) {
                throw new IllegalStateException(bug);
            }
            if (worksInSession) {
                sessionSteps.add(() -> {});
            }
        };
        working++;
        if (worksInSession) {
            post(job);
        } else {
            in(lag(), job);
        }
        // Some work heeds an interrupt, and some does not.
        return () -> {
            if (random.nextBoolean()) {
                in(lag(), () -> report.accept(() -> failed.accept(new InterruptedException())));
            }
        };
    }

    /** Lets time pass until it has run out or something has come about, and says whether that has. */
    boolean run(long nanos, BooleanSupplier until) {
        long end = now + nanos;
        while (!until.getAsBoolean()) {
            EventLoop loop = engine;
            long wake = loop == null ? Long.MAX_VALUE : Math.max(engineFree, loop.wakeNanoTime());
            long next = steps.isEmpty() ? Long.MAX_VALUE : steps.element().at;
            if (Math.min(wake, next) > end) {
                now = end;
                return false;
            }
            now = Math.max(now, Math.min(wake, next));
            blocked = 0;
            if (loop != null && wake < next) {
                loop.step();
                engineFree = now + Math.min(LONGEST_STALL, blocked) + 1 + lag();
                afterEngine.run();
            } else {
                steps.remove().work.run();
            }
        }
        return true;
    }

    void run(long nanos) {
        run(nanos, () -> false);
    }
}
