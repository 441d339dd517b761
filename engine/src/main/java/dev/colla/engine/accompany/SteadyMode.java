package dev.colla.engine.accompany;

import dev.colla.engine.accompany.PlaceJudge.Step;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.follow.PositionEstimate;

/** Starts where the player does, and then keeps the set tempo whatever they do. */
final class SteadyMode implements ModePolicy {
    /** A player may finish this long after the accompaniment. */
    private static final double FINISHING_SECONDS = 8;

    private final SoloLine line;
    private final Timekeeper keeper;
    private final PlaceJudge judge;

    SteadyMode(Timekeeper keeper, PlaceJudge judge) {
        this.keeper = keeper;
        this.judge = judge;
        line = keeper.line;
    }

    @Override
    public void begin(double now) {
        keeper.goOnAt(keeper.lead.pace(), now);
    }

    @Override
    public void end() {
        keeper.forgetPlayer();
    }

    @Override
    public void hear(PositionEstimate estimate, double now, int pitch, Verdict verdict) {
        Step step = judge.weigh(estimate, now);
        if (step.isBelieved() && step != Step.SAME_ONSET) {
            judge.settle(estimate);
            comeIn(estimate, now);
        }
    }

    private void comeIn(PositionEstimate estimate, double now) {
        double position = line.position[estimate.onset()];
        if (keeper.loop.holds(position)) {
            keeper.transpose(estimate.key());
            if (!keeper.phase().running() && !isFinishing(position, now)) {
                keeper.forecast.restart(keeper.lead.pace());
                keeper.startAt(estimate.onset(), now, position);
                keeper.forecast.anchor(position, now, keeper.lead.pace());
            }
        }
    }

    /** Whether someone who plays at a position is behind an accompaniment that has just ended, and not starting. */
    private boolean isFinishing(double position, double now) {
        double end = line.route.end();
        return keeper.finished()
                && now - keeper.playhead.playedTime() < FINISHING_SECONDS
                && end - position < Math.min(FINISHING_SECONDS / keeper.lead.pace(), end / 2);
    }

    @Override
    public void plan(Planner planner) {
        planner.considerAlone();
    }

    @Override
    public void takeOver(Timekeeper other, PositionEstimate estimate, double now) {
        if (other.phase().running()) {
            double position = other.playhead.position();
            keeper.takeOver(other, position, now);
            keeper.forecast.restart(keeper.lead.pace());
            keeper.forecast.anchor(position, other.forecast.timeAt(position), keeper.lead.pace());
        } else {
            comeIn(estimate, now);
        }
    }

    @Override
    public boolean keepsSetTempo() {
        return true;
    }
}
