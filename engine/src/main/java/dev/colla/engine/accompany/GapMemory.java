package dev.colla.engine.accompany;

import dev.colla.engine.tuning.AccompanistTuning;

/** A running mean for each class of the gaps after solo onsets; see {@link GapClasses}. */
final class GapMemory {
    private final AccompanistTuning tuning;
    private final int[] classes;
    private final float[] sums;
    private final float[] counts;

    GapMemory(int[] classes, AccompanistTuning tuning) {
        this.tuning = tuning;
        this.classes = classes;
        sums = new float[classes.length];
        counts = new float[classes.length];
    }

    void add(int onset, double value) {
        int at = classes[onset];
        sums[at] = (float) (sums[at] * tuning.likeGapsKept + value);
        counts[at] = (float) (counts[at] * tuning.likeGapsKept + 1);
    }

    /** How much there is to go by for the gap after an onset, from 0 to 1. */
    double weight(int onset) {
        return counts[classes[onset]] / (counts[classes[onset]] + tuning.likeGapsDoubt);
    }

    /** How far the gaps like the one after an onset have been above a level. */
    double above(int onset, double level) {
        int at = classes[onset];
        return (sums[at] - counts[at] * level) / (counts[at] + tuning.likeGapsDoubt);
    }
}
