package dev.colla.engine.accompany;

import dev.colla.engine.accompany.PlaceJudge.Step;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.follow.PositionEstimate;
import dev.colla.engine.tuning.AccompanistTuning;

/** How the accompaniment answers each step of the settled place, in the modes that go with the player. */
final class Answers {
    private final AccompanistTuning tuning;
    private final SoloLine line;
    private final Timekeeper keeper;
    private final PlaceJudge judge;
    private final WeighedPatience patience;
    private final DoubtfulKey doubtful;

    Answers(
            Timekeeper keeper,
            PlaceJudge judge,
            WeighedPatience patience,
            DoubtfulKey doubtful,
            AccompanistTuning tuning) {
        this.keeper = keeper;
        this.judge = judge;
        this.patience = patience;
        this.doubtful = doubtful;
        this.tuning = tuning;
        line = keeper.line;
    }

    /** Plays with the player at an onset that they have come to by a step. Outside the loop, it only says so. */
    void answer(Step step, int onset, PositionEstimate estimate, double now) {
        switch (step) {
            case ONWARD -> goOn(onset, now);
            case RETRY, TURN, JUMP -> {
                if (keeper.loop.holds(line.position[onset])) {
                    keeper.transpose(estimate.key());
                    if (step == Step.JUMP || (step == Step.RETRY && estimate.afterBreak())) {
                        keeper.forecast.restart(estimate.pace());
                    }
                }
                startAt(onset, now, owedSince(step, estimate));
            }
            case LOST, AWAY, UNPROVEN, SAME_ONSET -> {}
        }
    }

    /** A learner is given the whole harmony of the place. Anyone is given a slow chord that they restarted on. */
    private double owedSince(Step step, PositionEstimate estimate) {
        if (judge.stumbles() || (step == Step.RETRY && !estimate.afterBreak())) {
            return 0;
        }
        return line.position[
                step == Step.TURN || !estimate.halting()
                        ? estimate.onset()
                        : Math.min(estimate.onset(), estimate.stretchOnset())];
    }

    /** Breaks off, and comes in with the player at an onset. */
    void startAt(int onset, double now, double since) {
        if (reaches(onset)) {
            if (keeper.isLoopTop(onset)) {
                keeper.speedUp();
            } else if (keeper.phase().hasPlayer()) {
                patience.brokeOff();
            }
            keeper.startAt(onset, now, since);
        }
    }

    /** Plays with the player at an onset that they have read on to. */
    void goOn(int onset, double now) {
        if (reaches(onset) && !keeper.isAt(onset)) {
            if (keeper.phase() == Phase.TOGETHER && onset >= keeper.nextOnset()) {
                patience.wentOn(keeper.schedule.reached(), onset, now - keeper.forecast.timeAt(line.position[onset]));
            }
            keeper.goOn(onset, now);
        }
    }

    private boolean reaches(int onset) {
        doubtful.cancel();
        keeper.ensemble.output.settled(line.position[onset]);
        return keeper.loop.holds(line.position[onset]);
    }

    /** Comes in where the player is, without a break if another timekeeper was playing there. */
    void takeOver(Timekeeper other, PositionEstimate estimate, double now) {
        int onset = estimate.onset();
        double apart = Math.abs(line.position[onset] - other.playhead.position()) * estimate.pace();
        if (other.phase().running() && apart < tuning.entry) {
            keeper.ensemble.output.settled(line.position[onset]);
            keeper.takeOver(other, line.position[onset], now);
            keeper.forecast.restart(estimate.pace());
            keeper.forecast.arrive(onset, now, false);
            keeper.playWith(onset, now);
        } else {
            answer(Step.JUMP, onset, estimate, now);
        }
    }
}
