package dev.colla.app.page;

import dev.colla.analysis.review.Report;
import dev.colla.app.settings.DataFolder;
import dev.colla.app.takes.Mixdown;
import dev.colla.app.takes.Takes;
import dev.colla.device.SynthSettings;
import dev.colla.device.Wav;
import dev.colla.score.CollaException;
import dev.colla.score.Take;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What the page fetches: its own files from the jar, the open score, and that score's takes. */
final class Routes {
    /** The readers' limit. One byte more is read, so that they refuse the file in their own words. */
    private static final int MOST_UPLOAD_BYTES = 50 << 20;

    private static final String NOTATION = "notation/opensheetmusicdisplay.min.js";
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    private final Stand stand;
    private final SynthSettings synth;
    private final Object rendering = new Object();

    Routes(Stand stand, SynthSettings synth) {
        this.stand = stand;
        this.synth = synth;
    }

    void addTo(RoutesConfig routes) {
        routes.get("/", request -> resource(request, "web/index.html"));
        routes.get("/web/{file}", request -> resource(request, "web/" + request.pathParam("file")));
        routes.get("/" + NOTATION, request -> resource(request, NOTATION));
        routes.get("/api/notation", request -> json(request, Json.of(Map.of("missing", whyNoNotation()))));
        routes.get(
                "/api/scores",
                request -> json(
                        request,
                        Json.of(stand.shelf.all().stream()
                                .map(ScoreCatalog.Entry::id)
                                .toList())));
        routes.post("/api/scores", this::upload);
        routes.get(
                "/api/pieces/{id}",
                request -> json(request, piece(request).sheet.toJson()));
        // As plain text, so that a browser which is pointed at it runs nothing that a score holds.
        routes.get(
                "/api/pieces/{id}/musicxml",
                request -> text(
                        request, "text/plain", piece(request).sheet.musicXml().orElseThrow(NotFoundResponse::new)));
        routes.get("/api/pieces/{id}/takes", this::takes);
        routes.post("/api/pieces/{id}/takes", request -> {
            piece(request);
            stand.await(stand::newTake);
            takes(request);
        });
        routes.get("/api/pieces/{id}/takes/{take}/{form}", this::export);
    }

    private static void resource(Context request, String name) throws IOException {
        String type = TYPES.get(name.substring(name.lastIndexOf('.') + 1));
        if (type == null || !(name.equals(NOTATION) || name.matches("web/[a-z-]+\\.[a-z]+"))) {
            throw new NotFoundResponse();
        }
        text(request, type, read(name).orElseThrow(NotFoundResponse::new));
    }

    private static Optional<String> read(String name) throws IOException {
        try (InputStream in = Routes.class.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    /** Empty if the build packed the notation library. The script that fetches it leaves word of a failure. */
    private static String whyNoNotation() throws IOException {
        return Routes.class.getResource(NOTATION) != null
                ? ""
                : read("notation/missing.txt")
                        .orElse("Node.js was not installed")
                        .strip();
    }

    private void upload(Context request) throws IOException {
        byte[] bytes = request.req().getInputStream().readNBytes(MOST_UPLOAD_BYTES + 1);
        ScoreCatalog.Entry entry =
                stand.shelf.add(Objects.requireNonNullElse(request.queryParam("name"), "score"), bytes);
        stand.await(() -> stand.open(entry, false));
        json(request, Json.of(entry.id()));
    }

    private void takes(Context request) {
        Takes takes = piece(request).takes;
        json(request, Json.of(Map.of("folder", takes.folder().toString(), "takes", takes.list(stand.currentTake()))));
    }

    private void export(Context request) throws IOException {
        OpenPiece piece = piece(request);
        Path file = piece.takes.file(request.pathParam("take"));
        Take take = Take.read(file);
        String form = request.pathParam("form");
        String stem = DataFolder.stem(piece.sheet.score().title()) + "-"
                + DataFolder.stem(Takes.name(file).replaceFirst("\\.[^.]*$", ""));
        switch (form) {
            case "report.html" -> {
                Report.Source source = new Report.Source(
                        Takes.name(file),
                        piece.sheet.fingerprint(),
                        request.req().getLocalPort(),
                        piece.sheet.entry().file());
                text(
                        request,
                        "text/html",
                        Report.of(piece.sheet.score(), Optional.empty(), take).html(source));
            }
            case "keys.mid" ->
                download(request, stem + "-keys.mid", "audio/midi").result(Files.readAllBytes(file));
            case "mix.mid" -> {
                byte[] bytes = mix(piece, take).toBytes();
                download(request, stem + ".mid", "audio/midi").result(bytes);
            }
            case "mix.wav" -> wav(request, stem + ".wav", mix(piece, take));
            default -> throw new NotFoundResponse();
        }
    }

    private static Take mix(OpenPiece piece, Take take) {
        return Mixdown.of(piece.asRecorded(take), take, event -> List.of());
    }

    private void wav(Context request, String name, Take mix) throws IOException {
        Path file = Files.createTempFile("colla", ".wav");
        try {
            // One at a time, since each takes a core and a sound bank's worth of memory.
            synchronized (rendering) {
                Wav.render(List.of(mix), file, synth);
            }
            download(request, name, "audio/wav").res().setContentLengthLong(Files.size(file));
            Files.copy(file, request.res().getOutputStream());
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private OpenPiece piece(Context request) {
        return stand.piece()
                .filter(piece -> piece.sheet.fingerprint().equals(request.pathParam("id")))
                .orElseThrow(() -> new CollaException("that score is no longer open; choose it again"));
    }

    private static Context download(Context request, String name, String type) {
        return request.contentType(type).header("Content-Disposition", "attachment; filename=\"" + name + "\"");
    }

    private static void json(Context request, String json) {
        text(request, "application/json", json);
    }

    static void text(Context request, String type, String text) {
        request.contentType(type + "; charset=utf-8").result(text.getBytes(StandardCharsets.UTF_8));
    }
}
