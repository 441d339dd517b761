package dev.colla.app.page;

import dev.colla.analysis.review.Report;
import dev.colla.app.piece.PieceRequest;
import dev.colla.app.piece.PieceSetup;
import dev.colla.app.piece.PieceSetup.StoredTake;
import dev.colla.app.piece.PieceState;
import dev.colla.app.piece.ScoreFile;
import dev.colla.app.settings.DataFolder;
import dev.colla.app.takes.Mixdown;
import dev.colla.app.takes.TakeHistory;
import dev.colla.app.takes.Takes;
import dev.colla.device.Wav;
import dev.colla.engine.Piece;
import dev.colla.score.CollaException;
import dev.colla.score.Take;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the page fetches of the open piece's takes: their list, their sound, their reports and the progress in them. */
final class TakeRoutes {
    private static final String TAKES = "/api/pieces/{id}/takes";

    /** So long may one request spend on reviewing takes. The page asks again for the rest. */
    private static final long REVIEWING_NANOS = 500_000_000L;

    private record DayView(
            String date,
            int takes,
            double seconds,
            double accuracy,
            @Nullable Double speed) {}

    private final PageSession page;
    private final Object rendering = new Object();

    TakeRoutes(PageSession page) {
        this.page = page;
    }

    void addTo(RoutesConfig routes) {
        routes.get(TAKES, this::list);
        routes.post(TAKES, request -> {
            page.piece(request);
            page.session.await(() -> page.session.finishTake(kept -> {}));
            list(request);
        });
        routes.get(TAKES + "/{take}/{form}", this::export);
        routes.post(TAKES + "/{take}/{action}", this::change);
        routes.get(
                "/api/pieces/{id}/weak",
                request -> Routes.json(
                        request,
                        Json.of(history(request)
                                .weakPassages(page.session.state().take()))));
        routes.post("/api/pieces/{id}/partner", this::addPartner);
        routes.get("/api/pieces/{id}/progress", this::progress);
    }

    private Takes takes(Context request) {
        return Objects.requireNonNull(page.piece(request).takes());
    }

    private TakeHistory history(Context request) {
        return Objects.requireNonNull(page.piece(request).history());
    }

    /** Names a take, deletes it or brings it back. The answer is what its file is then called. */
    private void change(Context request) throws IOException {
        Takes takes = takes(request);
        String name = request.pathParam("take");
        String now = switch (request.pathParam("action")) {
            case "name" -> {
                takes.names()
                        .put(
                                Takes.name(takes.file(name)),
                                Routes.fields(request).text("text"));
                yield name;
            }
            case "delete" -> {
                release(page.piece(request), name);
                yield takes.delete(name);
            }
            case "restore" -> takes.restore(name);
            default -> throw new NotFoundResponse();
        };
        page.tabs.tell("takes");
        Routes.json(request, Json.of(now));
    }

    /** Stops using a take that is about to go. */
    private void release(PieceState piece, String name) {
        if (name.equals(page.session.state().take())) {
            throw new CollaException("that take is still being recorded; finish it first");
        }
        page.session.await(() -> {
            if (piece.learned().contains(name)) {
                page.session.learnFrom(name, false);
            }
            if (piece.partner().equals(name)) {
                page.session.choosePartner("");
            }
            if (page.session.state().heardTake().equals(name)) {
                page.session.endPlayback();
            }
        });
    }

    private void list(Context request) {
        Takes takes = takes(request);
        List<Takes.Summary> all = takes.list(page.session.state().take());
        Map<String, String> names = Map.of();
        try {
            names = takes.names().all();
        } catch (CollaException damaged) {
            // The takes themselves are still there to be heard.
            page.problem(damaged.problem());
        }
        Routes.json(request, Json.of(Map.of("folder", takes.folder().toString(), "takes", all, "names", names)));
    }

    private void progress(Context request) {
        ScoreFile score = page.piece(request).file();
        int first = bar(request, "first", 0);
        int last = bar(request, "last", score.score().measures().size() - 1);
        TakeHistory.Days found =
                history(request).of(first, last, page.session.state().take(), REVIEWING_NANOS);
        List<DayView> days = found.days().stream()
                .map(day -> new DayView(
                        day.date().toString(),
                        day.takes(),
                        day.seconds(),
                        day.accuracy(),
                        day.speed().isPresent() ? day.speed().getAsDouble() : null))
                .toList();
        Routes.json(request, Json.of(Map.of("days", days, "points", found.points(), "pending", found.pending())));
    }

    private static int bar(Context request, String name, int usual) {
        String given = request.queryParam(name);
        if (given != null && !given.matches("\\d{1,7}")) {
            throw Json.unreadable();
        }
        return given == null ? usual : Integer.parseInt(given);
    }

    private void addPartner(Context request) throws IOException {
        String given = Objects.requireNonNullElse(request.queryParam("name"), "partner");
        String name = takes(request).addPartner(given, Routes.body(request));
        page.session.await(() -> page.session.choosePartner(name));
        list(request);
    }

    private void export(Context request) throws IOException {
        ScoreFile score = page.piece(request).file();
        StoredTake take = StoredTake.read(takes(request).file(request.pathParam("take")));
        String name = Takes.name(take.file());
        String stem =
                DataFolder.stem(score.score().title()) + "-" + DataFolder.stem(name.replaceFirst("\\.[^.]*$", ""));
        switch (request.pathParam("form")) {
            case "report.html" -> {
                Report.Source source = new Report.Source(
                        name,
                        score.fingerprint(),
                        request.req().getLocalPort(),
                        score.path().orElse(null));
                Routes.text(request, "text/html", history(request).report(name).html(source));
            }
            case "result.json" -> {
                TakeHistory history = history(request);
                Routes.json(request, Json.of(ResultJson.of(name, history.report(name), history.outcome(name))));
            }
            case "weak.json" -> Routes.json(request, Json.of(weakPassages(history(request), name)));
            case "keys.mid" ->
                download(request, stem + "-keys.mid", "audio/midi").result(Files.readAllBytes(take.file()));
            case "mix.mid" -> {
                byte[] bytes = mix(score, take).toBytes();
                download(request, stem + ".mid", "audio/midi").result(bytes);
            }
            case "mix.wav" -> wav(request, stem + ".wav", mix(score, take));
            default -> throw new NotFoundResponse();
        }
    }

    private static List<Report.WeakPassage> weakPassages(TakeHistory history, String take) {
        try {
            return history.report(take).weakPassages();
        } catch (CollaException otherMusic) {
            // Nobody asked for this, so it is the report that says why.
            return List.of();
        }
    }

    private Take mix(ScoreFile score, StoredTake take) {
        Piece then = PieceSetup.recorded(score.scoreOf(take.take()), take, PieceRequest.NONE, page::notice)
                .prepare(line -> {});
        return Mixdown.of(then, take.take(), event -> List.of());
    }

    private void wav(Context request, String name, Take mix) throws IOException {
        Path file = Files.createTempFile("colla", ".wav");
        try {
            // One at a time, since each takes a core and a sound bank's worth of memory.
            synchronized (rendering) {
                Wav.render(List.of(mix), file, page.synth, event -> page.notice(event.message()));
            }
            download(request, name, "audio/wav").res().setContentLengthLong(Files.size(file));
            Files.copy(file, request.res().getOutputStream());
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private static Context download(Context request, String name, String type) {
        return request.contentType(type).header("Content-Disposition", "attachment; filename=\"" + name + "\"");
    }
}
