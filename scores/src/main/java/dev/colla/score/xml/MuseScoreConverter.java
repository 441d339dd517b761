package dev.colla.score.xml;

import dev.colla.score.CollaException;
import dev.colla.score.read.InputFile;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Has an installed MuseScore export a file of its own as MusicXML. That takes seconds, so the results are kept. */
public final class MuseScoreConverter {
    static final Duration TIME_LIMIT = Duration.ofSeconds(60);

    private static final List<String> COMMANDS = List.of(
            "mscore4portable",
            "mscore4",
            "musescore4",
            "MuseScore4",
            "mscore",
            "musescore",
            "musescore.mscore",
            "org.musescore.MuseScore",
            "mscore3",
            "musescore3",
            "MuseScore3");
    private static final int MOST_KEPT = 500;
    private static final int MOST_QUOTED = 200;
    private static final boolean LINUX = System.getProperty("os.name", "").equals("Linux");

    private final Path program;
    private final Duration limit;
    private final Path cache;

    MuseScoreConverter(Path program, Duration limit, Path cache) {
        this.program = program;
        this.limit = limit;
        this.cache = cache;
    }

    /** Whether there is a MuseScore to run. */
    public static boolean isInstalled() {
        return installed() != null;
    }

    /** The program that {@code COLLA_MUSESCORE} or the property {@code colla.musescore} names, or else the newest to be found. */
    static @Nullable Path installed() {
        return installed(Objects.requireNonNullElse(System.getenv("PATH"), ""));
    }

    static @Nullable Path installed(String path) {
        String named = System.getProperty("colla.musescore", System.getenv("COLLA_MUSESCORE"));
        List<File> candidates = new ArrayList<>();
        if (named != null) {
            candidates.add(new File(named));
        } else {
            for (String version : List.of("4", "3")) {
                candidates.add(new File("/Applications/MuseScore " + version + ".app/Contents/MacOS/mscore"));
                candidates.add(new File(
                        Objects.requireNonNullElse(System.getenv("ProgramFiles"), "/"),
                        "MuseScore " + version + "/bin/MuseScore" + version + ".exe"));
            }
            // A desktop's PATH often lacks the folders of snaps and Flatpaks.
            List<String> folders = new ArrayList<>(List.of(path.split(File.pathSeparator, -1)));
            folders.addAll(List.of(
                    System.getProperty("user.home") + "/.local/share/flatpak/exports/bin",
                    "/var/lib/flatpak/exports/bin",
                    "/snap/bin"));
            for (String command : COMMANDS) {
                for (String folder : folders) {
                    candidates.add(new File(folder, command + (File.separatorChar == '\\' ? ".exe" : "")));
                }
            }
        }
        for (File candidate : candidates) {
            // A relative folder on the path could make a download run a program that lies beside it.
            if ((named != null || candidate.isAbsolute()) && candidate.isFile() && candidate.canExecute()) {
                return candidate.toPath().toAbsolutePath();
            }
        }
        return null;
    }

    static Path cacheFolder() {
        String base = System.getenv(File.separatorChar == '\\' ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        return (base == null || base.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(base))
                .resolve("colla/musescore");
    }

    /** The compressed MusicXML of a MuseScore file's bytes. */
    byte[] convert(byte[] file) {
        Path kept = cache.resolve(digest(file) + ".mxl");
        try {
            if (Files.isRegularFile(kept)) {
                return InputFile.bytes(kept);
            }
            Path folder = workFolder();
            try {
                Path out = folder.resolve("converted.mxl");
                run(
                        Files.write(folder.resolve(MxlContainer.recognises(file) ? "score.mscz" : "score.mscx"), file),
                        out);
                byte[] converted = InputFile.bytes(out);
                MxlContainer.score(converted);
                keep(converted, kept);
                return converted;
            } finally {
                delete(folder);
            }
        } catch (IOException failure) {
            throw refusal("could not be run: " + failure.getMessage());
        }
    }

    /** A snap or a Flatpak has a temporary folder of its own, and a snap sees no hidden folder in the user's home. */
    private static Path workFolder() throws IOException {
        Path home = Path.of(System.getProperty("user.home"));
        return LINUX && Files.isWritable(home)
                ? Files.createTempDirectory(home, "colla-converting-")
                : Files.createTempDirectory("colla-musescore");
    }

    private void run(Path in, Path out) throws IOException {
        Path log = in.resolveSibling("said.txt");
        ProcessBuilder command = new ProcessBuilder(program.toString(), "-o", out.toString(), in.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        if (LINUX) {

            withoutDisplay(command.environment());
        }
        Process process = command.start();
        Thread atExit = new Thread(() -> {
            end(process);
            delete(in.resolveSibling(""));
        });
        hook(() -> Runtime.getRuntime().addShutdownHook(atExit));
        try {
            process.getOutputStream().close();
            if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
                throw refusal("did not convert it within " + limit.toSeconds() + " seconds" + lastLine(log));
            }
            if (!Files.isRegularFile(out)) {
                throw refusal("could not convert it, perhaps because a newer version saved it" + lastLine(log));
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw refusal("was interrupted");
        } finally {
            end(process);
            hook(() -> Runtime.getRuntime().removeShutdownHook(atExit));
        }
    }

    /** Later versions overrule Qt's variable, and insist on X11, unless their own is set too. */
    static void withoutDisplay(Map<String, String> environment) {
        if (environment.getOrDefault("DISPLAY", "").isEmpty()) {
            environment.put("QT_QPA_PLATFORM", "offscreen");
            environment.put("MU_QT_QPA_PLATFORM", "offscreen");
        }
    }

    private static void hook(Runnable change) {
        try {
            change.run();
        } catch (IllegalStateException exiting) {
            // It is too late to change what happens at the exit.
        }
    }

    private static void end(Process process) {
        List<ProcessHandle> helpers = process.descendants().toList();
        process.destroyForcibly();
        helpers.forEach(ProcessHandle::destroyForcibly);
    }

    /** The last thing that it printed, in brackets, or nothing. */
    private static String lastLine(Path log) throws IOException {
        try (InputStream in = Files.newInputStream(log)) {
            in.skipNBytes(Math.max(0, Files.size(log) - 10L * MOST_QUOTED));
            return new String(in.readNBytes(10 * MOST_QUOTED), StandardCharsets.UTF_8)
                    .lines()
                    .map(line ->
                            line.replaceAll("\\e\\[[\\d;]*m|\\p{Cntrl}", " ").strip())
                    .filter(line -> !line.isEmpty())
                    .reduce((earlier, later) -> later)
                    .map(line -> " (it said: " + line.substring(Math.max(0, line.length() - MOST_QUOTED)) + ")")
                    .orElse("");
        }
    }

    private void keep(byte[] converted, Path kept) {
        try {
            Files.createDirectories(cache);
            Files.move(
                    Files.write(Files.createTempFile(cache, "new", ".tmp"), converted),
                    kept,
                    StandardCopyOption.ATOMIC_MOVE);
            try (Stream<Path> files = Files.list(cache)) {
                files.map(Path::toFile)
                        .sorted(Comparator.comparingLong(File::lastModified).reversed())
                        .skip(MOST_KEPT)
                        .forEach(File::delete);
            }
        } catch (IOException unwritable) {
            // The score is converted again next time.
        }
    }

    private static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException | UncheckedIOException gone) {
            // An exit may be removing it too.
        }
    }

    private static String digest(byte[] file) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(file));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static CollaException refusal(String cause) {
        return new CollaException("it is a MuseScore project, and the installed MuseScore " + cause
                + "; open it in MuseScore and export it as MusicXML");
    }
}
