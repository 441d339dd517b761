package dev.colla.engine.accompany;

import dev.colla.engine.accompany.PlaceJudge.Step;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.follow.PositionEstimate;
import dev.colla.engine.tuning.AccompanistTuning;
import dev.colla.score.Ornament;

/** The learner's mode: the accompaniment goes on only when every note of the next onset has been played. */
final class WaitMode implements ModePolicy {
    private final AccompanistTuning tuning;
    private final SoloLine line;
    private final Timekeeper keeper;
    private final PlaceJudge judge;
    private final Answers answers;
    private final DoubtfulKey doubtful;

    private int onset;

    /** A bit for each note of the awaited onset that has been played. */
    private long heard;

    /** How many more keys have lately been refused than onsets completed. */
    private int refused;

    WaitMode(Timekeeper keeper, PlaceJudge judge, Answers answers, DoubtfulKey doubtful, AccompanistTuning tuning) {
        this.keeper = keeper;
        this.judge = judge;
        this.answers = answers;
        this.doubtful = doubtful;
        this.tuning = tuning;
        line = keeper.line;
    }

    /** The onset that is waited for: round the loop if there is one, and from the top after the last. */
    int onset() {
        int awaited = keeper.schedule.awaited();
        if (awaited >= keeper.loop.endOnset()) {
            awaited = Math.min(line.onsets - 1, keeper.schedule.playable(keeper.loop.firstOnset()));
        }
        heard = awaited == onset ? heard : 0;
        onset = awaited;
        return onset;
    }

    /** A bit for each note of that onset that is still needed, its first in bit 0. */
    long needed() {
        long needed = 0;
        for (int first = line.firstNote[onset()], i = 0; i < line.size(onset); i++) {
            needed |= line.grace[first + i] || !keeper.schedule.canPlay(first + i) ? 0 : 1L << i;
        }
        return needed & ~heard;
    }

    @Override
    public void begin(double now) {
        keeper.goOnAt(keeper.forecast.pace(), now);
    }

    @Override
    public void hear(PositionEstimate estimate, double now, int pitch, Verdict verdict) {
        Step step = judge.weigh(estimate, now);
        if (doubtful.isStroke(pitch, now) && isOnlyAStroke(pitch)) {
            verdict.give(line.role[doubtful.ornament()], false);
        } else if (tickOff(pitch, verdict)) {
            goOnIfComplete(estimate, now);
        } else if (isElsewhere(step, estimate)) {
            refused = 0;
            judge.settle(estimate);
            answers.answer(step == Step.RETRY ? step : Step.JUMP, estimate.onset(), estimate, now);
        } else {
            // A key that fits the next note but one is a slip, unless the player is reading on past a slip.
            boolean right = !estimate.isMistake() && (estimate.onset() < onset || refused > 0);
            refused++;
            if (!right && !(keeper.phase().hasPlayer() && line.alternatives.has(keeper.schedule.reached(), pitch))) {
                verdict.give(line.role[line.firstNote[onset]], true);
            }
        }
    }

    /** Marks the notes of the awaited onset that a key is right for, and says whether there are any. */
    private boolean tickOff(int pitch, Verdict verdict) {
        boolean right = false;
        for (int first = line.firstNote[onset()], i = 0; i < line.size(onset); i++) {
            if (line.accepts(first + i, pitch) || beginsOrnament(first + i, pitch)) {
                right = true;
                heard |= 1L << i;
                verdict.give(line.role[first + i], false);
            }
        }
        return right;
    }

    /** Whether a key that fits an ornament is, for now, no more than a stroke of it. */
    private boolean isOnlyAStroke(int pitch) {
        // In a chord it counts as heard, and the other notes decide.
        return !line.has(onset(), pitch) || (Long.bitCount(needed()) == 1 && doubtful.defersStroke(onset));
    }

    private void goOnIfComplete(PositionEstimate estimate, double now) {
        if (needed() == 0) {
            refused = Math.max(0, refused - 1);
            heard = 0;
            if (!estimate.lost() && estimate.onset() == onset) {
                judge.settle(estimate);
            }
            if (onset >= keeper.nextOnset() && line.position[onset] >= Route.justBefore(keeper.playhead.position())) {
                answers.goOn(onset, now);
            } else {
                answers.startAt(onset, now, line.position[onset]);
            }
        }
    }

    /** A trill or a turn may start on its neighbour. */
    private boolean beginsOrnament(int candidate, int pitch) {
        Ornament ornament = line.note[candidate].ornament();
        return switch (ornament.kind()) {
            case TRILL, TURN, INVERTED_TURN -> pitch == ornament.upperPitch() || pitch == ornament.lowerPitch();
            default -> false;
        };
    }

    /** It goes back with a retry as soon as that is believed. To go on without a note, it wants much more. */
    private boolean isElsewhere(Step step, PositionEstimate estimate) {
        if (!step.isBelieved() || !estimate.isRight()) {
            return false;
        }
        int at = estimate.onset();
        boolean back = at < onset - 1 && line.size(at) == 1 && (step == Step.RETRY || step == Step.JUMP);
        boolean away =
                Math.abs(line.bar[at] - line.bar[onset]) >= 2 || estimate.key() != keeper.ensemble.transposition();
        return keeper.loop.holds(line.position[at])
                && (back || (away && refused >= tuning.proofLost && estimate.run() > tuning.proofLost));
    }

    @Override
    public void plan(Planner planner) {
        planner.considerFollowing(Patience.ENDLESS);
    }

    @Override
    public void takeOver(Timekeeper other, PositionEstimate estimate, double now) {
        answers.takeOver(other, estimate, now);
    }

    @Override
    public boolean keepsSetTempo() {
        return !keeper.phase().running();
    }
}
