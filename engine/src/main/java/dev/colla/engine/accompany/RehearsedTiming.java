package dev.colla.engine.accompany;

import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.Sorted;

/** The time that a player is expected to take to each position, going by their earlier takes. */
public final class RehearsedTiming {
    private final double[] positions;
    private final double[] paces;
    private final double[] variations;
    private final double[] seconds;
    private final double usualPace;

    /**
     * Timing from the gaps between some onsets, which need not be those of today's solo.
     *
     * @param paces for each onset, the played seconds for each written second in the gap after it
     * @param variations for each such gap, the share by which the takes differed from that; NaN for fewer than two
     * @param usualPace the pace of the piece as a whole
     */
    public RehearsedTiming(double[] positions, double[] paces, double[] variations, double usualPace) {
        this.positions = positions;
        this.paces = paces;
        this.variations = variations;
        this.usualPace = usualPace;
        seconds = new double[positions.length];
        for (int onset = 1; onset < positions.length; onset++) {
            seconds[onset] = seconds[onset - 1] + (positions[onset] - positions[onset - 1]) * paces[onset - 1];
        }
    }

    double secondsAt(double position) {
        int onset = Sorted.lastAtMost(positions, positions.length, position);
        return seconds[onset] + (position - positions[onset]) * (position < positions[0] ? usualPace : paces[onset]);
    }

    double variationBefore(double position) {
        return variations[Sorted.lastAtMost(positions, positions.length, position - Route.SAME)];
    }

    double usualPace() {
        return usualPace;
    }
}
