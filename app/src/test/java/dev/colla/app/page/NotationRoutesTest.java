package dev.colla.app.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.app.settings.DataFolder;
import dev.colla.fixtures.Study;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NotationRoutesTest {
    private static String text(HttpResponse<byte[]> response) {
        return new String(response.body(), StandardCharsets.UTF_8);
    }

    @Test
    void notationIsServedAsPlainTextInTheViewThatIsAskedFor(@TempDir Path folder) throws Exception {
        Path score = new Study(1).write(folder.resolve("study.musicxml"));
        try (Served served =
                new Served(folder.resolve("data"), "open", score.toString(), "--in", "none", "--out", "page")) {
            String path = "/api/pieces/" + DataFolder.fingerprint(score) + "/notation";
            HttpResponse<byte[]> opening = served.get(path + "?own=2&others=hidden&bars=2");
            assertTrue(
                    opening.headers().firstValue("Content-Type").orElseThrow().startsWith("text/plain"));
            assertTrue(text(opening).contains("\"n2-1\""), text(opening));
            assertFalse(text(opening).contains("\"n2-2\"") || text(opening).contains("\"n1-0\""));
            assertEquals("'transpose' must be a whole number from -48 to 48", text(served.get(path + "?transpose=99")));
            assertTrue(text(served.get("/notation/LGPL-3.0.txt")).contains("LESSER GENERAL PUBLIC LICENSE"));
        }
    }
}
