package dev.colla.app.launch;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Properties;

/** The encoding in which a standard stream is read. A Windows console has its own, which is not that of files. */
public final class ConsoleEncoding {
    private ConsoleEncoding() {}

    /** For "stdout" or "stderr". */
    @SuppressWarnings(
            "SystemConsoleNull") // Where a pipe counts as a console, it gets the system's encoding, as is usual.
    public static Charset of(String stream) {
        boolean windows = File.separatorChar == '\\';
        return of(
                stream,
                System.getProperties(),
                windows && System.console() != null,
                windows && System.getenv("MSYSTEM") != null);
    }

    static Charset of(String stream, Properties java, boolean windowsConsole, boolean gitBash) {
        // Java 17 names an encoding only for a console. Later ones name the system's for a file or a pipe too.
        String name = java.getProperty("sun." + stream + ".encoding");
        String later = java.getProperty(stream + ".encoding");
        if (name == null && later != null && (windowsConsole || !later.equals(java.getProperty("native.encoding")))) {
            name = later;
        }
        try {
            if (name != null) {
                return name.matches("(?i)(cp|ms)65001") ? StandardCharsets.UTF_8 : Charset.forName(name);
            }
        } catch (IllegalArgumentException unknown) {
            // Most letters will still be right.
        }
        return gitBash ? StandardCharsets.UTF_8 : Charset.defaultCharset(); // Git Bash's window is a pipe to Java.
    }
}
