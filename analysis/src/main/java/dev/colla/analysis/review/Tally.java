package dev.colla.analysis.review;

import java.util.ArrayList;
import java.util.List;

/** What happened in one bar, over every time that it was played. */
final class Tally {
    /** In the score's beats a minute, for each time that enough of the bar was played to tell. */
    final List<Double> tempos = new ArrayList<>();

    /** The mean key velocity of each time. */
    final List<Double> velocities = new ArrayList<>();

    int right;
    int wrong;
    int missed;
    int extra;

    /** Notes that the player made up from the chords, which are neither right nor wrong. */
    int own;

    /** The onsets whose time was judged, and those of them that had a wrong rhythm. */
    int timed;

    int outOfTime;

    /** The time that was judged, and how much of it was near the player's usual tempo. */
    double timedSeconds;

    double steadySeconds;

    /** How often the player broke off here and went back. */
    int stops;

    int hesitations;
    double seconds;

    int passes() {
        return velocities.size();
    }

    int mistakes() {
        return wrong + missed + extra;
    }

    void add(Tally other) {
        right += other.right;
        wrong += other.wrong;
        missed += other.missed;
        extra += other.extra;
        own += other.own;
        timed += other.timed;
        outOfTime += other.outOfTime;
        timedSeconds += other.timedSeconds;
        steadySeconds += other.steadySeconds;
        stops += other.stops;
        hesitations += other.hesitations;
        seconds += other.seconds;
    }

    /** NaN for none. */
    static double median(List<Double> values) {
        double[] sorted = values.stream().mapToDouble(value -> value).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
