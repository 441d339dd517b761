package dev.colla.app.desktop;

import dev.colla.app.terminal.Text;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;

/** What a terminal would have shown. Several processes may write to it, and a failure to write stops nothing. */
final class AppLog {
    static final int MOST_BYTES = 1 << 20;

    private final Path file;

    AppLog(Path folder) {
        file = folder.resolve("colla.log");
    }

    /** Says whether the line was written. */
    boolean add(String line) {
        return append(Text.plain(line) + System.lineSeparator());
    }

    boolean add(Throwable fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        return append(trace.toString());
    }

    Path file() {
        return file;
    }

    private synchronized boolean append(String text) {
        try {
            Files.createDirectories(file.getParent());
            if (Files.exists(file) && Files.size(file) > MOST_BYTES) {
                Files.move(file, file.resolveSibling("colla-earlier.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            String line = LocalDateTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.MILLIS) + " " + text;
            Files.writeString(file, line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            return true;
        } catch (IOException unwritable) {
            return false;
        }
    }
}
