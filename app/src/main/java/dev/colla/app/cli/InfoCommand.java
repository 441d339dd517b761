package dev.colla.app.cli;

import dev.colla.score.CollaException;
import dev.colla.score.Hand;
import dev.colla.score.Jump;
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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code colla info}: what is in a score, so that a player can choose a part. */
@Command(name = "info", description = "Shows a score's parts, bars, tempo and repeats.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class InfoCommand implements Callable<Integer> {
    private static final String[] PITCH_NAMES = {"C", "C#", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B"};
    private static final int ITEMS_SHOWN = 16;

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
        out.println();
        printParts(out, score.parts());
        out.println();
        out.println(Text.plain("Bars     " + bars(score)));
        out.println("Meter    "
                + shortList(score.measures().stream()
                        .map(m -> m.beats() + "/" + m.beatType())
                        .distinct()
                        .toList()));
        out.println("Tempo    " + tempo(score));
        out.println(Text.plain("Repeats  " + repeats(score)));
        if (!score.jumps().isEmpty()) {
            out.println(Text.plain("Order    " + order(score)));
        }
        out.println(Text.plain("Solo     " + chosen));
        out.println();
        out.println("To play something else, give --solo a number or name, a list (1,2), a hand (" + handExample(score)
                + "), or all.");
        return 0;
    }

    private static void printParts(PrintWriter out, List<Part> parts) {
        int width = Math.max(
                4, parts.stream().mapToInt(p -> p.name().length()).max().orElse(0));
        String row = "%4s  %-" + width + "s  %-5s  %-9s  %6s%n";
        out.printf(Locale.ROOT, row, "Part", "Name", "Hands", "Range", "Notes");
        boolean anyLeft = parts.stream().anyMatch(InfoCommand::isLeftHand);
        for (Part part : parts) {
            int next = part.number();
            boolean right = anyLeft && next < parts.size() && isLeftHand(parts.get(next));
            String hands = part.hasTwoHands() ? "both" : isLeftHand(part) ? "left" : right ? "right" : "-";
            out.printf(
                    Locale.ROOT,
                    row,
                    part.number(),
                    Text.plain(part.name()),
                    hands,
                    range(part),
                    part.notes().size());
        }
    }

    private static boolean isLeftHand(Part part) {
        return !part.notes().isEmpty() && part.notes().stream().allMatch(note -> note.hand() == Hand.LEFT);
    }

    private static String range(Part part) {
        if (part.drums() || part.notes().isEmpty()) {
            return part.drums() ? "drums" : "-";
        }
        IntSummaryStatistics pitches =
                part.notes().stream().mapToInt(Note::pitch).summaryStatistics();
        return pitchName(pitches.getMin()) + "-" + pitchName(pitches.getMax());
    }

    private static String pitchName(int pitch) {
        return PITCH_NAMES[pitch % 12] + (pitch / 12 - 1);
    }

    private static String bars(Score score) {
        int count = score.measures().size();
        String bars = count + ", numbered " + label(score, 0) + " to " + label(score, count - 1);
        return score.playOrder().size() == count
                ? bars
                : bars + "; " + score.playOrder().size() + " with repeats";
    }

    private static String tempo(Score score) {
        double first = score.tempos().get(0).quartersPerMinute();
        double beat = score.measures().get(0).beatQuarters();
        String text = Math.round(first) + " quarter notes a minute";
        if (beat != 1) {
            text += " (" + Math.round(first / beat) + " beats)";
        }
        DoubleSummaryStatistics all =
                score.tempos().stream().mapToDouble(Tempo::quartersPerMinute).summaryStatistics();
        long slowest = Math.round(all.getMin());
        long fastest = Math.round(all.getMax());
        return slowest == fastest ? text : text + " at first; from " + slowest + " to " + fastest + " in all";
    }

    private static String repeats(Score score) {
        List<String> signs = new ArrayList<>();
        for (Jump jump : score.jumps()) {
            String from = label(score, jump.fromMeasure());
            String to = label(score, jump.toMeasure());
            signs.add(
                    switch (jump.kind()) {
                        case REPEAT -> "bars " + to + "-" + from;
                        case ENDING -> "ending at " + to;
                        case DA_CAPO -> "D.C. at " + from;
                        case DAL_SEGNO -> "D.S. from " + from + " to " + to;
                        case CODA -> "coda from " + from + " to " + to;
                    });
        }
        return signs.isEmpty() ? "none" : shortList(signs);
    }

    private static String order(Score score) {
        List<Integer> order = score.playOrder();
        List<String> runs = new ArrayList<>();
        for (int from = 0, to = 0; from < order.size(); from = ++to) {
            while (to + 1 < order.size() && order.get(to + 1) == order.get(to) + 1) {
                to++;
            }
            runs.add(label(score, order.get(from)) + (to == from ? "" : "-" + label(score, order.get(to))));
        }
        return shortList(runs);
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
        String shown = String.join(", ", items.subList(0, Math.min(ITEMS_SHOWN, items.size())));
        return items.size() <= ITEMS_SHOWN ? shown : shown + " and " + (items.size() - ITEMS_SHOWN) + " more";
    }
}
