package dev.colla.device.common;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts exceptions into words for a one-line message. */
public final class Failures {
    private Failures() {}

    /** A failure's cause in a few words. The JDK's message for a file is often just the file's name. */
    public static String cause(Exception failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        String words = failure instanceof FileSystemException file ? file.getReason() : failure.getMessage();
        return words == null ? failure.getClass().getSimpleName() : words;
    }
}
