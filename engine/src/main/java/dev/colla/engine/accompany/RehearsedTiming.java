package dev.colla.engine.accompany;

import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.chart.Sorted;

/** The time that a player is expected to take to each position, going by their earlier takes. */
public final class RehearsedTiming {
    private final SoloLine line;
    private final double[] paces;
    private final double[] seconds;
    private final double usualPace;

    /**
     * @param paces for each onset, the played seconds for each written second in the gap after it
     * @param usualPace the same for the piece as a whole
     */
    public RehearsedTiming(SoloLine line, double[] paces, double usualPace) {
        this.line = line;
        this.paces = paces;
        this.usualPace = usualPace;
        seconds = new double[line.onsets];
        for (int onset = 1; onset < line.onsets; onset++) {
            seconds[onset] = seconds[onset - 1] + (line.position[onset] - line.position[onset - 1]) * paces[onset - 1];
        }
    }

    double secondsAt(double position) {
        int onset = Sorted.lastAtMost(line.position, line.onsets, position);
        return seconds[onset]
                + (position - line.position[onset]) * (position < line.position[0] ? usualPace : paces[onset]);
    }

    double usualPace() {
        return usualPace;
    }
}
