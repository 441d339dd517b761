package dev.colla.engine.accompany;

import dev.colla.engine.tuning.AccompanistTuning;
import java.util.Arrays;

/**
 * Predicts the player's pace for the gap after their latest onset. A pace is played seconds for each planned second.
 *
 * <p>It mixes averages over four spans of time with how the player timed like gaps earlier in this take. An onset's
 * time can be revised as its chord fills, so the latest gap stays provisional until the next begins.
 */
final class TempoModel {
    private static final int SPANS = 4;

    /** The timing error of a player who keeps strict time. */
    private static final double STEADY_ERROR = 0.06;

    private static final double GAP_FLOOR = 0.02;

    /** Each average spans this many times as long as the one before. */
    private static final double SPAN_RATIO = 4;

    /** The averages after some gap. */
    private static final class Averages {
        final double[] played = new double[SPANS];
        final double[] planned = new double[SPANS];
        double error;
        int gaps;
    }

    private final AccompanistTuning tuning;

    private final boolean rehearsed;
    private final GapMemory figurePace;
    private final GapMemory figureStretch;
    private final GapMemory beatStretch;
    private final GapMemory rhythmStretch;
    private final double[] logPaces = new double[SPANS];
    private Averages settled = new Averages();
    private Averages current = new Averages();
    private double settledBase;

    /** How much slower than before the figures are now being played, as in a slow try; and how many show that. */
    private double figureShift;

    private double figuresSeen;
    private double stretch;
    private double stretchWeight;

    /** The onset at which the provisional gap began, if it is to be remembered; else -1. */
    private int gapOnset = -1;

    /** @param rehearsed whether the plan is that of earlier takes, not the written one */
    TempoModel(GapClasses classes, boolean rehearsed, AccompanistTuning tuning) {
        this.tuning = tuning;

        this.rehearsed = rehearsed;
        figurePace = new GapMemory(classes.figure, tuning);
        figureStretch = new GapMemory(classes.figure, tuning);
        beatStretch = new GapMemory(classes.beat, tuning);
        rhythmStretch = new GapMemory(classes.rhythm, tuning);
        reset(1);
    }

    /** Starts afresh from a pace that the first few gaps will overrule. */
    void reset(double pace) {
        Arrays.fill(current.played, tuning.firstTempo * pace);
        Arrays.fill(current.planned, tuning.firstTempo);
        Arrays.fill(logPaces, Math.log(pace));
        current.error = STEADY_ERROR;
        current.gaps = 0;
        figuresSeen = 0;
        stretch = 0;
        gapOnset = -1;
    }

    /** Settles the provisional gap. {@link #measure} must follow. */
    void beginGap() {
        if (gapOnset >= 0) {
            double known = figurePace.weight(gapOnset);
            figuresSeen += known;
            figureShift -= clamp(figurePace.above(gapOnset, settledBase + stretch - figureShift)) / (figuresSeen + 1);
            figurePace.add(gapOnset, settledBase + stretch - figureShift);
            figureStretch.add(gapOnset, stretch);
            beatStretch.add(gapOnset, stretch);
            rhythmStretch.add(gapOnset, stretch);
        }
        Averages latest = current;
        current = settled;
        settled = latest;
        settledBase = base();
    }

    /**
     * Sets or revises the provisional gap.
     *
     * @param onset the onset at which it began, if it ends at the very next; else -1
     */
    void measure(int onset, double planned, double played) {
        double expected = planned * Math.exp(settledBase);
        stretch = clamp(Math.log((played + GAP_FLOOR) / (expected + GAP_FLOOR)));
        stretchWeight = Math.min(1, expected / tuning.latestGap);
        gapOnset = settled.gaps > 2 ? onset : -1;
        double reach = 1 + (settled.gaps < 3 ? 1 : tuning.pull + tuning.pullUnsteady * settled.error);
        double seconds = Math.max(expected / reach, Math.min(expected * reach, played));
        double weight = seconds > 1 ? 1 / Math.sqrt(seconds) : 1;
        double span = tuning.briefSpan;
        for (int i = 0; i < SPANS; i++, span *= SPAN_RATIO) {
            double keep = Math.exp(-seconds / span);
            current.played[i] = settled.played[i] * keep + seconds * weight;
            current.planned[i] = settled.planned[i] * keep + planned * weight;
            logPaces[i] = Math.max(-2.3, Math.min(2.5, Math.log(current.played[i] / current.planned[i])));
        }
        current.error = settled.error + tuning.timingMemory * (Math.abs(stretch) - settled.error);
        current.gaps = settled.gaps + 1;
    }

    /** The logarithm of the present pace. */
    double base() {
        return (logPaces[1] + logPaces[2]) / 2;
    }

    /** The logarithm of the pace without rubato or a last ritardando. */
    double steady() {
        return (logPaces[2] + logPaces[3]) / 2;
    }

    /** The logarithm of the pace of the last second. */
    double immediate() {
        return (logPaces[0] + logPaces[1]) / 2;
    }

    /** The logarithm of the pace that is expected right after an onset. */
    double near(int onset) {
        double base = base();
        if (rehearsed) {
            return base
                    + tuning.rehearsedTrend * (logPaces[1] - logPaces[2])
                    + tuning.rehearsedLasting * (logPaces[3] - base);
        }
        double habits = tuning.figure * Math.min(1, figuresSeen) * clamp(figurePace.above(onset, base - figureShift))
                + tuning.figureHabit * figureStretch.above(onset, 0)
                + tuning.beatHabit * beatStretch.above(onset, 0)
                + tuning.rhythmHabit * rhythmStretch.above(onset, 0);
        return base
                + tuning.brief * (logPaces[0] - base)
                + tuning.latest * stretch * stretchWeight
                + habits
                + tuning.unsteady * Math.max(0, current.error - STEADY_ERROR);
    }

    /** What is added to that a second or more ahead, where passing rubato has less to say. */
    double far() {
        return tuning.farBrief * (logPaces[0] - base());
    }

    /** The recent size of log(gap / expected gap). */
    double error() {
        return current.error;
    }

    int gaps() {
        return current.gaps;
    }

    private double clamp(double stretch) {
        return Math.max(-tuning.largestStretch, Math.min(tuning.largestStretch, stretch));
    }
}
