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

    private static final int SHORTEST_PIECE = QUARTER / 32;

    /** The points start with the span's own start, and leave out its end. */
    record Division(double cost, List<Long> points) {}

    private final double costPerTick;
    private final int shortest;

    BeatDivider(boolean exact) {
        costPerTick = (exact ? 70.0 : 25.0) / QUARTER;
        shortest = exact ? SHORTEST_PIECE : 2 * SHORTEST_PIECE;
    }

    /** The onsets are in order and lie within the span. */
    Division divide(long start, int ticks, List<Double> onsets) {
        return divide(start, ticks, onsets, false);
    }

    private Division divide(long start, int ticks, List<Double> onsets, boolean inTuplet) {
        Division best = new Division(wholeCost(start, ticks, onsets), List.of(start));
        boolean dotted = !inTuplet && BarGrid.isDotted(ticks);
        for (int i = 0; i < (inTuplet ? 1 : dotted ? 2 : CUTS.length); i++) {
            int piece = ticks / CUTS[i];
            double cost = dotted ? (i == 0 ? DOTTED_HALVES_COST : 1) : CUT_COSTS[i];
            cost += piece < QUARTER / 8 ? 0.5 : 0;
            // A rare tuplet is believed only where most of its notes are there.
            if (piece < shortest || ticks % CUTS[i] != 0 || (i >= 2 && onsets.size() < CUTS[i] - 2)) {
                continue;
            }
            List<Long> points = new ArrayList<>();
            for (int k = 0, from = 0; k < CUTS[i] && cost < best.cost(); k++) {
                int to = from;
                while (to < onsets.size() && onsets.get(to) < start + (k + 1L) * piece) {
                    to++;
                }
                boolean tuplet = inTuplet || (!dotted && i > 0);
                Division part = divide(start + (long) k * piece, piece, onsets.subList(from, to), tuplet);
                cost += part.cost();
                points.addAll(part.points());
                from = to;
            }
            if (cost < best.cost()) {
                best = new Division(cost, points);
            }
        }
        return best;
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
