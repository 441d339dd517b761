package dev.colla.engine.accompany;

import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.tuning.AccompanistTuning;

/**
 * Learns during a take whether this player leaves notes out. One missed note sounds like a pause, but a habit does not:
 * someone who simplifies keeps a slower pulse, and drops the quick notes between its beats for a phrase at a time.
 */
final class Omissions {
    // What is known of an onset when it falls due.
    private static final int ANY = 0;
    private static final int AGAIN = 1;
    private static final int IN_RUN = 2;
    private static final int AFTER_RUN = 3;
    private static final int IN_TRILL = 4;
    private static final int REPEATED = 5;
    private static final int CASES = 6;

    /** A longer leap is a jump or a written way, not notes left out. */
    private static final int LONGEST_RUN = 24;

    /** What is left of a case's counts when another is added. */
    private static final double KEEP = 0.995;

    private final AccompanistTuning tuning;
    private final SoloLine line;
    private final double[] seen = new double[CASES];
    private final double[] omitted = new double[CASES];

    /** The written seconds that the last notes left out were spanned by; 0 before any. */
    private double stride;

    /** Whether the player left out the last quick note that they could have. */
    private boolean simplifying;

    Omissions(SoloLine line, AccompanistTuning tuning) {
        this.tuning = tuning;
        this.line = line;
    }

    /** The player went from one onset straight to a later one. */
    void went(int from, int to, double pace) {
        if (to - from > LONGEST_RUN) {
            return;
        }
        for (int onset = from + 1; onset <= to; onset++) {
            int kind = kind(from, onset, pace);
            seen[kind] = seen[kind] * KEEP + 1;
            omitted[kind] = omitted[kind] * KEEP + (onset < to ? 1 : 0);
        }
        if (to > from + 1 && !line.inTrill[from + 1]) {
            stride = line.position[to] - line.position[from];
            simplifying = true;
        } else if (isQuick(from, to, pace)) {
            simplifying = false;
        }
    }

    /**
     * The odds that an onset is left out, given that all since the last that was played have been.
     *
     * @param errors the share of this player's notes that are mistakes of any kind
     */
    double odds(int played, int onset, double pace, double errors) {
        int kind = kind(played, onset, pace);
        double sloppy = tuning.omittedSloppy * Math.min(0.2, Math.max(0, errors - tuning.cleanErrors));
        double prior = kind == IN_TRILL || kind == REPEATED ? tuning.omittedRepeated : tuning.omitted + sloppy;
        double worth = kind == ANY ? tuning.omittedNotes : tuning.omittedRuns;
        return (omitted[kind] + worth * prior)
                / (seen[kind] - omitted[kind] + worth * (1 - prior))
                * (line.size(onset) > 1 && kind == ANY ? tuning.omittedChord : 1);
    }

    private int kind(int played, int onset, double pace) {
        if (line.inTrill[onset]) {
            return IN_TRILL;
        }
        if (isQuickRepeat(played, onset, pace)) {
            return REPEATED;
        }
        boolean quick = isQuick(played, onset, pace);
        return onset > played + 1 ? (quick ? IN_RUN : AFTER_RUN) : quick && simplifying ? AGAIN : ANY;
    }

    private boolean isQuick(int played, int onset, double pace) {
        double seconds = line.position[onset] - line.position[played];
        return simplifying ? seconds < 0.95 * stride : seconds * pace < tuning.quick;
    }

    /** Whether an onset strikes the keys that were just played again at once. */
    private boolean isQuickRepeat(int played, int onset, double pace) {
        return onset == played + 1 && line.repeats[onset] && line.gap[onset] * pace < tuning.run;
    }
}
