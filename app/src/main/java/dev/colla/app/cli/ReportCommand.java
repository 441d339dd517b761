package dev.colla.app.cli;

import dev.colla.analysis.review.NoteVerdict;
import dev.colla.analysis.review.Report;
import dev.colla.app.page.PageServer;
import dev.colla.app.piece.PieceSetup;
import dev.colla.app.settings.DataFolder;
import dev.colla.app.takes.Takes;
import dev.colla.app.terminal.Text;
import dev.colla.correct.Corrections;
import dev.colla.score.Note;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Take;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code colla report}: what a take shows, as one HTML file. */
@Command(
        name = "report",
        description = "Write a report on a take: notes, rhythm, tempo, dynamics, restarts and the bars that need work.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "SCORE", description = "A MusicXML or MIDI file.")
    private Path scoreFile;

    @Parameters(index = "1", paramLabel = "TAKE.mid", description = "What was played.")
    private Path takeFile;

    @Option(
            names = "--solo",
            paramLabel = "PARTS",
            description =
                    "What was played, or auto. Default: what the take was recorded with, or else what each stretch fits best.")
    private @Nullable String solo;

    @Option(
            names = "--out",
            paramLabel = "FILE.html",
            description = "Where to write. Default: a new file in this folder, named after the take.")
    private @Nullable Path outFile;

    @Option(
            names = "--tsv",
            description =
                    "Print only a table, with a row for each note played or missed. With --out, write the file too.")
    private boolean tsv;

    @Override
    public Integer call() {
        Score written = Scores.read(scoreFile);
        Take take = Take.read(takeFile);
        Score score = Corrections.recordedIn(take).applyTo(written);
        String takeName = Takes.name(takeFile);
        Path file = outFile != null
                ? outFile
                : DataFolder.unused(
                        Path.of(""), DataFolder.stem(takeName.replaceFirst("\\.[^.]*$", "")) + "-report", ".html");
        boolean writes = !tsv || outFile != null;
        if (writes) {
            OutputFiles.check(file, List.of(scoreFile, takeFile));
        }
        Report report = solo == null
                ? Report.of(score, Optional.empty(), take)
                : Report.ofSolo(score, PieceSetup.parseSolo(score, solo), take);
        // The port is a constant, so the server's classes are not loaded.
        Report.Source source =
                new Report.Source(takeName, DataFolder.fingerprint(scoreFile), PageServer.USUAL_PORT, scoreFile);
        if (writes) {
            OutputFiles.write(file, report.html(source));
        }
        PrintWriter out = spec.commandLine().getOut();
        if (tsv) {
            score.warnings().forEach(line -> spec.commandLine().getErr().println(Text.plain(line)));
            out.println("time_ms\tpitch\tquarter\tverdict\ttiming\tcause\tmeasure\toffset");
            report.verdicts().forEach(verdict -> out.println(row(score, verdict)));
            return 0;
        }
        score.warnings().forEach(line -> out.println(Text.plain(line)));
        report.summary().forEach(line -> out.println(Text.plain(line)));
        out.println(Text.plain("The report is in " + file));
        return 0;
    }

    private static String row(Score score, NoteVerdict verdict) {
        Note note = verdict.note();
        return String.join(
                "\t",
                verdict.nanos().isPresent() ? decimal(verdict.nanos().getAsLong() / 1e6, 2) : "",
                Integer.toString(verdict.pitch()),
                note == null ? "" : decimal(note.quarter(), 4),
                verdict.kind().word(),
                verdict.timing(),
                verdict.cause(),
                note == null ? "" : Integer.toString(note.measure() + 1),
                note == null
                        ? ""
                        : decimal(
                                note.quarter()
                                        - score.measures().get(note.measure()).quarter(),
                                4));
    }

    private static String decimal(double value, int places) {
        return String.format(Locale.ROOT, "%." + places + "f", value);
    }
}
