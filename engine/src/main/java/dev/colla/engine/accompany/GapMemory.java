package dev.colla.engine.accompany;

/** A running mean for each class of the gaps after solo onsets; see {@link GapClasses}. */
final class GapMemory {
    /** What is left of a class's memory when another gap is added. */
    private static final double KEEP = 0.8;

    /** A memory of few gaps counts as if there were this many more that showed nothing. */
    private static final double DOUBT = 0.7;

    private final int[] classes;
    private final float[] sums;
    private final float[] counts;

    GapMemory(int[] classes) {
        this.classes = classes;
        sums = new float[classes.length];
        counts = new float[classes.length];
    }

    void add(int onset, double value) {
        int at = classes[onset];
        sums[at] = (float) (sums[at] * KEEP + value);
        counts[at] = (float) (counts[at] * KEEP + 1);
    }

    /** How far the gaps like the one after an onset have been above a level. */
    double above(int onset, double level) {
        int at = classes[onset];
        return (sums[at] - counts[at] * level) / (counts[at] + DOUBT);
    }
}
