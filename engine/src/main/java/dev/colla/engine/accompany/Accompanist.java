package dev.colla.engine.accompany;

import dev.colla.engine.Mode;
import dev.colla.engine.accompany.Planner.Move;
import dev.colla.engine.chart.Arrangement;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.tuning.AccompanistTuning;
import org.jspecify.annotations.Nullable;

/**
 * Decides when the backing is played. It sounds with the player at each solo onset, and plays on by forecast as far as
 * its {@link Schedule} allows. Times are in seconds; it allocates nothing after construction.
 */
public final class Accompanist {

    /** In the steady mode, a player may finish this long after the accompaniment. */
    private static final double FINISHING_SECONDS = 8;

    private final AccompanistTuning tuning = AccompanistTuning.IN_USE;
    private final SoloLine line;
    private final Route route;
    private final Ensemble ensemble;
    private final Playhead playhead;
    private final Forecast forecast;
    private final Omissions omissions;
    private final WaitPolicy policy;
    private final Schedule schedule;
    private final DoubtfulKey doubtful;
    private final CountIn countIn;
    private final Loop loop;
    private final LeadTempo lead;
    private final Planner planner;
    private Mode mode = Mode.FOLLOW;

    private boolean running;

    public Accompanist(Arrangement arrangement, @Nullable RehearsedTiming rehearsed, Ensemble ensemble) {
        this.ensemble = ensemble;
        line = arrangement.line();
        loop = new Loop(line);
        route = line.route;
        playhead = new Playhead(arrangement, ensemble);
        forecast = new Forecast(line, rehearsed);
        omissions = new Omissions(line);
        policy = new WaitPolicy(line, arrangement.backing(), forecast, omissions);
        schedule = new Schedule(line, forecast, policy, ensemble);
        doubtful = new DoubtfulKey(line, forecast);
        countIn = new CountIn(route, ensemble.notes);
        planner = new Planner(line, ensemble, playhead, forecast, schedule, loop);
        lead = new LeadTempo(forecast.usualPace());
    }

    /** Stops, and waits at a position with its sounds set. */
    public void waitAt(double position) {
        stop();
        moveTo(position);
        playhead.chase(position, false);
    }

    /** Releases everything, and plays no more until the player or a cue starts it. */
    public void stop() {
        running = false;
        countIn.cancel();
        doubtful.cancel();
        playhead.silence();
    }

    /** Starts on its own at a bar line. */
    public void lead(int bar, int countInBars, double now) {
        stop();
        moveTo(route.start(bar));
        forecast.restart(lead.pace());
        forecast.anchor(
                route.start(bar), countIn.start(bar, countInBars, now, lead.pace()) + ensemble.delay(), lead.pace());
        if (countInBars == 0) {
            playhead.comeIn(route.start(bar), now, lead.pace());
        } else {
            playhead.chase(route.start(bar), true);
        }
        playhead.playedAt(now);
        running = true;
    }

    /** The player has gone on to an onset, or back by so little that nothing is played again. */
    void arrive(int onset, double now) {
        if (mode == Mode.STEADY) {
            join(onset, now, lead.pace());
            return;
        }
        if (running
                && onset > schedule.reached()
                && (position() - line.position[onset]) * pace()
                        > (onset < schedule.pending() ? tuning.overshoot : tuning.misled) + ensemble.delay()) {
            // It ran ahead, and the player is going on behind it. To wait for them would be to fall silent.
            join(onset, now, Double.NaN);
            return;
        }
        boolean inTime = running && onset > schedule.reached();
        if (inTime && schedule.reached() >= 0) {
            omissions.went(schedule.reached(), onset, forecast.pace());
            policy.arrived(now - timeAt(line.position[onset]));
        }
        countIn.cancel();
        doubtful.cancel();
        if (running
                && onset >= schedule.awaited()
                && planner.vamp() >= 0
                && line.vamps.holds(planner.vamp(), playhead.position())) {
            // Whichever time round it is, the player's entry ends it.
            playhead.moveTo(line.vamps.end(planner.vamp()));
        }
        forecast.arrive(onset, now, inTime);
        if (!running) {
            // Nothing is owed for music that was never begun, such as an introduction with no cue.
            if (line.position[onset] > playhead.position() + Route.SAME) {
                playhead.moveTo(line.position[onset]);
            }
            playhead.comeIn(line.position[onset], now, forecast.pace());
            running = true;
        }
        playWith(onset, now);
    }

    /** The player is somewhere else, at about this pace; with NaN, at the same as before. */
    void join(int onset, double now, double pace) {
        if (mode == Mode.STEADY
                && (running || (finished() && route.end() - line.position[onset] < playedLately(now)))) {
            return;
        }
        if (running && schedule.awaited() >= loop.endOnset() - 1 && onset == loop.firstOnset()) {
            speedUp();
        } else if (schedule.reached() >= 0) {
            policy.arrived(Schedule.NEVER);
        }
        stop();
        moveTo(line.position[onset]);
        if (mode == Mode.STEADY) {
            forecast.anchor(line.position[onset], now, lead.pace());
        } else {
            if (!Double.isNaN(pace)) {
                forecast.restart(pace);
            }
            forecast.arrive(onset, now, false);
        }
        playhead.comeIn(line.position[onset], now, pace());
        running = true;
        playWith(onset, now);
    }

    /** The written seconds before the end in which a player may still be finishing, not starting; 0 once that is past. */
    private double playedLately(double now) {
        return now - playhead.playedTime() < FINISHING_SECONDS
                ? Math.min(FINISHING_SECONDS / pace(), route.end() / 2)
                : 0;
    }

    /** Goes on from another accompanist of the same ensemble, when the player turns out to have this one's solo. */
    public void takeOver(Accompanist other, int onset, double now, double pace) {
        double position = line.position[onset];
        boolean steady = mode == Mode.STEADY;

        running = false;
        if (other.running && (steady || Math.abs(position - other.position()) * pace < tuning.entry)) {
            playhead.takeOver(other.playhead, steady ? other.position() : position, now);
            running = true;
            playhead.playedAt(now);
            forecast.restart(steady ? lead.pace() : pace);
            if (steady) {
                forecast.anchor(position(), other.forecast.timeAt(position()), lead.pace());
            } else {
                forecast.arrive(onset, now, false);
                playWith(onset, now);
            }
        } else {
            join(onset, now, pace);
        }
        other.running = false;
        other.countIn.cancel();
    }

    /** More of the latest onset's chord has been heard, which puts it at this time. */
    void revise(double onsetTime) {
        if (mode != Mode.STEADY && schedule.reached() >= 0) {
            forecast.revise(onsetTime);
        }
    }

    DoubtfulKey doubtful() {
        return doubtful;
    }

    /** The player has struck a written note with this velocity. */
    void hear(int note, int velocity, double now) {
        ensemble.dynamics.hear(line.role[note], velocity, now);
    }

    private void playWith(int onset, double now) {
        schedule.set(onset, onset + 1);
        // The grace notes of a cadenza stand at the position of the note that they lead to.
        boolean leadsIn =
                onset + 1 < line.onsets && line.position[onset + 1] == line.position[onset] && line.free[onset + 1];
        double position = line.position[onset] - (leadsIn ? 3 * Route.SAME : 0);

        playhead.catchUp(position, now, mode == Mode.STEADY ? pace() : forecast.lastPace());
    }

    private void moveTo(double position) {
        playhead.silence();
        playhead.moveTo(position);
        forecast.anchor(position, 0, lead.pace());
        schedule.set(-1, line.onsetFrom(position));
    }

    /** Works out what it does next if nothing is played before then, and returns when. */
    public double plan() {
        planner.clear();
        planner.consider(Move.SETTLE, playhead.nextTime());
        planner.consider(Move.COUNT, countIn.nextTime());
        if (running) {
            planner.consider(Move.ARRIVE, doubtful.time());
            planner.considerPlaying(mode != Mode.STEADY, pace());
        }
        return planner.time();
    }

    private void goRoundVamp(int vamp, double now) {
        double time = forecast.timeAt(line.vamps.end(vamp));
        double pace =
                (time - forecast.timeAt(line.vamps.start(vamp))) / (line.vamps.end(vamp) - line.vamps.start(vamp));
        playhead.goBack(line.vamps.start(vamp), line.vamps.end(vamp), now);
        forecast.anchor(line.vamps.start(vamp), time, pace);
        playhead.playedAt(now);
    }

    /** Does the one thing that {@link #plan} last found. */
    public void advance(double now) {
        switch (planner.move()) {
            case NONE -> {}
            case SETTLE -> playhead.settle(Math.max(now, planner.time()));
            case COUNT -> countIn.count(now, ensemble.clicks);
            case PLAY -> playhead.playTo(playhead.nextPosition(), now, pace());
            case STRIKE_EARLY -> playhead.strikeEarly(planner.earlyStroke(), now);
            case PASS -> pass(now);
            case GIVE_UP -> {
                if (schedule.pending() == schedule.awaited()) {
                    pass(now);
                }
                schedule.giveUp();
            }
            case ARRIVE -> {
                int onset = doubtful.onset();
                doubtful.cancel();
                arrive(onset, now);
                revise(doubtful.keyTime());
            }
            case ROUND -> goRoundVamp(planner.vamp(), now);
            case END -> reachEnd(now);
            case STOP -> stop();
        }
    }

    private void pass(double now) {
        double position = line.position[schedule.awaited()];
        schedule.pass();
        playhead.playTo(position, now, pace());
    }

    private void reachEnd(double now) {
        if (!loop.isSet()) {
            playhead.playTo(route.end(), now, pace());
        }
        if (!loop.goesRound()) {
            stop();
            return;
        }
        double time = Math.max(now + ensemble.delay(), forecast.timeAt(loop.end()));
        double pace = LeadTempo.limited(forecast.steadyPace() / loop.speedUp());
        moveTo(loop.start());
        speedUp();
        forecast.anchor(loop.start(), time, mode == Mode.STEADY ? lead.pace() : pace);
        playhead.chase(loop.start(), true);
        playhead.playedAt(now);
    }

    private void speedUp() {
        if (loop.speedUp() != 1) {
            lead.speedUp(loop.speedUp());
            forecast.restart(
                    mode == Mode.STEADY ? lead.pace() : LeadTempo.limited(forecast.steadyPace() / loop.speedUp()));
        }
    }

    /** Gives up what a loop has added to the tempo, as when that loop is ended or begun afresh. */
    public void backToSetTempo(double now) {
        if (lead.reset() && (mode == Mode.STEADY || !running)) {
            goOnAt(lead.pace(), now);
        }
    }

    public void mode(Mode newMode, double now) {
        if (newMode != mode) {
            double pace = newMode == Mode.STEADY ? lead.pace() : pace();
            int reached = mode == Mode.STEADY ? -1 : schedule.reached();
            mode = newMode;
            schedule.waitsForAll(mode == Mode.WAIT);
            schedule.set(reached, line.onsetFrom(playhead.position() + (running ? 3 * Route.SAME : 0)));
            goOnAt(pace, now);
        }
    }

    /** Sets the pace to lead at, and to expect of the player. */
    public void setPace(double pace, double now) {
        lead.set(pace);
        goOnAt(pace, now);
    }

    /** Goes on from here, and makes up for none of the time that it has spent waiting. */
    private void goOnAt(double pace, double now) {
        boolean counting = countIn.nextTime() < Schedule.NEVER;
        double toNext = (Math.min(playhead.nextPosition(), route.end()) - playhead.position()) * pace;
        double time = counting
                ? forecast.timeAt(playhead.position())
                : Math.max(playhead.playedTime(), now - toNext) + ensemble.delay();
        forecast.restart(pace);
        forecast.anchor(playhead.position(), time, pace);
    }

    public void strength(double strength) {
        forecast.strength(strength);
        policy.strength(strength);
    }

    public void metronome(boolean on) {
        playhead.metronome(on && ensemble.clicks);
    }

    /** Sets the keys that the keyboard has. */
    public void keyRange(int lowest, int highest) {
        schedule.keyRange(lowest, highest);
    }

    /** Whether the keyboard has the key for a note of the solo line. */
    boolean canPlay(int note) {
        return schedule.canPlay(note);
    }

    /** Moves the accompaniment to another key, releasing what sounds in the old one. */
    public void transpose(int semitones) {
        if (semitones != ensemble.transposition()) {
            playhead.silence();
            ensemble.transpose(semitones);
        }
    }

    WaitPolicy policy() {
        return policy;
    }

    /** Takes the time at which the last key came up; infinite while one is down. */
    public void keysUpSince(double time) {
        policy.keysUpSince(time);
    }

    public boolean running() {
        return running;
    }

    /** Whether it has played to the end of the piece. */
    public boolean finished() {
        return playhead.position() >= route.end() - Route.SAME;
    }

    public Mode mode() {
        return mode;
    }

    /** The furthest position that has been played, or the one at which it waits to start. */
    public double position() {
        return playhead.position();
    }

    /** The latest solo onset that was played here, or -1. */
    public int reached() {
        return schedule.reached();
    }

    /** The solo onset that should come next: round the loop if there is one, and from the top after the last. */
    int awaited() {
        int first = Math.min(line.onsets - 1, schedule.playable(loop.firstOnset()));
        return schedule.awaited() >= loop.endOnset() ? first : schedule.awaited();
    }

    public Loop loop() {
        return loop;
    }

    /** When the player is expected at a position. */
    double timeAt(double position) {
        return forecast.timeAt(position);
    }

    /** Played seconds for each written second. */
    public double pace() {
        return mode == Mode.STEADY ? lead.pace() : forecast.pace();
    }

    public int transposition() {
        return ensemble.transposition();
    }
}
