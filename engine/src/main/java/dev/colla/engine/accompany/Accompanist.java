package dev.colla.engine.accompany;

import dev.colla.engine.Mode;
import dev.colla.engine.accompany.Planner.Move;
import dev.colla.engine.chart.Arrangement;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.follow.PositionEstimate;
import dev.colla.engine.tuning.AccompanistTuning;
import org.jspecify.annotations.Nullable;

/**
 * Plays the backing for one solo. A {@link PlaceJudge} says where the player is, the {@link ModePolicy} how to answer
 * that, and the {@link Planner} what happens between keys. Times are in seconds; it allocates nothing after construction.
 */
public final class Accompanist {
    private final SoloLine line;
    private final Ensemble ensemble;
    private final Timekeeper keeper;
    private final PlaceJudge judge;
    private final Planner planner;
    private final WeighedPatience patience;
    private final DoubtfulKey doubtful;
    private final Answers answers;
    private final FollowMode following;
    private final SteadyMode steady;
    private final WaitMode waiting;

    private ModePolicy mode;

    public Accompanist(
            Arrangement arrangement, @Nullable RehearsedTiming rehearsed, Ensemble ensemble, AccompanistTuning tuning) {
        this.ensemble = ensemble;
        line = arrangement.line();
        keeper = new Timekeeper(arrangement, rehearsed, ensemble, tuning);
        judge = new PlaceJudge(keeper, tuning);
        planner = new Planner(keeper, tuning);
        patience = new WeighedPatience(arrangement, keeper.forecast, ensemble, tuning);
        doubtful = new DoubtfulKey(keeper, tuning);
        answers = new Answers(keeper, judge, patience, doubtful, tuning);
        following = new FollowMode(keeper, judge, answers, doubtful, patience, tuning);
        steady = new SteadyMode(keeper, judge);
        waiting = new WaitMode(keeper, judge, answers, doubtful, tuning);
        mode = following;
    }

    /** Answers a key that the follower has read, and fills in what the player is to be told of it. */
    public void hear(PositionEstimate estimate, double now, int pitch, int velocity, Verdict verdict) {
        listen(estimate, now, velocity, verdict);
        mode.hear(estimate, now, pitch - ensemble.transposition(), verdict);
    }

    /** Answers the key that has shown the player to have this solo, and not another accompanist's. */
    public void takeOver(Accompanist other, PositionEstimate estimate, double now, int velocity, Verdict verdict) {
        listen(estimate, now, velocity, verdict);
        takeOver(other, estimate, now, now);
    }

    /** Goes on from another accompanist, at a key that was struck at {@code keyTime} and has been listened to. */
    public void takeOver(Accompanist other, PositionEstimate estimate, double now, double keyTime) {
        keeper.transpose(estimate.key());
        judge.settle(estimate);
        mode.takeOver(other.keeper, estimate, now);
        keeper.forecast.revise(keyTime);
        other.keeper.standDown();
        other.doubtful.cancel();
    }

    private void listen(PositionEstimate estimate, double now, int velocity, Verdict verdict) {
        verdict.read(line, estimate);
        patience.heard(estimate, judge.stumbles());
        if (estimate.isRight()) {
            ensemble.dynamics.hear(line.role[estimate.note()], velocity, now);
        }
    }

    /** Works out what it does next if nothing is played before then, and returns when. */
    public double plan() {
        planner.clear();
        planner.consider(Move.SETTLE, keeper.playhead.nextTime());
        planner.consider(Move.COUNT, keeper.countIn.nextTime());
        if (phase().running()) {
            planner.consider(Move.ARRIVE, doubtful.time());
            mode.plan(planner);
        }
        return planner.time();
    }

    /** Does the one thing that {@link #plan} last found. */
    public void advance(double now) {
        Playhead playhead = keeper.playhead;
        switch (planner.move()) {
            case NONE -> {}
            case SETTLE -> playhead.settle(Math.max(now, planner.time()));
            case COUNT -> keeper.countIn.count(now, ensemble.clicks);
            case PLAY -> playhead.playTo(playhead.nextPosition(), now, pace());
            case STRIKE_EARLY -> playhead.strikeEarly(planner.earlyStroke(), now);
            case PASS -> keeper.pass(now);
            case GIVE_UP -> keeper.giveUp(now);
            case ARRIVE -> {
                answers.goOn(doubtful.onset(), now);
                keeper.forecast.revise(doubtful.keyTime());
            }
            case LET_GO -> keeper.letGo(now);
            case ROUND -> keeper.goRoundVamp(now);
            case END -> {
                doubtful.cancel();
                keeper.reachEnd(now);
            }
            case STOP -> stop();
        }
    }

    /** Releases everything, and plays no more until the player or a cue starts it. */
    public void stop() {
        doubtful.cancel();
        keeper.stop();
    }

    /** Stops, and waits at a position with its sounds set. */
    public void waitAt(double position) {
        forgetPlayer();
        keeper.waitAt(position);
    }

    /** Starts on its own at a bar line. */
    public void lead(int bar, int countInBars, double now) {
        forgetPlayer();
        keeper.lead(bar, countInBars, now);
    }

    /** Gives the next key a fresh hearing. */
    public void forgetPlayer() {
        doubtful.cancel();
        judge.forget();
    }

    public void mode(Mode newMode, double now) {
        ModePolicy policy = switch (newMode) {
            case FOLLOW -> following;
            case STEADY -> steady;
            case WAIT -> waiting;
        };
        forgetPlayer();
        if (policy != mode) {
            mode.end();
            mode = policy;
            keeper.awaitNext();
            mode.begin(now);
        }
    }

    /** Sets the pace to lead at, and to expect of the player. */
    public void setPace(double pace, double now) {
        keeper.lead.set(pace);
        keeper.goOnAt(pace, now);
    }

    /** Gives up what a loop has added to the tempo, as when that loop is ended or begun afresh. */
    public void backToSetTempo(double now) {
        if (keeper.lead.reset() && mode.keepsSetTempo()) {
            keeper.goOnAt(keeper.lead.pace(), now);
        }
    }

    public void strength(double strength) {
        keeper.forecast.strength(strength);
        patience.strength(strength);
    }

    public void metronome(boolean on) {
        keeper.playhead.metronome(on && ensemble.clicks);
    }

    /** Sets the keys that the keyboard has. */
    public void keyRange(int lowest, int highest) {
        keeper.schedule.keyRange(lowest, highest);
    }

    /** Moves the accompaniment to another key, releasing what sounds in the old one. */
    public void transpose(int semitones) {
        keeper.transpose(semitones);
    }

    public Phase phase() {
        return keeper.phase();
    }

    /** Whether the playing was last not in the piece, and has not yet proved to be back. */
    public boolean lost() {
        return judge.lost() && mode != waiting;
    }

    /** Whether it plays on from a cue even where the player has the first note. */
    public boolean leads() {
        return mode == steady;
    }

    /** Whether it has played to the end of the piece. */
    public boolean finished() {
        return keeper.finished();
    }

    /** The furthest position that has been played, or the one at which it waits to start. */
    public double position() {
        return keeper.playhead.position();
    }

    /** The onset whose keys are {@link #awaitedNotes}. */
    public int awaitedOnset() {
        return waiting.onset();
    }

    /** In the wait mode, a bit for each note that is still needed; else none. */
    public long awaitedNotes() {
        return mode == waiting ? waiting.needed() : 0;
    }

    public Loop loop() {
        return keeper.loop;
    }

    /** Played seconds for each written second. */
    public double pace() {
        return keeper.forecast.pace();
    }

    public int transposition() {
        return ensemble.transposition();
    }
}
