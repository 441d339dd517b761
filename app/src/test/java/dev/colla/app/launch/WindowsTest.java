package dev.colla.app.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Windows needs, as far as it can be tried elsewhere. */
class WindowsTest {
    @TempDir
    Path checkout;

    private static String encoding(boolean console, boolean gitBash, String... pairs) {
        Properties java = new Properties();
        for (int i = 0; i < pairs.length; i += 2) {
            java.setProperty(pairs[i], pairs[i + 1]);
        }
        return ConsoleEncoding.of("stdout", java, console, gitBash).name();
    }

    @Test
    void aConsoleGetsItsOwnEncodingAndAFileTheUsualOne() {
        String usual = Charset.defaultCharset().name();
        assertEquals("IBM850", encoding(true, false, "sun.stdout.encoding", "cp850"));
        assertEquals("UTF-8", encoding(true, false, "sun.stdout.encoding", "cp65001"));
        assertEquals("IBM437", encoding(false, false, "stdout.encoding", "cp437", "native.encoding", "Cp1252"));
        assertEquals("windows-31j", encoding(true, false, "stdout.encoding", "MS932", "native.encoding", "MS932"));
        assertEquals(usual, encoding(false, false, "stdout.encoding", "Cp1252", "native.encoding", "Cp1252"));
        assertEquals("UTF-8", encoding(false, true, "stdout.encoding", "Cp1252", "native.encoding", "Cp1252"));
        assertEquals(usual, encoding(true, false, "sun.stdout.encoding", "no such thing"));
    }

    @Test
    void theJarIsBuiltAgainOnlyWhenASourceIsNewer() throws IOException {
        write("app/src/main/A.java", 1);
        assertFalse(Freshness.isFresh(checkout.toFile()));
        write("app/target/colla.jar", 2);
        write("app/src/test/ATest.java", 3);
        write("engine/target/B.class", 3);
        assertTrue(Freshness.isFresh(checkout.toFile()));
        write("engine/src/main/B.java", 3);
        assertFalse(Freshness.isFresh(checkout.toFile()));
    }

    private void write(String name, int hour) throws IOException {
        Path file = checkout.resolve(name);
        Files.createDirectories(file.getParent());
        Files.setLastModifiedTime(Files.createFile(file), FileTime.from(hour, TimeUnit.HOURS));
    }
}
