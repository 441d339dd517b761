package dev.colla.app.cli;

import dev.colla.analysis.find.Library;
import dev.colla.analysis.review.SoloGuess;
import dev.colla.app.session.FolderListener;
import dev.colla.app.session.Performance;
import dev.colla.app.takes.ReleasingSink;
import dev.colla.app.terminal.StatusLine;
import dev.colla.app.terminal.Teardown;
import dev.colla.device.DeviceEvent;
import dev.colla.device.MidiInput;
import dev.colla.device.MidiOutput;
import dev.colla.device.Recorder;
import dev.colla.engine.Control;
import dev.colla.engine.Listener;
import dev.colla.engine.Piece;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Take;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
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

    /** Time for new threads to reach their waits, and for the compiler to finish. */
    private static final long SETTLE_MILLIS = 30;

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

    private record Playing(
            Score score, Performance performance, @Nullable Recorder recorder) {}

    /** What the main thread does between two redraws. */
    private interface Chore {
        void run() throws InterruptedException;
    }

    private final CountDownLatch ended = new CountDownLatch(1);
    private StatusLine status;
    private MidiInput input;
    private MidiOutput output;
    private volatile @Nullable Playing playing;
    private boolean recorded;

    @Override
    public Integer call() {
        status = new StatusLine(spec.commandLine().getOut(), StatusLine.onTerminal());
        checkTakeFile();
        try (Teardown teardown = new Teardown()) {
            teardown.add(status::end);
            Chore chore = Files.isDirectory(scoreFile) ? startFolder(teardown) : startScore(teardown);
            do {
                chore.run();
                status.show();
            } while (!ended.await(REDRAW_MILLIS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException stopped) {
            // A program that embeds the command ends it this way; everything has been closed by now.
            return 0;
        }
        return 0;
    }

    private Chore startScore(Teardown teardown) throws InterruptedException {
        Score score = Scores.read(scoreFile);
        List<Control> controls = controlOptions.controls(score);
        Piece piece = pieceOptions.prepare(score, Optional.empty(), status::say);
        openDevices(Performance.programs(score), teardown);
        input.start(perform(piece, controls, soundKeys(), Take.builder().build(), status));
        becomeReady();
        if (piece.hasIntroduction() && controlOptions.startsAtTheTop()) {
            status.say("press Enter or give the cue for the introduction, or just start playing");
        }
        return status::awaitNews;
    }

    private Chore startFolder(Teardown teardown) throws InterruptedException {
        ProgressLine progress = new ProgressLine(spec.commandLine().getErr(), System::nanoTime);
        Library library = Library.load(scoreFile, status::say, progress);
        FolderListener folder = new FolderListener(library);
        openDevices(Set.of(0), teardown);
        Performance.warmUp();
        boolean soundKeys = soundKeys();
        input.start((nanos, command, data1, data2) -> {
            // The keys are sounded here because they are played before there is an engine, and across a change of one.
            if (soundKeys && ReleasingSink.isKeyOrPedal(command, data1)) {
                output.send(nanos, command & 0xF0, data1, data2);
            }
            folder.send(nanos, command, data1, data2);
        });
        becomeReady();
        status.say("play any of the " + library.pieces().size() + " scores, from anywhere in it");
        return () -> folder.recognise().ifPresent(found -> join(found, folder));
    }

    private void join(FolderListener.Found found, FolderListener folder) {
        folder.sendTo(null);
        endPerformance();
        try {
            Score score = Scores.read(found.file());
            List<Control> controls = new ArrayList<>(controlOptions.controls(score));
            if (found.transposition() != 0) {
                // A few notes can fit a piece in two keys, so the follower goes on checking.
                controls.addAll(0, List.of(Control.transpose(found.transposition()), Control.transposeAuto()));
            }
            controls.add(Control.startAt(score.measureAt(found.quarter())));
            Optional<String> solo =
                    Optional.of(SoloGuess.of(score, found.opening()).spec());
            Piece piece = pieceOptions.prepare(score, solo, status::say);
            folder.sendTo(perform(piece, controls, false, found.opening(), event -> {
                status.on(event);
                folder.on(event);
            }));
        } catch (CollaException unfit) {
            status.say(found.file().getFileName() + ": " + unfit.getMessage());
        }
    }

    private void openDevices(Set<Integer> programs, Teardown teardown) {
        input = patient ? inputOptions.openOrWait(this::tell) : inputOptions.open(this::tell);
        teardown.add(input::close);
        output = outputOptions.open(input, programs, true, this::tell);
        teardown.add(output::close);
        teardown.add(this::endPerformance);
    }

    private boolean soundKeys() {
        return echo == null ? output.isBuiltInSynth() : echo == Switch.ON;
    }

    private synchronized Performance perform(
            Piece prepared, List<Control> controls, boolean soundKeys, Take opening, Listener listener) {
        Piece piece = pieceOptions.forOutput(prepared, output.isSameInstrumentAs(input));
        Consumer<DeviceEvent> told = this::tell;
        Recorder recorder = null;
        if (takeFile != null) {
            // Each further piece of a folder has a take of its own.
            recorder = overwrite && !recorded
                    ? Recorder.overwrite(takeFile, told)
                    : Recorder.create(recorded ? OutputFiles.unused(takeFile) : takeFile, told);
            recorded = true;
        }
        status.follow(piece.score());
        Performance performance = Performance.resume(opening, piece, controls, output, soundKeys, recorder, listener);
        playing = new Playing(piece.score(), performance, recorder);
        return performance;
    }

    private synchronized void endPerformance() {
        Playing last = playing;
        playing = null;
        if (last != null) {
            last.performance().close();
            if (last.recorder() != null) {
                status.say("the take is in " + last.recorder().path());
            }
        }
    }

    /** Whatever is slow the first time is done before the word is given, so that it does not meet the first note. */
    private void becomeReady() throws InterruptedException {
        String choice = inputOptions.choice();
        if (choice == null || !List.of("/dev/stdin", "/dev/fd/0").contains(choice)) {
            TypedCommands.listen(System.in, this::typed, status::say);
        }
        status.show();
        ended.await(SETTLE_MILLIS, TimeUnit.MILLISECONDS);
        status.say("ready: listening to " + input.name() + ", playing on " + output.name());
    }

    private void typed(String line) {
        Playing now = playing;
        if (now == null) {
            throw new CollaException("no piece has been recognised yet; play a few bars first");
        }
        TypedCommands.parse(line, now.score()).forEach(now.performance()::control);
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
        Playing now = playing;
        if (event.kind() == DeviceEvent.Kind.INPUT_ENDED) {
            ended.countDown();
        } else if (event.kind() == DeviceEvent.Kind.INPUT_LOST && now != null) {
            now.performance().pause();
        }
    }
}
