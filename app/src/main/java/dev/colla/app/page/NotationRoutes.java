package dev.colla.app.page;

import dev.colla.app.piece.ScoreFile;
import dev.colla.notation.Notation;
import dev.colla.notation.View;
import dev.colla.score.CollaException;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** What the page's engraver fetches: Verovio with its licence, and the open score's notation. */
final class NotationRoutes {
    static final String ENGRAVER = "verovio-6.3.0.js";

    private static final List<String> LICENCE = List.of("NOTICE.txt", "LGPL-3.0.txt", "GPL-3.0.txt");
    private static final int MOST_SEMITONES = 48;

    private final Function<Context, ScoreFile> asked;

    /** With the way to find the score that a request names. */
    NotationRoutes(Function<Context, ScoreFile> asked) {
        this.asked = asked;
    }

    void addTo(RoutesConfig routes) {
        // Its name holds its version, so a browser may keep it, and with it the compiled code.
        routes.get(
                "/notation/" + ENGRAVER,
                request -> request.contentType("text/javascript; charset=utf-8")
                        .result(Routes.bytes("notation/" + ENGRAVER).orElseThrow(NotFoundResponse::new))
                        .header("Cache-Control", "private, max-age=86400"));
        for (String name : LICENCE) {
            routes.get(
                    "/notation/" + name,
                    request -> Routes.text(
                            request,
                            "text/plain",
                            Routes.read("notation/" + name).orElseThrow(NotFoundResponse::new)));
        }
        routes.get("/api/notation", request -> Routes.json(request, Json.of(Map.of("missing", whyNoEngraver()))));
        // As plain text, so that a browser which is pointed at it runs nothing that a score holds.
        routes.get("/api/pieces/{id}/notation", request -> Routes.text(request, "text/plain", write(request)));
    }

    private String write(Context request) {
        Notation notation = asked.apply(request).notation();
        Set<Integer> own = new HashSet<>();
        for (String part : word(request, "own", "").split(",", -1)) {
            if (!part.isEmpty()) {
                own.add(number("own", part, 1, Integer.MAX_VALUE));
            }
        }
        View view = new View(
                own,
                word(request, "others", "small").equals("hidden"),
                number("transpose", word(request, "transpose", "0"), -MOST_SEMITONES, MOST_SEMITONES),
                number("bars", word(request, "bars", Integer.toString(Integer.MAX_VALUE)), 1, Integer.MAX_VALUE));
        return (word(request, "from", "file").equals("notes") ? notation.fromNotes() : notation).write(view);
    }

    private static String word(Context request, String name, String usual) {
        return Objects.requireNonNullElse(request.queryParam(name), usual);
    }

    private static int number(String name, String text, int least, int most) {
        long number = text.matches("-?\\d{1,10}") ? Long.parseLong(text) : Long.MIN_VALUE;
        if (number < least || number > most) {
            throw new CollaException("'" + name + "' must be a whole number from " + least + " to " + most);
        }
        return (int) number;
    }

    /** Empty if the build packed it. The script that fetches it leaves word of a failure. */
    static String whyNoEngraver() throws IOException {
        if (NotationRoutes.class.getResource("notation/" + ENGRAVER) != null) {
            return "";
        }
        return Routes.read("notation/missing.txt").map(String::strip).orElse("Node.js was not installed");
    }
}
