package dev.colla.score.musicxml;

import org.jspecify.annotations.Nullable;

/** What all the parts together say about one measure. */
final class WrittenBar {
    /** Places are rounded to a grid that all usual tuplets lie on, so that one place is one number in every voice. */
    private static final double GRID = 64.0 * 27 * 5 * 7 * 11 * 13;
    /** Exporters round the durations in a tuplet, and leave a bar this much too long or short. */
    static final double ROUNDING_QUARTERS = 0.03;

    /** A way back by D.C. or D.S. */
    static final class Return {
        boolean toSegno;
        String segnoName = "";
        boolean withRepeats;
    }

    final int index;
    String label = "";
    boolean implicit;
    /** 0 until a time signature here or earlier gives it. */
    int beats;

    int beatType;
    boolean opensSection;
    boolean closesSection;
    boolean finalBarline;

    /** How far its visible notes and rests reach. */
    double filledQuarters;
    /** How far hidden rests and empty space reach. */
    double paddedQuarters;
    /** How far its whole-bar rests reach. */
    double restQuarters;

    double lastOnsetQuarters;
    double quarter;
    double lengthQuarters;

    boolean repeatStart;
    /** How often the passage that ends here is played; 0 if no repeat ends here. */
    int repeatTimes;

    boolean repeatAfterJump;
    boolean endingStart;
    /** A bit for each time through that takes the ending that starts here. */
    long endingPasses;

    boolean endingStop;

    @Nullable
    String segno;

    @Nullable
    String coda;

    @Nullable
    String toCoda;
    /** A coda sign or the word, which may mean "leave here" or "arrive here": in the first or second half. */
    boolean codaSignEarly;

    boolean codaSignLate;
    boolean codaWord;
    boolean fine;

    @Nullable
    Return back;

    WrittenBar(int index) {
        this.index = index;
    }

    static double snap(double quarters) {
        return Math.rint(quarters * GRID) / GRID;
    }

    double meterQuarters() {
        return beats == 0 ? 4 : 4.0 * beats / beatType;
    }

    /** Fixes its length once every part is read. */
    void layOut(double startQuarter) {
        double meter = meterQuarters();
        double length = Math.max(filledQuarters, Math.min(paddedQuarters, meter));
        // A resting part often has a whole bar's rest even in a pickup.
        if (length == 0 || !(implicit || index == 0)) {
            length = Math.max(length, length == 0 ? restQuarters : Math.min(restQuarters, meter));
        }
        length = Math.max(length, lastOnsetQuarters);
        if (snap(length) == 0 || (Math.abs(length - meter) < ROUNDING_QUARTERS && lastOnsetQuarters < meter)) {
            length = meter;
        }
        quarter = startQuarter;
        lengthQuarters = snap(length);
    }

    /** The place in the score of an offset, kept within the bar. */
    double at(double offsetQuarters) {
        return snap(quarter + Math.max(0, Math.min(offsetQuarters, lengthQuarters)));
    }

    double endQuarter() {
        return at(lengthQuarters);
    }
}
