package dev.colla.app;

import dev.colla.app.cli.Colla;

/** Starts the command line. */
public final class Main {
    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] args) {
        System.exit(Colla.run(args));
    }
}
