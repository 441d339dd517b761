package dev.colla.app.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PageWordingTest {
    private static final Pattern FLAG = Pattern.compile("--[a-z]|'colla ");

    @Test
    void aRemedyThatNamesAFlagBecomesThePagesOwn() {
        assertEquals(
                "that sounds like this piece an octave higher; choose “Find my key” in Controls",
                PageWording.of("that sounds like this piece an octave higher; try --transpose auto"));
        assertEquals("there is no part 9", PageWording.of("there is no part 9; 'colla info' lists the parts"));
        assertEquals("the tempo setting takes a number", PageWording.of("--tempo takes a number"));
    }

    @Test
    void aUsersOwnDashesAreLeftAlone() {
        String line = "that is Prelude--fugue; it is in /music/--old/a.mid";
        assertEquals(line, PageWording.of(line));
    }

    /** Every string in the modules that the page shows messages from. */
    @Test
    void noMessageReachesThePageWithAFlagInIt() throws IOException {
        List<String> messages = new ArrayList<>();
        for (String module : List.of("scores", "engine", "devices", "app")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
                for (Path file :
                        files.filter(each -> each.toString().endsWith(".java")).toList()) {
                    if (!file.toString().matches(".*\\W(cli|launch|latency|replay|PageWording)\\W.*")) {
                        Pattern.compile("\"([^\"\\n]* [^\"\\n]*)\"")
                                .matcher(Files.readString(file))
                                .results()
                                .forEach(text -> messages.add(text.group(1)));
                    }
                }
            }
        }
        List<String> withFlags = messages.stream().filter(FLAG.asPredicate()).toList();
        assertTrue(withFlags.size() > 5, "the messages were not found");
        assertEquals(
                List.of(),
                withFlags.stream()
                        .map(PageWording::of)
                        .filter(FLAG.asPredicate())
                        .toList());
    }
}
