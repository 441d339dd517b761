package dev.colla.engine.accompany;

import java.util.Arrays;

/**
 * Predicts the player's pace for the gap after their latest onset. A pace is played seconds for each planned second.
 *
 * <p>It mixes averages over four spans of time with how the player timed like gaps earlier in this take. An onset's
 * time can be revised as its chord fills, so the latest gap stays provisional until the next begins.
 */
final class TempoModel {
    /**
     * What each piece of evidence adds to the logarithm of the pace, whose base is the mean of the two middle spans.
     *
     * @param brief the shortest span's departure from the base
     * @param trend the second span's departure from the third
     * @param lasting the longest span's departure from the base
     * @param latest how much longer than expected the latest gap was
     * @param figure the pace at which the same figure was played before
     * @param habit how much like gaps were stretched before
     * @param unsteady the recent timing error: a free player's gaps are more often short than long
     */
    record Weights(
            double brief, double trend, double lasting, double latest, double figure, double habit, double unsteady) {
        static final Weights WRITTEN = new Weights(0.15, -0.03, 0.07, 0.14, 0.6, 0.17, -0.3);
        static final Weights REHEARSED = new Weights(0, -0.2, 0.45, 0.03, 0.2, 0.08, 0);
    }

    private static final double[] SPAN_SECONDS = {0.35, 1.2, 4, 20};

    /** What is left of a memory of like gaps when another is added. */
    private static final double KEEP = 0.8;

    /** A memory of few gaps counts as if there were this many more that showed nothing. */
    private static final double DOUBT = 0.7;

    /** The timing error of a player who keeps strict time. */
    private static final double STEADY_ERROR = 0.06;

    private static final double LARGEST_STRETCH = 0.7;
    private static final double GAP_FLOOR = 0.02;

    /** The averages after some gap. */
    private static final class Averages {
        final double[] played = new double[SPAN_SECONDS.length];
        final double[] planned = new double[SPAN_SECONDS.length];
        double error;
        int gaps;
    }

    /** Running means for classes of gaps. */
    private static final class Memory {
        final int[] classes;
        final float[] sums;
        final float[] counts;

        Memory(int[] classes) {
            this.classes = classes;
            sums = new float[classes.length];
            counts = new float[classes.length];
        }

        void add(int onset, double value) {
            int at = classes[onset];
            sums[at] = (float) (sums[at] * KEEP + value);
            counts[at] = (float) (counts[at] * KEEP + 1);
        }

        double above(int onset, double level) {
            int at = classes[onset];
            return (sums[at] - counts[at] * level) / (counts[at] + DOUBT);
        }
    }

    private final Weights weights;
    private final Memory figurePace;
    private final Memory figureStretch;
    private final Memory beatStretch;
    private final Memory rhythmStretch;
    private final double[] logPaces = new double[SPAN_SECONDS.length];
    private Averages settled = new Averages();
    private Averages current = new Averages();
    private double settledBase;
    private double stretch;
    private double stretchWeight;

    /** The onset at which the provisional gap began, if it is to be remembered; else -1. */
    private int gapOnset = -1;

    TempoModel(GapClasses classes, Weights weights) {
        this.weights = weights;
        figurePace = new Memory(classes.figure);
        figureStretch = new Memory(classes.figure);
        beatStretch = new Memory(classes.beat);
        rhythmStretch = new Memory(classes.rhythm);
        reset(1);
    }

    /** Starts afresh from a pace that the first few gaps will overrule. */
    void reset(double pace) {
        Arrays.fill(current.played, GAP_FLOOR * pace);
        Arrays.fill(current.planned, GAP_FLOOR);
        Arrays.fill(logPaces, Math.log(pace));
        current.error = STEADY_ERROR;
        current.gaps = 0;
        stretch = 0;
        gapOnset = -1;
    }

    /** Settles the provisional gap. {@link #measure} must follow. */
    void beginGap() {
        if (gapOnset >= 0) {
            figurePace.add(gapOnset, settledBase + stretch);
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
        stretchWeight = Math.min(1, 2 * expected);
        gapOnset = settled.gaps > 2 ? onset : -1;
        double reach = settled.gaps < 3 ? 3 : 1.3 + 2 * settled.error;
        double seconds = Math.max(expected / reach, Math.min(expected * reach, played));
        double weight = seconds > 1 ? 1 / Math.sqrt(seconds) : 1;
        for (int i = 0; i < SPAN_SECONDS.length; i++) {
            double keep = Math.exp(-seconds / SPAN_SECONDS[i]);
            current.played[i] = settled.played[i] * keep + seconds * weight;
            current.planned[i] = settled.planned[i] * keep + planned * weight;
            logPaces[i] = Math.max(-2.3, Math.min(2.5, Math.log(current.played[i] / current.planned[i])));
        }
        current.error = settled.error + 0.1 * (Math.abs(stretch) - settled.error);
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
        double habit = figureStretch.above(onset, 0) + beatStretch.above(onset, 0) + rhythmStretch.above(onset, 0) / 2;
        return base
                + weights.brief() * (logPaces[0] - base)
                + weights.trend() * (logPaces[1] - logPaces[2])
                + weights.lasting() * (logPaces[3] - base)
                + weights.latest() * stretch * stretchWeight
                + weights.figure() * clamp(figurePace.above(onset, base))
                + weights.habit() * habit
                + weights.unsteady() * Math.max(0, current.error - STEADY_ERROR);
    }

    /** What is added to that a second or more ahead, where passing rubato has less to say. */
    double far() {
        return -0.2 * (logPaces[0] - base()) - 0.17 * (logPaces[1] - logPaces[2]);
    }

    /** The recent size of log(gap / expected gap). */
    double error() {
        return current.error;
    }

    int gaps() {
        return current.gaps;
    }

    private static double clamp(double stretch) {
        return Math.max(-LARGEST_STRETCH, Math.min(LARGEST_STRETCH, stretch));
    }
}
