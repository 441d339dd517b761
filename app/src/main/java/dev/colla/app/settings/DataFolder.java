package dev.colla.app.settings;

import dev.colla.problem.Problem;
import dev.colla.problem.Remedy;
import dev.colla.score.CollaException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;

/** The folder that holds a user's choices, takes and added scores. Nothing is made until it is needed. */
public record DataFolder(Path root) {
    private static final int LONGEST_STEM = 60;

    /** Where this system keeps a user's data. */
    public static DataFolder ofUser() {
        Path home = Path.of(System.getProperty("user.home"));
        String system = System.getProperty("os.name", "");
        if (system.startsWith("Mac")) {
            return new DataFolder(home.resolve("Library/Application Support/Colla"));
        }
        boolean windows = system.startsWith("Windows");
        String given = System.getenv(windows ? "APPDATA" : "XDG_DATA_HOME");
        Path base = given == null || given.isBlank()
                ? home.resolve(windows ? "AppData/Roaming" : ".local/share")
                : Path.of(given);
        return new DataFolder(base.resolve(windows ? "Colla" : "colla"));
    }

    public Path choices() {
        return root.resolve("choices.json");
    }

    public Path scores() {
        return root.resolve("scores");
    }

    public Path takes() {
        return root.resolve("takes");
    }

    /** What a score is known by, wherever its file is and whatever it is called. */
    public static String fingerprint(byte[] file) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(file), 0, 8);
        } catch (NoSuchAlgorithmException everyJdkHasIt) {
            throw new IllegalStateException(everyJdkHasIt);
        }
    }

    /** The fingerprint of a score that has just been read, and so is within the size limit. */
    public static String fingerprint(Path file) {
        try {
            return fingerprint(Files.readAllBytes(file));
        } catch (IOException problem) {
            throw new CollaException(file + " has gone or cannot be read; check it and try again", problem);
        }
    }

    /** Any text as part of a file name that every system and locale can hold. */
    public static String stem(String text) {
        String stem = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9_]+", "-");
        stem = stem.substring(0, Math.min(stem.length(), LONGEST_STEM)).replaceAll("^-|-$", "");
        boolean reserved = stem.toLowerCase(Locale.ROOT).matches("|con|prn|aux|nul|com\\d|lpt\\d");
        return reserved ? "score" + stem : stem;
    }

    /** The first of stem, stem-2, stem-3 and so on that no file in a folder has. */
    public static Path unused(Path folder, String stem, String extension) {
        Path file = folder.resolve(stem + extension);
        for (int copy = 2; Files.exists(file, LinkOption.NOFOLLOW_LINKS); copy++) {
            file = folder.resolve(stem + "-" + copy + extension);
        }
        return file;
    }

    /** The name itself if it is free, or else the first free one with a number added. */
    public static Path unused(Path file) {
        String name = "" + file.getFileName();
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        return unused(file.resolveSibling(""), name.substring(0, dot), name.substring(dot));
    }

    /** Writes a file in one step, so that a crash leaves either the old text or the new. */
    public static void replace(Path file, String text) throws IOException {
        Path folder = Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        Path draft = Files.createTempFile(folder, ".draft", ".tmp");
        try {
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                for (ByteBuffer bytes = StandardCharsets.UTF_8.encode(text); bytes.hasRemaining(); ) {
                    channel.write(bytes);
                }
                channel.force(false);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** The one line for a file or folder here that could not be written. */
    public static CollaException cannotWrite(Path path, IOException problem) {
        String cause = problem instanceof AccessDeniedException
                ? "permission denied"
                : problem instanceof FileAlreadyExistsException ? "a file is in the way" : "" + problem.getMessage();
        return new CollaException(
                new Problem("cannot write " + path + " (" + cause + ")", Remedy.CHOOSE_DATA_FOLDER), problem);
    }
}
