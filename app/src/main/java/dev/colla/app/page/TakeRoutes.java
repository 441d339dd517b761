package dev.colla.app.page;

import dev.colla.analysis.review.Report;
import dev.colla.app.piece.PieceRequest;
import dev.colla.app.piece.PieceSetup;
import dev.colla.app.piece.PieceSetup.StoredTake;
import dev.colla.app.piece.ScoreFile;
import dev.colla.app.settings.DataFolder;
import dev.colla.app.takes.Mixdown;
import dev.colla.app.takes.TakeHistory;
import dev.colla.app.takes.Takes;
import dev.colla.device.Wav;
import dev.colla.engine.Piece;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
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
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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
    private final Map<String, TakeHistory> histories = new ConcurrentHashMap<>();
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
        routes.post("/api/pieces/{id}/partner", this::addPartner);
        routes.get("/api/pieces/{id}/progress", this::progress);
    }

    private Takes takes(Context request) {
        return Objects.requireNonNull(page.piece(request).takes());
    }

    private void list(Context request) {
        Takes takes = takes(request);
        List<Takes.Summary> all = takes.list(page.session.state().take());
        Routes.json(request, Json.of(Map.of("folder", takes.folder().toString(), "takes", all)));
    }

    private void progress(Context request) {
        ScoreFile score = page.piece(request).file();
        TakeHistory history =
                histories.computeIfAbsent(score.id(), id -> new TakeHistory(score.score(), takes(request)));
        histories.keySet().retainAll(Set.of(score.id()));
        int first = bar(request, "first", 0);
        int last = bar(request, "last", score.score().measures().size() - 1);
        TakeHistory.Days found = history.of(first, last, page.session.state().take(), REVIEWING_NANOS);
        List<DayView> days = found.days().stream()
                .map(day -> new DayView(
                        day.date().toString(),
                        day.takes(),
                        day.seconds(),
                        day.accuracy(),
                        day.speed().isPresent() ? day.speed().getAsDouble() : null))
                .toList();
        Routes.json(request, Json.of(Map.of("days", days, "pending", found.pending())));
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
                Report report = Report.of(score.scoreOf(take.take()), Optional.empty(), take.take());
                Routes.text(request, "text/html", report.html(source));
            }
            case "weak.json" -> Routes.json(request, Json.of(weakPassages(score.scoreOf(take.take()), take.take())));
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

    private static List<Report.WeakPassage> weakPassages(Score score, Take take) {
        try {
            return Report.of(score, Optional.empty(), take).weakPassages();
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
