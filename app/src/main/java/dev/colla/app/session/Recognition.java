package dev.colla.app.session;

import dev.colla.analysis.find.Hit;
import dev.colla.analysis.find.Library;
import dev.colla.analysis.find.Recogniser;
import dev.colla.app.piece.PlaceReport;
import dev.colla.app.session.SessionState.RecognitionStage;
import dev.colla.engine.MidiSink;
import dev.colla.engine.State;
import dev.colla.midi.Messages;
import java.nio.file.Path;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * Listens for any piece of a folder whenever none is being followed. Reading and searching are done on a thread of its
 * own; the others only queue keys.
 */
final class Recognition implements MidiSink, AutoCloseable {
    private static final int MOST_QUEUED = 1024;
    private static final int NOTES_WEIGHED = 12;

    /** Says that what came before was followed, and so says nothing about what comes next. */
    private static final Strike FORGET = new Strike(0, -1);

    private record Strike(long nanoTime, int pitch) {}

    final RecentKeys recent = new RecentKeys();
    final CompletableFuture<Library> loaded = new CompletableFuture<>();

    private final BlockingQueue<Strike> strikes = new ArrayBlockingQueue<>(MOST_QUEUED);
    private final Thread thread;
    private volatile boolean wanted = true;
    private volatile boolean following;
    /** A bit for each of the latest notes that fitted. For the thread that reports places. */
    private int fitted;

    Recognition(Path folder, SessionListener view, Consumer<Hit> found) {
        thread = new Thread(() -> listen(folder, view, found), "colla-recognition");
        thread.setDaemon(true);
        thread.start();
    }

    /** Takes a message of the player's, stamped with {@link System#nanoTime}. */
    @Override
    public void send(long nanoTime, int status, int data1, int data2) {
        if (wanted && !following) {
            recent.send(nanoTime, status, data1, data2);
            if (Messages.isStrike(status, data2)) {
                queue(new Strike(nanoTime, data1));
            }
        }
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

    boolean isWanted() {
        return wanted;
    }

    private void forget() {
        recent.clear();
        queue(FORGET);
    }

    private void queue(Strike strike) {
        while (!strikes.offer(strike)) {
            strikes.poll();
        }
    }

    RecognitionStage stage() {
        if (!wanted || loaded.isCompletedExceptionally()) {
            return RecognitionStage.OFF;
        }
        return loaded.isDone() ? RecognitionStage.LISTENING : RecognitionStage.READING;
    }

    private void listen(Path folder, SessionListener view, Consumer<Hit> found) {
        try {
            Library library =
                    Library.load(folder, view::passedOver, (doing, done, all) -> view.readingFolder(done, all));
            Recogniser recogniser = new Recogniser(library);
            Performance.warmUp();
            loaded.complete(library);
            while (true) {
                for (Strike strike = strikes.take(); strike != null; strike = strikes.poll()) {
                    if (strike.pitch() < 0) {
                        recogniser.reset();
                    } else {
                        recogniser.hear(strike.nanoTime(), strike.pitch());
                    }
                }
                recogniser.decide().ifPresent(hit -> {
                    recogniser.reset();
                    found.accept(hit);
                });
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException nothingToKnow) {
            loaded.completeExceptionally(nothingToKnow);
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
