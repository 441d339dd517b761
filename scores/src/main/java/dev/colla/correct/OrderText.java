package dev.colla.correct;

import dev.colla.score.CollaException;
import dev.colla.score.Movement;
import dev.colla.score.Score;
import dev.colla.score.read.FileText;
import dev.colla.score.read.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An order of play as people write it: "1-8, 1-7, 9-24". Bars that share a number are "8a" and "8b", and where movements
 * do, "2:5-8" is in the second.
 */
public final class OrderText {
    private static final Pattern RUN = Pattern.compile("(?:(\\d{1,5}):)?([\\p{Alnum}.]+)(?:-([\\p{Alnum}.]+))?");

    private final Score score;
    /** Each bar's name, which no other in its movement has. */
    private final List<String> names = new ArrayList<>();
    /** Whether some name is in two movements. */
    private final boolean needsMovements;

    public OrderText(Score score) {
        this.score = score;
        for (Movement movement : score.movements()) {
            List<String> labels = IntStream.rangeClosed(movement.firstMeasure(), movement.lastMeasure())
                    .mapToObj(this::label)
                    .toList();
            Map<String, Long> counts =
                    labels.stream().collect(Collectors.groupingBy(label -> label, Collectors.counting()));
            Map<String, Integer> met = new HashMap<>();
            for (String label : labels) {
                int rank = met.merge(label, 1, Integer::sum);
                names.add(
                        counts.getOrDefault(label, 1L) == 1
                                ? label
                                : label + (rank <= 26 ? Character.toString('a' + rank - 1) : "." + rank));
            }
        }
        needsMovements = Set.copyOf(names).size() < names.size();
    }

    private String label(int bar) {
        String label = score.measures().get(bar).label();
        return label.matches("[\\p{Alnum}.]+") ? label : Integer.toString(bar + 1);
    }

    /** The score's own order, as runs of bars that follow one another. */
    public List<String> runs() {
        List<Integer> order = score.playOrder();
        List<String> runs = new ArrayList<>();
        for (int from = 0, to = 0; from < order.size(); from = ++to) {
            int movement = score.movementOf(order.get(from));
            while (to + 1 < order.size()
                    && order.get(to + 1) == order.get(to) + 1
                    && (!needsMovements || score.movementOf(order.get(to + 1)) == movement)) {
                to++;
            }
            runs.add((needsMovements ? (movement + 1) + ":" : "")
                    + names.get(order.get(from))
                    + (to == from ? "" : "-" + names.get(order.get(to))));
        }
        return runs;
    }

    /**
     * The indices of the bars that a text names. A run with no movement is in that of the run before.
     *
     * @throws CollaException if it cannot be read, names a bar that is not there, or is too long
     */
    public List<Integer> parse(String text) {
        List<Integer> order = new ArrayList<>();
        int movement = 0;
        for (String run : text.strip()
                .replaceAll("\\s*[-–—]\\s*", "-")
                .replaceAll(":\\s+", ":")
                .split("[\\s,;]+", -1)) {
            Matcher words = RUN.matcher(run);
            if (run.isEmpty()) {
                continue;
            }
            if (!words.matches()) {
                throw new CollaException(
                        "'" + FileText.line(run) + "' is not a bar or a run of bars; write them like 1-8, 1-7, 9-24");
            }
            movement = words.group(1) == null ? movement : Integer.parseInt(words.group(1)) - 1;
            int first = find(words.group(2), movement, false);
            int last = find(Objects.requireNonNullElse(words.group(3), words.group(2)), movement, true);
            if (last < first) {
                throw new CollaException("'" + run + "' runs backwards; write the earlier bar first");
            }
            if (order.size() + last - first >= Limits.PLAYED_MEASURES) {
                throw new CollaException("that is more bars than Colla can play; leave some repeats out");
            }
            IntStream.rangeClosed(first, last).forEach(order::add);
        }
        if (order.isEmpty()) {
            throw new CollaException("no bars are named; write them like 1-8, 1-7, 9-24");
        }
        return order;
    }

    /** A number without its letter is the first bar that has it, or at the end of a run the last. */
    private int find(String name, int movement, boolean last) {
        if (movement < 0 || movement >= score.movements().size()) {
            throw new CollaException("there is no movement " + (movement + 1) + "; the score has "
                    + score.movements().size());
        }
        int from = needsMovements ? score.movements().get(movement).firstMeasure() : 0;
        int to = needsMovements ? score.movements().get(movement).lastMeasure() : names.size() - 1;
        int found = -1;
        for (int bar = from; bar <= to; bar++) {
            if (names.get(bar).equalsIgnoreCase(name)) {
                return bar;
            }
            found = (last || found < 0) && score.measures().get(bar).label().equals(name) ? bar : found;
        }
        if (found < 0) {
            throw new CollaException("there is no bar " + FileText.line(name) + "; the bars are " + names.get(from)
                    + " to " + names.get(to));
        }
        return found;
    }
}
