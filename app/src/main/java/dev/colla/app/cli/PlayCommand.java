package dev.colla.app.cli;

import dev.colla.analysis.find.Library;
import dev.colla.app.piece.PieceState;
import dev.colla.app.piece.ScoreFile;
import dev.colla.app.practice.HandsFreeKeys;
import dev.colla.app.rig.DeviceState;
import dev.colla.app.session.Session;
import dev.colla.app.storage.NamedFileStorage;
import dev.colla.app.storage.Storage;
import dev.colla.app.terminal.Teardown;
import dev.colla.app.terminal.TerminalView;
import dev.colla.problem.Problem;
import dev.colla.score.CollaException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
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
    /** Time for new threads to reach their waits, and for the compiler to finish. */
    private static final long SETTLE_MILLIS = 30;

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "SCORE|FOLDER",
            description = "A MusicXML or MIDI file; or a folder, to recognise what you play.")
    private Path scoreFile;

    @Option(
            names = "--wait-for-keyboard",
            description = "Start without a keyboard, and take it up when it is switched on.")
    private boolean patient;

    @Option(names = "--record", paramLabel = "TAKE.mid", description = "Save what you play.")
    private @Nullable Path takeFile;

    @Option(names = "--overwrite", description = "Let --record replace an earlier take.")
    private boolean overwrite;

    @Mixin
    private LiveOptions liveOptions;

    @Override
    public Integer call() {
        checkTakeFile();
        TerminalView view =
                new TerminalView(spec.commandLine().getOut(), spec.commandLine().getErr(), event -> {});
        Storage storage = new NamedFileStorage(takeFile, overwrite, view::notice);
        try (Teardown teardown = new Teardown()) {
            Session session = view.start(liveOptions.session(patient), storage, teardown);
            String invitation = Files.isDirectory(scoreFile) ? startFolder(session) : startScore(session);
            becomeReady(session, view);
            if (!invitation.isEmpty()) {
                view.notice(invitation);
            }
            view.showUntilTheInputEnds();
        } catch (InterruptedException stopped) {
            // A program that embeds the command ends it this way; everything has been closed by now.
            return 0;
        }
        return 0;
    }

    /** Returns what to tell the player once all is ready. */
    private String startScore(Session session) {
        ScoreFile score = ScoreFile.readMusic(scoreFile);
        session.await(() -> session.open(score, true));
        PieceState piece = Objects.requireNonNull(session.state().piece());
        return piece.hasIntroduction() && piece.settings().startMeasure() == 0
                ? "press Enter or give the cue for the introduction, or just start playing"
                : "";
    }

    private String startFolder(Session session) throws InterruptedException {
        try {
            Library library = session.recognise(scoreFile).get();
            session.await(session::putAway);
            return "play any of the " + library.pieces().size() + " scores, from anywhere in it";
        } catch (ExecutionException failed) {
            throw new CollaException(Problem.of(failed), failed);
        }
    }

    /** Whatever is slow the first time is done before the word is given, so that it does not meet the first note. */
    private void becomeReady(Session session, TerminalView view) throws InterruptedException {
        DeviceState devices = session.state().devices();
        if (!List.of("/dev/stdin", "/dev/fd/0").contains(devices.chosen().input())) {
            TypedCommands.listen(
                    System.in,
                    line -> session.post(() -> TypedCommands.carryOut(line, session), view::problem),
                    view::notice);
        }
        view.show();
        Thread.sleep(SETTLE_MILLIS);
        String keyboard = devices.keyboard().isEmpty() ? "no keyboard" : devices.keyboard();
        view.notice("ready: listening to " + keyboard + ", playing on " + devices.sound());
        List<String> commands = new ArrayList<>();
        session.state()
                .handsFree()
                .commands()
                .forEach((trigger, command) ->
                        commands.add(0, HandsFreeKeys.describe(trigger) + " for " + command.word()));
        if (!commands.isEmpty()) {
            view.notice("hands-free: " + String.join(", ", commands));
        }
    }

    private void checkTakeFile() {
        if (takeFile == null || !Files.exists(takeFile)) {
            return;
        }
        if (!overwrite) {
            throw new CollaException(takeFile + " exists already; name a new file, or add --overwrite to replace it");
        }
        List<Path> inputs = new ArrayList<>(liveOptions.inputs());
        inputs.add(scoreFile);
        OutputFiles.checkNotAmong(takeFile, inputs);
    }
}
