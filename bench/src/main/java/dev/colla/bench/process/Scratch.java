package dev.colla.bench.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder of files and pipes. */
final class Scratch implements AutoCloseable {
    private final Path folder;
    private int pipes;

    Scratch() throws IOException {
        folder = Files.createTempDirectory("colla-bench");
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    Path pipe() throws IOException, InterruptedException {
        Path pipe = file("pipe" + pipes++);
        if (new ProcessBuilder("mkfifo", pipe.toString()).inheritIO().start().waitFor() != 0) {
            throw new IOException("mkfifo failed");
        }
        return pipe;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
