package dev.colla.engine.chart;

import dev.colla.score.ChannelEvent;
import dev.colla.score.CollaException;
import dev.colla.score.Fermata;
import dev.colla.score.Measure;
import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Score;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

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

    private final Score score;
    private final WrittenTime time;
    private final int[] measures;
    private final double[] starts;
    private final int[][] barsOfMeasure;
    private final double[] fermataEnds;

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
        int[] passes = new int[count];
        for (int bar = 0; bar < measures.length; bar++) {
            measures[bar] = order.get(bar);
            passes[measures[bar]]++;
            starts[bar + 1] = positionOf(bar, measure(bar).endQuarter());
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
        List<Double> ends = new ArrayList<>();
        for (Fermata fermata : score.fermatas()) {
            for (int bar : barsOf(score.measureAt(fermata.endQuarter() - 1e-3))) {
                ends.add(positionOf(bar, fermata.endQuarter()));
            }
        }
        fermataEnds = ends.stream().mapToDouble(end -> end).sorted().toArray();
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
    public double start(int bar) {
        return starts[bar];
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

    /** The written quarter of a position in or next to a bar. */
    public double quarterAt(int bar, double position) {
        return time.quarterAt(time.secondsAt(measure(bar).quarter()) + position - starts[bar]);
    }

    /** Whether a bar is the end of a full one: an upbeat at the start, or after a short bar. */
    public boolean isPickup(int bar) {
        return isShort(bar) && (bar == 0 || isShort(bar - 1));
    }

    private boolean isShort(int bar) {
        Measure measure = measure(bar);
        return measure.lengthQuarters() < measure.beats() * 4.0 / measure.beatType() - 1e-3;
    }

    /** The written tempo at a position. */
    public double quartersPerMinuteAt(double position) {
        return time.quartersPerMinuteAt(quarterAt(barAt(position), position));
    }

    /** Whether a fermata ends after {@code from}, and at or before {@code to}. */
    public boolean pausesBetween(double from, double to) {
        int next = Sorted.firstAtLeast(fermataEnds, fermataEnds.length, from + SAME);
        return next < fermataEnds.length && fermataEnds[next] <= to + SAME;
    }

    /** Where the run of consecutive measures that holds a bar ends, if that is before {@code position}; else the position. */
    public double cutAtJump(int bar, double position) {
        for (int next = bar + 1; next < measures.length && starts[next] < position; next++) {
            if (measures[next] != measures[next - 1] + 1) {
                return starts[next];
            }
        }
        return position;
    }
}
