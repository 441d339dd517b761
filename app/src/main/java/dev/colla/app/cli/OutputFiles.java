package dev.colla.app.cli;

import dev.colla.app.takes.Takes;
import dev.colla.score.CollaException;
import dev.colla.score.Take;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** Writes a command's results without harming what the user has played or given. */
final class OutputFiles {
    private OutputFiles() {}

    /** Refuses a file that is one of the command's inputs, or a recorded take. */
    static void check(Path file, List<Path> inputs) {
        checkNotAmong(file, inputs);
        if (Files.isRegularFile(file) && isRecording(file)) {
            throw new CollaException(file + " is a recorded take and will not be overwritten; name another file");
        }
    }

    static void checkNotAmong(Path file, List<Path> inputs) {
        for (Path input : inputs) {
            if (same(file, input)) {
                throw new CollaException(
                        file + " is read by this command and will not be overwritten; name another file");
            }
        }
    }

    static void write(Path file, String text) {
        try {
            Files.writeString(file, text);
        } catch (IOException problem) {
            String cause = problem instanceof NoSuchFileException
                    ? "its folder does not exist"
                    : problem instanceof AccessDeniedException ? "permission denied" : "" + problem.getMessage();
            throw new CollaException("cannot write " + file + " (" + cause + "); name another file", problem);
        }
    }

    private static boolean same(Path a, Path b) {
        try {
            return Files.isSameFile(a, b);
        } catch (IOException missing) {
            return false;
        }
    }

    private static boolean isRecording(Path file) {
        try {
            return Takes.isRecording(Take.read(file));
        } catch (CollaException notATake) {
            return false;
        }
    }
}
