package dev.colla.engine.accompany;

import dev.colla.engine.chart.Backing;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.tuning.AccompanistTuning;
import dev.colla.engine.tuning.FollowerCosts;

/** What the accompanist does about a solo note that has not come yet: send ahead of it, go on without it, or stop. */
final class WaitPolicy {
    static final double FOR_EVER = Double.POSITIVE_INFINITY;

    private static final double TIGHT = 0.9;
    private static final double LOOSE = 0.4;

    /** A loose accompanist goes on without this many onsets, after at most this many seconds each. */
    private static final int LOOSE_ONSETS = 3;

    private static final double LOOSE_SECONDS = 0.2;

    private final AccompanistTuning tuning = AccompanistTuning.IN_USE;
    private final SoloLine line;
    private final Backing backing;
    private final Forecast forecast;
    private final Omissions omissions;
    private double strength = 0.5;
    private boolean doubt;
    private double errors;
    private double pauses;
    private double unseen = 0.75;

    private double keysUpSince;

    WaitPolicy(SoloLine line, Backing backing, Forecast forecast, Omissions omissions) {
        this.line = line;
        this.backing = backing;
        this.forecast = forecast;
        this.omissions = omissions;
    }

    void strength(double value) {
        strength = value;
    }

    /**
     * Takes what the follower makes of the latest note.
     *
     * @param inDoubt whether it may have been the next onset's
     * @param recentErrors the share of the player's last notes that were wrong, extra or missed
     */
    void heard(boolean inDoubt, double recentErrors) {
        doubt = inDoubt;
        // The follower's share starts from nothing, so early in a take it is scaled up to what it has had time to show.
        unseen *= 1 - FollowerCosts.IN_USE.errorMemory;
        errors += Math.max(tuning.sloppyMemory, unseen / 4) * (recentErrors / (1 - unseen) - errors);
    }

    /** The player has come to an onset so many seconds after it was due; with infinity, by stopping and starting again. */
    void arrived(double late) {
        pauses += tuning.pauseMemory * ((late > 2 * tuning.longestPatience ? 1 : 0) - pauses);
    }

    /** Takes the time at which the last key came up; infinite while one is down. */
    void keysUpSince(double time) {
        keysUpSince = time;
    }

    private boolean alwaysWaits(int onset) {
        return line.free[onset] || line.gap[onset] * forecast.pace() > tuning.entry || strength > TIGHT;
    }

    /**
     * How long after an onset's forecast its notes should be heard, if they are sent ahead of the key. Answering the key
     * is late by the whole delay, so this is the better bet for as long as the spread is small beside the delay.
     */
    double margin(int onset, double delay) {
        if (delay <= 0 || alwaysWaits(onset)) {
            return FOR_EVER;
        }
        if (forecast.dragging()) {
            // Two players who each wait for the other get slower and slower.
            return -tuning.lean;
        }
        double spread = forecast.spread(onset);
        double margin = 2 * strength * spread * (tuning.margin + tuning.marginWide * spread / delay);
        return margin < tuning.widestMargin * delay ? margin : FOR_EVER;
    }

    /**
     * How long after its forecast an onset is given up as left out: when that has become likelier than its being late.
     *
     * @param played the latest onset that was played; those between have been given up
     */
    double patience(int played, int onset) {
        double pace = forecast.pace();
        if (alwaysWaits(onset) || (line.position[onset] - line.position[played]) * pace > tuning.longestAlone) {
            return FOR_EVER;
        }
        double odds = omissions.odds(played, onset, pace, errors) * (keysUpSince < FOR_EVER ? tuning.omittedKeysUp : 1);
        if (doubt && omissions.isQuickRepeat(played, onset, pace)) {
            // In quick repeated notes, the key that was heard may well have been this one.
            return 0;
        }
        double beyondPause = odds - pause(played, onset);
        double needed = backing.shares[onset] ? tuning.patience : tuning.patienceUnshared;
        double seconds = FOR_EVER;
        if (beyondPause > 0) {
            seconds = lateness(
                    needed / beyondPause,
                    forecast.spread(onset) * (line.metre[onset] == 2 ? tuning.patienceAtBar : tuning.patienceSpreads));
        }
        if (strength < LOOSE && onset <= played + LOOSE_ONSETS) {
            return Math.min(seconds, LOOSE_SECONDS * strength / LOOSE);
        }
        if (seconds < tuning.hopelessPatience + tuning.hopelessSloppy * Math.max(0, errors - tuning.cleanErrors)) {
            return Math.min(seconds, tuning.longestPatience);
        }
        boolean missed = beyondPause > 0 && keysUpSince < FOR_EVER && forecast.keepsGoodTime() && leavesHole(onset);
        return missed ? tuning.steadyPatience : FOR_EVER;
    }

    /** How long it takes for odds that are short by a factor to be made up by the note's not coming. */
    private double lateness(double shortfall, double spread) {
        double spreads = shortfall <= 1 ? 0 : Math.pow(shortfall, tuning.patienceTail) - 1;
        return 2 * strength * (tuning.patienceFloor + spreads * spread);
    }

    /** The odds of a pause before an onset, which no wait rules out, weighed by the harm of sounding in it. */
    private double pause(int played, int onset) {
        boolean inRun =
                Math.max(line.gap[onset], positionAfter(onset) - line.position[onset]) * forecast.pace() < tuning.run;
        double learned = tuning.pauseLearned * pauses;
        if (onset > played + 1) {
            return learned + (keysUpSince < FOR_EVER && !line.inTrill[onset] ? tuning.pauseKeysUp : tuning.pauseLater);
        }
        if (!backing.shares[onset]) {
            return learned;
        }
        if (inRun && line.metre[onset] < 2) {
            return tuning.pauseInRun * learned;
        }

        return learned
                + (line.metre[onset] == 2 ? tuning.pauseAtBar : leavesHole(onset) ? tuning.pauseMoving : tuning.pause);
    }

    /** Waiting leaves no hole unless the accompaniment moves on its own before the next solo note. */
    private boolean leavesHole(int onset) {
        return backing.hasNotes(line.position[onset] + 3 * Route.SAME, positionAfter(onset));
    }

    private double positionAfter(int onset) {
        return onset + 1 < line.onsets ? line.position[onset + 1] : line.route.end();
    }

    /** When the player is taken to have stopped before an onset that was due at {@code due}. */
    double stopTime(int onset, double due) {
        // A long note can be drawn out by more than a short one.
        double slack = Math.min(tuning.stop, line.gap[onset] * forecast.pace());
        double held = due + slack + tuning.stopHeld * (line.free[onset] ? tuning.stopAtFermata : 1);
        return Math.min(held, Math.max(due, keysUpSince) + slack + tuning.stop);
    }
}
