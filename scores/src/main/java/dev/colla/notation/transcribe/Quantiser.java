package dev.colla.notation.transcribe;

import static dev.colla.notation.print.NoteValue.QUARTER;

import dev.colla.score.Note;
import dev.colla.score.Score;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Puts the starts and ends of one staff's notes on points that can be written. */
final class Quantiser {
    /** A note may last this much beyond its written end, as in legato: a share of its length, up to a limit. */
    private static final double OVERLAP_SHARE = 0.3;

    private static final double LONGEST_OVERLAP = 0.2 * QUARTER;

    /** A note that sounds for this share of the time until the next one, up to a beat away, is written up to it. */
    private static final double DETACHED_SHARE = 0.6;

    /** A note that comes this little before the end of a free run is the one after it. */
    private static final double EARLY_TICKS = 0.025 * QUARTER;

    private static final double LONGEST_GRACE = 0.05;
    private static final int FEWEST_IN_CLUSTER = 6;

    private final Score score;
    private final List<BarGrid> bars;
    private final Exactness exactness;

    Quantiser(Score score, List<BarGrid> bars, Exactness exactness) {
        this.score = score;
        this.bars = bars;
        this.exactness = exactness;
    }

    /** The notes are in order of time. What is returned lies in the bars from one index up to another. */
    List<TimedNote> place(List<ScoreNote> notes, int fromBar, int toBar) {
        NavigableMap<Double, List<ScoreNote>> strokes =
                strokes(notes, (double) bars.get(fromBar).start());
        NavigableSet<Long> points = new TreeSet<>();
        NavigableSet<Long> ends = new TreeSet<>();
        Set<Long> runs = new HashSet<>();
        BeatDivider divider = new BeatDivider(exactness.exact());
        for (BarGrid bar : bars.subList(fromBar, toBar)) {
            List<Integer> cells = bar.cells();
            for (int i = 1; i < cells.size(); i++) {
                long start = bar.start() + cells.get(i - 1);
                int ticks = cells.get(i) - cells.get(i - 1);
                List<Double> onsets = new ArrayList<>(
                        strokes.subMap((double) start, (double) start + ticks).keySet());
                BeatDivider.Division division = divider.divide(start, ticks, onsets);
                List<Long> found = division.points();
                runs.addAll(division.runs());
                points.addAll(found);
                ends.addAll(found);
                int pieces = BarGrid.isDotted(ticks) ? 3 : 2;
                for (int k = 1; k < pieces && found.size() == 1 && ticks >= QUARTER && !runs.contains(start); k++) {
                    ends.add(start + (long) k * ticks / pieces);
                }
            }
        }
        long last = bars.get(toBar - 1).end();
        ends.add(last);
        TreeMap<Long, List<List<ScoreNote>>> byPoint = new TreeMap<>();
        strokes.forEach((onset, stroke) -> {
            long point = Objects.requireNonNullElse(points.floor(Math.round(onset)), points.first());
            boolean inRun = runs.contains(point)
                    && Objects.requireNonNullElse(points.higher(point), Long.MAX_VALUE) - onset > EARLY_TICKS;
            byPoint.computeIfAbsent(inRun ? point : nearest(points, onset), none -> new ArrayList<>())
                    .add(stroke);
        });
        List<TimedNote> placed = new ArrayList<>();
        byPoint.forEach((start, sharing) -> {
            long next = Objects.requireNonNullElse(byPoint.higherKey(start), last);
            if (runs.contains(start) && sharing.size() > 1) {
                placeRun(sharing, start, Objects.requireNonNull(ends.higher(start)), ends, placed);
                return;
            }
            int graces = graces(sharing);
            if (graces == 0 && sharing.size() == 1) {
                graces = partGraces(sharing);
            }
            for (int i = 0; i < sharing.size(); i++) {
                for (ScoreNote note : sharing.get(i)) {
                    long end = i < graces ? start : end(note.note(), start, next, ends);
                    // A note does not hold on through a run that it only overlaps.
                    end = runs.contains(next) && end > next && ticks(note.end()) < next + QUARTER / 4.0 ? next : end;
                    placed.add(new TimedNote(note, start, end, Math.max(0, graces - i), 0));
                }
            }
        });
        return placed;
    }

    /** A note that is held far longer than the one it is struck with belongs to another voice. */
    private void placeRun(
            List<List<ScoreNote>> strokes, long start, long end, NavigableSet<Long> ends, List<TimedNote> placed) {
        for (int i = 0; i < strokes.size(); i++) {
            double shortest = strokes.get(i).stream()
                    .mapToDouble(each -> each.note().lengthQuarters())
                    .min()
                    .orElseThrow();
            for (ScoreNote note : strokes.get(i)) {
                boolean held = i == 0 && note.note().lengthQuarters() > 3 * shortest + 0.1;
                placed.add(new TimedNote(
                        note, start, held ? end(note.note(), start, end, ends) : end, 0, held ? 0 : i + 1));
            }
        }
    }

    /** The notes that are struck together, by their time. */
    private NavigableMap<Double, List<ScoreNote>> strokes(List<ScoreNote> notes, double earliest) {
        double together = (exactness.exact() ? 0.02 : 0.07) * QUARTER;
        NavigableMap<Double, List<ScoreNote>> strokes = new TreeMap<>();
        for (ScoreNote note : notes) {
            double onset = Math.max(earliest, ticks(note.note().quarter()));
            double last = strokes.isEmpty() ? Double.NEGATIVE_INFINITY : strokes.lastKey();
            strokes.computeIfAbsent(onset - last < together ? last : onset, none -> new ArrayList<>())
                    .add(note);
        }
        return strokes;
    }

    private double ticks(double quarter) {
        int bar = score.measureAt(quarter);
        double offset = quarter - score.measures().get(bar).quarter() - exactness.lateQuarters();
        return bars.get(bar).start() + Math.min(bars.get(bar).ticks(), offset * QUARTER);
    }

    private static long nearest(NavigableSet<Long> points, double ticks) {
        long below = Objects.requireNonNullElse(points.floor(Math.round(ticks)), points.first());
        Long above = points.higher(below);
        return above != null && above - ticks < ticks - below ? above : below;
    }

    /** Of the strokes on one point, those that are over before the last one are grace notes. The rest are a chord. */
    private static int graces(List<List<ScoreNote>> sharing) {
        double last = sharing.get(sharing.size() - 1).get(0).note().quarter();
        int graces = 0;
        while (graces < sharing.size() - 1
                && sharing.get(graces).stream()
                        .allMatch(each -> each.note().quarter() + each.note().lengthQuarters() < last + 0.05)) {
            graces++;
        }
        return graces;
    }

    /**
     * Some programs put grace notes at the very time of their main note, with next to no length. This makes each a stroke
     * of its own, leading towards the main note, and returns how many there are.
     */
    private static int partGraces(List<List<ScoreNote>> sharing) {
        List<ScoreNote> main = new ArrayList<>(sharing.get(0));
        List<ScoreNote> graces = new ArrayList<>(main);
        main.removeIf(each -> each.note().lengthQuarters() <= LONGEST_GRACE);
        // A whole run may be on one tick, with no note to lead to.
        boolean cluster = graces.size() - main.size() >= FEWEST_IN_CLUSTER;
        if (cluster && main.isEmpty()) {
            main.add(graces.get(graces.size() - 1));
        }
        graces.removeAll(main);
        int top = main.stream().mapToInt(each -> each.note().pitch()).max().orElse(0);
        boolean marked = graces.stream().anyMatch(each -> each.note().grace() > 0);
        if (main.isEmpty()
                || (!cluster
                        && !marked
                        && main.stream().noneMatch(each -> each.note().lengthQuarters() >= 2 * LONGEST_GRACE))) {
            return 0;
        }
        graces.sort(Comparator.comparingInt((ScoreNote each) -> -each.note().grace())
                .thenComparing(each -> -Math.abs(each.note().pitch() - top)));
        sharing.set(0, main);
        sharing.addAll(0, graces.stream().map(List::of).toList());
        return graces.size();
    }

    private long end(Note note, long start, long next, NavigableSet<Long> ends) {
        double length = ticks(note.quarter() + note.lengthQuarters()) - ticks(note.quarter());
        long least = start + Math.max(1, Math.round(length - Math.min(OVERLAP_SHARE * length, LONGEST_OVERLAP)));
        long end = Objects.requireNonNullElse(ends.ceiling(least), ends.last());
        long closest = nearest(ends, start + length);
        end = Math.max(end, closest);
        long gap = next - start;
        boolean detached = gap <= QUARTER / 2 || (gap <= QUARTER && length >= DETACHED_SHARE * gap);
        boolean meant = exactness.exact() && Math.abs(start + length - end) < QUARTER / 100.0 && gap > QUARTER / 2;
        return end < next && detached && !meant ? next : end;
    }
}
