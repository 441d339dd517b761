package dev.colla.engine.accompany;

import dev.colla.engine.accompany.PlaceJudge.Step;
import dev.colla.engine.chart.Route;
import dev.colla.engine.follow.PositionEstimate;
import dev.colla.engine.follow.Start;
import dev.colla.engine.review.Reading;
import dev.colla.engine.tuning.AccompanistTuning;

/**
 * The one place that decides where the player is taken to be. The follower gives its best guess at once, but a sounded
 * note and a turned page cannot be taken back, so a guess away from the settled place needs some right notes first.
 */
final class PlaceJudge {
    /** What a key does to the settled place. */
    enum Step {
        /** The playing is not in the piece. */
        LOST,
        /** The player has gone elsewhere, but where is not yet believed. */
        AWAY,
        /** It may have moved, but that is not yet believed. */
        UNPROVEN,
        /** It belongs to the onset that is settled. */
        SAME_ONSET,
        /** It reads on. */
        ONWARD,
        /** It mends a wrong key, or takes the last few notes again. */
        RETRY,
        /** It takes a repeat, a later ending or the loop. */
        TURN,
        /** It starts somewhere else, perhaps at another tempo. */
        JUMP;

        /** Whether the key is believed to be in the place that the follower gives. */
        boolean isBelieved() {
            return this != LOST && this != AWAY && this != UNPROVEN;
        }
    }

    private enum Standing {
        UNHEARD,
        SETTLED,
        LOST
    }

    /** A new stretch within so many onsets of the next is only reading on. */
    private static final int NEAR = 4;

    /** The same stretch is reading on within so many. */
    private static final int FAR = 32;

    /** So many recent notes that were not in the piece are other music, not a mishap. */
    private static final int OTHER_MUSIC = 15;

    private static final double FRESH_START_SECONDS = 1;
    private static final long NO_STRETCH = Long.MIN_VALUE;

    private final AccompanistTuning tuning;

    private final Timekeeper keeper;

    private Standing standing = Standing.UNHEARD;

    // The estimate that is settled.
    private long stretch = NO_STRETCH;
    private int turns;
    private int onset;

    /** The stretch that was left for it, until a further onset has borne the move out. */
    private long leftStretch = NO_STRETCH;

    private int wrongNotes;
    private int strayNotes;
    private double heardTime;

    /** The follower's measure of the player's stumbling, as of its last estimate that was borne out. */
    private double stumbling;

    /** The most that any recent estimate has had of it, since one that skips ahead has seen no retries. */
    private double suspected;

    PlaceJudge(Timekeeper keeper, AccompanistTuning tuning) {
        this.keeper = keeper;
        this.tuning = tuning;
    }

    /** Whether the playing was last not in the piece, and has not yet proved to be back. */
    boolean lost() {
        return standing == Standing.LOST;
    }

    /** Whether this player has shown that they go back over their mistakes. */
    boolean stumbles() {
        return stumbling > tuning.stumbler;
    }

    /** Gives the next note a fresh hearing. */
    void forget() {
        standing = Standing.UNHEARD;
    }

    /** Whether an estimate goes on from the one that is settled. */
    boolean continues(PositionEstimate estimate) {
        return standing == Standing.SETTLED && estimate.stretch() == stretch;
    }

    /** Takes an estimate that is acted on for the settled place. */
    void settle(PositionEstimate estimate) {
        standing = Standing.SETTLED;
        leftStretch = estimate.stretch() != stretch ? stretch : estimate.onset() == onset ? leftStretch : NO_STRETCH;
        stretch = estimate.stretch();
        turns = estimate.turns();
        onset = estimate.onset();
    }

    /** Says what the latest key has shown. Nothing is settled until {@link #settle}. */
    Step weigh(PositionEstimate estimate, double now) {
        count(estimate, now);
        if (estimate.lost()) {
            standing = Standing.LOST;
            return Step.LOST;
        }
        Step step = claim(estimate);
        if (step == Step.SAME_ONSET || believes(estimate, step)) {
            return step;
        }
        boolean away = step == Step.JUMP
                && estimate.run() > (estimate.confidence() > tuning.sureOfPassage ? 0 : 1)
                && !isWithinABar(estimate.onset());
        return away ? Step.AWAY : Step.UNPROVEN;
    }

    private void count(PositionEstimate estimate, double now) {
        wrongNotes = estimate.isMistake() ? wrongNotes + 1 : 0;
        strayNotes = now - heardTime > FRESH_START_SECONDS
                ? 0
                : Math.min(8 * OTHER_MUSIC, Math.max(0, strayNotes + (estimate.lost() ? 2 : -1)));
        heardTime = now;
        suspected = Math.max(
                estimate.stumbling(),
                suspected * (1 - (estimate.halting() ? tuning.pauseMemory : tuning.timingMemory)));
        stumbling = estimate.run() >= tuning.proof ? estimate.stumbling() : stumbling;
    }

    /** The step that the estimate would be, if it were believed. */
    private Step claim(PositionEstimate estimate) {
        int ahead = estimate.onset() - keeper.nextOnset();
        boolean sameKey = estimate.key() == keeper.ensemble.transposition();
        if (continues(estimate) && estimate.mends() && keeper.isAt(estimate.onset())) {
            return Step.RETRY;
        }
        if (continues(estimate) && estimate.turns() == turns && estimate.onset() == onset) {
            return Step.SAME_ONSET;
        }
        if (continues(estimate) && keeper.phase().hasPlayer()) {
            return sameKey && estimate.turns() == turns && Math.abs(ahead) <= FAR ? Step.ONWARD : Step.TURN;
        }
        if (sameKey && ahead >= 0 && ahead < NEAR) {
            return Step.ONWARD;
        }
        if (continues(estimate)) {
            return Step.TURN;
        }
        return estimate.start() == Start.RETRY && ahead < 0 && ahead >= -FAR ? Step.RETRY : Step.JUMP;
    }

    private boolean believes(PositionEstimate estimate, Step step) {
        double notes = proof(estimate, step);
        if (notes > 0 && estimate.run() < notes) {
            return false;
        }
        if (estimate.reading() == Reading.WRONG) {
            // The first key after a stop may be from anywhere, and a third wrong one is hardly this passage.
            return !estimate.afterBreak() && wrongNotes <= 2 && estimate.onsetConfidence() > 2 * tuning.sureOfOnset;
        }
        return estimate.reading() != Reading.EXTRA && (notes > 1 || estimate.onsetConfidence() > tuning.sureOfOnset);
    }

    private boolean isWithinABar(int other) {
        Route route = keeper.line.route;
        int bar = keeper.line.bar[other];
        return Math.abs(keeper.line.position[other] - keeper.playhead.position())
                < route.end(bar) - route.start(bar) + Route.SAME;
    }

    /** How many right notes in a row a step needs. */
    private double proof(PositionEstimate estimate, Step step) {
        int ahead = estimate.onset() - keeper.nextOnset();
        // Passages that are alike stay in doubt for as long as they are, but then either will do.
        double doubt = estimate.confidence() > tuning.sureOfPassage ? 0 : tuning.proofInDoubt;
        // Someone who goes back over their mistakes hardly ever skips.
        boolean far = !isWithinABar(estimate.onset());
        boolean careful = step != Step.TURN && suspected > tuning.stumbler && (ahead > 0 || (far && ahead < -1));
        double wary = !careful ? 0 : ahead > 0 && far ? tuning.proofLost : 2;
        boolean restart =
                estimate.start() == Start.AFTER_STOP && estimate.stretch() != stretch && strayNotes < OTHER_MUSIC;
        if (standing == Standing.LOST && !restart) {
            // The longer other music goes on, the more of its runs will fit the piece by chance.
            return tuning.proofLost + doubt + Math.max(0, (double) strayNotes / OTHER_MUSIC - 2);
        }
        if (standing == Standing.SETTLED
                && estimate.stretch() == leftStretch
                && estimate.confidence() > tuning.certain) {
            // The last move is taken back: they had read on all along.
            return 2;
        }
        return Math.max(
                wary,
                switch (standing == Standing.LOST ? Step.JUMP : step) {
                    case RETRY -> {
                        boolean expected = ahead == -1 || estimate.afterBreak() || stumbles();
                        boolean plain = estimate.agreement() > tuning.certain && !far;
                        yield expected && plain ? 1 : expected ? 2 : tuning.proof;
                    }
                    case JUMP ->
                        !restart ? tuning.proof + doubt : estimate.confidence() > tuning.certain ? 1 : 2 + doubt / 2;
                    default -> {
                        boolean mayBeRestart = estimate.afterBreak() || !continues(estimate);
                        double least = ahead == 0 || continues(estimate) ? tuning.sureOfOnset : tuning.sureOfPassage;
                        yield !mayBeRestart ? 0 : estimate.confidence() > least ? 1 : tuning.proof;
                    }
                });
    }
}
