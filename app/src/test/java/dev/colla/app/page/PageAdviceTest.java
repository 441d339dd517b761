package dev.colla.app.page;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.colla.problem.Problem;
import dev.colla.problem.Remedy;
import dev.colla.score.CollaException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PageAdviceTest {
    private static final Pattern FLAG = Pattern.compile("(?<![\\w/-])--[a-z]|'colla ");

    @Test
    void eachViewHasItsOwnWordsForARemedy() {
        Problem problem = new Problem("that sounds like this piece an octave higher", Remedy.FIND_KEY);

        assertEquals(problem.what() + "; choose “Find my key” in Controls", PageAdvice.line(problem));
        assertEquals(problem.what() + "; try --transpose auto", new CollaException(problem).getMessage());
        assertEquals("there is no part 9", PageAdvice.line(new Problem("there is no part 9", Remedy.SEE_PARTS)));
    }

    @Test
    void aUsersOwnDashesAreLeftAlone() {
        String line = "that is Prelude--fugue; it is in /music/ --old/a.mid";

        assertEquals(line, PageAdvice.line(Problem.of(new CollaException(line))));
    }

    /** Every string in the modules that the page shows messages from. The certificate is made before there is a page. */
    @Test
    void onlyARemedyNamesAFlag() throws IOException {
        List<String> naming = new ArrayList<>();
        for (String module : List.of("scores", "engine", "devices", "app")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
                for (Path file :
                        files.filter(each -> each.toString().endsWith(".java")).toList()) {
                    boolean names = Pattern.compile("\"([^\"\\n]* [^\"\\n]*)\"")
                            .matcher(Files.readString(file))
                            .results()
                            .anyMatch(text -> FLAG.matcher(text.group(1).replace("--add-exports", ""))
                                    .find());
                    if (names && !file.toString().matches(".*\\W(cli|launch|latency|replay|PageCertificate)\\W.*")) {
                        naming.add(file.getFileName().toString());
                    }
                }
            }
        }

        assertEquals(List.of("Remedy.java"), naming);
    }
}
