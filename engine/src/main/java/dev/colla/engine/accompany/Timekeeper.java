package dev.colla.engine.accompany;

import dev.colla.engine.chart.Arrangement;
import dev.colla.engine.chart.Holds;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.chart.Vamps;
import dev.colla.engine.tuning.AccompanistTuning;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the playhead, the forecast and the schedule in step as the music starts, goes on, goes back and stops. It
 * decides nothing about the player; a {@link ModePolicy} tells it what they did.
 */
final class Timekeeper {
    /** The silence after a fermata, where the accompaniment goes on first. */
    private static final double BREATH_SECONDS = 0.25;

    final SoloLine line;
    final Holds holds;
    final Ensemble ensemble;
    final Playhead playhead;
    final Forecast forecast;
    final Schedule schedule;
    final CountIn countIn;
    final Loop loop;
    final LeadTempo lead;

    private final AccompanistTuning tuning;
    private final Route route;
    private Phase phase = Phase.READY;

    Timekeeper(
            Arrangement arrangement, @Nullable RehearsedTiming rehearsed, Ensemble ensemble, AccompanistTuning tuning) {
        this.ensemble = ensemble;
        this.tuning = tuning;
        line = arrangement.line();
        holds = arrangement.backing().holds;
        route = line.route;
        loop = new Loop(line);
        playhead = new Playhead(arrangement, ensemble, tuning);
        forecast = new Forecast(line, rehearsed, tuning);
        schedule = new Schedule(line, forecast, ensemble, tuning);
        countIn = new CountIn(route, ensemble.notes);
        lead = new LeadTempo(forecast.usualPace());
    }

    Phase phase() {
        return phase;
    }

    /** The onset that follows the player's latest, or the playhead if they have not played here. */
    int nextOnset() {
        return phase.hasPlayer() ? schedule.reached() + 1 : line.onsetFrom(playhead.position());
    }

    /** Whether the player's latest onset is this one. */
    boolean isAt(int onset) {
        return phase.hasPlayer() && schedule.reached() == onset;
    }

    boolean finished() {
        return playhead.position() >= route.end() - Route.SAME;
    }

    /** Whether the player's latest onset is a chord that is held until they let go, and has not ended yet. */
    boolean holding() {
        int onset = schedule.reached();
        return phase == Phase.TOGETHER
                && playhead.position() < Route.justBefore(holds.end[onset]) - Route.SAME
                && holds.isHeld(onset)
                && holds.end[onset] < loop.end() + (loop.goesRound() ? -Route.SAME : Route.SAME);
    }

    /** Whether a vamp is still to be played before the awaited onset. */
    boolean vampsFirst() {
        return schedule.awaited() < line.onsets
                && vamp() != Vamps.NONE
                && !loop.isLastTime()
                && playhead.position() < line.vamps.end(vamp()) - Route.SAME;
    }

    /** The vamp that leads to the awaited onset. */
    int vamp() {
        int onset = schedule.awaited();
        return line.vamps.between(onset == 0 ? Route.justBefore(0) : line.position[onset - 1], line.position[onset]);
    }

    /** Releases everything, and plays no more until the player or a cue starts it. */
    void stop() {
        phase = phase.silenced();
        countIn.cancel();
        playhead.silence();
    }

    /** Stops, and waits at a position with its sounds set. */
    void waitAt(double position) {
        stop();
        moveTo(position);
        playhead.chase(position, false);
    }

    /** Starts on its own at a bar line. */
    void lead(int bar, int countInBars, double now) {
        double start = route.start(bar);
        stop();
        moveTo(start);
        forecast.restart(lead.pace());
        forecast.anchor(start, countIn.start(bar, countInBars, now, lead.pace()) + ensemble.delay(), lead.pace());
        if (countInBars == 0) {
            playhead.comeIn(start, now, lead.pace(), start);
        } else {
            playhead.chase(start, true);
        }
        playhead.playedAt(now);
        phase = Phase.LEADING;
    }

    /** The player has gone on to an onset, or back by so little that nothing is played again. */
    void goOn(int onset, double now) {
        double position = line.position[onset];
        boolean inTime = phase.running() && onset >= nextOnset();
        if (inTime && (playhead.position() - position) * forecast.pace() > tuning.overshoot + ensemble.delay()) {
            // It ran ahead, and the player is going on behind it. To wait for them would be to fall silent.
            startAt(onset, now, position);
            return;
        }
        countIn.cancel();
        if (phase.running()
                && onset >= schedule.awaited()
                && vampsFirst()
                && line.vamps.holds(vamp(), playhead.position())) {
            // Whichever time round it is, the player's entry ends it.
            playhead.moveTo(line.vamps.end(vamp()));
        }
        forecast.arrive(onset, now, inTime);
        if (!phase.running()) {
            // Nothing is owed for music that was never begun, such as an introduction with no cue.
            if (position > playhead.position() + Route.SAME) {
                playhead.moveTo(position);
            }
            playhead.comeIn(position, now, forecast.pace(), position);
        }
        playWith(onset, now);
    }

    /**
     * Breaks off, and comes in with the player at an onset at the pace that is forecast.
     *
     * @param since the position from which the notes that are still to sound are owed to them
     */
    void startAt(int onset, double now, double since) {
        stop();
        moveTo(line.position[onset]);
        forecast.arrive(onset, now, false);
        playhead.comeIn(line.position[onset], now, forecast.pace(), since);
        playWith(onset, now);
    }

    /** Whether a start at an onset is the player's taking the loop round ahead of the accompaniment. */
    boolean isLoopTop(int onset) {
        return phase.running() && schedule.awaited() >= loop.endOnset() - 1 && onset == loop.firstOnset();
    }

    /** Goes on from a position that another timekeeper of the same ensemble has been playing up to. */
    void takeOver(Timekeeper other, double position, double now) {
        playhead.takeOver(other.playhead, position, now);
        playhead.playedAt(now);
        phase = Phase.LEADING;
        schedule.await(line.onsetFrom(position));
    }

    /** Another timekeeper has the music now, and the notes that are sounding with it. */
    void standDown() {
        phase = Phase.READY;
        countIn.cancel();
    }

    /** Plays what is written with an onset, and what is overdue before it. */
    void playWith(int onset, double now) {
        phase = Phase.TOGETHER;
        schedule.played(onset);
        // The grace notes of a cadenza stand at the position of the note that they lead to.
        double position = line.position[onset];
        boolean leadsIn = onset + 1 < line.onsets && line.position[onset + 1] == position && line.free[onset + 1];
        playhead.catchUp(leadsIn ? Route.justBefore(position) : position, now, forecast.lastPace());
    }

    private void moveTo(double position) {
        playhead.silence();
        playhead.moveTo(position);
        forecast.anchor(position, 0, lead.pace());
        schedule.await(line.onsetFrom(position));
        phase = phase.withoutPlayer();
        ensemble.output.settled(position);
    }

    /** Goes past the awaited onset without its key. */
    void pass(double now) {
        double position = line.position[schedule.awaited()];
        schedule.pass();
        playhead.playTo(position, now, forecast.pace());
    }

    /** Takes the pending onset to have been left out. */
    void giveUp(double now) {
        if (schedule.pending() == schedule.awaited()) {
            pass(now);
        }
        schedule.giveUp();
    }

    /** Moves the accompaniment to another key, releasing what sounds in the old one. */
    void transpose(int semitones) {
        if (semitones != ensemble.transposition()) {
            playhead.silence();
            ensemble.transpose(semitones);
        }
    }

    /** Ends the chord that the player held. Whatever follows comes after a breath. */
    void letGo(double now) {
        double end = holds.end[schedule.reached()];
        playhead.cutOff(end, now);
        forecast.anchor(
                end, now + (end < route.end() - Route.SAME ? BREATH_SECONDS + ensemble.delay() : 0), forecast.pace());
    }

    void goRoundVamp(double now) {
        double start = line.vamps.start(vamp());
        double end = line.vamps.end(vamp());
        double time = forecast.timeAt(end);
        double pace = (time - forecast.timeAt(start)) / (end - start);
        playhead.goBack(start, end, now);
        forecast.anchor(start, time, pace);
        playhead.playedAt(now);
    }

    /** Ends the piece, or takes the loop round. */
    void reachEnd(double now) {
        if (!loop.isSet()) {
            playhead.playTo(route.end(), now, forecast.pace());
        }
        if (!loop.goesRound()) {
            stop();
            return;
        }
        double time = Math.max(now + ensemble.delay(), forecast.timeAt(loop.end()));
        moveTo(loop.start());
        speedUp();
        forecast.anchor(loop.start(), time, forecast.steadyPace());
        playhead.chase(loop.start(), true);
        playhead.playedAt(now);
    }

    /** Makes the next time round the loop faster, if it is to be. */
    void speedUp() {
        if (loop.speedUp() != 1) {
            lead.speedUp(loop.speedUp());
            forecast.restart(LeadTempo.limited(forecast.steadyPace() / loop.speedUp()));
        }
    }

    /** Goes on from the playhead as if the player had not been heard. */
    void forgetPlayer() {
        phase = phase.withoutPlayer();
    }

    /** Goes on from here at a pace, and makes up for none of the time that it has spent waiting. */
    void goOnAt(double pace, double now) {
        double position = playhead.position();
        double toNext = (Math.min(playhead.nextPosition(), route.end()) - position) * pace;
        double time = countIn.isCounting()
                ? forecast.timeAt(position)
                : Math.max(playhead.playedTime(), now - toNext) + ensemble.delay();
        forecast.restart(pace);
        forecast.anchor(position, time, pace);
    }

    /** Waits for the first onset that the playhead has not played. */
    void awaitNext() {
        double position = playhead.position();
        schedule.await(line.onsetFrom(phase.running() ? Route.justAfter(position) : position));
    }
}
