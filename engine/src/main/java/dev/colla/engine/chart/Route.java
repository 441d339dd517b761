package dev.colla.engine.chart;

import dev.colla.score.ChannelEvent;
import dev.colla.score.CollaException;
import dev.colla.score.Fermata;
import dev.colla.score.Markings;
import dev.colla.score.Measure;
import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Score;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;

/**
 * The score's measures in the order that its signs ask for, on one time line.
 *
 * <p>A <em>bar</em> is one pass through a measure, so a repeated measure is two bars. A <em>position</em> is a point on
 * the route, in seconds from its start at the written tempo. Nothing here allocates after construction.
 */
public final class Route {
    /** Positions closer than this are one position. */
    public static final double SAME = 1e-6;

    /** Pedal marks that are repeated count as notes. */
    private static final int MOST_NOTES = 500_000;

    /** The silence between two movements, unless the first runs on. */
    private static final double MOVEMENT_STOP_SECONDS = 4;
    /** A cadenza may be one very long bar. */
    private static final int MOST_BEATS_IN_A_BAR = 64;

    /**
     * A beat of the metronome.
     *
     * @param quarter its place
     * @param stressed whether it is the first of a bar, or of a group of beats
     */
    public record Beat(double quarter, boolean stressed) {}

    private final Score score;
    private final WrittenTime time;
    private final int[] measures;
    private final double[] starts;
    private final int[][] barsOfMeasure;
    /** For each bar: the quarter where its music ends, which a Fine may bring forward. */
    private final double[] endQuarters;
    /** Where the music goes on after each fermata, caesura and movement. */
    private final double[] pauseEnds;

    private final double[] fermataEnds;
    /** The silences of caesuras and between movements, in order. */
    private final double[] silenceStarts;

    private final double[] silenceEnds;

    /** Lays out a score. */
    public Route(Score score) {
        this.score = score;
        time = new WrittenTime(score);
        int count = score.measures().size();
        List<Integer> order = new ArrayList<>(score.playOrder());
        BitSet reached = new BitSet();
        order.forEach(reached::set);
        // A player may still choose a measure that the signs never lead to.
        for (int measure = reached.nextClearBit(0); measure < count; measure = reached.nextClearBit(measure + 1)) {
            order.add(measure);
        }
        measures = new int[order.size()];
        starts = new double[measures.length + 1];
        endQuarters = new double[measures.length];
        int[] passes = new int[count];
        for (int bar = 0; bar < measures.length; bar++) {
            measures[bar] = order.get(bar);
            passes[measures[bar]]++;
            endQuarters[bar] = measure(bar).endQuarter();
        }
        for (Markings.Fine fine : score.markings().fines()) {
            endQuarters[fine.step()] = fine.quarter();
        }
        TreeMap<Double, Double> silences = new TreeMap<>();
        for (int bar = 0; bar < measures.length; bar++) {
            double end = positionOf(bar, endQuarters[bar]);
            starts[bar + 1] = end + (stopsBefore(bar + 1) ? MOVEMENT_STOP_SECONDS : 0);
            if (starts[bar + 1] > end) {
                silences.put(starts[bar + 1], end);
            }
        }
        checkSize(score, passes);
        barsOfMeasure = new int[count][];
        for (int bar = measures.length - 1; bar >= 0; bar--) {
            int measure = measures[bar];
            if (barsOfMeasure[measure] == null) {
                barsOfMeasure[measure] = new int[passes[measure]];
            }
            barsOfMeasure[measure][--passes[measure]] = bar;
        }
        for (Markings.Breath breath : score.markings().breaths()) {
            for (int bar : breath.caesura() ? barsOf(score.measureAt(breath.quarter() - 1e-3)) : new int[0]) {
                if (breath.quarter() < endQuarters[bar] + SAME) {
                    silences.put(
                            positionOf(bar, breath.quarter()),
                            positionOf(bar, breath.quarter() - WrittenTime.CAESURA_QUARTERS));
                }
            }
        }
        silenceEnds = sorted(silences.keySet());
        silenceStarts = sorted(silences.values());
        List<Double> ends = new ArrayList<>();
        for (Fermata fermata : score.fermatas()) {
            for (int bar : barsOf(score.measureAt(fermata.endQuarter() - 1e-3))) {
                if (fermata.endQuarter() < endQuarters[bar] + SAME) {
                    ends.add(positionOf(bar, fermata.endQuarter()));
                }
            }
        }
        fermataEnds = sorted(ends);
        ends.addAll(silences.keySet());
        pauseEnds = sorted(ends);
    }

    /** The nearest position after one that does not count as the same. */
    public static double justAfter(double position) {
        return position + 3 * SAME;
    }

    /** The nearest position before one that does not count as the same. */
    public static double justBefore(double position) {
        return position - 3 * SAME;
    }

    private static double[] sorted(Collection<Double> values) {
        double[] sorted = new double[values.size()];
        int i = 0;
        for (double value : values) {
            sorted[i++] = value;
        }
        Arrays.sort(sorted);
        return sorted;
    }

    private static void checkSize(Score score, int[] passes) {
        long messages = 0;
        for (Part part : score.parts()) {
            for (Note note : part.notes()) {
                messages += passes[note.measure()];
            }
            for (ChannelEvent event : part.events()) {
                messages += passes[score.measureAt(event.quarter())] - 1;
            }
        }
        if (messages > MOST_NOTES) {
            throw new CollaException(score.title() + " has more than 500,000 notes with its repeats played out;"
                    + " check its repeat counts, or export one movement at a time");
        }
    }

    public Score score() {
        return score;
    }

    public int bars() {
        return measures.length;
    }

    /** The index of the written measure that a bar plays. */
    public int measureIndex(int bar) {
        return measures[bar];
    }

    public Measure measure(int bar) {
        return score.measures().get(measures[bar]);
    }

    /** The passes through a measure, in order. The caller must not change the array. */
    public int[] barsOf(int measure) {
        return barsOfMeasure[measure];
    }

    /** The first pass through a measure from {@code bar} on, or the last pass if there is none. */
    public int barFrom(int bar, int measure) {
        int[] passes = barsOfMeasure[measure];
        int found = Arrays.binarySearch(passes, bar);
        return passes[Math.min(found < 0 ? -found - 1 : found, passes.length - 1)];
    }

    /** Where a bar starts; for {@link #bars()}, where the route ends. */
    /** The bar at which the shortest way from one measure to another begins, so that no repeat is taken needlessly. */
    public int loopStart(int firstMeasure, int lastMeasure) {
        int first = barFrom(0, firstMeasure);
        int shortest = Integer.MAX_VALUE;
        for (int pass : barsOf(firstMeasure)) {
            int end = barFrom(pass, lastMeasure);
            if (end >= pass && end - pass < shortest) {
                shortest = end - pass;
                first = pass;
            }
        }
        return first;
    }

    /** Where a loop ends that begins at a bar. */
    public double loopEnd(int firstBar, int lastMeasure) {
        return end(Math.max(firstBar, barFrom(firstBar, lastMeasure)));
    }

    public double start(int bar) {
        return starts[bar];
    }

    /** Where a bar's music ends: where the next starts, or before the stop that follows a movement. */
    public double end(int bar) {
        return stopsBefore(bar + 1) ? starts[bar + 1] - MOVEMENT_STOP_SECONDS : starts[bar + 1];
    }

    public double end() {
        return starts[measures.length];
    }

    /** The position of a written quarter on this pass through its measure. */
    public double positionOf(int bar, double quarter) {
        return starts[bar]
                + time.secondsAt(quarter)
                - time.secondsAt(measure(bar).quarter());
    }

    public int barAt(double position) {
        return Sorted.lastAtMost(starts, measures.length, position + SAME);
    }

    /** The written quarter of a position in or next to a bar. It stands still in the stop after a movement. */
    public double quarterAt(int bar, double position) {
        double quarter = time.quarterAt(time.secondsAt(measure(bar).quarter()) + position - starts[bar]);
        return position < starts[bar + 1] ? Math.min(quarter, endQuarters[bar]) : quarter;
    }

    /** Whether a note of a bar's measure is played on that pass: it may be for another time through, or lie beyond a Fine. */
    public boolean plays(int bar, Note note) {
        return reaches(bar, note.quarter())
                && (note.passes() == Note.EVERY_PASS
                        || note.isPlayedOnPass(Arrays.binarySearch(barsOfMeasure[measures[bar]], bar)));
    }

    /** Whether a bar gets as far as a quarter of its measure, which it does unless a Fine ends it before. */
    public boolean reaches(int bar, double quarter) {
        return quarter < endQuarters[bar] - SAME
                || endQuarters[bar] == measure(bar).endQuarter();
    }

    /** Whether a bar begins a movement that is not the first, after a stop. */
    public boolean stopsBefore(int bar) {
        if (bar <= 0 || bar >= score.playOrder().size() || score.movements().size() == 1) {
            return false;
        }
        int before = score.movementOf(measures[bar - 1]);
        return score.movementOf(measures[bar]) > before
                && !score.movements().get(before).attacca();
    }

    /** The beats of a bar. This allocates, so it is for building charts. */
    public List<Beat> beats(int bar) {
        Measure measure = measure(bar);
        double missing = isPickup(bar) ? measure.meterQuarters() - measure.lengthQuarters() : 0;
        List<Beat> beats = new ArrayList<>();
        double offset = 0;
        for (int beat = 0; beats.size() < MOST_BEATS_IN_A_BAR; offset += measure.beatQuarters(beat++)) {
            double quarter = measure.quarter() + offset - missing;
            if (quarter > endQuarters[bar] - 1e-4) {
                break;
            }
            if (offset > missing - 1e-6) {
                beats.add(new Beat(Math.max(measure.quarter(), quarter), measure.isStressed(offset)));
            }
        }
        return beats;
    }

    /** Whether a bar is the end of a full one: an upbeat at the start of a movement, or after a short bar. */
    public boolean isPickup(int bar) {
        return isPickup(score, measures[bar], bar == 0 ? -1 : measures[bar - 1]);
    }

    /** The same for a measure that follows another, or -1 for none. */
    static boolean isPickup(Score score, int measure, int before) {
        return isShort(score.measures().get(measure))
                && (before < 0
                        || isShort(score.measures().get(before))
                        || score.movements().get(score.movementOf(measure)).firstMeasure() == measure);
    }

    private static boolean isShort(Measure measure) {
        return measure.lengthQuarters() < measure.meterQuarters() - 1e-3;
    }

    /** The written tempo at a position. */
    public double quartersPerMinuteAt(double position) {
        return time.quartersPerMinuteAt(quarterAt(barAt(position), position));
    }

    /** Where the first fermata that ends after a position does so; infinite if there is none. */
    double fermataEndAfter(double position) {
        int next = Sorted.firstAtLeast(fermataEnds, fermataEnds.length, justAfter(position));
        return next < fermataEnds.length ? fermataEnds[next] : Double.POSITIVE_INFINITY;
    }

    /** Whether a fermata, a caesura or the stop between movements ends after {@code from}, and at or before {@code to}. */
    public boolean pausesBetween(double from, double to) {
        int next = Sorted.firstAtLeast(pauseEnds, pauseEnds.length, from + SAME);
        return next < pauseEnds.length && pauseEnds[next] <= to + SAME;
    }

    /**
     * Where a note of a bar is released that is written up to a position: no later than the run of consecutive measures
     * that holds the bar, and before a silence that it is not held through.
     */
    public double cutAtJump(int bar, double position) {
        double end = Math.min(position, end());
        for (int next = bar + 1; next < measures.length && starts[next] < end; next++) {
            end = measures[next] != measures[next - 1] + 1 ? starts[next] : end;
        }
        int silence = Sorted.firstAtLeast(silenceEnds, silenceEnds.length, end - SAME);
        return silence < silenceEnds.length ? Math.min(end, silenceStarts[silence]) : end;
    }
}
