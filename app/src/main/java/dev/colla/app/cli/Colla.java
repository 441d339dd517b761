package dev.colla.app.cli;

import dev.colla.score.CollaException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code colla} command: picks the subcommand, and turns every failure into one line. */
@Command(
        name = "colla",
        description = "Follows you through a score and plays the other parts.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT)
public final class Colla {
    private static final List<String> COMMANDS = List.of(
            "Demo", "Play", "Open", "Info", "Devices", "Replay", "Report", "Find", "Structure", "Compare", "Latency");

    private Colla() {}

    /** Runs a command on the standard streams and returns its exit status. */
    public static int run(String... args) {
        Charset charset = Charset.defaultCharset();
        return run(new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset), args);
    }

    /** Runs a command and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Colla());
        List<String> named = COMMANDS.stream()
                .filter(name -> args.length > 0 && name.equalsIgnoreCase(args[0]))
                .toList();
        for (String name : named.isEmpty() ? COMMANDS : named) {
            try {
                line.addSubcommand(Class.forName("dev.colla.app.cli." + name + "Command"));
            } catch (ClassNotFoundException absent) {
                // Not every command is built yet.
            }
        }
        line.setOut(out).setErr(err).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
        line.setParameterExceptionHandler((problem, given) -> {
            String name = problem.getCommandLine().getCommandSpec().qualifiedName();
            err.println("colla: " + Text.plain(problem.getMessage() + "; see '" + name + " --help'"));
            return 2;
        });
        line.setExecutionExceptionHandler((problem, command, parsed) -> {
            String cause = problem instanceof CollaException ? "" + problem.getMessage() : "internal error: " + problem;
            err.println("colla: " + Text.plain(cause));
            return 1;
        });
        int status = line.execute(args);
        out.flush();
        err.flush();
        return status;
    }
}
