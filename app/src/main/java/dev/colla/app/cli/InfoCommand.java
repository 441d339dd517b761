package dev.colla.app.cli;

import dev.colla.app.piece.Bars;
import dev.colla.app.practice.KeyNames;
import dev.colla.app.terminal.Text;
import dev.colla.correct.OrderText;
import dev.colla.score.CollaException;
import dev.colla.score.Hand;
import dev.colla.score.Jump;
import dev.colla.score.Markings;
import dev.colla.score.Measure;
import dev.colla.score.Movement;
import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Solo;
import dev.colla.score.Tempo;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code colla info}: what is in a score, so that a player can choose a part. */
@Command(name = "info", description = "Shows a score's parts, movements, bars, tempo and repeats.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class InfoCommand implements Callable<Integer> {
    private static final int ITEMS_SHOWN = 16;
    private static final int RUNS_SHOWN = 200;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SCORE", description = "A MusicXML or MIDI file.")
    private Path file;

    @Option(names = "--solo", paramLabel = "PARTS", description = "Shows what this choice of parts or hands means.")
    private @Nullable String solo;

    @Override
    public Integer call() {
        Score score = Scores.read(file);
        String chosen = solo == null ? defaultSolo(score) : described(score, Solo.parse(score, solo));
        PrintWriter out = spec.commandLine().getOut();
        out.println(Text.plain(score.title()));
        if (!score.composer().isEmpty()) {
            out.println(Text.plain(score.composer()));
        }
        out.println();
        printParts(out, score.parts());
        out.println();
        if (score.movements().size() > 1) {
            printMovements(out, score);
        }
        out.println(Text.plain("Bars     " + bars(score)));
        out.println("Meter    "
                + shortList(score.measures().stream()
                        .map(InfoCommand::meter)
                        .distinct()
                        .toList()));
        out.println("Tempo    " + tempo(score));
        out.println(Text.plain("Repeats  " + repeats(score)));
        out.println(Text.plain("Order    " + shortList(new OrderText(score).runs(), ", ", RUNS_SHOWN)));
        out.println(Text.plain("Solo     " + chosen));
        score.warnings().forEach(warning -> out.println(Text.plain("Warning  " + warning)));
        out.println();
        if (solo == null && chosen.contains("--solo")) {
            out.println("With no --solo, Colla listens for which of these you play: "
                    + shortList(Solo.choices(score).stream().map(Solo::spec).toList(), "  ", ITEMS_SHOWN));
        }
        out.println("To say what you play, give --solo a number or name, a list (1,2), a hand (" + handExample(score)
                + "), or all.");
        return 0;
    }

    private static void printParts(PrintWriter out, List<Part> parts) {
        int width = Math.max(
                4, parts.stream().mapToInt(p -> p.name().length()).max().orElse(0));
        String row = "%4s  %-" + width + "s  %-5s  %-9s  %6s%n";
        out.printf(Locale.ROOT, row, "Part", "Name", "Hands", "Range", "Notes");
        for (Part part : parts) {
            out.printf(
                    Locale.ROOT,
                    row,
                    part.number(),
                    Text.plain(part.name()),
                    hands(part, parts),
                    range(part),
                    part.notes().size());
        }
    }

    private static String hands(Part part, List<Part> parts) {
        if (part.notes().isEmpty() || part.drums()) {
            return "-";
        }
        if (part.hasTwoHands()) {
            return "both";
        }
        if (part.notes().get(0).hand() == Hand.LEFT) {
            return part.notes().get(0).pedalboard() ? "feet" : "left";
        }
        return parts.stream().filter(other -> other.player() == part.player()).count() > 1 ? "right" : "-";
    }

    private static void printMovements(PrintWriter out, Score score) {
        String row = "%8s  %-14s  %s";
        out.println(String.format(Locale.ROOT, row, "Movement", "Bars", "Title"));
        for (int i = 0; i < score.movements().size(); i++) {
            Movement movement = score.movements().get(i);
            out.println(Text.plain(
                    String.format(Locale.ROOT, row, i + 1, Bars.of(movement).labels(score), movement.title())
                            .stripTrailing()));
        }
        out.println("--start 2: starts the second, and --loop 2:5-8 loops its bars 5 to 8.");
        out.println();
    }

    private static String meter(Measure measure) {
        return (measure.groups().isEmpty()
                        ? Integer.toString(measure.beats())
                        : measure.groups().stream().map(String::valueOf).collect(Collectors.joining("+")))
                + "/" + measure.beatType();
    }

    private static String range(Part part) {
        if (part.drums() || part.notes().isEmpty()) {
            return part.drums() ? "drums" : "-";
        }
        IntSummaryStatistics pitches =
                part.notes().stream().mapToInt(Note::pitch).summaryStatistics();
        return KeyNames.name(pitches.getMin()) + "-" + KeyNames.name(pitches.getMax());
    }

    private static String bars(Score score) {
        int count = score.measures().size();
        String bars = count
                + (score.movements().size() > 1
                        ? " in " + score.movements().size() + " movements"
                        : ", numbered " + label(score, 0) + " to " + label(score, count - 1));
        return score.playOrder().size() == count
                ? bars
                : bars + "; " + score.playOrder().size() + " with repeats";
    }

    private static String tempo(Score score) {
        double first = score.tempos().get(0).quartersPerMinute();
        double beat = score.tempos().get(0).beatQuarters();
        String text = Math.round(first) + " quarter notes a minute";
        if (beat != 1) {
            text += " (" + Math.round(first / beat) + " beats)";
        }
        DoubleSummaryStatistics all =
                score.tempos().stream().mapToDouble(Tempo::quartersPerMinute).summaryStatistics();
        long slowest = Math.round(all.getMin());
        long fastest = Math.round(all.getMax());
        text += slowest == fastest ? "" : " at first; from " + slowest + " to " + fastest + " in all";
        return score.markings().swings().isEmpty() ? text : text + "; swung";
    }

    private static String repeats(Score score) {
        List<String> signs = new ArrayList<>();
        for (Jump jump : score.jumps()) {
            String from = label(score, jump.fromMeasure());
            String to = label(score, jump.toMeasure());
            signs.add(
                    switch (jump.kind()) {
                        case REPEAT ->
                            (score.markings().vamps().contains(new Markings.Vamp(jump.toMeasure(), jump.fromMeasure()))
                                            ? "vamp "
                                            : "bars ")
                                    + to + "-" + from;
                        case ENDING -> "ending at " + to;
                        case DA_CAPO -> "D.C. at " + from;
                        case DAL_SEGNO -> "D.S. from " + from + " to " + to;
                        case CODA ->
                            score.movementOf(jump.toMeasure()) > score.movementOf(jump.fromMeasure())
                                    ? "Fine at " + from
                                    : "coda from " + from + " to " + to;
                    });
        }
        return signs.isEmpty() ? "none" : shortList(signs);
    }

    private static String defaultSolo(Score score) {
        try {
            return described(score, Solo.choose(score));
        } catch (CollaException onlyDrums) {
            return "none: " + onlyDrums.getMessage();
        }
    }

    private static String described(Score score, Solo solo) {
        long notes = score.parts().stream()
                .mapToLong(part -> part.notes().stream()
                        .filter(note -> solo.includes(part, note))
                        .count())
                .sum();
        return solo.describe() + ": " + notes + (notes == 1 ? " note" : " notes") + " (--solo " + solo.spec() + ")";
    }

    private static String handExample(Score score) {
        return score.parts().stream()
                .filter(Part::hasTwoHands)
                .findFirst()
                .map(part -> part.number() + ":left")
                .orElse("left");
    }

    private static String label(Score score, int index) {
        return score.measures().get(index).label();
    }

    private static String shortList(List<String> items) {
        return shortList(items, ", ", ITEMS_SHOWN);
    }

    private static String shortList(List<String> items, String between, int most) {
        String shown = String.join(between, items.subList(0, Math.min(most, items.size())));
        return items.size() <= most ? shown : shown + " and " + (items.size() - most) + " more";
    }
}
