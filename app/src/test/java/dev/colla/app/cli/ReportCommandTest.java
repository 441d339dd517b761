package dev.colla.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.fixtures.Study;
import dev.colla.score.Take;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    private final Study study = new Study(1);

    @Test
    void aTakesOwnSoloHoldsUnlessAnotherOrAutoIsGiven(@TempDir Path folder) throws IOException {
        Path score = Files.writeString(folder.resolve("s.xml"), study.pianoXml());
        Take both = study.playing().bothHands(1, 6).take();
        Take.Builder marked = Take.builder().mark(0, "colla: solo 1:right");
        IntStream.range(0, both.size())
                .forEach(i -> marked.add(both.nanos(i), both.status(i), both.data1(i), both.data2(i)));
        Path take = folder.resolve("take.mid");
        marked.build().write(take);

        List<String> played = new ArrayList<>();
        for (String option : List.of("", "--solo=left", "--solo=auto")) {
            StringWriter said = new StringWriter();
            List<String> args = new ArrayList<>(List.of("report", "" + score, "" + take, "--out", folder + "/r.html"));
            option.lines().forEach(args::add);
            Colla.run(new PrintWriter(said), new PrintWriter(said), args.toArray(String[]::new));
            played.add(said.toString().lines().findFirst().orElseThrow().replaceFirst(".*, ", ""));
        }
        assertEquals(List.of("right hand", "left hand", "both hands"), played);
    }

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
