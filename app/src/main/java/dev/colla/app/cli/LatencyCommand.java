package dev.colla.app.cli;

import dev.colla.app.latency.Etude;
import dev.colla.app.latency.Loopback;
import dev.colla.app.latency.Percentiles;
import dev.colla.app.latency.Trial;
import dev.colla.app.terminal.Teardown;
import dev.colla.app.terminal.Text;
import dev.colla.device.DeviceEvent;
import dev.colla.device.MidiInput;
import dev.colla.device.MidiOutput;
import dev.colla.device.SynthSettings;
import dev.colla.engine.Marks;
import dev.colla.engine.Piece;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code colla latency}: times the live path on this computer. */
@Command(
        name = "latency",
        description = "Measure how quickly Colla answers on this computer. It makes no sound.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class LatencyCommand implements Callable<Integer> {
    private static final int MOST_SECONDS = 3600;
    private static final int ETUDE_ONSETS = 5000;

    /** The generated music has fewer onsets in a second than this, and most music does. */
    private static final int ONSETS_A_SECOND = 12;

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", arity = "0..1", paramLabel = "SCORE", description = "Default: generated music.")
    private @Nullable Path scoreFile;

    @Parameters(index = "1", arity = "0..1", paramLabel = "TAKE.mid", description = "Default: simulated playing.")
    private @Nullable Path takeFile;

    @Option(names = "--solo", paramLabel = "PARTS", description = "What the take plays, as for 'colla play'.")
    private @Nullable String solo;

    @Option(names = "--seconds", paramLabel = "N", description = "How long each measurement plays. Default: 20.")
    private double seconds = 20;

    @Option(
            names = "--compare",
            description = "Also time other ways to wait for a key, and a queue in place of the ring.")
    private boolean compare;

    @Option(names = "--spin", description = "Also time the engine as 'colla play --spin' runs it.")
    private boolean spin;

    @Option(
            names = "--output-thread",
            negatable = true,
            description = "Pass notes through the output's own thread, as for any output but an ALSA port."
                    + " Default: only where the system is not Linux.")
    private @Nullable Boolean threaded;

    @Option(
            names = "--out",
            paramLabel = "PORT|PATH",
            description = "Instead, time the round trip through a loopback cable from this output.")
    private @Nullable String cableOut;

    @Option(names = "--in", paramLabel = "PORT|PATH", description = "The other end of that cable.")
    private @Nullable String cableIn;

    @Override
    public Integer call() throws InterruptedException {
        if (!(seconds > 0 && seconds <= MOST_SECONDS)) {
            throw new CollaException("--seconds must be above 0 and at most " + MOST_SECONDS);
        }
        PrintWriter out = spec.commandLine().getOut();
        long nanos = (long) (seconds * 1e9);
        if (cableIn == null && cableOut == null) {
            timeEngine(nanos, out);
        } else if (cableIn == null || cableOut == null || scoreFile != null || solo != null || compare || spin) {
            throw new CollaException(
                    "a loopback cable needs both --out and --in, and no score, --solo, --spin or --compare");
        } else {
            timeCable(cableOut, cableIn, nanos, out);
        }
        return 0;
    }

    private void timeEngine(long nanos, PrintWriter out) throws InterruptedException {
        int onsets = 1 + (int) (seconds * ONSETS_A_SECOND);
        Score score = scoreFile == null ? Etude.score(Math.max(onsets, ETUDE_ONSETS)) : Scores.read(scoreFile);
        Optional<Take> given = Optional.ofNullable(takeFile).map(Take::read);
        Solo part = Optional.ofNullable(solo)
                .or(() -> given.flatMap(Marks::solo))
                .map(words -> Solo.parse(score, words))
                .orElseGet(() -> scoreFile == null ? Etude.solo(score) : Solo.choose(score));
        Piece piece = Piece.of(score, part);
        Take take = Trial.opening(given.orElseGet(() -> Etude.rehearsal(score, part, onsets)), nanos);
        if (take.size() == 0) {
            throw new CollaException(takeFile + " has no notes; give a take with some, or none for simulated playing");
        }
        boolean direct = threaded == null ? System.getProperty("os.name", "").equals("Linux") : !threaded;
        out.printf(
                Locale.ROOT,
                "Playing %.0f s of %s through the real ring and threads. Times are in microseconds.%n"
                        + "Colla plays as it does to %s. Cables, drivers and synths add their own.%n"
                        + "The floor is an empty handler between the engine's thread and the output's.%n",
                take.lengthNanos() / 1e9,
                takeFile == null ? "simulated playing" : Text.plain(takeFile.toString()),
                direct ? "an ALSA port, with no output thread" : "an output with a thread of its own");
        out.flush();
        Trial.Result result = Trial.run(piece, take, direct);
        table("key in to MIDI out", result.engine().keys(), result.floor().keys(), out);
        if (direct) {
            out.println(Percentiles.row("floor, no output thread", result.directFloor()));
        }
        if (spin) {
            out.flush();
            out.println(Percentiles.row(
                    "Colla, spinning", Trial.spinning(piece, take, direct).keys()));
        }
        table(
                "scheduled notes, late by",
                result.engine().scheduled(),
                result.floor().scheduled(),
                out);
        if (compare) {
            out.println();
            out.println(Percentiles.heading("empty handler behind") + "  processor");
            out.flush();
            for (Trial.HandOver each : Trial.compare(take, nanos)) {
                out.printf(
                        Locale.ROOT,
                        "%s%10.0f%%%n",
                        Percentiles.row(each.name(), each.delays().keys()),
                        100 * each.processorShare());
            }
        }
    }

    private static void table(String title, Histogram engine, Histogram floor, PrintWriter out) {
        out.println();
        out.println(Percentiles.heading(title));
        out.println(Percentiles.row("Colla", engine));
        out.println(Percentiles.row("floor", floor));
        out.println(Percentiles.ratio(engine, floor));
    }

    private void timeCable(String from, String to, long nanos, PrintWriter out) throws InterruptedException {
        Consumer<DeviceEvent> tell = event -> {
            if (event.kind() != DeviceEvent.Kind.INPUT_WAITING) {
                spec.commandLine().getErr().println(Text.plain(event.message()));
            }
        };
        try (Teardown teardown = new Teardown()) {
            MidiInput input = MidiInput.open(to, tell);
            teardown.add(input::close);
            MidiOutput output = MidiOutput.open(from, input, SynthSettings.defaults(), tell);
            teardown.add(output::close);
            out.println(Text.plain("Sending the softest notes on channel 16 from " + output.name() + " to "
                    + input.name() + ". Times are in microseconds."));
            out.flush();
            Loopback trip = Loopback.measure(output, input, nanos);
            out.println();
            out.println(Percentiles.heading("loopback"));
            out.println(Percentiles.row("round trip", trip.nanos()));
            out.println((trip.sent() - trip.nanos().getTotalCount()) + " of " + trip.sent() + " notes were lost");
        }
    }
}
