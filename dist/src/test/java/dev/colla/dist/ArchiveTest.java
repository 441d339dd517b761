package dev.colla.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.colla.app.piece.Demo;
import dev.colla.device.bank.BundledBank;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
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
    void theDemoSoundsWithTheBundledBankAndPreparesItOnlyOnce() throws Exception {
        assumeTrue(BundledBank.isPresent() || System.getenv("CI") != null, "the bank was not fetched");
        Ran first = run("./colla demo --wav demo.wav");
        Ran second = run("./colla demo --wav demo.wav");
        assertEquals(0, first.status() + second.status());
        assertTrue((first.out() + first.err()).contains("preparing the instruments"), first.toString());
        assertFalse((second.out() + second.err()).contains("preparing"), second.toString());
        assertTrue(peak("demo.wav") > 3000);
        assertTrue(run("./colla devices").quietly().contains("FluidR3Mono, which comes with Colla"));
        assertTrue(
                run("cat " + HOME + "/share/FluidR3Mono_License.md").quietly().contains("Frank Wen"));
    }

    @Test
    void aBuildWithoutTheBankStillSoundsAndSaysSo() throws Exception {
        run("cp " + HOME + "/lib/colla.jar bare.jar").quietly();
        try (FileSystem jar = FileSystems.newFileSystem(folder.resolve("bare.jar"))) {
            Files.deleteIfExists(jar.getPath("dev/colla/device/bank/FluidR3Mono_GM.sf3"));
            Files.writeString(jar.getPath("dev/colla/device/bank/missing.txt"), "there was no network");
        }
        Ran demo = run(
                "\"$JAVA_HOME/bin/java\" -Duser.home=\"$PWD/bare\" -Dcolla.cache=bare -jar bare.jar demo --wav bare.wav");
        assertEquals(0, demo.status(), demo.toString());
        assertTrue(
                (demo.out() + demo.err()).contains("without its own sound bank: there was no network"),
                demo.toString());
        assertTrue(peak("bare.wav") > 1000);
    }

    @Test
    void itIsSmallEnoughToDownloadAndMayUseNativeCode() throws IOException {
        assertTrue(Files.size(folder.resolve("colla.tar.gz")) <= 45_000_000);
        try (JarFile jar = new JarFile(
                folder.resolve("my programs/" + NAME + "/lib/colla.jar").toFile())) {
            assertEquals("ALL-UNNAMED", jar.getManifest().getMainAttributes().getValue("Enable-Native-Access"));
        }
    }

    @Test
    void aConsoleGetsItsOwnEncoding() throws Exception {
        String said = run("COLLA_JAVA_OPTIONS=-Dsun.stderr.encoding=cp850 ./colla info \"$(printf 'F\\303\\274r.mid')\""
                        + " 2>&1 | od -An -tx1 | tr -d ' \\n'")
                .quietly();
        assertTrue(said.contains("468172"), said);
    }

    private static int peak(String wav) throws IOException {
        var samples = ByteBuffer.wrap(Files.readAllBytes(folder.resolve(wav)))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        return IntStream.range(100, samples.limit()).map(samples::get).max().orElseThrow();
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
            assertTrue(zip.getEntry(NAME + "/lib/find-java.cmd").getSize() > 0);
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
