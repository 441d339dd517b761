package dev.colla.app.session;

import dev.colla.analysis.find.Hit;
import dev.colla.analysis.find.Library;
import dev.colla.analysis.find.Recogniser;
import dev.colla.engine.Event;
import dev.colla.engine.Listener;
import dev.colla.engine.MidiSink;
import dev.colla.engine.State;
import dev.colla.score.Take;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the keyboard and the engine when any piece of a folder may be played. Whenever no piece is being
 * followed, it listens for one. The device's thread only queues; {@link #recognise} does the searching.
 */
public final class FolderListener implements MidiSink, Listener {
    private static final int QUEUED = 1024;
    private static final int REMEMBERED = 96;
    private static final long SILENCE_NANOS = 5_000_000_000L;

    /**
     * A piece that is being played.
     *
     * @param quarter a place that the latest notes fit
     * @param opening the playing by which it was known, from time 0
     */
    public record Found(Path file, int transposition, double quarter, Take opening) {}

    private record Message(long nanos, int status, int data1, int data2) {}

    private final Recogniser recogniser;
    private final Queue<Message> queue = new ArrayBlockingQueue<>(QUEUED);
    private final Deque<Message> recent = new ArrayDeque<>();
    private volatile @Nullable MidiSink engine;
    private volatile boolean following;
    private @Nullable Path file;
    private int transposition;

    public FolderListener(Library library) {
        recogniser = new Recogniser(library);
    }

    @Override
    public void send(long nanos, int status, int data1, int data2) {
        queue.offer(new Message(nanos, status, data1, data2));
        MidiSink target = engine;
        if (target != null) {
            target.send(nanos, status, data1, data2);
        }
    }

    @Override
    public void on(Event event) {
        if (event.kind() == Event.Kind.STATUS) {
            following = event.state() == State.FOLLOWING;
        }
    }

    /** Takes what has been played, and says so if it is another piece, or the same in another key. */
    public Optional<Found> recognise() {
        boolean struck = false;
        for (Message message = queue.poll(); message != null; message = queue.poll()) {
            if (!recent.isEmpty() && message.nanos() - recent.getLast().nanos() > SILENCE_NANOS) {
                recent.clear();
            }
            recent.add(message);
            if (recent.size() > REMEMBERED) {
                recent.remove();
            }
            if ((message.status() & 0xF0) == 0x90 && message.data2() > 0) {
                recogniser.hear(message.nanos(), message.data1());
                struck = true;
            }
        }
        if (following) {
            // What was followed says nothing about what comes next.
            recogniser.reset();
            recent.clear();
            return Optional.empty();
        }
        return struck ? recogniser.decide().filter(this::isNew).map(this::found) : Optional.empty();
    }

    /** An engine that was started in another key than the written one finds further keys for itself. */
    private boolean isNew(Hit hit) {
        return !hit.piece().file().equals(file) || (transposition == 0 && hit.transposition() != 0);
    }

    private Found found(Hit hit) {
        Path played = hit.piece().file();
        file = played;
        transposition = hit.transposition();
        Take.Builder opening = Take.builder();
        long start = recent.getFirst().nanos();
        for (Message message : recent) {
            long nanos = Math.max(0, message.nanos() - start) / Take.TICK_NANOS * Take.TICK_NANOS;
            opening.add(nanos, message.status(), message.data1(), message.data2());
        }
        return new Found(played, transposition, hit.endQuarter(), opening.build());
    }

    /** Lets the piece that was last named be named again. */
    public void forget() {
        file = null;
        recogniser.reset();
        recent.clear();
    }

    /** Sends the keys to an engine, or to none, beginning with those that came while it was being made ready. */
    public void sendTo(@Nullable MidiSink target) {
        following = false;
        if (target != null) {
            queue.forEach(message -> target.send(message.nanos(), message.status(), message.data1(), message.data2()));
        }
        engine = target;
    }
}
