package dev.colla.app.cli;

import dev.colla.analysis.compare.Figures;
import dev.colla.analysis.compare.Figures.Figure;
import dev.colla.analysis.compare.Form;
import dev.colla.analysis.compare.ScoreOrTake;
import dev.colla.analysis.compare.Wording;
import dev.colla.app.terminal.Text;
import dev.colla.form.Section;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code colla structure}. */
@Command(name = "structure", description = "Shows the form of a score or a take, and the names of its sections.")
final class StructureCommand implements Callable<Integer> {
    /** A section's end is the next one's start, so its last bar is the one that holds a place just before that. */
    private static final double JUST_BEFORE = 1e-4;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(paramLabel = "SCORE|TAKE.mid", description = "The music.")
    private Path file = Path.of("");

    @Option(names = "--figures", description = "List its ostinatos, sequences and drilled figures.")
    private boolean figures;

    @Option(names = "--tsv", description = "Print a tab-separated table: of the sections, or else of the figures.")
    private boolean tsv;

    @Override
    public Integer call() {
        PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
        ScoreOrTake music = ScoreOrTake.read(file);
        if (!tsv) {
            printForm(music, out);
            if (figures) {
                printFigures(music, out);
            }
        } else if (figures) {
            tabulateFigures(music, out);
        } else {
            tabulateForm(music, out);
        }
        return 0;
    }

    private static void printForm(ScoreOrTake music, PrintWriter out) {
        List<Section> sections = Form.of(music);
        out.println(Text.plain(music.score().title()) + ": " + labels(sections));
        out.println();
        Set<String> shown = new HashSet<>();
        for (Section section : sections) {
            boolean fresh = shown.add(section.name());
            out.printf(Locale.ROOT, "%-8s%s%s%n", section.name(), where(section, music), fresh ? "" : " again");
            for (Section part : fresh ? section.subsections() : List.<Section>of()) {
                out.printf(Locale.ROOT, "  %-8s%-16s %s%n", part.name(), where(part, music), part.label());
            }
        }
    }

    private static String labels(List<Section> sections) {
        return sections.stream().map(Section::label).collect(Collectors.joining(" "));
    }

    private static String where(Section section, ScoreOrTake music) {
        return Text.plain(music.describe(section.startQuarter(), section.endQuarter() - JUST_BEFORE));
    }

    private static void tabulateForm(ScoreOrTake music, PrintWriter out) {
        out.println("label\tstart_quarter\tend_quarter\tname\tfirst_bar\tlast_bar\tsubsections");
        for (Section section : Form.of(music)) {
            out.println(String.join(
                    "\t",
                    section.label(),
                    Wording.quarter(section.startQuarter()),
                    Wording.quarter(section.endQuarter()),
                    section.name(),
                    Text.cell(music.bar(section.startQuarter())),
                    Text.cell(music.bar(section.endQuarter() - JUST_BEFORE)),
                    labels(section.subsections())));
        }
    }

    private static void printFigures(ScoreOrTake music, PrintWriter out) {
        List<Figure> found = Figures.in(music);
        out.println();
        if (found.isEmpty()) {
            out.println("No figure comes three times running.");
        }
        for (Figure figure : found) {
            String more = switch (figure.kind()) {
                case OSTINATO -> "";
                case SEQUENCE -> figure.stepSemitones() > 0 ? ", rising" : ", falling";
                case DRILL -> ", steadiest from " + ScoreOrTake.clock(music.secondsAt(figure.steadiestQuarter()));
            };
            out.println(Text.plain(String.format(
                    Locale.ROOT,
                    "%-10s%-16s %s: %s, %d times%s",
                    figure.kind().name().toLowerCase(Locale.ROOT),
                    music.describe(figure.firstQuarter(), figure.lastQuarter()),
                    figure.who(),
                    Wording.notes(figure.pitches(), 8),
                    figure.times(),
                    more)));
        }
    }

    private static void tabulateFigures(ScoreOrTake music, PrintWriter out) {
        out.println("kind\tstart_quarter\tlast_quarter\tpart\ttimes\tstep_semitones\tnotes");
        for (Figure figure : Figures.in(music)) {
            out.println(String.join(
                    "\t",
                    figure.kind().name().toLowerCase(Locale.ROOT),
                    Wording.quarter(figure.firstQuarter()),
                    Wording.quarter(figure.lastQuarter()),
                    Text.cell(figure.who()),
                    Integer.toString(figure.times()),
                    String.format(Locale.ROOT, "%.1f", figure.stepSemitones()),
                    Wording.notes(figure.pitches(), Integer.MAX_VALUE)));
        }
    }
}
