package dev.colla.app;

import dev.colla.app.cli.Colla;
import dev.colla.app.launch.ConsoleEncoding;
import java.io.PrintStream;
import java.io.PrintWriter;

/** Starts the command line. */
public final class Main {
    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] args) {
        // Otherwise picocli loads the SQL and time classes, and looks for Groovy, at every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        // Otherwise JNA runs ldconfig to learn folders that Colla has no use for.
        System.getProperties().putIfAbsent("jna.platform.library.path", "");
        System.exit(Colla.run(writer(System.out, "stdout"), writer(System.err, "stderr"), args));
    }

    private static PrintWriter writer(PrintStream stream, String name) {
        return new PrintWriter(stream, true, ConsoleEncoding.of(name));
    }
}
