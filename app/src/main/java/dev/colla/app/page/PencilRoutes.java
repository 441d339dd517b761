package dev.colla.app.page;

import dev.colla.app.takes.TextTable;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Objects;

/**
 * The fingerings and remarks on the open piece. Each is kept under its note's part, quarter and pitch, which stay the same
 * when other notes of the file are edited.
 */
final class PencilRoutes {
    private static final String PENCIL = "/api/pieces/{id}/pencil";

    private final PageSession page;

    PencilRoutes(PageSession page) {
        this.page = page;
    }

    void addTo(RoutesConfig routes) {
        routes.get(
                PENCIL, request -> Routes.json(request, Json.of(marks(request).all())));
        routes.post(PENCIL, this::write);
    }

    private TextTable marks(Context request) {
        return Objects.requireNonNull(page.piece(request).takes()).pencil();
    }

    private void write(Context request) throws IOException {
        Json mark = Routes.fields(request);
        if (!mark.text("note").matches("\\d{1,4} \\d{1,9}(\\.\\d{1,3})? \\d{1,3}")) {
            throw Json.unreadable();
        }
        marks(request).put(mark.text("note"), mark.text("text"));
        page.tabs.tell("pencil");
        Routes.json(request, "{}");
    }
}
