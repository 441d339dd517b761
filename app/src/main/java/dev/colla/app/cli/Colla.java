package dev.colla.app.cli;

import dev.colla.app.terminal.Text;
import dev.colla.engine.LiveEngine;
import dev.colla.score.CollaException;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The {@code colla} command: picks the subcommand, and turns every failure into one line. */
@Command(
        name = "colla",
        description = "Follows you through a score and plays the other parts.",
        mixinStandardHelpOptions = true,
        versionProvider = Colla.Version.class,
        scope = ScopeType.INHERIT)
public final class Colla {
    /** In the order of the help. */
    private static final List<String> COMMANDS = List.of(
            "demo",
            "play",
            "open",
            "listen",
            "info",
            "devices",
            "replay",
            "report",
            "find",
            "structure",
            "compare",
            "latency");

    private Colla() {}

    /** Runs a command and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        // Reading a command's options takes time, so the others are left alone when one is named.
        String first = args.length > 0 ? args[0] : "";
        if (first.equals("play") || first.equals("open") || first.equals("listen")) {
            // Another processor can do this while the options and the score are read.
            LiveEngine.warmUp();
        }
        boolean versionAlone = args.length == 1 && (first.equals("--version") || first.equals("-V"));
        CommandLine line = commandLine(COMMANDS.contains(first) ? List.of(first) : versionAlone ? List.of() : COMMANDS);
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
        int status = line.execute(args.length == 0 ? new String[] {"--help"} : args);
        out.flush();
        err.flush();
        return status;
    }

    /** Every command with its options. */
    public static CommandLine commandLine() {
        return commandLine(COMMANDS);
    }

    private static CommandLine commandLine(List<String> names) {
        CommandLine line = new CommandLine(new Colla());
        names.forEach(name -> line.addSubcommand(command(name)));
        return line;
    }

    /** A switch loads only the class that it picks. */
    private static Class<?> command(String name) {
        return switch (name) {
            case "demo" -> DemoCommand.class;
            case "play" -> PlayCommand.class;
            case "open" -> OpenCommand.class;
            case "listen" -> ListenCommand.class;
            case "info" -> InfoCommand.class;
            case "devices" -> DevicesCommand.class;
            case "replay" -> ReplayCommand.class;
            case "report" -> ReportCommand.class;
            case "find" -> FindCommand.class;
            case "structure" -> StructureCommand.class;
            case "compare" -> CompareCommand.class;
            case "latency" -> LatencyCommand.class;
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** The version is in the jar's manifest, so loose classes have none. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Colla.class.getPackage().getImplementationVersion();
            return new String[] {
                "colla " + (version == null ? "(not packaged)" : version) + " on Java " + Runtime.version()
            };
        }
    }
}
