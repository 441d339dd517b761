package dev.colla.bench.fit;

import dev.colla.engine.Control;
import dev.colla.engine.Piece;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the cases that a corpus lists in {@code cases.tsv}, {@code heard.tsv} and {@code free.tsv}. */
final class Corpus {
    /** Ends the name of a suite that is to be played with its solo left unsaid. */
    private static final String UNSAID = "-found";

    private final Path folder;
    private final Map<String, Score> scores = new HashMap<>();
    private final Map<String, Piece> pieces = new HashMap<>();

    Corpus(Path folder) {
        this.folder = folder;
    }

    /** The cases of some suites. */
    List<CorpusCase> cases(List<String> suites) {
        List<Map<String, String>> rows = table(folder.resolve("cases.tsv"));
        rows.addAll(table(folder.resolve("heard.tsv")));
        rows.addAll(table(folder.resolve("free.tsv")));
        List<CorpusCase> cases = new ArrayList<>();
        for (String suite : suites) {
            for (Map<String, String> row : rows) {
                if (suite.replace(UNSAID, "").equals(row.get("suite"))) {
                    cases.add(read(suite, row));
                }
            }
        }
        return cases;
    }

    private CorpusCase read(String suite, Map<String, String> row) {
        Score score = scores.computeIfAbsent(cell(row, "score"), file -> Scores.read(folder.resolve(file)));
        String solo = suite.endsWith(UNSAID) ? "" : cell(row, "solo");
        Piece piece = pieces.computeIfAbsent(
                cell(row, "score") + " " + solo,
                key -> solo.isEmpty() ? Piece.of(score) : Piece.of(score, Solo.parse(score, solo)));
        List<Control> controls = new ArrayList<>();
        List<Take> earlier = new ArrayList<>();
        String[] flags = cell(row, "flags").replace("{corpus}/", "").split(" ", -1);
        for (int i = 0; i + 1 < flags.length; i += 2) {
            String value = flags[i + 1];
            switch (flags[i]) {
                case "--learn" -> earlier.add(Take.read(folder.resolve(value)));
                case "--partner" -> piece = piece.withPartner(Take.read(folder.resolve(value)));
                case "--output-delay" -> controls.add(Control.outputDelay(Double.parseDouble(value)));
                case "--transpose" ->
                    controls.add(
                            value.equals("auto")
                                    ? Control.transposeAuto()
                                    : Control.transpose(Integer.parseInt(value)));
                default -> throw new IllegalArgumentException("the corpus has a flag that is not known: " + flags[i]);
            }
        }
        String stem = row.getOrDefault("take", cell(row, "suite") + "/" + cell(row, "name"));
        List<TrueNote> solos = new ArrayList<>();
        List<TrueNote> others = new ArrayList<>();
        for (Map<String, String> note : table(folder.resolve(stem + ".tsv"))) {
            if (cell(note, "who").equals("solo")) {
                solos.add(note(score, note));
            } else if (cell(note, "who").equals("accomp")) {
                others.add(note(score, note));
            }
        }
        return new CorpusCase(
                suite,
                cell(row, "name"),
                earlier.isEmpty() ? piece : piece.learning(earlier),
                controls,
                Take.read(folder.resolve(stem + ".mid")),
                solos,
                others);
    }

    private static TrueNote note(Score score, Map<String, String> row) {
        String listed = (cell(row, "quarter") + " " + cell(row, "also")).strip();
        double[] quarters = listed.isEmpty()
                ? new double[0]
                : List.of(listed.split(" ")).stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray();
        if (row.containsKey("measure")) {
            double start = score.measures()
                    .get(Integer.parseInt(cell(row, "measure")) - 1)
                    .quarter();
            quarters = new double[] {start + Double.parseDouble(cell(row, "offset"))};
        }
        return new TrueNote(
                Double.parseDouble(cell(row, "time_ms")),
                Integer.parseInt(cell(row, "pitch")),
                Integer.parseInt(row.getOrDefault("velocity", "0")),
                quarters,
                row.containsKey("jump"));
    }

    private static String cell(Map<String, String> row, String column) {
        return row.getOrDefault(column, "");
    }

    /** The rows of a table, without their empty cells. */
    private static List<Map<String, String>> table(Path file) {
        List<String> lines;
        try {
            lines = Files.readAllLines(file);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        String[] header = lines.get(0).split("\t", -1);
        List<Map<String, String>> rows = new ArrayList<>();
        for (String text : lines.subList(1, lines.size())) {
            String[] cells = text.split("\t", -1);
            Map<String, String> row = new HashMap<>();
            for (int i = 0; i < Math.min(cells.length, header.length); i++) {
                if (!cells[i].isEmpty()) {
                    row.put(header[i], cells[i]);
                }
            }
            rows.add(row);
        }
        return rows;
    }
}
