package dev.colla.app.session;

import dev.colla.app.piece.OpenPiece;
import dev.colla.app.piece.ScoreFile;
import dev.colla.device.common.Scheduler;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes changes through their three steps, one change at a time and in order: a {@link Plan} is copied from how things
 * stand, altered and prepared on a worker's thread, and carried out. Reading a score, which can take a minute, comes
 * before that and holds up no other change. For the session's thread.
 */
final class ChangeQueue {
    /** One step that waits its turn. With no {@code edit} it needs no worker and no swap. */
    private record Change(
            String opens,
            BooleanSupplier wanted,
            @Nullable Consumer<Plan> edit,
            Runnable action,
            Consumer<Runnable> request) {}

    private record Reading(String name, Runnable interrupt, Consumer<Runnable> request) {}

    private final Scheduler scheduler;
    private final Requests requests;
    private final Transport transport;
    private final Deque<Change> waiting = new ArrayDeque<>();
    private @Nullable Change underWay;
    private @Nullable Reading reading;
    private int cancellations;
    private int readings;
    private boolean advancing;

    ChangeQueue(Scheduler scheduler, Requests requests, Transport transport) {
        this.scheduler = scheduler;
        this.requests = requests;
        this.transport = transport;
    }

    /** Holds until the player cancels, or an earlier step of the current request fails. */
    BooleanSupplier untilCancelled() {
        int seen = cancellations;
        Requests.Request request = requests.current();
        return () -> seen == cancellations && !request.hasFailed();
    }

    /** For what makes a sound: it also ends at a Stop. */
    BooleanSupplier untilStopped() {
        BooleanSupplier wanted = untilCancelled();
        Requests.Request request = requests.current();
        return () -> wanted.getAsBoolean() && !requests.isStopped(request);
    }

    /** Adds a change, which is dropped if it is no longer wanted by the time that it is ready. */
    void add(BooleanSupplier wanted, Consumer<Plan> edit) {
        add("", wanted, edit);
    }

    /** As {@link #add(BooleanSupplier, Consumer)}, for one that opens a score of this name. */
    void add(String opens, BooleanSupplier wanted, Consumer<Plan> edit) {
        waiting.add(new Change(opens, wanted, edit, () -> {}, requests.later()));
        advance();
    }

    /** Does something once the changes so far have been made: at once, if there are none. */
    void then(BooleanSupplier wanted, Runnable action) {
        if (underWay == null && waiting.isEmpty()) {
            if (wanted.getAsBoolean()) {
                action.run();
            }
        } else {
            waiting.add(new Change("", wanted, null, action, requests.later()));
        }
    }

    /** Reads a score, in place of any that is being read. */
    void read(String name, Callable<ScoreFile> reader, Consumer<ScoreFile> then) {
        stopReading();
        int number = readings;
        Consumer<Runnable> request = requests.later();
        Consumer<Runnable> ifStillWanted = step -> {
            if (number == readings) {
                reading = null;
                request.accept(step);
            }
        };
        Runnable interrupt = scheduler.background(
                reader,
                file -> ifStillWanted.accept(() -> then.accept(file)),
                failure -> ifStillWanted.accept(rethrowing(failure)));
        reading = new Reading(name, interrupt, request);
    }

    void stopReading() {
        Reading ended = reading;
        reading = null;
        readings++;
        if (ended != null) {
            ended.interrupt.run();
            ended.request.accept(() -> {});
        }
    }

    /** Drops the score that is being read, and every change that can be cancelled. */
    void cancel() {
        cancellations++;
        stopReading();
        review();
    }

    /** Stops waiting for a change that is no longer wanted. */
    void review() {
        Change change = underWay;
        if (change != null && !change.wanted.getAsBoolean()) {
            finish(change, () -> {});
        }
    }

    /** The name of the score that is being opened, or empty. */
    String opening() {
        if (reading != null) {
            return reading.name;
        }
        return Stream.concat(Stream.ofNullable(underWay), waiting.stream())
                .filter(change -> !change.opens.isEmpty() && change.wanted.getAsBoolean())
                .map(Change::opens)
                .findFirst()
                .orElse("");
    }

    private void advance() {
        if (advancing) {
            return;
        }
        advancing = true;
        while (underWay == null && !waiting.isEmpty() && !requests.hasEnded()) {
            Change change = waiting.remove();
            if (!change.wanted.getAsBoolean()) {
                change.request.accept(() -> {});
            } else if (change.edit == null) {
                change.request.accept(change.action);
            } else {
                begin(change, change.edit);
            }
        }
        advancing = false;
    }

    private void begin(Change change, Consumer<Plan> edit) {
        underWay = change;
        Plan plan = transport.plan();
        OpenPiece before = plan.open;
        scheduler.background(
                () -> {
                    edit.accept(plan);
                    return transport.prepare(plan, before);
                },
                prepared -> {
                    if (change.equals(underWay) && change.wanted.getAsBoolean() && !requests.hasEnded()) {
                        finish(change, () -> transport.swap(prepared));
                    } else {
                        finish(change, () -> {});
                    }
                    transport.discardUnlessInUse(plan);
                },
                failure -> {
                    finish(change, change.wanted.getAsBoolean() ? rethrowing(failure) : () -> {});
                    transport.discardUnlessInUse(plan);
                });
    }

    private void finish(Change change, Runnable step) {
        if (change.equals(underWay)) {
            underWay = null;
            advancing = true;
            change.request.accept(step);
            advancing = false;
            advance();
        }
    }

    private static Runnable rethrowing(Throwable failure) {
        return () -> {
            throw new CompletionException(failure);
        };
    }
}
