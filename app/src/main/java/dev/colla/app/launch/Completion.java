package dev.colla.app.launch;

import dev.colla.app.cli.Colla;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh from the commands themselves, so that it cannot fall behind them. */
public final class Completion {
    private Completion() {}

    /** Takes the file to write. */
    public static void main(String[] args) throws IOException {
        Files.writeString(Path.of(args[0]), AutoComplete.bash("colla", Colla.commandLine()));
    }
}
