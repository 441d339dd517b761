package dev.colla.bench.fit;

import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.follow.Follower;
import dev.colla.engine.follow.FollowerCosts;
import dev.colla.engine.follow.PositionEstimate;
import dev.colla.form.Sections;
import dev.colla.score.Note;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One take with the true position of each note, from a corpus that has a {@code cases.tsv}. */
final class Case {
    private static final double SAME_QUARTERS = 0.011;

    /** Shares, in per cent, of the notes that have a true position. */
    record Result(double inexact, double lost) {}

    final String suite;
    final String name;
    private final SoloLine line;
    private final BitSet sections = new BitSet();
    private final Take take;
    private final boolean anyKey;

    /** For each played note: the written quarters that count as right. */
    private final List<double[]> truth = new ArrayList<>();

    /** @param oneHand whether to expect both hands of a take that has one, as when the hands are practised separately */
    private Case(Path corpus, Map<String, String> row, boolean oneHand) throws IOException {
        Path folder = corpus.resolve(row.getOrDefault("suite", ""));
        suite = oneHand ? "one-hand" : row.getOrDefault("suite", "");
        name = row.getOrDefault("name", "");
        Score score = Scores.read(corpus.resolve(row.getOrDefault("score", "")));
        line = new SoloLine(new Route(score), Solo.parse(score, oneHand ? "all" : row.getOrDefault("solo", "all")));
        Sections.of(score).forEach(section -> {
            sections.set(section.firstMeasure());
            section.subsections().forEach(part -> sections.set(part.firstMeasure()));
        });
        take = Take.read(folder.resolve(name + ".mid"));
        anyKey = row.getOrDefault("flags", "").contains("auto");
        for (Map<String, String> note : table(folder.resolve(name + ".tsv"))) {
            if ("solo".equals(note.get("who"))) {
                truth.add(positions(score, note));
            }
        }
    }

    static List<Case> all(Path corpus) throws IOException {
        List<Case> cases = new ArrayList<>();
        for (Map<String, String> row : table(corpus.resolve("cases.tsv"))) {
            if (!row.getOrDefault("flags", "").contains("--learn")) {
                cases.add(new Case(corpus, row, false));
            }
            if (row.getOrDefault("suite", "").matches("duet-(right|left)") && cases.size() % 3 == 0) {
                cases.add(new Case(corpus, row, true));
            }
        }
        return cases;
    }

    /** Whether costs are fitted on it, or only checked. All takes of one work fall on the same side. */
    boolean fitted() {
        String work = name.replaceFirst("(_p\\d\\d|[-_]\\d+)$", "");
        return Integer.bitCount(work.hashCode()) % 2 == 0;
    }

    Result follow(FollowerCosts costs) {
        Follower follower = new Follower(line, sections, costs, false);
        follower.transpose(0, anyKey);
        int known = 0;
        int inexact = 0;
        int lost = 0;
        for (int i = 0, played = 0; i < take.size(); i++) {
            double time = take.nanos(i) * 1e-9;
            if (!take.isNoteOn(i)) {
                follower.release(time, take.data1(i));
                continue;
            }
            PositionEstimate estimate = follower.press(time, take.data1(i), take.data2(i), Double.POSITIVE_INFINITY);
            double[] positions = truth.get(played++);
            if (positions.length > 0) {
                double distance =
                        estimate.lost() ? Double.POSITIVE_INFINITY : distance(line.note[estimate.note()], positions);
                known++;
                inexact += distance < SAME_QUARTERS ? 0 : 1;
                lost += distance > 4 ? 1 : 0;
            }
        }
        return new Result(100.0 * inexact / known, 100.0 * lost / known);
    }

    private static double distance(Note note, double[] positions) {
        double least = Double.POSITIVE_INFINITY;
        for (double position : positions) {
            least = Math.min(least, Math.abs(note.quarter() - position));
        }
        return least;
    }

    private static double[] positions(Score score, Map<String, String> note) {
        if (note.containsKey("measure")) {
            int measure = Integer.parseInt(note.getOrDefault("measure", "")) - 1;
            return new double[] {
                score.measures().get(measure).quarter() + Double.parseDouble(note.getOrDefault("offset", ""))
            };
        }
        String positions = (note.getOrDefault("quarter", "") + " " + note.getOrDefault("also", "")).strip();
        return positions.isEmpty()
                ? new double[0]
                : List.of(positions.split(" ")).stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray();
    }

    /** The rows of a table, without their empty cells. */
    private static List<Map<String, String>> table(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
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
