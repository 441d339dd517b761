package dev.colla.bench.session;

import dev.colla.app.piece.ScoreFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Runs simulated sessions, and fails at the first that breaks a promise, with its seed and its steps. It takes how many to
 * run, and the first seed.
 */
public final class SessionSimulation {
    private SessionSimulation() {}

    public static void main(String[] args) throws IOException {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 100_000;
        long first = args.length > 1 ? Long.parseLong(args[1]) : 0;
        Path folder = Files.createTempDirectory("colla-duets");
        Repertoire repertoire = new Repertoire(folder);
        for (ScoreFile score : repertoire.scores) {
            Files.delete(score.path().orElseThrow());
        }
        Files.delete(folder);
        Map<String, Integer> tally = new TreeMap<>();
        Optional<String> failure = run(repertoire, first, count, PlantedFault.NONE, tally);
        System.out.println(failure.orElse(count + " sessions from seed " + first + " kept every promise: " + tally));
        System.exit(failure.isPresent() ? 1 : 0);
    }

    /** Returns the story of the first failure, if there is one, and adds to a tally of what was met. */
    static Optional<String> run(
            Repertoire repertoire, long first, int count, PlantedFault planted, Map<String, Integer> tally) {
        Thread thread = Thread.currentThread();
        Thread.UncaughtExceptionHandler usual = thread.getUncaughtExceptionHandler();
        // The session reports a listener's fault this way and goes on.
        thread.setUncaughtExceptionHandler((same, fault) -> {
            throw new AssertionError(fault);
        });
        try {
            for (long seed = first; seed < first + count; seed++) {
                SimulatedSession session = new SimulatedSession(seed, repertoire, planted, tally);
                try {
                    session.run();
                } catch (AssertionError | RuntimeException failure) {
                    StringWriter why = new StringWriter().append(failure.getMessage());
                    if (!(failure instanceof Broken)) {
                        failure.printStackTrace(new PrintWriter(why.append('\n')));
                    }
                    return Optional.of(String.join("\n", session.story) + "\nseed " + seed + ": " + why);
                }
            }
            return Optional.empty();
        } finally {
            thread.setUncaughtExceptionHandler(usual);
        }
    }
}
