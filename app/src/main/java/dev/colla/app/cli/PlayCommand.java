package dev.colla.app.cli;

import dev.colla.app.live.Performance;
import dev.colla.app.live.StatusLine;
import dev.colla.app.live.Teardown;
import dev.colla.device.DeviceEvent;
import dev.colla.device.MidiInput;
import dev.colla.device.MidiOutput;
import dev.colla.device.Recorder;
import dev.colla.engine.Control;
import dev.colla.engine.Piece;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code colla play}: follows a keyboard and accompanies it until it is stopped. */
@Command(
        name = "play",
        description = "Follow a keyboard and play the other parts. Ctrl-C ends it.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PlayCommand implements Callable<Integer> {
    private static final long REDRAW_MILLIS = 50;

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "SCORE|FOLDER",
            description = "A MusicXML or MIDI file; or a folder, to recognise what you play.")
    private Path scoreFile;

    @Mixin
    private InputOptions inputOptions;

    @Mixin
    private OutputOptions outputOptions;

    @Option(
            names = "--wait-for-keyboard",
            description = "Start without a keyboard, and take it up when it is switched on.")
    private boolean patient;

    @Option(
            names = "--echo",
            paramLabel = "on|off",
            description = "Sound your own keys through the output. Default: on with the built-in synth.")
    private @Nullable Switch echo;

    @Option(names = "--record", paramLabel = "TAKE.mid", description = "Save what you play.")
    private @Nullable Path takeFile;

    @Option(names = "--overwrite", description = "Let --record replace an earlier take.")
    private boolean overwrite;

    @Mixin
    private PieceOptions pieceOptions;

    @Mixin
    private ControlOptions controlOptions;

    private enum Switch {
        ON,
        OFF
    }

    private final CountDownLatch ended = new CountDownLatch(1);
    private StatusLine status;

    @Override
    public Integer call() {
        status = new StatusLine(spec.commandLine().getOut(), StatusLine.onTerminal());
        checkTakeFile();
        try (Teardown teardown = new Teardown()) {
            teardown.add(status::end);
            start(teardown);
            do {
                status.show();
            } while (!ended.await(REDRAW_MILLIS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException stopped) {
            // A program that embeds the command ends it this way; everything has been closed by now.
            return 0;
        }
        return 0;
    }

    private void start(Teardown teardown) {
        Score score = Scores.read(scoreFile);
        List<Control> controls = controlOptions.controls(score);
        Piece piece = pieceOptions.prepare(score, Optional.empty(), status::say);
        MidiInput input = patient ? inputOptions.openOrWait(this::tell) : inputOptions.open(this::tell);
        teardown.add(input::close);
        MidiOutput output = outputOptions.open(input, Performance.programs(score), true, this::tell);
        teardown.add(output::close);
        piece = pieceOptions.forOutput(piece, output.isSameInstrumentAs(input));

        Recorder recorder = null;
        if (takeFile != null) {
            recorder = overwrite ? Recorder.overwrite(takeFile, this::tell) : Recorder.create(takeFile, this::tell);
            teardown.add(() -> status.say("the take is in " + takeFile));
        }
        status.follow(score);
        boolean soundKeys = echo == null ? output.isBuiltInSynth() : echo == Switch.ON;
        Performance performance = Performance.start(piece, controls, output, soundKeys, recorder, status);
        teardown.add(performance::close);
        input.start(performance);
        String choice = inputOptions.choice();
        if (choice == null || !List.of("/dev/stdin", "/dev/fd/0", "-").contains(choice)) {
            TypedCommands.listen(System.in, score, performance::control, status::say);
        }
        status.say("ready: listening to " + input.name() + ", playing on " + output.name());
        if (piece.hasIntroduction()) {
            status.say("press Enter or give the cue for the introduction, or just start playing");
        }
    }

    private void checkTakeFile() {
        if (takeFile == null || !Files.exists(takeFile)) {
            return;
        }
        if (!overwrite) {
            throw new CollaException(takeFile + " exists already; name a new file, or add --overwrite to replace it");
        }
        List<Path> inputs = new ArrayList<>(pieceOptions.inputs());
        inputs.add(scoreFile);
        OutputFiles.checkNotAmong(takeFile, inputs);
    }

    private void tell(DeviceEvent event) {
        status.say(event.message());
        if (event.kind() == DeviceEvent.Kind.INPUT_ENDED) {
            ended.countDown();
        }
    }
}
