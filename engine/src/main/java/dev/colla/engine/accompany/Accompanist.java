package dev.colla.engine.accompany;

import dev.colla.engine.Mode;
import dev.colla.engine.chart.Backing;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import org.jspecify.annotations.Nullable;

/**
 * Decides when the backing is played. It sounds with the player at each solo onset, plays on by forecast as far as the
 * next one, and waits there. Times are in seconds; it allocates nothing after construction.
 */
public final class Accompanist {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** When it is behind, it plays at most this much faster than the tempo. */
    private static final double HURRY = 2;

    private final SoloLine line;
    private final Route route;
    private final boolean clicks;
    private final SoundingNotes voices;
    private final Playhead playhead;
    private final Forecast forecast;
    private final WaitPolicy waitPolicy;
    private final CountIn countIn;
    private final Loop loop;

    private Mode mode = Mode.FOLLOW;
    private double setPace;
    private double delay;

    private boolean running;

    /** The latest solo onset that was played since the playhead was last moved, or -1. */
    private int reached = -1;

    private int awaited;
    private int missed;
    private boolean mayBeBehind;
    private double keysUpSince;
    private double playedTime;

    /** @param clicks whether the synth has drums, for a metronome and a count-in */
    public Accompanist(
            SoloLine line,
            Backing backing,
            @Nullable RehearsedTiming plan,
            Mixer mixer,
            boolean clicks,
            AccompanimentOutput output) {
        this.line = line;
        this.clicks = clicks;
        route = line.route;
        voices = new SoundingNotes(backing, mixer, output);
        playhead = new Playhead(backing, voices, output);
        forecast = new Forecast(line, plan);
        waitPolicy = new WaitPolicy(line, backing, forecast);
        countIn = new CountIn(route, voices);
        loop = new Loop(line);
        setPace = forecast.usualPace();
    }

    /** Stops, and waits at a position with its sounds set. */
    public void waitAt(double position) {
        stop();
        moveTo(position);
        voices.chase(position, false);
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
        forecast.restart(setPace);
        forecast.anchor(route.start(bar), countIn.start(bar, countInBars, now, setPace) + delay, setPace);
        if (countInBars == 0) {
            playhead.comeIn(route.start(bar), now, setPace);
        } else {
            voices.chase(route.start(bar), true);
        }
        playedTime = now;
        running = true;
    }

    /** The player has gone on to an onset, or back by so little that nothing is played again. */
    public void arrive(int onset, double now) {
        if (mode == Mode.STEADY) {
            if (!running) {
                join(onset, now, setPace);
            }
            return;
        }
        boolean inTime = running && onset > reached;
        countIn.cancel();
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

    /** The player is somewhere else, at about this pace. */
    public void join(int onset, double now, double pace) {
        if (mode == Mode.STEADY && running) {
            return;
        }
        if (running && awaited >= loop.endOnset() - 1 && onset == loop.firstOnset()) {
            speedUp();
        }
        stop();
        moveTo(line.position[onset]);
        if (mode == Mode.STEADY) {
            forecast.anchor(line.position[onset], now, setPace);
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

    /** More of the latest onset's chord has been heard, which puts it at this time. */
    public void revise(double onsetTime) {
        if (mode != Mode.STEADY && reached >= 0) {
            forecast.revise(onsetTime);
        }
    }

    private void playWith(int onset, double now) {
        reached = onset;
        awaited = onset + 1;
        missed = 0;
        // The grace notes of a cadenza stand at the position of the note that they lead to.
        boolean leadsIn = awaited < line.onsets && line.position[awaited] == line.position[onset] && line.free[awaited];
        double position = line.position[onset] - (leadsIn ? 3 * Route.SAME : 0);
        if (position >= playhead.position() - Route.SAME) {
            playedTime = now;
        }
        playhead.catchUp(position, now, pace());
    }

    private void moveTo(double position) {
        playhead.moveTo(position);
        forecast.anchor(position, 0, setPace);
        reached = -1;
        awaited = line.onsetFrom(position);
        missed = 0;
    }

    /** When {@link #advance} next has something to do, if nothing is played before then. */
    public double nextTime() {
        return Math.min(Math.min(playhead.nextTime(), countIn.nextTime()), running ? nextMove() : NEVER);
    }

    /** Does the one thing that {@link #nextTime} was for. */
    public void advance(double now) {
        double move = running ? nextMove() : NEVER;
        if (playhead.nextTime() <= Math.min(move, countIn.nextTime())) {
            playhead.settle(Math.max(now, playhead.nextTime()));
        } else if (countIn.nextTime() <= move) {
            countIn.count(now, clicks);
        } else if (playhead.nextPosition() < limit() - Route.SAME) {
            playOn(playhead.nextPosition(), now);
        } else if (!awaiting()) {
            reachEnd(now);
        } else if (goOnTime() <= move) {
            missed++;
            playOn(line.position[awaited++], now);
        } else {
            stop();
        }
    }

    private void playOn(double position, double now) {
        playedTime = now;
        playhead.playTo(position, now, pace());
    }

    private double nextMove() {
        double position = playhead.nextPosition();
        if (position < limit() - Route.SAME) {
            return timeFor(position);
        }
        if (!awaiting()) {
            return timeFor(limit());
        }
        return Math.min(goOnTime(), waitPolicy.stopTime(awaited, forecast.timeAt(line.position[awaited]), keysUpSince));
    }

    private double timeFor(double position) {
        return Math.max(
                forecast.timeAt(position) - delay, playedTime + (position - playhead.position()) * pace() / HURRY);
    }

    private double goOnTime() {
        if (mode == Mode.WAIT || reached < 0) {
            return NEVER;
        }
        return timeFor(line.position[awaited])
                + waitPolicy.beforeGoingOn(awaited, missed, keysUpSince < NEVER, delay > 0, mayBeBehind);
    }

    /** Whether there is a solo onset to wait at before the end of the piece or the loop. */
    private boolean awaiting() {
        return mode != Mode.STEADY && awaited < loop.endOnset();
    }

    /** The position that it does not reach by forecast alone. */
    private double limit() {
        return awaiting() ? line.position[awaited] : loop.end();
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
        double pace = mode == Mode.STEADY ? setPace : forecast.steadyPace();
        moveTo(loop.start());
        speedUp();
        forecast.anchor(loop.start(), time, mode == Mode.STEADY ? setPace : pace / loop.speedUp());
        voices.chase(loop.start(), true);
        playedTime = now;
    }

    private void speedUp() {
        if (loop.speedUp() != 1) {
            setPace = Math.max(0.2, setPace / loop.speedUp());
            forecast.restart(mode == Mode.STEADY ? setPace : Math.max(0.2, forecast.steadyPace() / loop.speedUp()));
        }
    }

    public Loop loop() {
        return loop;
    }

    public void mode(Mode newMode) {
        if (newMode != mode) {
            mode = newMode;
            awaited = line.onsetFrom(playhead.position() + (running ? 3 * Route.SAME : 0));
            goOnAt(pace());
        }
    }

    /** Sets the pace to lead at, and to expect of the player. */
    public void setPace(double pace) {
        setPace = pace;
        goOnAt(pace);
    }

    private void goOnAt(double pace) {
        boolean counting = countIn.nextTime() < NEVER;
        double time = counting ? forecast.timeAt(playhead.position()) : playedTime + delay;
        forecast.restart(pace);
        forecast.anchor(playhead.position(), time, pace);
    }

    public void strength(double strength) {
        forecast.strength(strength);
        waitPolicy.strength(strength);
    }

    public void outputDelay(double seconds) {
        delay = seconds;
    }

    public void metronome(boolean on) {
        playhead.metronome(on && clicks);
    }

    /** Moves the accompaniment to another key, releasing what sounds in the old one. */
    public void transpose(int semitones) {
        if (semitones != voices.transposition()) {
            playhead.silence();
            voices.transpose(semitones);
        }
    }

    /** Says whether the player may have played the awaited onset already, so that it is not worth waiting for. */
    public void mayBeBehind(boolean doubt) {
        mayBeBehind = doubt;
    }

    public void releasePart(int part) {
        voices.releasePart(part);
    }

    /** Takes the time at which the last key came up; infinite while one is down. */
    public void keysUpSince(double time) {
        keysUpSince = time;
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
        return reached;
    }

    /** The solo onset that should come next, round the loop if there is one; past the last when there is none. */
    public int awaited() {
        return loop.isSet() && awaited >= loop.endOnset() ? loop.firstOnset() : awaited;
    }

    /** When the player is expected at a position. */
    public double timeAt(double position) {
        return forecast.timeAt(position);
    }

    /** Played seconds for each written second. */
    public double pace() {
        return mode == Mode.STEADY ? setPace : forecast.pace();
    }

    public int transposition() {
        return voices.transposition();
    }
}
