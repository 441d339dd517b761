package dev.colla.app.page;

import dev.colla.app.session.PieceSetup.StoredTake;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;

/** What the page fetches of the open piece's takes: their list, their sound and their reports. */
final class TakeRoutes {
    private static final String TAKES = "/api/pieces/{id}/takes";

    private final PageSession page;
    private final Object rendering = new Object();

    TakeRoutes(PageSession page) {
        this.page = page;
    }

    void addTo(RoutesConfig routes) {
        routes.get(TAKES, this::list);
        routes.post(TAKES, request -> {
            page.piece(request);
            page.session.await(page.session::finishTake);
            list(request);
        });
        routes.get(TAKES + "/{take}/{form}", this::export);
        routes.post("/api/pieces/{id}/partner", this::addPartner);
    }

    private Takes takes(Context request) {
        return Objects.requireNonNull(page.piece(request).takes());
    }

    private void list(Context request) {
        Takes takes = takes(request);
        List<Takes.Summary> all = takes.list(page.session.state().take());
        Routes.json(request, Json.of(Map.of("folder", takes.folder().toString(), "takes", all)));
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
        String stem = DataFolder.stem(score.score().title()) + "-" + DataFolder.stem(name.replaceFirst("\\.[^.]*$", ""));
        switch (request.pathParam("form")) {
            case "report.html" -> {
                Report.Source source = new Report.Source(
                        name,
                        score.fingerprint(),
                        request.req().getLocalPort(),
                        score.path().orElse(null));
                Report report = Report.of(score.score(), Optional.empty(), take.take());
                Routes.text(request, "text/html", report.html(source));
            }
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

    private Take mix(ScoreFile score, StoredTake take) {
        Piece then = PieceSetup.recorded(score.score(), take, SessionOptions.ForPiece.NONE, page::notice)
                .prepare(line -> {});
        return Mixdown.of(then, take.take(), event -> List.of());
    }

    private void wav(Context request, String name, Take mix) throws IOException {
        Path file = Files.createTempFile("colla", ".wav");
        try {
            // One at a time, since each takes a core and a sound bank's worth of memory.
            synchronized (rendering) {
                Wav.render(List.of(mix), file, page.synth);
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
