package dev.colla.engine.accompany;

import dev.colla.engine.Mode;
import dev.colla.engine.chart.Arrangement;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.chart.Stroke;
import dev.colla.engine.tuning.AccompanistTuning;
import dev.colla.midi.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Decides when the backing is played. It sounds with the player at each solo onset, and plays on by forecast as far as
 * its {@link Schedule} allows. Times are in seconds; it allocates nothing after construction.
 */
public final class Accompanist {
    private static final double NEVER = Schedule.NEVER;

    /** What it does next. */
    private enum Move {
        NONE,
        SETTLE,
        COUNT,
        PLAY,
        STRIKE_EARLY,
        PASS,
        GIVE_UP,
        ROUND,
        END,
        STOP
    }

    private final AccompanistTuning tuning = AccompanistTuning.IN_USE;
    private final SoloLine line;
    private final Route route;
    private final Ensemble ensemble;
    private final Playhead playhead;
    private final Forecast forecast;
    private final Omissions omissions;
    private final WaitPolicy policy;
    private final Schedule schedule;
    private final CountIn countIn;
    private final Loop loop;
    private final LeadTempo lead;
    private Mode mode = Mode.FOLLOW;
    private double delay;
    private int lowestKey;
    private int highestKey = Messages.KEYS - 1;
    private boolean running;
    private double playedTime;
    private Move move = Move.NONE;
    private double moveTime;
    private int earlyStroke;

    public Accompanist(Arrangement arrangement, @Nullable RehearsedTiming rehearsed, Ensemble ensemble) {
        this.ensemble = ensemble;
        line = arrangement.line();
        loop = new Loop(line);
        route = line.route;
        playhead = new Playhead(arrangement, ensemble);
        forecast = new Forecast(line, rehearsed);
        omissions = new Omissions(line);
        policy = new WaitPolicy(line, arrangement.backing(), forecast, omissions);
        schedule = new Schedule(line, forecast, policy);
        countIn = new CountIn(route, ensemble.notes);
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
        playhead.silence();
    }

    /** Starts on its own at a bar line. */
    public void lead(int bar, int countInBars, double now) {
        stop();
        moveTo(route.start(bar));
        forecast.restart(lead.pace());
        forecast.anchor(route.start(bar), countIn.start(bar, countInBars, now, lead.pace()) + delay, lead.pace());
        if (countInBars == 0) {
            playhead.comeIn(route.start(bar), now, lead.pace());
        } else {
            playhead.chase(route.start(bar), true);
        }
        playedTime = now;
        running = true;
    }

    /** The player has gone on to an onset, or back by so little that nothing is played again. */
    void arrive(int onset, double now) {
        if (mode == Mode.STEADY) {
            // A player who is behind at the end is finishing, not starting.
            if (!running && !finished()) {
                join(onset, now, lead.pace());
            }
            return;
        }
        boolean inTime = running && onset > schedule.reached();
        if (inTime && schedule.reached() >= 0) {
            omissions.went(schedule.reached(), onset, forecast.pace());
        }
        countIn.cancel();
        if (running && onset >= schedule.awaited() && vamp() >= 0 && line.vamps.holds(vamp(), playhead.position())) {
            // Whichever time round it is, the player's entry ends it.
            playhead.moveTo(line.vamps.end(vamp()));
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
        if (mode == Mode.STEADY && running) {
            return;
        }
        if (running && schedule.awaited() >= loop.endOnset() - 1 && onset == loop.firstOnset()) {
            speedUp();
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

    /** Goes on from another accompanist of the same ensemble, when the player turns out to have this one's solo. */
    public void takeOver(Accompanist other, int onset, double now, double pace) {
        double position = line.position[onset];
        boolean steady = mode == Mode.STEADY;
        transposeKeyRange();
        running = false;
        if (other.running && (steady || Math.abs(position - other.position()) * pace < tuning.entry)) {
            playhead.takeOver(other.playhead, steady ? other.position() : position, now);
            running = true;
            playedTime = now;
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
        if (position >= playhead.position() - Route.SAME) {
            playedTime = now;
        }
        playhead.catchUp(position, now, pace());
    }

    private void moveTo(double position) {
        playhead.silence();
        playhead.moveTo(position);
        forecast.anchor(position, 0, lead.pace());
        schedule.set(-1, line.onsetFrom(position));
    }

    /** Works out what it does next if nothing is played before then, and returns when. */
    public double plan() {
        move = Move.NONE;
        moveTime = NEVER;
        consider(Move.SETTLE, playhead.nextTime());
        consider(Move.COUNT, countIn.nextTime());
        if (!running) {
            return moveTime;
        }
        boolean awaiting = mode != Mode.STEADY && schedule.awaited() < loop.endOnset();
        boolean behind = mode != Mode.STEADY && schedule.pending() < schedule.awaited();
        double limit = awaiting ? line.position[schedule.awaited()] : loop.end();
        int vamp = awaiting ? vamp() : -1;
        limit = vamp >= 0 ? line.vamps.end(vamp) : limit;
        double position = Math.min(playhead.nextPosition(), limit);
        boolean between = position < limit - Route.SAME;
        double hurried = playedTime + (position - playhead.position()) * pace() / tuning.hurry;
        double time = Math.max(hurried, schedule.sendTime(position, delay, awaiting));
        if (vamp >= 0 && !between) {
            consider(Move.ROUND, Math.max(hurried, forecast.timeAt(limit) - delay) + tuning.vampPatience);
            return moveTime;
        }
        consider(between ? Move.PLAY : awaiting ? Move.PASS : Move.END, time);
        if (behind) {
            consider(Move.GIVE_UP, schedule.giveUpTime());
        } else if (awaiting && !between) {
            consider(Move.GIVE_UP, Math.max(hurried, schedule.giveUpTime()));
        }
        if ((behind || (awaiting && !between)) && schedule.pending() < line.onsets) {
            consider(Move.STOP, schedule.stopTime());
        }
        if (ensemble.longestAttack() > 0) {
            planSlowAttacks(limit, awaiting && vamp < 0, time);
        }
        return moveTime;
    }

    /** The vamp that stands before the awaited onset, or -1. */
    private int vamp() {
        int onset = schedule.awaited();
        int vamp = line.vamps.between(onset == 0 ? -1 : line.position[onset - 1], line.position[onset]);
        return vamp >= 0 && !loop.isLastTime() && playhead.position() < line.vamps.end(vamp) - Route.SAME ? vamp : -1;
    }

    private void goRoundVamp(int vamp, double now) {
        double time = forecast.timeAt(line.vamps.end(vamp));
        double pace =
                (time - forecast.timeAt(line.vamps.start(vamp))) / (line.vamps.end(vamp) - line.vamps.start(vamp));
        playhead.goBack(line.vamps.start(vamp), line.vamps.end(vamp), now);
        forecast.anchor(line.vamps.start(vamp), time, pace);
        playedTime = now;
    }

    /** A slow instrument's note is sent ahead of the playhead, by its attack. */
    private void planSlowAttacks(double limit, boolean awaiting, double playTime) {
        for (int i = 0; i < Math.min(Playhead.LOOK_AHEAD, playhead.remaining()); i++) {
            Stroke stroke = playhead.ahead(i);
            if (stroke.position() > limit + (awaiting ? Route.SAME : -Route.SAME)
                    || Messages.command(stroke.status()) == Messages.PROGRAM
                    || forecast.timeAt(stroke.position()) - delay - ensemble.longestAttack() > playTime) {
                return;
            }
            if (stroke.kind() == Stroke.Kind.NOTE && !playhead.struckEarly(i) && ensemble.attack(stroke) > 0) {
                double attack = ensemble.attack(stroke);
                double hurried =
                        playedTime + (stroke.position() - playhead.position()) * pace() / tuning.hurry - attack;
                double time = Math.max(hurried, schedule.sendTime(stroke.position(), delay + attack, awaiting));
                earlyStroke = consider(Move.STRIKE_EARLY, time) ? i : earlyStroke;
            }
        }
    }

    private boolean consider(Move candidate, double time) {
        boolean sooner = time < moveTime;
        if (sooner) {
            move = candidate;
            moveTime = time;
        }
        return sooner;
    }

    /** Does the one thing that {@link #plan} last found. */
    public void advance(double now) {
        switch (move) {
            case NONE -> {}
            case SETTLE -> playhead.settle(Math.max(now, moveTime));
            case COUNT -> countIn.count(now, ensemble.clicks);
            case PLAY -> playOn(playhead.nextPosition(), now);
            case STRIKE_EARLY -> playhead.strikeEarly(earlyStroke, now);
            case PASS -> pass(now);
            case GIVE_UP -> {
                if (schedule.pending() == schedule.awaited()) {
                    pass(now);
                }
                schedule.giveUp();
            }
            case ROUND -> goRoundVamp(vamp(), now);
            case END -> reachEnd(now);
            case STOP -> stop();
        }
    }

    private void pass(double now) {
        double position = line.position[schedule.awaited()];
        schedule.pass();
        playOn(position, now);
    }

    private void playOn(double position, double now) {
        playedTime = position >= playhead.position() ? now : playedTime;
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
        double time = Math.max(now + delay, forecast.timeAt(loop.end()));
        double pace = LeadTempo.limited(forecast.steadyPace() / loop.speedUp());
        moveTo(loop.start());
        speedUp();
        forecast.anchor(loop.start(), time, mode == Mode.STEADY ? lead.pace() : pace);
        playhead.chase(loop.start(), true);
        playedTime = now;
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
        boolean counting = countIn.nextTime() < NEVER;
        double toNext = (Math.min(playhead.nextPosition(), route.end()) - playhead.position()) * pace;
        double time = counting ? forecast.timeAt(playhead.position()) : Math.max(playedTime, now - toNext) + delay;
        forecast.restart(pace);
        forecast.anchor(playhead.position(), time, pace);
    }

    public void strength(double strength) {
        forecast.strength(strength);
        policy.strength(strength);
    }

    public void outputDelay(double seconds) {
        delay = seconds;
    }

    public void metronome(boolean on) {
        playhead.metronome(on && ensemble.clicks);
    }

    /** Sets the keys that the keyboard has. */
    public void keyRange(int lowest, int highest) {
        lowestKey = lowest;
        highestKey = highest;
        transposeKeyRange();
    }

    private void transposeKeyRange() {
        schedule.keyRange(lowestKey - transposition(), highestKey - transposition());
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
            transposeKeyRange();
        }
    }

    /** Says whether the player may have played the awaited onset already, so that it is not worth waiting for. */
    void mayBeBehind(boolean doubt) {
        policy.doubt(doubt);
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
