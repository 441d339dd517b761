package dev.colla.app;

import dev.colla.app.cli.Colla;

/** Starts the command line. */
public final class Main {
    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] args) {
        // Otherwise picocli loads the SQL and time classes, and looks for Groovy, at every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        System.exit(Colla.run(args));
    }
}
