package dev.colla.app.session;

import dev.colla.analysis.find.Hit;
import dev.colla.analysis.find.Library;
import dev.colla.analysis.find.Recogniser;
import dev.colla.app.piece.PlaceReport;
import dev.colla.app.session.SessionState.RecognitionStage;
import dev.colla.device.common.Scheduler;
import dev.colla.engine.State;
import dev.colla.engine.live.EngineHost;
import dev.colla.midi.Messages;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Listens for any piece of a folder whenever none is being followed. For the session's thread; the searching is done on a
 * worker's.
 */
final class Recognition {
    private static final int MOST_QUEUED = 1024;
    private static final int NOTES_WEIGHED = 12;
    private static final long SILENCE_NANOS = 5_000_000_000L;

    /** A piece is known within so many notes, and by no fewer than these. */
    private static final int MOST_NOTES = 64;

    private static final int FEWEST_NOTES = 8;

    private record Strike(long nanoTime, int pitch) {}

    private final Scheduler scheduler;
    private final Consumer<Hit> found;
    private final Deque<Strike> unheard = new ArrayDeque<>();
    private final List<Long> latest = new ArrayList<>();
    private @Nullable Recogniser recogniser;
    private boolean reading;
    private boolean wanted = true;
    private boolean following;
    private boolean searching;
    private boolean forgets;

    /** When the unbroken playing that nothing has followed began, and its last message. */
    private long since = EngineHost.NEVER;

    private long lastNanoTime;

    /** A bit for each of the latest notes that fitted. */
    private int fitted;

    Recognition(Scheduler scheduler, Consumer<Hit> found) {
        this.scheduler = scheduler;
        this.found = found;
    }

    /** Reads a folder, and listens for its pieces from then on. */
    void read(Callable<Library> folder, CompletableFuture<Library> result, Runnable then) {
        reading = true;
        scheduler.background(
                () -> {
                    Library library = folder.call();
                    return Map.entry(library, new Recogniser(library));
                },
                read -> {
                    reading = false;
                    recogniser = read.getValue();
                    search();
                    then.run();
                    result.complete(read.getKey());
                },
                failure -> {
                    reading = false;
                    then.run();
                    result.completeExceptionally(failure);
                });
    }

    /** Takes a message of the player's. */
    void hear(long nanoTime, int status, int data1, int data2) {
        if (stage() == RecognitionStage.OFF || following) {
            return;
        }
        if (since == EngineHost.NEVER || nanoTime - lastNanoTime > SILENCE_NANOS) {
            since = nanoTime;
            latest.clear();
        }
        lastNanoTime = nanoTime;
        if (Messages.isStrike(status, data2)) {
            unheard.add(new Strike(nanoTime, data1));
            latest.add(nanoTime);
            if (unheard.size() > MOST_QUEUED) {
                unheard.remove();
            }
            if (latest.size() > MOST_NOTES) {
                latest.remove(0);
            }
            search();
        }
    }

    /**
     * From when the playing belongs to the piece that has been found. What was played into another piece's take may be
     * that piece, played badly, so a long stretch is divided at the longest pause among its latest notes.
     */
    long start(boolean inAnotherTake) {
        if (!inAnotherTake || latest.size() < MOST_NOTES) {
            return since;
        }
        int after = 1;
        for (int i = 2; i <= MOST_NOTES - FEWEST_NOTES; i++) {
            after = latest.get(i) - latest.get(i - 1) > latest.get(after) - latest.get(after - 1) ? i : after;
        }
        return latest.get(after);
    }

    /**
     * Takes a place that the engine has named. It will follow other music in the same key for some notes at a time, so
     * the piece counts as followed only while nearly every note fits.
     */
    void reached(PlaceReport place) {
        if (place.state() != State.FOLLOWING) {
            fitted = 0;
        } else if (place.pitch() >= 0) {
            fitted = (fitted << 1 | (place.mistake() ? 0 : 1)) & ((1 << NOTES_WEIGHED) - 1);
        }
        boolean now = Integer.bitCount(fitted) >= NOTES_WEIGHED - 1;
        if (now && !following) {
            forget();
        }
        following = now;
    }

    /** Says whether to listen at all: a score that the player has picked is not put away for another. */
    void wanted(boolean now) {
        wanted = now;
        following = false;
        forget();
    }

    /** What came before says nothing about what comes next. */
    void forget() {
        since = EngineHost.NEVER;
        latest.clear();
        unheard.clear();
        forgets = true;
    }

    RecognitionStage stage() {
        if (!wanted || (recogniser == null && !reading)) {
            return RecognitionStage.OFF;
        }
        return reading ? RecognitionStage.READING : RecognitionStage.LISTENING;
    }

    private void search() {
        Recogniser ear = recogniser;
        if (searching || ear == null || unheard.isEmpty()) {
            return;
        }
        List<Strike> strikes = List.copyOf(unheard);
        boolean anew = forgets;
        unheard.clear();
        forgets = false;
        searching = true;
        Consumer<Optional<Hit>> done = hit -> {
            searching = false;
            if (hit.isPresent() && !forgets) {
                forgets = true;
                found.accept(hit.get());
            }
            search();
        };
        scheduler.background(
                () -> {
                    if (anew) {
                        ear.reset();
                    }
                    strikes.forEach(strike -> ear.hear(strike.nanoTime, strike.pitch));
                    return ear.decide();
                },
                done,
                failure -> done.accept(Optional.empty()));
    }
}
