package dev.colla.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.fixtures.Study;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    private final Study study = new Study(1);

    @Test
    void theCommandWritesOneFileThatNeedsNoOtherAndSparesItsInputs(@TempDir Path folder) throws IOException {
        String score = Files.writeString(folder.resolve("s.xml"), study.xml("&lt;b>100% &amp; \"so\" %s"))
                .toString();
        Path take = folder.resolve("take.mid");
        study.playing().bars(9, 11).barWithAWrongNote(12).bars(13, 14).take().write(take);
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said);
        assertEquals(1, Colla.run(out, out, "report", score, take.toString(), "--out", take.toString()));
        assertEquals(0, Colla.run(out, out, "report", score, take.toString(), "--out", folder + "/r.html"));
        assertTrue(said.toString().contains("24 notes in 0:06, with 1 wrong, 0 missed, 0 extra"), said.toString());
        String html = Files.readString(folder.resolve("r.html"));
        assertTrue(html.contains(">&lt;b&gt;100% &amp; &quot;so&quot; %s</h1>"));
        assertTrue(html.contains("&amp;loop=10-11\">Loop 11-12</a>"));
        assertFalse(html.matches("(?s).*(<script|<link|src=|url\\(|@import).*"));
    }
}
