package dev.colla.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Whatever the jar holds of others' work comes with the text of its licence. */
class LicenceTest {
    /** Words from the body of each licence, which its name alone would not have. */
    private static final Map<String, String> WORDS = Map.of(
            "Apache-2.0", "Grant of Patent License",
            "BSD-2-Clause", "Gil Tene",
            "BSD-3-Clause", "Neither the name",
            "EPL-1.0", "State of New York",
            "EPL-2.0", "Secondary License",
            "LGPL-2.0", "work that uses the Library",
            "MIT", "Permission is hereby granted",
            "MPL-1.1", "Initial Developer Grant");

    @Test
    void everyBundledLibraryIsListedAndItsLicenceIsThere() throws IOException {
        try (ZipFile colla = new ZipFile("../app/target/colla.jar")) {
            List<String[]> rows = text(colla, "META-INF/licenses/README.txt")
                    .lines()
                    .map(line -> line.split(" {2,}", -1))
                    .filter(row -> row.length == 3)
                    .toList();
            for (String[] row : rows) {
                assertTrue(text(colla, row[2]).replaceAll("\\s+", " ").contains(WORDS.get(row[1])), row[0]);
            }
            List<String> bundled = new ArrayList<>();
            for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
                if (jar.endsWith(".jar") && !jar.matches(".*colla-\\w+-[^/\\\\]*") && isIn(colla, jar)) {
                    bundled.add(jar.replace(File.separatorChar, '.'));
                }
            }
            assertTrue(bundled.size() > 20, bundled::toString);
            bundled.removeIf(jar -> rows.stream().anyMatch(row -> jar.contains("." + row[0] + ".")));
            assertEquals(List.of(), bundled);
        }
    }

    private static boolean isIn(ZipFile colla, String jar) throws IOException {
        try (ZipFile library = new ZipFile(jar)) {
            return library.stream()
                    .anyMatch(entry -> entry.getName().endsWith(".class") && colla.getEntry(entry.getName()) != null);
        }
    }

    private static String text(ZipFile jar, String name) throws IOException {
        assertNotNull(jar.getEntry(name), name);
        return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
    }
}
