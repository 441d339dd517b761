package dev.colla.app.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.app.cli.Colla;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A data folder as release a2fca80 left it, after two takes, a partner and some choices. It must never be changed. */
class ReleasedDataTest {
    private static final Path FIXTURE = Path.of("src/test/resources/released-a2fca80");
    private static final String TAKES = "data/takes/Greensleeves-1088f91e1af5d9d3/";
    private static final String FIRST = "2026-12-24_11-17-12.mid";
    private static final String SECOND = "2026-12-24_11-17-34.mid";

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheFixture() throws IOException {
        try (Stream<Path> files = Files.walk(FIXTURE)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(FIXTURE.relativize(file)));
            }
        }
    }

    @Test
    void itsChoicesAreInForceAndItsTakesAreListedAndLeftAsTheyWere() throws Exception {
        String score = folder.resolve("air.musicxml").toString();
        try (Served served = new Served(folder.resolve("data"), "open", score, "--in", "none", "--out", "page");
                Visitor tab = new Visitor(served)) {
            for (String choice : List.of(
                    "'solo':'1'",
                    "'controls':['count-in 1','volume 2 0.8','tempo 0.9']",
                    "'learn':['" + FIRST + "']",
                    "'partner':'teacher.mid'",
                    "'lowest':36,'highest':96,'handsFree':{'again':'left'}")) {
                tab.await("state", choice);
            }
            String list = new String(served.get(tab.piecePath() + "/takes").body(), StandardCharsets.UTF_8);
            for (String take : List.of(FIRST, SECOND, "teacher.mid")) {
                assertTrue(list.contains(take), list);
            }
        }
        for (String take : List.of(FIRST, SECOND, "teacher.mid")) {
            assertEquals(-1, Files.mismatch(FIXTURE.resolve(TAKES + take), folder.resolve(TAKES + take)));
        }
    }

    @Test
    void aTakeReplaysWithItsSoloItsPartnerAndWhatWasLearned() {
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said);

        Colla.run(out, out, "replay", "" + folder.resolve("air.musicxml"), "" + folder.resolve(TAKES + SECOND));

        for (String words : List.of("you play Melody", "learned from 1 take", "as in teacher.mid", "19 as written")) {
            assertTrue(said.toString().contains(words), said::toString);
        }
    }
}
