package dev.colla.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** What a process did. */
record Ran(int status, String out, String err) {
    /** Runs a line of sh in a folder, with this JVM's Java and with the folder as its home. */
    static Ran shell(Path folder, String line) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("/bin/sh", "-c", line);
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.matches("XDG_CACHE_HOME|.*JAVA.*OPTIONS"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("HOME", folder.toString());
        return of(folder, builder);
    }

    static Ran of(Path folder, ProcessBuilder builder) throws IOException, InterruptedException {
        Path out = folder.resolve("stdout");
        Path err = folder.resolve("stderr");
        Process process = builder.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            process.getOutputStream().close();
            assertTrue(process.waitFor(3, TimeUnit.MINUTES), "it did not end");
        } finally {
            process.destroyForcibly();
        }
        return new Ran(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    /** Its output, given that it succeeded with nothing on standard error. */
    String quietly() {
        assertEquals("", err);
        assertEquals(0, status, out);
        return out;
    }

    /** Its one line of complaint. */
    String refusal() {
        assertEquals(1, status);
        assertEquals("", out);
        assertEquals(1, err.lines().count(), err);
        return err;
    }
}
