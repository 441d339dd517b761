package dev.colla.app.cli;

import dev.colla.app.page.PageLaunch;
import dev.colla.app.page.PageServer;
import dev.colla.app.piece.Bundled;
import dev.colla.app.piece.Demo;
import dev.colla.app.piece.PieceRequest;
import dev.colla.app.piece.PieceSetup;
import dev.colla.app.piece.ScoreFile;
import dev.colla.app.replay.Summary;
import dev.colla.app.session.SessionOptions;
import dev.colla.app.settings.DataFolder;
import dev.colla.app.settings.DeviceChoices;
import dev.colla.app.terminal.TerminalView;
import dev.colla.app.terminal.Text;
import dev.colla.device.Devices;
import dev.colla.device.Wav;
import dev.colla.engine.Control;
import dev.colla.engine.Event;
import dev.colla.engine.LiveEngine;
import dev.colla.engine.Piece;
import dev.colla.midi.Messages;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Take;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code colla demo}: a simulated player through the real ring and engine, heard or written to a file. */
@Command(name = "demo", description = "Hear Colla accompany a simulated player. No keyboard is needed.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class DemoCommand implements Callable<Integer> {
    private static final long LAST_CHORD_MILLIS = 1500;

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "PIECE",
            completionCandidates = PieceNames.class,
            description = "One of the pieces that come with Colla: ${COMPLETION-CANDIDATES}.")
    private String name = Demo.PIECE.word();

    @Option(
            names = "--wav",
            paramLabel = "FILE.wav",
            description = "Write the sound to a file, as happens with no audio device.")
    private @Nullable Path wavFile;

    @Option(names = "--page", description = "Watch it in the rehearsal page, in your browser.")
    private boolean page;

    @Mixin
    private OutputOptions outputOptions;

    @Mixin
    private PageOptions pageOptions;

    @Override
    public Integer call() throws InterruptedException {
        PrintWriter out = spec.commandLine().getOut();
        if (page) {
            return showPage(out);
        }
        if (pageOptions.areGiven()) {
            throw new CollaException("that option is for the rehearsal page; add --page");
        }
        Score score = Bundled.named(name).score();
        boolean improvised = Demo.isImprovised(score);
        Piece piece = improvised ? Piece.of(score) : Piece.of(score, Demo.solo(score));
        Take playing = improvised ? Demo.improvising(score) : Demo.playing(score, piece.solo());
        if (improvised) {
            out.println(score.title() + ": a simulated player takes the tune, solos and chords by turns,");
            out.println("and Colla's band plays the rest.");
        } else {
            out.println(score.title() + ": a simulated player takes the melody, with rubato, slips and a restart,");
            out.println("and Colla follows with the accompaniment.");
        }
        Summary summary = new Summary(score);
        if (wavFile == null && (outputOptions.choice() != null || Devices.hasAudio())) {
            playAloud(summary, out);
            summary.print(out);
        } else {
            Path file = wavFile == null ? DataFolder.unused(Path.of("colla-demo.wav")) : wavFile;
            OutputFiles.check(file, List.of());
            Wav.render(
                    List.of(playing, accompany(piece, playing, summary)),
                    file,
                    outputOptions.synth(),
                    event -> out.println(Text.plain(event.message())));
            summary.print(out);
            out.println(Text.plain(
                    (wavFile == null ? "There is no audio device, so the" : "The") + " sound is in " + file));
        }
        out.println("Next: connect a keyboard and run 'colla open' or 'colla play SCORE'.");
        return 0;
    }

    private int showPage(PrintWriter out) {
        if (wavFile != null) {
            throw new CollaException("--wav and --page do not go together; the page can save its take as a WAV");
        }
        Bundled piece = Bundled.named(name);
        PageLaunch launch =
                new PageLaunch(null, pageOptions.data(), options(""), line -> out.println(Text.plain(line)));
        return pageOptions.serve(out, binding -> PageServer.demo(launch, binding, piece));
    }

    private SessionOptions options(String input) {
        Score score = Bundled.named(name).score();
        return new SessionOptions(
                new DeviceChoices(input, Objects.toString(outputOptions.choice(), ""), "", ""),
                outputOptions.synth(),
                null,
                true,
                false,
                null,
                new PieceRequest(
                        Demo.isImprovised(score)
                                ? PieceSetup.AUTOMATIC
                                : Demo.solo(score).spec(),
                        List.of(),
                        null,
                        any -> List.of()));
    }

    private void playAloud(Summary summary, PrintWriter out) throws InterruptedException {
        TerminalView view = new TerminalView(out, spec.commandLine().getErr(), summary);
        view.playThrough(options("none"), session -> {
            session.open(ScoreFile.bundled(Bundled.named(name)), true);
            session.simulate();
        });
    }

    /** With nobody listening there is no need to wait: the keys go through the ring stamped with times yet to come. */
    private static Take accompany(Piece piece, Take playing, Summary summary) {
        List<Control> cue = piece.hasIntroduction() ? List.of(Control.cue()) : List.of();
        Take.Builder accompaniment = Take.builder();
        try (LiveEngine engine = LiveEngine.start(piece, cue, (nanos, status, data1, data2) -> {}, false, event -> {
            summary.on(event);
            if (event.kind() == Event.Kind.OUTPUT) {
                accompaniment.add(event.nanos(), event.status(), event.data1(), event.data2());
            }
        })) {
            long start = System.nanoTime();
            for (int i = 0; i < playing.size(); i++) {
                engine.send(start + playing.nanos(i), playing.status(i), playing.data1(i), playing.data2(i));
            }
            engine.send(
                    start + playing.lengthNanos() + LAST_CHORD_MILLIS * 1_000_000,
                    Messages.CONTROL,
                    Messages.ALL_NOTES_OFF,
                    0);
        }
        return accompaniment.build();
    }

    /** The pieces' names, for the help and for completion. */
    static final class PieceNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(Bundled.values()).map(Bundled::word).iterator();
        }
    }
}
