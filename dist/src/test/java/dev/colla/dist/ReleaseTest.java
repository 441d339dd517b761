package dev.colla.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs that were written for a release keep working. {@link ProductSurface} made each listing. */
class ReleaseTest {
    /** These say in their Javadoc that they may grow. */
    private static final Set<String> OPEN_ENUMS =
            Set.of("dev.colla.engine.Event$Kind", "dev.colla.device.DeviceEvent$Kind");

    private static Set<String> today;

    @BeforeAll
    static void listToday(@TempDir Path folder) throws Exception {
        today = ProductSurface.list(folder);
    }

    static List<String> released() throws IOException {
        List<String> lines = new ArrayList<>();
        for (String release : List.of("0.1.0", "a2fca80")) {
            lines.addAll(Files.readAllLines(Path.of("src/test/released-" + release + ".txt")));
        }
        return lines;
    }

    @Test
    void nothingThatWasReleasedHasGone() throws IOException {
        List<String> gone = released().stream()
                .filter(line -> !today.contains(line) && !line.startsWith("abstract "))
                .toList();
        assertEquals(List.of(), gone);
    }

    @Test
    void noReleasedInterfaceAsksMoreOfThoseWhoImplementIt() throws IOException {
        assertEquals(List.of(), addedToReleasedTypes("abstract "));
    }

    /** A switch that covered every constant would throw. */
    @Test
    void noClosedEnumHasGrown() throws IOException {
        List<String> added = addedToReleasedTypes("constant ").stream()
                .filter(line -> !OPEN_ENUMS.contains(typeOf(line)))
                .toList();
        assertEquals(List.of(), added);
    }

    private static List<String> addedToReleasedTypes(String kind) throws IOException {
        List<String> released = released();
        return today.stream()
                .filter(line -> line.startsWith(kind) && !released.contains(line))
                .filter(line -> released.stream().anyMatch(old -> old.startsWith("type " + typeOf(line) + " ")))
                .toList();
    }

    private static String typeOf(String line) {
        return line.split(" ", -1)[1];
    }
}
