package dev.colla.app.page;

import dev.colla.score.CollaException;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** What the page fetches: its own files from the jar, the list of scores and the open one. */
final class Routes {
    /** The readers' limit. One byte more is read, so that they refuse the file in their own words. */
    private static final int MOST_UPLOAD_BYTES = 50 << 20;

    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    private final PageSession page;

    Routes(PageSession page) {
        this.page = page;
    }

    void addTo(RoutesConfig routes) {
        routes.get("/", request -> resource(request, "web/index.html"));
        routes.get("/web/{file}", request -> resource(request, "web/" + request.pathParam("file")));
        routes.get(
                "/web/{folder}/{file}",
                request -> resource(request, "web/" + request.pathParam("folder") + "/" + request.pathParam("file")));
        routes.get("/api/scores", request -> json(request, Json.of(page.catalog.ids())));
        routes.get("/api/library", request -> json(request, Json.of(page.listing())));
        routes.post("/api/scores", this::upload);
        routes.get(
                "/api/pieces/{id}",
                request -> json(request, ScoreJson.of(page.piece(request).file())));
        // As plain text, so that a browser which is pointed at it runs nothing that a score holds.
        routes.get(
                "/api/pieces/{id}/musicxml",
                request -> text(
                        request,
                        "text/plain",
                        page.piece(request).file().musicXml().orElseThrow(NotFoundResponse::new)));
        new NotationRoutes(request -> page.piece(request).file()).addTo(routes);
        new TakeRoutes(page).addTo(routes);
        new PencilRoutes(page).addTo(routes);
        new SoundRoutes(page).addTo(routes);
    }

    private static void resource(Context request, String name) throws IOException {
        String type = TYPES.get(name.substring(name.lastIndexOf('.') + 1));
        if (type == null || !name.matches("web/([a-z]+/)?[a-z-]+\\.[a-z]+")) {
            throw new NotFoundResponse();
        }
        text(request, type, read(name).orElseThrow(NotFoundResponse::new));
    }

    /** A file that the jar holds beside this class. */
    static Optional<byte[]> bytes(String name) throws IOException {
        try (InputStream in = Routes.class.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        }
    }

    static Optional<String> read(String name) throws IOException {
        return bytes(name).map(content -> new String(content, StandardCharsets.UTF_8));
    }

    private void upload(Context request) throws IOException {
        String name = Objects.requireNonNullElse(request.queryParam("name"), "score");
        byte[] bytes = body(request);
        CompletableFuture<String> id = new CompletableFuture<>();
        page.session.await(() -> page.session.open(name, () -> {
            ScoreCatalog.Entry entry = page.catalog.add(name, bytes);
            id.complete(entry.id());
            return entry.read();
        }));
        if (!id.isDone()) {
            throw new CollaException(name + " was not added, because opening it was cancelled");
        }
        json(request, Json.of(id.join()));
    }

    static byte[] body(Context request) throws IOException {
        return request.req().getInputStream().readNBytes(MOST_UPLOAD_BYTES + 1);
    }

    /** A request's body, which is a JSON object. */
    static Json fields(Context request) throws IOException {
        return Json.parse(new String(body(request), StandardCharsets.UTF_8));
    }

    static void json(Context request, String json) {
        text(request, "application/json", json);
    }

    static void text(Context request, String type, String text) {
        request.contentType(type + "; charset=utf-8").result(text.getBytes(StandardCharsets.UTF_8));
    }
}
