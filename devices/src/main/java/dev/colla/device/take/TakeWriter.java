package dev.colla.device.take;

import dev.colla.device.common.Failures;
import dev.colla.device.common.Scheduler;
import dev.colla.engine.MidiSink;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Saves a take as it is played, and keeps all of it in memory until that is done. The file is made at the first note and
 * brought up to date four times a second. If a place fails or does not answer, the whole take goes to the next, and if
 * all do, they are tried again. For a scheduler's one thread, which never waits for the disk.
 */
public final class TakeWriter implements MidiSink {
    private static final long FLUSH_NANOS = 250_000_000;
    private static final long RETRY_NANOS = 5_000_000_000L;

    /** Long enough for a sleeping disk to spin up. */
    private static final long PATIENCE_NANOS = 15_000_000_000L;

    /** How long each place is given when the program is ending. */
    public static final long HURRIED_NANOS = 1_000_000_000;

    /** About a million messages, which is more than a day's playing. */
    private static final int FULL_BYTES = 4 << 20;

    private final Scheduler scheduler;
    private final List<DiskFile.Place> places;
    private final Function<Path, List<String>> heading;
    private final Consumer<String> say;
    private final Runnable changed;
    private final TrackEvents events = new TrackEvents();
    private final CompletableFuture<Optional<Path>> saved = new CompletableFuture<>();

    private TakeCopy copy;
    private int place;

    /** How many bytes the copy has been given, and whether it must begin again because the take was cut. */
    private int written;

    private boolean stale;

    /** Stands for the write that is under way, if one is. */
    private @Nullable Object writing;

    private boolean flushDue;
    private boolean closed;
    private boolean keptIfEmpty;
    private boolean hurried;
    private int triesLeft;

    /** Why the take's own place failed, and what was last said about that. */
    private String trouble = "";

    private String said = "";
    private @Nullable Path shown;

    /**
     * A take with nothing in it, and no file yet.
     *
     * @param places its own place, and then those to fall back on
     * @param heading gives the markers with which a file of that path begins
     * @param say is told of trouble
     * @param changed is called when {@link #path} has changed
     */
    public TakeWriter(
            Scheduler scheduler,
            List<DiskFile.Place> places,
            Function<Path, List<String>> heading,
            Consumer<String> say,
            Runnable changed) {
        this.scheduler = scheduler;
        this.places = places;
        this.heading = heading;
        this.say = say;
        this.changed = changed;
        copy = new TakeCopy(places.get(0), heading);
    }

    @Override
    public void send(long nanos, int status, int data1, int data2) {
        boolean first = !hasNotes();
        events.send(nanos, status, data1, data2);
        flushAfter(first ? 0 : FLUSH_NANOS);
    }

    public void mark(long nanos, String text) {
        events.mark(nanos, text);
        flushAfter(FLUSH_NANOS);
    }

    /** Drops the playing from a time on, because it belongs to another take. */
    public void cut(long nanos) {
        events.cut(nanos);
        stale = true;
    }

    public boolean hasNotes() {
        return events.notes() > 0;
    }

    /** Whether it has grown so long that another should be begun. */
    public boolean isFull() {
        return events.size() > FULL_BYTES;
    }

    /** The file that is being written. */
    public Optional<Path> path() {
        return copy.path();
    }

    /** Gives the file once the take is closed and all in it; nothing if it had no notes, or was lost, which is said. */
    public CompletableFuture<Optional<Path>> saved() {
        return saved;
    }

    /** Ends the take. One with no notes leaves no file, unless that is asked for. */
    public void close(boolean keepIfEmpty) {
        closed = true;
        keptIfEmpty = keepIfEmpty;
        flush();
    }

    /** For a closed take, when the program is ending: each place gets one more try, and a short time for it. */
    public void hurry() {
        hurried = true;
        triesLeft = places.size();
        if (writing == null) {
            flush();
        } else {
            watch(writing);
        }
    }

    private void flushAfter(long nanos) {
        if (!flushDue && hasNotes()) {
            flushDue = true;
            scheduler.after(nanos, () -> {
                flushDue = false;
                flush();
            });
        }
    }

    private void flush() {
        if (writing != null || saved.isDone()) {
            return;
        }
        TakeCopy target = copy;
        if (!hasNotes() && !keptIfEmpty) {
            saved.complete(Optional.empty());
            target.path().ifPresent(emptied -> scheduler.inBackground(() -> target.close(true), () -> {}));
            return;
        }
        boolean anew = stale;
        boolean last = closed;
        byte[] fresh = events.after(anew ? 0 : written);
        written = events.size();
        stale = false;
        Object write = new Object();
        writing = write;
        scheduler.background(
                () -> target.write(fresh, anew, last), path -> wrote(write, target, path, last), failure -> {
                    if (write.equals(writing)) {
                        moveOn(failure instanceof Exception known ? Failures.cause(known) : failure.toString());
                    }
                });
        watch(write);
    }

    private void watch(Object write) {
        scheduler.after(hurried ? HURRIED_NANOS : PATIENCE_NANOS, () -> {
            if (write.equals(writing)) {
                moveOn("the disk does not answer");
            }
        });
    }

    private void wrote(Object write, TakeCopy target, Path path, boolean last) {
        if (!write.equals(writing)) {
            scheduler.inBackground(() -> target.close(false), () -> {});
            return;
        }
        writing = null;
        if (!trouble.isEmpty()) {
            tell("recording failed (" + trouble + "), so the whole take is in " + path);
        }
        if (last) {
            saved.complete(Optional.of(path));
        } else if (closed) {
            flush();
        } else if (events.size() > written) {
            flushAfter(FLUSH_NANOS);
        }
        if (!path.equals(shown)) {
            shown = path;
            changed.run();
        }
    }

    private void moveOn(String cause) {
        writing = null;
        trouble = trouble.isEmpty() || place == 0 ? cause : trouble;
        place = (place + 1) % places.size();
        copy = new TakeCopy(places.get(place), heading);
        written = 0;
        if (hurried ? --triesLeft > 0 : place > 0) {
            flush();
        } else if (hurried) {
            int notes = events.notes();
            tell("a take of " + notes + (notes == 1 ? " note" : " notes") + " is lost: it could not be saved anywhere ("
                    + trouble + ")");
            saved.complete(Optional.empty());
        } else {
            tell("the take cannot be saved anywhere (" + trouble + "); Colla keeps it and tries again until you quit");
            flushAfter(RETRY_NANOS);
        }
    }

    private void tell(String line) {
        if (!line.equals(said)) {
            said = line;
            say.accept(line);
        }
    }
}
