package dev.colla.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.app.session.Demo;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked outside the checkout in a folder with spaces, and run through two symbolic links. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveTest {
    private static final String VERSION = System.getProperty("colla.version");
    private static final String NAME = "colla-" + VERSION;
    private static final String HOME = "'my programs/" + NAME + "'";

    @TempDir
    static Path folder;

    @BeforeAll
    static void unpack() throws Exception {
        Files.copy(Path.of("target", NAME + ".tar.gz"), folder.resolve("colla.tar.gz"));
        Score score = Demo.score();
        Demo.playing(score, Solo.choose(score)).write(folder.resolve("my take.mid"));
        run("mkdir 'my programs' bin && tar -xzf colla.tar.gz -C 'my programs'").quietly();
        run("ln -s ../" + HOME + "/bin/colla bin/colla && ln -s \"$PWD/bin/colla\" colla")
                .quietly();
        run("./colla --version && until ls .cache/colla/*.jsa; do sleep 1; done 2>/dev/null")
                .quietly();
    }

    @Test
    void theDemoWritesItsSound() throws Exception {
        assertEquals(0, run("./colla demo --wav demo.wav").status());
        assertTrue(Files.size(folder.resolve("demo.wav")) > 1_000_000);
    }

    @Test
    void aScoreWithAnAccentInItsNameIsReplayedInTheCLocale() throws Exception {
        String said = run("score=$(printf 'pr\\303\\251lude.xml'); cp " + HOME + "/share/*.musicxml \"$score\";"
                        + " LC_ALL=C ./colla replay \"$score\" 'my take.mid' && rm \"$score\"")
                .quietly();
        assertTrue(said.matches("(?s).*accompanied: [1-9].*"), said);
    }

    @Test
    void laterStartsComeFromTheClassDataArchive() throws Exception {
        run("COLLA_JAVA_OPTIONS='-Xshare:on -Xlog:cds:file=log' ./colla --version")
                .quietly();
        assertTrue(Files.readString(folder.resolve("log")).contains("/.cache/colla/"));
    }

    @Test
    void aDamagedClassDataArchiveIsPassedOverInSilence() throws Exception {
        String said = run("cp -R .cache damaged && for file in damaged/colla/*.jsa; do rm -f $file; echo no >$file;"
                        + " done && XDG_CACHE_HOME=$PWD/damaged ./colla --version")
                .quietly();
        assertTrue(said.startsWith("colla " + VERSION + " ") && said.lines().count() == 1, said);
    }

    @Test
    void itRunsWithNoHomeOrWhereNothingCanBeCached() throws Exception {
        String said = run("XDG_CACHE_HOME=$PWD/colla.tar.gz ./colla -V; unset HOME; ./colla -V")
                .quietly();
        assertEquals(
                2,
                said.lines().filter(line -> line.startsWith("colla " + VERSION)).count());
    }

    @Test
    void aMissingJavaGetsOneLine() throws Exception {
        assertTrue(run("JAVA_HOME=$PWD ./colla").refusal().contains("has no bin/java"));
        String tools = "mkdir tools; for tool in readlink dirname; do ln -s $(command -v $tool) tools; done; ";
        assertTrue(run(tools + "JAVA_HOME= PATH=$PWD/tools ./colla; status=$?; rm -r tools; exit $status")
                .refusal()
                .contains("Java was not found"));
    }

    @Test
    void anOldJavaGetsOneLine() throws Exception {
        assertTrue(withJavaSaying("java version \"1.8.0_402\"").contains("is Java 8;"));
        assertTrue(withJavaSaying("openjdk version \"11.0.22\" 2024-01-16").contains("is Java 11;"));
        assertTrue(withJavaSaying("Unable to locate a Java Runtime.").contains("does not run"));
    }

    @Test
    void bashCompletesCommandsAndOptions() throws Exception {
        Files.writeString(folder.resolve("complete"), """
                . "$1"
                compopt() { :; } # It works only at a real prompt.
                try() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE="$*"; _complete_colla; echo "${COMPREPLY[@]}"; }
                try colla repl
                try colla replay --trac
                """);
        assertEquals(
                "replay\n--trace\n",
                run("bash complete " + HOME + "/share/completion.sh").quietly());
    }

    @Test
    void theZipHasAWindowsLauncherWithWindowsLineEnds() throws IOException {
        try (ZipFile zip = new ZipFile("target/" + NAME + ".zip")) {
            byte[] bytes =
                    zip.getInputStream(zip.getEntry(NAME + "/bin/colla.cmd")).readAllBytes();
            String script = new String(bytes, StandardCharsets.US_ASCII);
            assertTrue(script.startsWith("@echo off\r\n"));
            assertFalse(script.replace("\r\n", "").contains("\n"));
            assertTrue(zip.getEntry(NAME + "/lib/colla.jar").getSize() > 0);
        }
    }

    private static String withJavaSaying(String version) throws Exception {
        Path java = Files.createDirectories(folder.resolve("old java/bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho '" + version + "' >&2\n");
        return run("chmod +x 'old java/bin/java'; JAVA_HOME=\"$PWD/old java\" ./colla")
                .refusal();
    }

    private static Ran run(String line) throws IOException, InterruptedException {
        return Ran.shell(folder, line);
    }
}
