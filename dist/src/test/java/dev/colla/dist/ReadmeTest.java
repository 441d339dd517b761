package dev.colla.dist;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.colla.app.cli.Colla;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What the README tells a newcomer to type or to read is there. */
class ReadmeTest {
    private static final Path ROOT = Path.of("..");

    private static List<String> found(String pattern) throws IOException {
        List<String> all = Pattern.compile(pattern, Pattern.MULTILINE)
                .matcher(Files.readString(ROOT.resolve("README.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertFalse(all.isEmpty(), pattern);
        return all;
    }

    @Test
    void itsCommandsAreUnderstoodAsTheyStand() throws IOException {
        for (String line : found("^\\./colla ([^#\\n]*)")) {
            assertDoesNotThrow(() -> Colla.commandLine().parseArgs(line.strip().split(" +", -1)), line);
        }
    }

    @Test
    void thePackageThatItNamesIsThisVersions() throws IOException {
        assertEquals(List.of(System.getProperty("colla.version")), found("colla_([\\d.]+)-1_amd64\\.deb"));
    }

    @Test
    void itsLinksLeadToFiles() throws IOException {
        assertEquals(
                List.of(),
                found("]\\(([\\w./-]+)[#)]").stream()
                        .filter(link -> !Files.exists(ROOT.resolve(link)))
                        .toList());
    }
}
