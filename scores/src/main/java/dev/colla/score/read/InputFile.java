package dev.colla.score.read;

import dev.colla.score.CollaException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Gets a file's bytes, within the size limit, and puts its name on what goes wrong. */
public final class InputFile {
    private InputFile() {}

    /** The whole file. */
    public static byte[] bytes(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new CollaException("it is a folder; name one file in it");
            }
            checkSize(Files.size(file));
            if (Files.isRegularFile(file)) {
                return Files.readAllBytes(file);
            }
            // A pipe declares no size.
            try (InputStream in = Files.newInputStream(file)) {
                return in.readNBytes(Limits.BYTES + 1);
            }
        } catch (NoSuchFileException missing) {
            throw new CollaException(file + ": there is no such file; check the name and the folder", missing);
        } catch (AccessDeniedException denied) {
            throw new CollaException(file + ": permission to read it is denied; check its permissions", denied);
        } catch (IOException failure) {
            throw new CollaException(file + ": cannot read it (" + failure.getMessage() + "); check the path", failure);
        } catch (CollaException refusal) {
            throw named(file.toString(), refusal);
        }
    }

    /** Refuses a file that is too large. */
    public static void checkSize(long bytes) {
        Limits.check(bytes / (double) (1 << 20), Limits.MEGABYTES, "MB of data");
    }

    /** The same refusal, with the file's name in front. */
    public static CollaException named(String fileName, CollaException refusal) {
        return new CollaException(FileText.visible(fileName + ": " + refusal.getMessage()), refusal);
    }

    /** Whether the bytes at an index spell some ASCII text. */
    public static boolean has(byte[] bytes, int at, String text) {
        if (at < 0 || at > bytes.length - text.length()) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            if (bytes[at + i] != (byte) text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** A file's name without its folder and extension, to stand in for a title. */
    public static String stem(String fileName) {
        String name = fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
        int dot = name.lastIndexOf('.');
        String stem = FileText.line(dot > 0 ? name.substring(0, dot) : name);
        return stem.isEmpty() ? "Untitled" : stem;
    }

    /** The first index from another on at which the bytes spell some text; or their length. */
    public static int find(byte[] bytes, int from, String text) {
        int at = from;
        while (at < bytes.length && !has(bytes, at, text)) {
            at++;
        }
        return at;
    }
}
