package dev.colla.engine.accompany;

import dev.colla.engine.accompany.Planner.Move;
import dev.colla.engine.chart.Holds;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.chart.Stroke;
import dev.colla.engine.tuning.AccompanistTuning;
import dev.colla.midi.Messages;
import org.jspecify.annotations.Nullable;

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
        /** End a held chord with the player. */
        LET_GO,
        /** Take a vamp round again. */
        ROUND,
        /** Reach the end of the piece or the loop. */
        END,
        /** Take the player to have stopped. */
        STOP
    }

    private final AccompanistTuning tuning;
    private final SoloLine line;
    private final Holds holds;
    private final Ensemble ensemble;
    private final Playhead playhead;
    private final Forecast forecast;
    private final Schedule schedule;
    private final Loop loop;
    private final Timekeeper keeper;

    private Move move = Move.NONE;
    private double time;
    private int earlyStroke;

    Planner(Timekeeper keeper, AccompanistTuning tuning) {
        this.keeper = keeper;
        this.tuning = tuning;
        line = keeper.line;
        holds = keeper.holds;
        ensemble = keeper.ensemble;
        playhead = keeper.playhead;
        forecast = keeper.forecast;
        schedule = keeper.schedule;
        loop = keeper.loop;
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

    /** Considers playing on to the end, whatever the player does. */
    void considerAlone() {
        considerUpTo(loop.end(), Move.END, 0);
    }

    /** Considers playing on as far as the player's next onset, and what to do if that does not come. */
    void considerFollowing(Patience patience) {
        if (keeper.holding()) {
            considerHold(schedule.reached());
            return;
        }
        boolean betted = schedule.pending() < schedule.awaited();
        if (schedule.awaited() >= loop.endOnset()) {
            considerUpTo(loop.end(), Move.END, 0);
        } else if (keeper.vampsFirst()) {
            considerUpTo(line.vamps.end(keeper.vamp()), Move.ROUND, tuning.patienceFloor);
        } else if (considerUpToOnset(patience) && !betted) {
            considerMissing(Math.max(soonest(line.position[schedule.awaited()]), schedule.giveUpTime(patience)));
        }
        if (betted) {
            considerMissing(schedule.giveUpTime(patience));
        }
    }

    private void considerMissing(double giveUpTime) {
        consider(Move.GIVE_UP, giveUpTime);
        consider(Move.STOP, schedule.stopTime());
    }

    /** Plays on to a position that is no onset of the player's, and so long after it makes a move. */
    private void considerUpTo(double limit, Move atLimit, double after) {
        double position = Math.min(playhead.nextPosition(), limit);
        double when = Math.max(soonest(position), schedule.sendTime(position, ensemble.delay()));
        boolean between = position < limit - Route.SAME;
        consider(between ? Move.PLAY : atLimit, between ? when : when + after);
        considerSlowAttacks(limit - Route.SAME, when, null);
    }

    /** Plays on to the awaited onset, and says whether nothing is left to play before it. */
    private boolean considerUpToOnset(Patience patience) {
        double limit = line.position[schedule.awaited()];
        double position = Math.min(playhead.nextPosition(), limit);
        double when = Math.max(soonest(position), schedule.sendTime(position, ensemble.delay(), patience));
        boolean between = position < limit - Route.SAME;
        consider(between ? Move.PLAY : Move.PASS, when);
        considerSlowAttacks(limit + Route.SAME, when, patience);
        return !between;
    }

    /** Under a chord that the player holds, it plays what still moves and then keeps its own chord until they let go. */
    private void considerHold(int onset) {
        double next = playhead.nextPosition();
        if (next <= holds.standstill[onset] + Route.SAME) {
            consider(Move.PLAY, Math.max(soonest(next), forecast.timeAt(next) - ensemble.delay()));
        }
        double due = forecast.timeAt(holds.end[onset]);
        if (ensemble.keysHeld()) {
            consider(Move.STOP, due + tuning.stopAtFermata);
        } else if (playhead.position() > holds.lastStrike[onset] - Route.SAME) {
            // The pedal may be down for the next entry, so it keeps the chord only for its written time.
            consider(Move.LET_GO, ensemble.pedalHeld() ? due : forecast.timeAt(holds.earliestEnd(onset)));
        }
    }

    /** However far behind it is, it hurries no more than this. */
    private double soonest(double position) {
        double seconds = (position - playhead.position()) * forecast.pace();
        // After a key, the next note is nearer by the output's delay, and that is no hurry.
        return playhead.playedTime()
                + Math.max(seconds / (2 * tuning.hurry), (seconds - ensemble.delay()) / tuning.hurry);
    }

    /** @param patience for the awaited onset, if that is what the limit is */
    private void considerSlowAttacks(double limit, double playTime, @Nullable Patience patience) {
        int strokes = ensemble.longestAttack() > 0 ? Math.min(Playhead.LOOK_AHEAD, playhead.remaining()) : 0;
        for (int i = 0; i < strokes; i++) {
            Stroke stroke = playhead.ahead(i);
            if (stroke.position() > limit
                    || Messages.command(stroke.status()) == Messages.PROGRAM
                    || forecast.timeAt(stroke.position()) - ensemble.delay() - ensemble.longestAttack() > playTime) {
                return;
            }
            double attack = stroke.kind() == Stroke.Kind.NOTE && !playhead.struckEarly(i) ? ensemble.attack(stroke) : 0;
            if (attack > 0) {
                double lead = ensemble.delay() + attack;
                double when = patience == null
                        ? schedule.sendTime(stroke.position(), lead)
                        : schedule.sendTime(stroke.position(), lead, patience);
                when = Math.max(when, soonest(stroke.position()) - attack);
                earlyStroke = consider(Move.STRIKE_EARLY, when) ? i : earlyStroke;
            }
        }
    }
}
