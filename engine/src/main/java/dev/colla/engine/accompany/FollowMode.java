package dev.colla.engine.accompany;

import dev.colla.engine.accompany.PlaceJudge.Step;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.follow.PositionEstimate;
import dev.colla.engine.review.Reading;
import dev.colla.engine.tuning.AccompanistTuning;

/** Plays with the player wherever they are settled, and goes on without a note that seems to have been left out. */
final class FollowMode implements ModePolicy {
    private final AccompanistTuning tuning;
    private final SoloLine line;
    private final Timekeeper keeper;
    private final PlaceJudge judge;
    private final Answers answers;
    private final DoubtfulKey doubtful;
    private final Patience patience;

    // The main notes of the settled onset that have been heard, and the mean of their times.
    private int chordNotes;
    private double chordTime;

    /** Whether the onset began with a long appoggiatura, so that its main notes come after the beat. */
    private boolean leaning;

    FollowMode(
            Timekeeper keeper,
            PlaceJudge judge,
            Answers answers,
            DoubtfulKey doubtful,
            Patience patience,
            AccompanistTuning tuning) {
        this.keeper = keeper;
        this.judge = judge;
        this.answers = answers;
        this.doubtful = doubtful;
        this.patience = patience;
        this.tuning = tuning;
        line = keeper.line;
    }

    @Override
    public void begin(double now) {
        keeper.goOnAt(keeper.forecast.pace(), now);
    }

    @Override
    public void hear(PositionEstimate estimate, double now, int pitch, Verdict verdict) {
        boolean stroke = doubtful.isStroke(pitch, now);
        Step step = judge.weigh(estimate, now);
        if (step == Step.LOST || step == Step.AWAY) {
            doubtful.cancel();
            keeper.stop();
            return;
        }
        int onset = estimate.onset();
        if (!judge.continues(estimate) || doubtful.isBeyond(onset)) {
            doubtful.cancel();
        }
        boolean own = estimate.isRight() && line.onsetOf[estimate.note()] == onset;
        if (step == Step.SAME_ONSET) {
            if (own && !stroke && keeper.isAt(onset)) {
                fillChord(now, line.grace[estimate.note()]);
            }
        } else if (own && stroke && judge.continues(estimate) && keeper.isAt(onset - 1)) {
            if (!doubtful.defersStroke(onset)) {
                accept(Step.ONWARD, estimate, now);
            }
        } else if (step.isBelieved() && !(step == Step.ONWARD && holdsBack(estimate, now))) {
            accept(step, estimate, now);
        }
    }

    /** Whether a key that reads on should not be answered yet, since the next may show it to be something else. */
    private boolean holdsBack(PositionEstimate estimate, double now) {
        int onset = estimate.onset();
        if (!keeper.phase().running()) {
            return false;
        }
        boolean leadsIn = line.grace[estimate.note()] && !line.grace[line.firstNote[onset + 1] - 1];
        if (leadsIn && now < keeper.forecast.timeAt(line.position[onset]) - tuning.early) {
            return true;
        }
        boolean slow = line.gap[onset] * keeper.forecast.pace() > tuning.slowNote;
        boolean unsure = estimate.reading() == Reading.WRONG || (slow && estimate.onsetConfidence() < tuning.certain);
        return unsure
                && keeper.phase() == Phase.TOGETHER
                && judge.continues(estimate)
                && onset >= keeper.nextOnset()
                && doubtful.defersUnsure(onset);
    }

    private void accept(Step step, PositionEstimate estimate, double now) {
        judge.settle(estimate);
        beginChord(estimate.isRight() && !line.grace[estimate.note()] ? 1 : 0, now);
        answers.answer(step, estimate.onset(), estimate, now);
    }

    private void beginChord(int mainNotes, double now) {
        chordNotes = mainNotes;
        chordTime = now;
        leaning = false;
    }

    /** An onset's time is the mean of its main notes', or in a chord that is rolled, that of its last. */
    private void fillChord(double now, boolean grace) {
        leaning |= chordNotes == 0 && doubtful.gap() > tuning.slowNote;
        if (!leaning && (!grace || chordNotes == 0)) {
            chordTime +=
                    (now - chordTime) * Math.max(1.0 / (chordNotes + 1), Math.min(1, doubtful.gap() / tuning.rolled));
            chordNotes += grace ? 0 : 1;
            keeper.forecast.revise(chordTime);
        }
    }

    @Override
    public void plan(Planner planner) {
        planner.considerFollowing(keeper.phase() == Phase.TOGETHER ? patience : Patience.ENDLESS);
    }

    @Override
    public void takeOver(Timekeeper other, PositionEstimate estimate, double now) {
        beginChord(1, now);
        answers.takeOver(other, estimate, now);
    }

    @Override
    public boolean keepsSetTempo() {
        return !keeper.phase().running();
    }
}
