package dev.colla.app.cli;

import dev.colla.app.piece.PartChoice;
import dev.colla.app.piece.PieceRequest;
import dev.colla.app.piece.ScoreFile;
import dev.colla.app.session.SessionOptions;
import dev.colla.app.settings.DeviceChoices;
import dev.colla.app.terminal.TerminalView;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code colla listen}: a score as written, with no keyboard. */
@Command(
        name = "listen",
        description = "Hear a score, or a loop of it, as written. Ctrl-C ends it.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ListenCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SCORE", description = "A MusicXML or MIDI file.")
    private Path scoreFile;

    @Option(
            names = "--parts",
            paramLabel = "PARTS",
            description = "What to hear: parts by name or number (1,2), or a hand (left, piano:right). Default: all.")
    private String parts = PartChoice.ALL;

    @Mixin
    private OutputOptions outputOptions;

    @Option(names = "--piano-only", description = "The output is only a piano: play every part on channel 1.")
    private boolean pianoOnly;

    @Mixin
    private ControlOptions controlOptions;

    @Override
    public Integer call() {
        ScoreFile score = ScoreFile.readMusic(scoreFile);
        SessionOptions options = new SessionOptions(
                new DeviceChoices("none", Objects.toString(outputOptions.choice(), ""), "", pianoOnly ? "piano" : ""),
                outputOptions.synth(),
                null,
                false,
                false,
                null,
                new PieceRequest(null, List.of(), null, controlOptions::controls));
        TerminalView view =
                new TerminalView(spec.commandLine().getOut(), spec.commandLine().getErr(), event -> {});
        try {
            view.playThrough(
                    options,
                    session -> {
                        session.open(score, true);
                        session.listen(parts);
                    },
                    score.score().title() + ": playing as written");
        } catch (InterruptedException stopped) {
            // A program that embeds the command ends it this way; everything has been closed by now.
            return 0;
        }
        return 0;
    }
}
