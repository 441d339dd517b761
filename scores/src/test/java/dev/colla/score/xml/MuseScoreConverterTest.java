package dev.colla.score.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.score.CollaException;
import dev.colla.score.Scores;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A shell script stands in for MuseScore. */
@DisabledOnOs(OS.WINDOWS)
class MuseScoreConverterTest {
    private static final String PROPERTY = "colla.musescore";
    private static final String EXPORT =
            "<score-partwise><movement-title>Air</movement-title><part><measure><note><pitch><step>C</step><octave>4</octave></pitch><duration>4</duration></note></measure></part></score-partwise>";

    private final String before = System.getProperty(PROPERTY);

    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void writeFiles() throws IOException {
        project = Files.writeString(
                Files.createDirectory(folder.resolve("music")).resolve("air.mscx"),
                "<museScore><!-- " + UUID.randomUUID() + " --></museScore>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("export")))) {
            zip.putNextEntry(new ZipEntry("score.xml"));
            zip.write(EXPORT.getBytes(StandardCharsets.UTF_8));
        }
    }

    @AfterEach
    void restore() {
        if (before == null) {
            System.clearProperty(PROPERTY);
        } else {
            System.setProperty(PROPERTY, before);
        }
    }

    private Path install(String script) throws IOException {
        Path program = Files.writeString(folder.resolve("mscore"), "#!/bin/sh\ncd '" + folder + "'\n" + script + "\n");
        assertTrue(program.toFile().setExecutable(true));
        System.setProperty(PROPERTY, program.toString());
        return program;
    }

    @Test
    void aProjectIsConvertedOnceAndListedInItsFolder() throws IOException {
        install("[ \"$1\" = -o ] && grep -q museScore \"$3\" && echo \"$3\" >> runs && cp export \"$2\"");
        assertEquals("Air", Scores.read(project).title());
        assertTrue(Scores.musicXml(project).orElseThrow().endsWith(EXPORT));
        List<String> runs = Files.readAllLines(folder.resolve("runs"));
        assertEquals(1, runs.size());
        assertFalse(Files.exists(Path.of(runs.get(0)).getParent()), "the temporary folder is removed");
        assertEquals(List.of(project), Scores.filesIn(project.getParent()));
        Path export = Files.writeString(project.resolveSibling("air.musicxml"), EXPORT);
        assertEquals(List.of(export), Scores.filesIn(project.getParent()));
    }

    @Test
    void withNoMuseScoreTheFileIsNamedAndNotListed() {
        System.setProperty(PROPERTY, folder.resolve("absent").toString());
        assertEquals(
                project + ": it is a MuseScore project; open it in MuseScore and export it as MusicXML",
                assertThrows(CollaException.class, () -> Scores.read(project)).getMessage());
        assertEquals(List.of(), Scores.filesIn(project.getParent()));
    }

    @Test
    void aProjectThatIsCutShortIsNotConverted() throws IOException {
        install("cp export \"$2\"");
        Files.writeString(project, "<museScore><Score>");
        assertTrue(assertThrows(CollaException.class, () -> Scores.read(project))
                .getMessage()
                .contains("cut short"));
    }

    @Test
    void aFailureIsReported() throws IOException {
        install("echo starting; echo 'cannot read the file' >&2; echo; exit 1");
        assertTrue(assertThrows(CollaException.class, () -> Scores.read(project))
                .getMessage()
                .matches(".*could not convert it.*\\(it said: cannot read the file\\).*"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFlatpakIsFoundOffThePathAndIsGivenAPlainFolderInTheUsersHome() throws IOException {
        Path home = Files.createDirectory(folder.resolve("home"));
        Path exports = Files.createDirectories(home.resolve(".local/share/flatpak/exports/bin"));
        Path program = Files.move(
                install("case \"$3\" in '" + home + "'/[!.]*) cp export \"$2\" ;; esac"),
                exports.resolve("org.musescore.MuseScore"));
        System.clearProperty(PROPERTY);
        String usual = System.setProperty("user.home", home.toString());
        try {
            assertEquals(program, MuseScoreConverter.installed(""));
            System.setProperty(PROPERTY, program.toString());
            assertEquals("Air", Scores.read(project).title());
            assertTrue(Stream.of(home.toFile().list()).allMatch(name -> name.startsWith(".")), "the folder is removed");
        } finally {
            System.setProperty("user.home", usual);
        }
    }

    @Test
    void withNoDisplayBothOfItsVariablesSaySoAndWithOneNeitherDoes() {
        Map<String, String> headless = new HashMap<>(Map.of("QT_QPA_PLATFORM", "wayland"));
        Map<String, String> desktop = new HashMap<>(Map.of("DISPLAY", ":0"));

        MuseScoreConverter.withoutDisplay(headless);
        MuseScoreConverter.withoutDisplay(desktop);

        assertEquals(Map.of("QT_QPA_PLATFORM", "offscreen", "MU_QT_QPA_PLATFORM", "offscreen"), headless);
        assertEquals(Map.of("DISPLAY", ":0"), desktop);
    }

    @Test
    void aConversionThatHangsIsEnded() throws Exception {
        MuseScoreConverter converter =
                new MuseScoreConverter(install("exec sleep 600"), Duration.ofMillis(100), folder.resolve("cache"));
        assertTrue(assertThrows(CollaException.class, () -> converter.convert(new byte[1]))
                .getMessage()
                .contains("did not convert it within"));
        for (ProcessHandle child : ProcessHandle.current().children().toList()) {
            child.onExit().get(60, TimeUnit.SECONDS);
        }
    }
}
