package dev.colla.engine.accompany;

import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.tuning.AccompanistTuning;
import org.jspecify.annotations.Nullable;

/** How far from the forecast the player is likely to be, going by its errors so far and by where they are. */
final class Spread {
    /** Errors are kept as shares of the gap plus this, since short gaps vary more than in proportion. */
    private static final double GAP_FLOOR = 0.1;

    /** A pause says no more of the next note than an error of this share. */
    private static final double LARGEST_ERROR = 0.4;

    private static final double FIRST_ERROR = 0.2;

    private final AccompanistTuning tuning;
    private final SoloLine line;
    private final @Nullable RehearsedTiming rehearsed;
    private final GapMemory atFigure;
    private final GapMemory atBeat;
    private double error = FIRST_ERROR;
    private int gaps;

    Spread(SoloLine line, GapClasses classes, @Nullable RehearsedTiming rehearsed, AccompanistTuning tuning) {
        this.tuning = tuning;
        this.line = line;
        this.rehearsed = rehearsed;
        atFigure = new GapMemory(classes.figure, tuning);
        atBeat = new GapMemory(classes.beat, tuning);
    }

    /** The tempo is not known any more. */
    void restart() {
        error = Math.max(error, FIRST_ERROR);
        gaps = 0;
    }

    /** An onset came so many seconds from the end of the gap that was expected. */
    void learn(int onset, double expected, double surprise) {
        double share = Math.min(LARGEST_ERROR, Math.abs(surprise) / (expected + GAP_FLOOR));
        if (++gaps > 2) {
            atFigure.add(onset - 1, share);
            atBeat.add(onset - 1, share);
        }
        error += Math.max(tuning.timingMemory, 1.0 / (gaps + 2)) * (share - error);
    }

    /** The spread, in seconds, for an onset that is expected so long after the last that was played. */
    double seconds(int onset, double expected) {
        int before = Math.max(0, onset - 1);
        double share = error + tuning.spreadLocal * (atFigure.above(before, error) + atBeat.above(before, error) / 2);
        double varied = rehearsed == null ? Double.NaN : rehearsed.variationBefore(line.position[onset]);
        share += Double.isNaN(varied) ? 0 : tuning.spreadLocal * (varied * expected / (expected + GAP_FLOOR) - share);
        return (tuning.spreadFloor + (expected + GAP_FLOOR) * tuning.spreadOwn * Math.max(0, share))
                * (line.metre[onset] == 2 ? tuning.spreadAtArrival : 1)
                * (line.isLong(onset) ? tuning.spreadAtArrival : 1);
    }
}
