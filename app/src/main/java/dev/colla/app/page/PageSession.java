package dev.colla.app.page;

import dev.colla.analysis.review.LoopPasses;
import dev.colla.app.piece.Bundled;
import dev.colla.app.piece.PieceState;
import dev.colla.app.piece.PlaceReport;
import dev.colla.app.piece.ScoreFile;
import dev.colla.app.session.Session;
import dev.colla.app.session.SessionListener;
import dev.colla.app.session.SessionOptions;
import dev.colla.app.session.SessionState;
import dev.colla.app.session.Surroundings;
import dev.colla.app.storage.DataFolderStorage;
import dev.colla.app.takes.Takes;
import dev.colla.device.SynthSettings;
import dev.colla.device.common.Scheduler;
import dev.colla.device.common.ThreadScheduler;
import dev.colla.problem.Problem;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import io.javalin.http.Context;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The session as the page has it: what it reports goes to every tab, and its choices and takes to the data folder. */
final class PageSession implements SessionListener, AutoCloseable {
    private static final int MOST_UNPRINTED = 1024;

    final Tabs tabs = new Tabs();
    final PageSpeaker speaker = new PageSpeaker();
    final CountDownLatch quit = new CountDownLatch(1);
    final ScoreCatalog catalog;
    final SynthSettings synth;
    final Session session;

    /** By this a tab knows that Colla has been started again. */
    private final String launchId = Long.toString(System.nanoTime(), Character.MAX_RADIX);

    private final PageLaunch launch;
    private final Scheduler terminal = new ThreadScheduler("terminal");
    private final Semaphore unprinted = new Semaphore(MOST_UNPRINTED);
    private final DataFolderStorage storage;
    private final ScoreListing listing = new ScoreListing();
    private volatile @Nullable PlaceJson places;

    PageSession(PageLaunch launch) {
        this.launch = launch;
        catalog = new ScoreCatalog(launch.scores(), launch.data());
        synth = launch.session().synth();
        storage = new DataFolderStorage(launch.data(), catalog::readChosen, this::problem);
        SessionOptions options = launch.session().withPage(speaker);
        session = new Session(options, storage, this, Surroundings.real(options));
    }

    /** Opens a bundled piece or the score that was named, or else waits for a choice. */
    void begin(@Nullable Bundled demo) {
        Path scores = launch.scores();
        if (demo != null || (scores != null && !Files.isDirectory(scores))) {
            ScoreFile file = demo != null
                    ? ScoreFile.bundled(demo)
                    : catalog.chosen().get(0).read();
            session.await(() -> session.open(file, true));
            return;
        }
        if (scores != null) {
            listing.expect(session.recognise(scores), this::problem);
        }
        session.await(session::putAway);
    }

    /** The open piece, if it is the one that a request names. */
    PieceState piece(Context request) {
        return Optional.ofNullable(session.state().piece())
                .filter(piece ->
                        List.of(piece.file().fingerprint(), piece.file().id()).contains(request.pathParam("id")))
                .orElseThrow(() -> new CollaException("that score is no longer open; choose it again"));
    }

    ScoreListing.Listed listing() {
        return listing.of(catalog.all(), storage.recent(), storage.titles());
    }

    @Override
    public void opened(Score score) {
        places = new PlaceJson(score);
        speaker.expect(score);
    }

    @Override
    public void changed(SessionState state) {
        tabs.state(StateJson.of(state, catalog, launchId));
    }

    @Override
    public void problem(Problem problem) {
        tabs.notice(PageAdvice.line(problem));
        // A terminal that has been paused must hold up nothing.
        if (unprinted.tryAcquire()) {
            terminal.post(() -> {
                launch.terminal().accept(problem.toString());
                unprinted.release();
            });
        }
    }

    @Override
    public void moved(PlaceReport place) {
        PlaceJson json = places;
        if (json != null) {
            tabs.place(json.message(place));
        }
    }

    @Override
    public void takeFinished(Score score, Path take) {
        tabs.place(Json.message("finished", Takes.name(take)));
    }

    @Override
    public void passed(LoopPasses.Pass pass) {
        tabs.place(Json.message("pass", pass));
    }

    @Override
    public void stepTaken() {
        tabs.place(Json.message("step-taken", Map.of()));
    }

    @Override
    public void placesCleared() {
        tabs.forgetPlaces();
    }

    @Override
    public void key(int status, int data1, int data2) {
        tabs.key(status, data1, data2);
    }

    @Override
    public void close() {
        session.close();
        CompletableFuture<Boolean> printed = new CompletableFuture<>();
        terminal.post(() -> printed.complete(true));
        printed.completeOnTimeout(false, 1, TimeUnit.SECONDS).join();
        terminal.retire();
    }
}
