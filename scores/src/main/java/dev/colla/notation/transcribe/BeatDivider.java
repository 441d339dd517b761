package dev.colla.notation.transcribe;

import static dev.colla.notation.print.NoteValue.QUARTER;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the simplest division of a beat that has a point near each onset. A span is left whole, or cut into two or into
 * a tuplet whose pieces may be halved again. Each cut has a cost, and so has each onset's distance from its point.
 */
final class BeatDivider {
    private static final int[] CUTS = {2, 3, 5, 7};
    private static final double[] CUT_COSTS = {1, 2.2, 4, 5};
    private static final double DOTTED_HALVES_COST = 2.5;

    /** For an onset that shares its point with the one before, and so becomes part of a chord or a grace note. */
    private static final double SHARING_COST = 3.5;

    /** Notes that would need shorter values than sixty-fourths, or tuplets of those, are a free run. */
    private static final int SHORTEST_PIECE = QUARTER / 16;

    private static final int SHORTEST_TUPLET_PIECE = QUARTER / 12;
    private static final int FEWEST_IN_RUN = 4;
    private static final double RUN_COST = 5.5;
    private static final double RUN_NOTE_COST = 0.95;

    /**
     * One way of dividing a span.
     *
     * @param misfit the part of the cost that is for onsets which are off their points
     * @param points start with the span's own start, and leave out its end
     * @param runs those of them from which a free run lasts until the next
     */
    record Division(double cost, double misfit, List<Long> points, List<Long> runs) {}

    private final double costPerTick;

    BeatDivider(boolean exact) {
        costPerTick = (exact ? 70.0 : 25.0) / QUARTER;
    }

    /** The onsets are in order and lie within the span. */
    Division divide(long start, int ticks, List<Double> onsets) {
        return divide(start, ticks, onsets, false);
    }

    private Division divide(long start, int ticks, List<Double> onsets, boolean inTuplet) {
        double whole = wholeCost(start, ticks, onsets);
        Division best = new Division(whole, whole, List.of(start), List.of());
        boolean dotted = !inTuplet && BarGrid.isDotted(ticks);
        for (int i = 0; i < (inTuplet ? 1 : dotted ? 2 : CUTS.length); i++) {
            int piece = ticks / CUTS[i];
            double cost = dotted ? (i == 0 ? DOTTED_HALVES_COST : 1) : CUT_COSTS[i];
            cost += piece < QUARTER / 8 ? 0.5 : 0;
            boolean tuplet = inTuplet || (!dotted && i > 0);
            // A rare tuplet is believed only where most of its notes are there.
            if (piece < (tuplet ? SHORTEST_TUPLET_PIECE : SHORTEST_PIECE)
                    || ticks % CUTS[i] != 0
                    || (i >= 2 && onsets.size() < CUTS[i] - 2)) {
                continue;
            }
            List<Long> points = new ArrayList<>();
            List<Long> runs = new ArrayList<>();
            double misfit = 0;
            for (int k = 0, from = 0; k < CUTS[i] && cost < best.cost(); k++) {
                int to = from;
                while (to < onsets.size() && onsets.get(to) < start + (k + 1L) * piece) {
                    to++;
                }
                Division part = divide(start + (long) k * piece, piece, onsets.subList(from, to), tuplet);
                cost += part.cost();
                misfit += part.misfit();
                points.addAll(part.points());
                runs.addAll(part.runs());
                from = to;
            }
            if (cost < best.cost()) {
                best = new Division(cost, misfit, points, runs);
            }
        }
        double run = RUN_COST + RUN_NOTE_COST * onsets.size();
        // A rhythm that can be written exactly is meant, however much that costs.
        boolean free = !inTuplet
                && run < best.cost()
                && (best.misfit() > 0.25 * onsets.size() || !best.runs().isEmpty());
        return free && isRun(start, ticks, onsets) ? new Division(run, 0, List.of(start), List.of(start)) : best;
    }

    /** Whether quick notes fill a span so evenly that they can be written as equals. */
    private static boolean isRun(long start, int ticks, List<Double> onsets) {
        if (onsets.size() < FEWEST_IN_RUN || ticks < QUARTER / 4 || ticks / onsets.size() > QUARTER / 4) {
            return false;
        }
        for (int i = 0; i < onsets.size(); i++) {
            double even = start + (double) i * ticks / onsets.size();
            if (Math.abs(onsets.get(i) - even) > Math.min(1.5 * ticks / onsets.size(), 0.2 * QUARTER)) {
                return false;
            }
        }
        return true;
    }

    private double wholeCost(long start, int ticks, List<Double> onsets) {
        double cost = 0;
        int early = 0;
        for (double onset : onsets) {
            cost += costPerTick * Math.min(onset - start, start + ticks - onset);
            early += onset - start <= ticks / 2.0 ? 1 : 0;
        }
        return cost + SHARING_COST * (Math.max(0, early - 1) + Math.max(0, onsets.size() - early - 1));
    }
}
