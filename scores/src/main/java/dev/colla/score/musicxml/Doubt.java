package dev.colla.score.musicxml;

import dev.colla.score.Measure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Something that a reading of a file had to guess, or leaves unexplained.
 *
 * @param bar the index of the bar
 * @param cost how much it counts against a reading of the form; 0 for a guess that no other reading would spare
 * @param text what to tell the player after "bar 5: "
 */
record Doubt(int bar, double cost, String text) {
    private static final int MOST_BARS_NAMED = 8;
    private static final int MOST_LINES = 20;

    /** One line for each text, with all its bars, in the order of the score. */
    static List<String> warnings(List<Doubt> doubts, List<Measure> measures) {
        List<String> lines = new ArrayList<>();
        if (doubts.isEmpty()) {
            return lines;
        }
        Map<String, Set<String>> bars = new LinkedHashMap<>();
        doubts.stream()
                .sorted(Comparator.comparingInt(Doubt::bar))
                .forEach(doubt -> bars.computeIfAbsent(doubt.text, none -> new LinkedHashSet<>())
                        .add(measures.get(doubt.bar).label()));
        bars.forEach((text, labels) -> lines.add((labels.size() == 1 ? "bar " : "bars ")
                + labels.stream().limit(MOST_BARS_NAMED).collect(Collectors.joining(", "))
                + (labels.size() > MOST_BARS_NAMED ? " and " + (labels.size() - MOST_BARS_NAMED) + " more" : "")
                + ": " + text));
        if (lines.size() > MOST_LINES) {
            int more = lines.size() - MOST_LINES;
            lines.subList(MOST_LINES, lines.size()).clear();
            lines.add("there are " + more + " more such guesses");
        }
        return lines;
    }
}
