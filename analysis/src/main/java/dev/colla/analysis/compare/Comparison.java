package dev.colla.analysis.compare;

import dev.colla.analysis.compare.ScoreOrTake.Stroke;
import dev.colla.match.Alignment;
import dev.colla.match.Lcts;
import dev.colla.match.TimeWarp;
import dev.colla.match.Transpositions;
import dev.colla.score.CollaException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** How alike two versions of a piece are, and where they differ. Repeat signs are taken as written. */
public final class Comparison {
    /** The time grows with the product of the two lengths. */
    public static final int MOST_NOTES = 20_000;
    /** With less in common than this, two pieces are not versions of each other. */
    private static final double RELATED = 0.3;
    /** Differences with no more shared notes than this between them are one. */
    private static final int NOTES_BETWEEN = 4;
    /** Tempo is measured over stretches of at least this long. */
    private static final double STRETCH_SECONDS = 3;
    /** A stretch differs in timing where its pace is this many times the usual one, or the reverse. */
    private static final double NOTICEABLE = 1.2;

    private static final double OUTLINE_SECONDS = 0.25;
    private static final int MOST_OUTLINE_SAMPLES = 2000;

    /** From the first place of some notes to the last, in written quarters. */
    public record Stretch(double firstQuarter, double lastQuarter) {}

    /** A passage with other notes. A changed note is one of each version's own. */
    public record NoteDifference(
            Stretch first, Stretch second, List<Integer> onlyInFirst, List<Integer> onlyInSecond) {}

    /** A passage that the second version plays at this many times the speed that its usual pace would give. */
    public record TimingDifference(Stretch first, Stretch second, double speed) {}

    private record Lap(int from, int to, double speed) {}

    private final List<Stroke> first;
    private final List<Stroke> second;
    private final int transposition;
    private final int[] partners;
    /** The first version's notes whose partners are in order. */
    private final int[] anchors;

    private final List<Lap> laps = new ArrayList<>();

    /**
     * Compares two.
     *
     * @throws CollaException if one has no pitched notes, or too many
     */
    public Comparison(ScoreOrTake one, ScoreOrTake other) {
        first = checked(one);
        second = checked(other);
        transposition = Lcts.of(pitches(first), pitches(second), 0, new Transpositions(-36, 36))
                .transposition();
        partners = Pairing.of(first, second, transposition);
        int[] rising = new int[partners.length];
        int count = 0;
        for (int i = 0; i < partners.length; i++) {
            if (partners[i] >= 0 && (count == 0 || partners[i] > partners[rising[count - 1]])) {
                rising[count++] = i;
            }
        }
        anchors = Arrays.copyOf(rising, count);
        measureLaps();
    }

    private static List<Stroke> checked(ScoreOrTake music) {
        List<Stroke> strokes = music.strokes();
        if (strokes.isEmpty() || strokes.size() > MOST_NOTES) {
            throw new CollaException(String.format(
                    Locale.ROOT,
                    "%s has %,d pitched notes; compare takes 1 to %,d, so choose another file or one movement",
                    music.score().title(),
                    strokes.size(),
                    MOST_NOTES));
        }
        return strokes;
    }

    private static int[] pitches(List<Stroke> strokes) {
        return strokes.stream().mapToInt(Stroke::pitch).toArray();
    }

    /** The semitones from the first to the second. */
    public int transposition() {
        return transposition;
    }

    /** How many notes the first has. */
    public int firstNotes() {
        return first.size();
    }

    /** How many notes the second has. */
    public int secondNotes() {
        return second.size();
    }

    /** How many notes both have. */
    public int sharedNotes() {
        return (int) Arrays.stream(partners).filter(partner -> partner >= 0).count();
    }

    /** The share of all their notes that both have, from 0 to 1. */
    public double similarity() {
        return 2.0 * sharedNotes() / (first.size() + second.size());
    }

    /** Whether one is a version or an excerpt of the other, so that their differences mean something. */
    public boolean areRelated() {
        return sharedNotes() >= RELATED * Math.min(first.size(), second.size());
    }

    /** The second's usual speed as a multiple of the first's: the median over the stretches that they share. */
    public double speed() {
        return laps.stream()
                .mapToDouble(Lap::speed)
                .sorted()
                .skip(laps.size() / 2)
                .findFirst()
                .orElse(1);
    }

    /** The mean semitones between the two top lines, once time is warped. Variations on one theme are near. */
    public double outlineSemitones() {
        Alignment path = TimeWarp.align(outline(first), outline(second), (a, b) -> Math.abs(a + transposition - b));
        return path.cost() / path.steps().size();
    }

    /** The highest note that is struck in each slice of time. */
    private static int[] outline(List<Stroke> strokes) {
        double slice = Math.max(OUTLINE_SECONDS, strokes.get(strokes.size() - 1).seconds() / MOST_OUTLINE_SAMPLES);
        int[] tops = new int[strokes.size()];
        int count = 0;
        double start = Double.NEGATIVE_INFINITY;
        for (Stroke stroke : strokes) {
            if (stroke.seconds() >= start + slice) {
                start = stroke.seconds();
                count++;
            }
            tops[count - 1] = Math.max(tops[count - 1], stroke.pitch());
        }
        return Arrays.copyOf(tops, count);
    }

    /** Where the notes differ, in order. Pitches are as each version has them. */
    public List<NoteDifference> noteDifferences() {
        boolean[] paired = new boolean[second.size()];
        Arrays.stream(partners).filter(partner -> partner >= 0).forEach(partner -> paired[partner] = true);
        List<NoteDifference> differences = new ArrayList<>();
        List<Stroke> own = new ArrayList<>();
        List<Stroke> theirs = new ArrayList<>();
        int quiet = 0;
        int opened = 0;
        for (int index = 0, i = 0, j = 0; index <= anchors.length; index++) {
            int found = own.size() + theirs.size();
            opened = found == 0 ? index : opened;
            for (; i < (index < anchors.length ? anchors[index] : first.size()); i++) {
                if (partners[i] < 0) {
                    own.add(first.get(i));
                }
            }
            for (; j < (index < anchors.length ? partners[anchors[index]] : second.size()); j++) {
                if (!paired[j]) {
                    theirs.add(second.get(j));
                }
            }
            quiet = own.size() + theirs.size() > found ? 0 : quiet + 1;
            if (own.size() + theirs.size() > 0 && (quiet >= NOTES_BETWEEN || index == anchors.length)) {
                int near = anchors.length == 0 ? 0 : anchors[Math.min(opened, anchors.length - 1)];
                differences.add(new NoteDifference(
                        stretch(own.isEmpty() ? List.of(first.get(near)) : own),
                        stretch(theirs.isEmpty() ? List.of(second.get(Math.max(0, partners[near]))) : theirs),
                        own.stream().map(Stroke::pitch).toList(),
                        theirs.stream().map(Stroke::pitch).toList()));
                own.clear();
                theirs.clear();
            }
        }
        return differences;
    }

    /** Where the second hurries or holds back, its usual speed aside, in order. */
    public List<TimingDifference> timingDifferences() {
        double usual = speed();
        List<TimingDifference> differences = new ArrayList<>();
        for (int start = 0, end = 1; start < laps.size(); start = end++) {
            int way = way(laps.get(start).speed / usual);
            while (end < laps.size()
                    && laps.get(end).from == laps.get(end - 1).to
                    && way(laps.get(end).speed / usual) == way) {
                end++;
            }
            int from = laps.get(start).from;
            int to = laps.get(end - 1).to;
            if (way != 0) {
                differences.add(new TimingDifference(
                        stretch(first.subList(from, to + 1)),
                        stretch(second.subList(partners[from], partners[to] + 1)),
                        speedBetween(from, to) / usual));
            }
        }
        return differences;
    }

    private static int way(double speed) {
        return speed > NOTICEABLE ? 1 : speed < 1 / NOTICEABLE ? -1 : 0;
    }

    /** Times the shared music in stretches. None spans a passage that only one version has. */
    private void measureLaps() {
        int from = anchors.length == 0 ? 0 : anchors[0];
        for (int index = 1; index < anchors.length; index++) {
            int at = anchors[index];
            int before = anchors[index - 1];
            boolean whole = first.get(at).seconds() - first.get(from).seconds() >= STRETCH_SECONDS;
            if (Math.max(at - before, partners[at] - partners[before]) > 4 * NOTES_BETWEEN) {
                from = at;
            } else if (whole || (index == anchors.length - 1 && laps.isEmpty())) {
                double speed = speedBetween(from, at);
                if (speed > 0 && Double.isFinite(speed)) {
                    laps.add(new Lap(from, at, speed));
                }
                from = at;
            }
        }
    }

    private double speedBetween(int from, int to) {
        return (first.get(to).seconds() - first.get(from).seconds())
                / (second.get(partners[to]).seconds()
                        - second.get(partners[from]).seconds());
    }

    private static Stretch stretch(List<Stroke> strokes) {
        DoubleSummaryStatistics places =
                strokes.stream().mapToDouble(Stroke::quarter).summaryStatistics();
        return new Stretch(places.getMin(), places.getMax());
    }
}
