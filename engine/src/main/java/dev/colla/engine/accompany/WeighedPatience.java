package dev.colla.engine.accompany;

import dev.colla.engine.chart.Arrangement;
import dev.colla.engine.chart.Backing;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.follow.PositionEstimate;
import dev.colla.engine.review.Reading;
import dev.colla.engine.tuning.AccompanistTuning;

/** Weighs a note's being left out against a pause, by what this player has shown of both. */
final class WeighedPatience implements Patience {
    private static final double TIGHT = 0.9;
    private static final double LOOSE = 0.4;

    /** A loose accompanist goes on without this many onsets, after at most this many seconds each. */
    private static final int LOOSE_ONSETS = 3;

    private static final double LOOSE_SECONDS = 0.2;

    private final AccompanistTuning tuning;
    private final SoloLine line;
    private final Backing backing;
    private final Forecast forecast;
    private final Ensemble ensemble;
    private final Omissions omissions;

    private double strength = 0.5;
    private double errors;
    private boolean stumbles;
    private double pauses;

    WeighedPatience(Arrangement arrangement, Forecast forecast, Ensemble ensemble, AccompanistTuning tuning) {
        this.forecast = forecast;
        this.ensemble = ensemble;
        this.tuning = tuning;
        line = arrangement.line();
        backing = arrangement.backing();
        omissions = new Omissions(line, tuning);
    }

    void strength(double value) {
        strength = value;
    }

    /** Takes what the follower has learned of the player, and whether they go back over their mistakes. */
    void heard(PositionEstimate estimate, boolean goesBack) {
        // A key that is in no part shows a search for the right one, not a note left out.
        errors = estimate.reading() == Reading.EXTRA ? 0 : estimate.errorRate();
        stumbles = goesBack;
    }

    /** The player went from one onset straight to a later one, and came so many seconds after it was due. */
    void wentOn(int from, int to, double late) {
        omissions.went(from, to, forecast.pace());
        learnPause(late > 2 * tuning.longestPatience);
    }

    /** The player broke off, and started again. */
    void brokeOff() {
        learnPause(true);
    }

    private void learnPause(boolean paused) {
        pauses += tuning.pauseMemory * ((paused ? 1 : 0) - pauses);
    }

    private boolean alwaysWaits(int onset) {
        return line.free[onset]
                || line.gap[onset] * forecast.pace() > tuning.entry
                || strength > TIGHT
                || (stumbles && strength >= LOOSE);
    }

    /**
     * Answering the key is late by the whole delay, so sending ahead of it is the better bet for as long as the spread
     * is small beside the delay.
     */
    @Override
    public double margin(int onset, double delay) {
        if (delay <= 0 || alwaysWaits(onset)) {
            return FOR_EVER;
        }
        if (forecast.dragging()) {
            // Two players who each wait for the other get slower and slower.
            return -tuning.lean;
        }
        double spread = forecast.spread(onset);
        double margin = 2 * strength * spread * (tuning.margin + tuning.marginWide * spread / delay);
        return margin < delay ? margin : FOR_EVER;
    }

    /** An onset is given up when its being left out has become likelier than its being late. */
    @Override
    public double beforeGivingUp(int played, int onset) {
        double pace = forecast.pace();
        if (line.inTrill[onset]
                && ensemble.keysHeld()
                && (onset > played + 1 || !line.inTrill[Math.max(0, played - 1)])) {
            // A held chord stands for the strokes.
            return tuning.patienceFloor;
        }
        if (alwaysWaits(onset) || (line.position[onset] - line.position[played]) * pace > tuning.stopHeld) {
            return FOR_EVER;
        }
        double odds = omissions.odds(played, onset, pace, errors) * (ensemble.keysHeld() ? 1 : tuning.omittedKeysUp);
        double beyondPause = odds - pause(played, onset);
        double seconds = beyondPause > 0 ? lateness(onset, beyondPause) : FOR_EVER;
        if (strength < LOOSE && onset <= played + LOOSE_ONSETS) {
            return Math.min(seconds, LOOSE_SECONDS * strength / LOOSE);
        }
        return seconds < tuning.hopelessPatience ? Math.min(seconds, tuning.longestPatience) : FOR_EVER;
    }

    /** How long it takes for odds that are too short to be made up by the note's not coming. */
    private double lateness(int onset, double odds) {
        double shortfall = backing.shares[onset] ? tuning.patience / odds : 1;
        double spreads = shortfall <= 1 ? 0 : tuning.patienceSpreads * (Math.pow(shortfall, tuning.patienceTail) - 1);
        return 2 * strength * (tuning.patienceFloor + spreads * forecast.spread(onset));
    }

    /** The odds of a pause before an onset, which no wait rules out, weighed by the harm of sounding in it. */
    private double pause(int played, int onset) {
        double learned = tuning.pauseLearned * pauses;
        if (onset > played + 1) {
            return learned + (ensemble.keysHeld() ? tuning.pause : tuning.pauseKeysUp);
        }
        double after = onset + 1 < line.onsets ? line.position[onset + 1] : line.route.end();
        boolean inRun = Math.max(line.gap[onset], after - line.position[onset]) * forecast.pace() < tuning.run;
        boolean leavesHole = backing.hasNotes(Route.justAfter(line.position[onset]), after);
        boolean harmless = !backing.shares[onset] || (line.metre[onset] < 2 && (inRun || leavesHole));
        return learned + (harmless ? 0 : tuning.pause);
    }
}
