package dev.colla.engine.accompany;

import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.chart.Stroke;
import dev.colla.engine.tuning.AccompanistTuning;
import dev.colla.midi.Messages;

/** Works out what the accompanist does next if the player does nothing before then, and when. It changes nothing. */
final class Planner {
    /** Of two moves at one time, the one that was considered first is made. */
    enum Move {
        NONE,
        /** Release a note that has sounded long enough, or play an overdue chord. */
        SETTLE,
        COUNT,
        /** Take a key that was held back for the next onset. */
        ARRIVE,
        /** Play on between the player's onsets. */
        PLAY,
        /** Send a slow instrument's note ahead of the playhead. */
        STRIKE_EARLY,
        /** Go past an onset ahead of its key. */
        PASS,
        /** Take an onset to have been left out. */
        GIVE_UP,
        /** Take a vamp round again. */
        ROUND,
        /** Reach the end of the piece or the loop. */
        END,
        /** Take the player to have stopped. */
        STOP
    }

    private static final double MOST_HURRY = 4;

    private final AccompanistTuning tuning = AccompanistTuning.IN_USE;
    private final SoloLine line;
    private final Ensemble ensemble;
    private final Playhead playhead;
    private final Forecast forecast;
    private final Schedule schedule;
    private final Loop loop;
    private Move move = Move.NONE;
    private double time;
    private int earlyStroke;

    Planner(SoloLine line, Ensemble ensemble, Playhead playhead, Forecast forecast, Schedule schedule, Loop loop) {
        this.line = line;
        this.ensemble = ensemble;
        this.playhead = playhead;
        this.forecast = forecast;
        this.schedule = schedule;
        this.loop = loop;
    }

    Move move() {
        return move;
    }

    double time() {
        return time;
    }

    /** For {@link Move#STRIKE_EARLY}: how many strokes ahead the note is. */
    int earlyStroke() {
        return earlyStroke;
    }

    /** Starts a new plan. */
    void clear() {
        move = Move.NONE;
        time = Schedule.NEVER;
    }

    /** Makes a move the plan if it is the soonest so far, and says so. */
    boolean consider(Move candidate, double when) {
        boolean sooner = when < time;
        if (sooner) {
            move = candidate;
            time = when;
        }
        return sooner;
    }

    /**
     * Considers the moves that take the music on.
     *
     * @param following whether the player's onsets are waited for
     */
    void considerPlaying(boolean following, double pace) {
        boolean awaiting = following && schedule.awaited() < loop.endOnset();
        int vamp = awaiting ? vamp() : -1;
        boolean atOnset = awaiting && vamp < 0;
        double limit = atOnset ? line.position[schedule.awaited()] : vamp >= 0 ? line.vamps.end(vamp) : loop.end();
        double position = Math.min(playhead.nextPosition(), limit);
        boolean between = position < limit - Route.SAME;
        double soonest = soonest(position, pace);
        double when = Math.max(soonest, schedule.sendTime(position, ensemble.delay(), atOnset));
        if (between) {
            consider(Move.PLAY, when);
        } else if (vamp >= 0) {
            consider(Move.ROUND, when + tuning.vampPatience);
        } else {
            consider(atOnset ? Move.PASS : Move.END, when);
        }
        boolean betted = following && schedule.pending() < schedule.awaited();
        if (betted || (atOnset && !between)) {
            consider(Move.GIVE_UP, Math.max(betted ? 0 : soonest, schedule.giveUpTime()));
            consider(Move.STOP, schedule.stopTime());
        }
        if (ensemble.longestAttack() > 0) {
            considerSlowAttacks(limit, atOnset, when, pace);
        }
    }

    /** However far behind it is, it hurries no more than this. */
    private double soonest(double position, double pace) {
        double seconds = (position - playhead.position()) * pace;
        // After a key, the next note is nearer by the output's delay, and that is no hurry.
        return playhead.playedTime() + Math.max(seconds / MOST_HURRY, (seconds - ensemble.delay()) / tuning.hurry);
    }

    /** The vamp that is still to be played before the awaited onset, or -1. */
    int vamp() {
        int onset = schedule.awaited();
        int vamp = onset == line.onsets
                ? -1
                : line.vamps.between(onset == 0 ? -1 : line.position[onset - 1], line.position[onset]);
        return vamp >= 0 && !loop.isLastTime() && playhead.position() < line.vamps.end(vamp) - Route.SAME ? vamp : -1;
    }

    private void considerSlowAttacks(double limit, boolean atOnset, double playTime, double pace) {
        for (int i = 0; i < Math.min(Playhead.LOOK_AHEAD, playhead.remaining()); i++) {
            Stroke stroke = playhead.ahead(i);
            if (stroke.position() > limit + (atOnset ? Route.SAME : -Route.SAME)
                    || Messages.command(stroke.status()) == Messages.PROGRAM
                    || forecast.timeAt(stroke.position()) - ensemble.delay() - ensemble.longestAttack() > playTime) {
                return;
            }
            double attack = stroke.kind() == Stroke.Kind.NOTE && !playhead.struckEarly(i) ? ensemble.attack(stroke) : 0;
            if (attack > 0) {
                double when = schedule.sendTime(stroke.position(), ensemble.delay() + attack, atOnset);
                when = Math.max(when, soonest(stroke.position(), pace) - attack);
                earlyStroke = consider(Move.STRIKE_EARLY, when) ? i : earlyStroke;
            }
        }
    }
}
