package dev.colla.app.cli;

import dev.colla.app.piece.PieceSetup;
import dev.colla.app.replay.Summary;
import dev.colla.app.replay.Trace;
import dev.colla.app.terminal.SoloWording;
import dev.colla.app.terminal.Text;
import dev.colla.correct.Corrections;
import dev.colla.device.SynthSettings;
import dev.colla.device.Wav;
import dev.colla.engine.Marks;
import dev.colla.engine.Piece;
import dev.colla.engine.Replay;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Take;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code colla replay}: a take through the engine on virtual time. */
@Command(name = "replay", description = "Follow and accompany a recorded take, at once.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReplayCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "SCORE", description = "A MusicXML or MIDI file.")
    private Path scoreFile;

    @Parameters(index = "1", paramLabel = "TAKE.mid", description = "What was played.")
    private Path takeFile;

    @Option(names = "--trace", paramLabel = "FILE.tsv", description = "Write each note's place as a table.")
    private @Nullable Path traceFile;

    @Option(
            names = "--out",
            paramLabel = "FILE.mid",
            description = "Write the accompaniment alone, on the take's clock.")
    private @Nullable Path midiFile;

    @Option(names = "--wav", paramLabel = "FILE.wav", description = "Write the take and the accompaniment as sound.")
    private @Nullable Path wavFile;

    @Option(names = "--soundfont", paramLabel = "FILE", description = "The sounds for --wav, as .sf2 or .dls.")
    private @Nullable Path soundBank;

    @Mixin
    private PieceOptions pieceOptions;

    @Mixin
    private ControlOptions controlOptions;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        List<Path> inputs = new ArrayList<>(List.of(scoreFile, takeFile));
        inputs.addAll(pieceOptions.inputs());
        for (Path file : new Path[] {traceFile, midiFile, wavFile}) {
            if (file != null) {
                OutputFiles.check(file, inputs);
            }
        }
        Score written = Scores.read(scoreFile);
        PieceSetup.StoredTake stored = PieceSetup.StoredTake.read(takeFile);
        Take take = stored.take();
        Score score = Corrections.recordedIn(take).applyTo(written);
        var controls = controlOptions.controls(score);
        String sounds = pieceOptions.sounds();
        Consumer<String> say = line -> out.println(Text.plain(line));
        score.warnings().forEach(say);
        PieceSetup setup = PieceSetup.recorded(score, stored, pieceOptions.with(controlOptions), say);
        say.accept(SoloWording.opening(score, setup.solo()));
        Piece piece = setup.prepare(say);
        boolean pianoOnly = sounds.isEmpty() ? Marks.pianoOnly(take) : sounds.equals("piano");
        Summary summary = new Summary(score);
        Trace trace = new Trace(score);
        Take accompaniment = Replay.run(pianoOnly ? piece.forPianoOnly() : piece, controls, take, event -> {
            summary.on(event);
            if (traceFile != null) {
                trace.on(event);
            }
        });
        if (traceFile != null) {
            OutputFiles.write(traceFile, trace.text());
        }
        if (midiFile != null) {
            accompaniment.write(midiFile);
        }
        if (wavFile != null) {
            Wav.render(
                    List.of(take, accompaniment),
                    wavFile,
                    SynthSettings.defaults().withSoundBank(soundBank),
                    event -> say.accept(event.message()));
        }
        summary.print(out);
        return 0;
    }
}
