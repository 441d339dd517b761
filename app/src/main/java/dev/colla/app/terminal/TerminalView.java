package dev.colla.app.terminal;

import dev.colla.analysis.review.Report;
import dev.colla.analysis.review.SoloNames;
import dev.colla.app.piece.PieceState;
import dev.colla.app.piece.PieceState.SoloSource;
import dev.colla.app.piece.PlaceReport;
import dev.colla.app.session.Session;
import dev.colla.app.session.SessionListener;
import dev.colla.app.session.SessionOptions;
import dev.colla.app.session.SessionState;
import dev.colla.app.session.SessionState.Activity;
import dev.colla.app.session.Surroundings;
import dev.colla.app.storage.NamedFileStorage;
import dev.colla.app.storage.Storage;
import dev.colla.engine.Event;
import dev.colla.engine.Listener;
import dev.colla.engine.State;
import dev.colla.problem.Problem;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Take;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Shows a session in a terminal: notices, and a status line. Only the command's own thread writes. */
public final class TerminalView implements SessionListener {
    private static final long REDRAW_MILLIS = 50;
    private static final long DYING_AWAY_MILLIS = 700;

    private final StatusLine status;
    private final ProgressLine progress;
    private final Listener events;
    private final CountDownLatch inputEnded = new CountDownLatch(1);
    private final Queue<Runnable> reviews = new ConcurrentLinkedQueue<>();

    private volatile boolean hasPlayer = true;
    private volatile boolean playingBack;
    private String said = "";

    /** {@code events} gets each of the engine's events too. */
    public TerminalView(PrintWriter out, PrintWriter err, Listener events) {
        status = new StatusLine(out, StatusLine.onTerminal());
        progress = new ProgressLine(err, System::nanoTime);
        this.events = events;
    }

    /** Makes a session that this shows, and that ends with the teardown. */
    public Session start(SessionOptions options, Storage storage, Teardown teardown) {
        teardown.add(status::end);
        Session session = new Session(options, storage, this, Surroundings.real(options));
        teardown.add(session::close);
        return session;
    }

    /** Shows a session for as long as it plays by itself, after the commands that start it and some lines about it. */
    public void playThrough(SessionOptions options, Consumer<Session> commands, String... lines)
            throws InterruptedException {
        hasPlayer = false;
        try (Teardown teardown = new Teardown()) {
            Session session = start(options, new NamedFileStorage(null, false, this::notice), teardown);
            session.await(() -> commands.accept(session));
            Stream.of(lines).forEach(this::notice);
            while (playingBack) {
                show();
                Thread.sleep(REDRAW_MILLIS);
            }
            Thread.sleep(DYING_AWAY_MILLIS);
        }
    }

    public void showUntilTheInputEnds() throws InterruptedException {
        do {
            status.awaitNews();
            show();
        } while (!inputEnded.await(REDRAW_MILLIS, TimeUnit.MILLISECONDS));
    }

    /** Writes what is new. */
    public void show() {
        for (Runnable review = reviews.poll(); review != null; review = reviews.poll()) {
            review.run();
        }
        status.show();
    }

    @Override
    public void opened(Score next) {
        status.follow(next);
    }

    @Override
    public void changed(SessionState state) {
        playingBack = state.activity() == Activity.LISTENING || state.activity() == Activity.SIMULATION;
        PieceState piece = state.piece();
        if (piece == null || !hasPlayer) {
            return;
        }
        Score now = piece.file().score();
        String line = piece.soloSource() == SoloSource.HEARD
                ? "you are playing " + SoloNames.of(now, piece.solo())
                : SoloWording.opening(
                        now, Optional.of(piece.solo()).filter(solo -> piece.soloSource() == SoloSource.CHOSEN));
        if (!line.equals(said)) {
            status.say(line);
        }
        said = line;
    }

    @Override
    public void problem(Problem problem) {
        status.say(problem.toString());
    }

    @Override
    public void moved(PlaceReport place) {
        // With no player there is nobody to wait for.
        if (hasPlayer || place.ended() || place.state() != State.WAITING) {
            status.move(place);
        }
    }

    @Override
    public void event(Event event) {
        events.on(event);
    }

    @Override
    public void takeFinished(Score played, Path take) {
        reviews.add(() -> {
            try {
                Report.of(played, Optional.empty(), Take.read(take)).summary().forEach(status::say);
            } catch (CollaException nothingToSay) {
                status.say("" + nothingToSay.getMessage());
            }
        });
    }

    @Override
    public void passedOver(String line) {
        status.say(line);
    }

    @Override
    public void readingFolder(int done, int total) {
        progress.update("reading", done, total);
    }

    @Override
    public void inputEnded() {
        inputEnded.countDown();
    }
}
