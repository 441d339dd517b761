package dev.colla.bench.synth;

import dev.colla.app.piece.ScorePrograms;
import dev.colla.device.MidiOutput;
import dev.colla.device.SynthSettings;
import dev.colla.engine.Control;
import dev.colla.engine.LiveEngine;
import dev.colla.engine.Piece;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleSupplier;

/** Counts dropouts while the engine plays every part of a score through the synth for a minute, and then in a bare tone. */
public final class Tutti {
    private static final long MILLIS = Long.getLong("millis", 60_000);
    private static final int SILENCE_MILLIS = 25_000;
    private static final int BUFFER_MILLIS = Integer.getInteger("buffer", 0);

    private Tutti() {}

    /** Takes nothing, for generated music; or SCORE [MEASURE], counted from 1. */
    public static void main(String[] args) throws InterruptedException {
        Score score = args.length > 0 ? Scores.read(Path.of(args[0])) : Scores.read("tutti.mid", Orchestra.midi());
        Set<Integer> programs = ScorePrograms.of(score);
        SynthSettings settings = SynthDelay.settings(BUFFER_MILLIS).withInstruments(programs, true);
        Recording recording = Recording.start();
        System.out.printf(
                "%-24s%10s%10s%10s%10s%n",
                "in " + MILLIS / 1000 + " s", "dropouts", "peak, dB", "% of core", "delay, ms");
        try (MidiOutput synth = MidiOutput.open(
                        MidiOutput.SYNTH, null, settings, event -> System.err.println(event.message()));
                LiveEngine engine = LiveEngine.start(
                        Piece.forListening(score), synth.timing(programs), synth, false, event -> {})) {
            System.gc(); // As before a performance.
            Thread.sleep(SynthDelay.SETTLING_MILLIS);
            engine.control(Control.startAt(args.length > 1 ? Integer.parseInt(args[1]) : 1));
            engine.control(Control.cue());
            listen(score.parts().size() + " parts", recording, () -> synth.delayNanos() / 1e6);
            engine.control(Control.stop());
            Thread.sleep(SILENCE_MILLIS);
            System.out.printf(
                    Locale.ROOT,
                    "%-54s%10.1f%n",
                    "    after " + SILENCE_MILLIS / 1000 + " s of silence",
                    synth.delayNanos() / 1e6);
        }
        try (BareTone tone = new BareTone(BUFFER_MILLIS)) {
            Thread.sleep(SynthDelay.SETTLING_MILLIS);
            recording.awaitQuiet();
            tone.sound(true);
            listen("floor: a bare tone", recording, () -> Double.NaN);
        }
    }

    private static void listen(String name, Recording recording, DoubleSupplier delay) throws InterruptedException {
        recording.takeDropouts();
        recording.takePeak();
        recording.awaitSound();
        long used = processorMillis();
        Thread.sleep(MILLIS);
        String row = String.format(
                Locale.ROOT,
                "%-24s%10d%10.1f%10.0f%10.1f%n",
                "  " + name,
                recording.takeDropouts(),
                recording.takePeak(),
                100.0 * (processorMillis() - used) / MILLIS,
                delay.getAsDouble());
        System.out.print(row.replace("NaN", "  -"));
    }

    private static long processorMillis() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
    }
}
