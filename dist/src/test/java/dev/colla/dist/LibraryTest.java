package dev.colla.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.app.piece.Demo;
import dev.colla.engine.sim.SimulatedPlayer;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The examples in docs/library.md, compiled and run on the module path, where only what is exported can be seen. */
class LibraryTest {
    private static final Path PAGE = Path.of("../docs/library.md");
    private static final List<Path> JARS = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator))
            .map(Path::of)
            .filter(
                    jar -> jar.getFileName()
                            .toString()
                            .matches(
                                    "(colla-(scores|engine|devices)|disruptor|juniversalchardet|coremidi4j|jna|jorbis|jspecify)-.*"))
            .toList();

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheScore() throws IOException {
        Files.write(folder.resolve("score.xml"), Demo.bytes());
    }

    @Test
    void theFirstExamplePlacesEveryNoteOfATake() throws Exception {
        Score score = Demo.score();
        Take take = new SimulatedPlayer(score, Solo.choose(score), 1).perform();
        take.write(folder.resolve("take.mid"));
        List<String> lines = run("Follow", "dev.colla.engine", "score.xml", "take.mid")
                .lines()
                .toList();
        assertEquals(IntStream.range(0, take.size()).filter(take::isNoteOn).count(), lines.size());
        var notes = score.parts().get(0).notes();
        var last = notes.get(notes.size() - 1);
        assertEquals(
                "key " + last.pitch() + " in bar "
                        + score.measures().get(last.measure()).label(),
                lines.get(lines.size() - 1));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theSecondExamplePlaysToItsOutput() throws Exception {
        Ran.shell(folder, "mkfifo keys && touch sound").quietly();
        run("Accompany", "dev.colla.devices", "score.xml", "./keys", "./sound");
        assertTrue(Files.size(folder.resolve("sound")) > 0);
    }

    @Test
    void thePageListsJustWhatIsExported() throws IOException {
        List<String> exported = ModuleFinder.of(JARS.toArray(Path[]::new)).findAll().stream()
                .flatMap(module -> module.descriptor().exports().stream())
                .filter(export -> export.source().startsWith("dev.colla") && !export.isQualified())
                .map(export -> export.source())
                .sorted()
                .toList();
        List<String> listed = Pattern.compile("(?m)^\\|[^|]*\\|[^|]*\\| `(dev\\.colla[a-z.]*)`")
                .matcher(Files.readString(PAGE))
                .results()
                .map(row -> row.group(1))
                .sorted()
                .toList();
        assertEquals(exported, listed);
    }

    private String run(String name, String module, String... args) throws Exception {
        Matcher example = Pattern.compile("```java\n([^`]*public class " + name + " [^`]*)```")
                .matcher(Files.readString(PAGE));
        assertTrue(example.find(), name + " is not on the page");
        Files.writeString(folder.resolve(name + ".java"), example.group(1));
        String path = JARS.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        List<String> line = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        line.addAll(List.of("-XX:TieredStopAtLevel=1", "--module-path", path, "--add-modules", module, name + ".java"));
        line.addAll(List.of(args));
        Ran ran = Ran.of(folder, new ProcessBuilder(line));
        assertEquals(0, ran.status(), ran.err());
        return ran.out();
    }
}
