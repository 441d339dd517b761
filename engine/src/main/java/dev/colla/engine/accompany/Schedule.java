package dev.colla.engine.accompany;

import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.tuning.AccompanistTuning;

/**
 * When the accompaniment may pass each solo onset that the player has not reached.
 *
 * <pre>
 *   played | given up ... | passed on a bet ... | not passed ...
 *           ^ reached + 1   ^ pending             ^ awaited
 * </pre>
 *
 * <p>A bet is placed before an onset is due. Once it is due and has not come, the player is late, and nothing more is
 * sent until it comes or is given up.
 */
final class Schedule {
    static final double NEVER = Double.POSITIVE_INFINITY;

    private final AccompanistTuning tuning;
    private final SoloLine line;
    private final Forecast forecast;
    private final Ensemble ensemble;

    private int reached;
    private int pending;
    private int awaited;
    private int lowestKey = Integer.MIN_VALUE;
    private int highestKey = Integer.MAX_VALUE;

    Schedule(SoloLine line, Forecast forecast, Ensemble ensemble, AccompanistTuning tuning) {
        this.ensemble = ensemble;
        this.line = line;
        this.forecast = forecast;
        this.tuning = tuning;
    }

    /** The latest onset that was played. It means something only in a {@link Phase} that has the player. */
    int reached() {
        return reached;
    }

    int pending() {
        return pending;
    }

    int awaited() {
        return awaited;
    }

    /** Sets the keys that the keyboard has. An onset with none of them is not waited for. */
    void keyRange(int lowest, int highest) {
        lowestKey = lowest;
        highestKey = highest;
        boolean caughtUp = pending == awaited;
        awaited = playable(awaited);
        pending = caughtUp ? awaited : pending;
    }

    boolean canPlay(int note) {
        int key = line.pitch[note] + ensemble.transposition();
        return key >= lowestKey && key <= highestKey;
    }

    /** The first onset from this one on that the keyboard has a key for. */
    int playable(int onset) {
        int note = line.firstNote[onset];
        while (note < line.pitch.length && !canPlay(note)) {
            note++;
        }
        return note < line.pitch.length ? line.onsetOf[note] : line.onsets;
    }

    void played(int onset) {
        reached = onset;
        await(onset + 1);
    }

    /** Makes an onset the first that is waited for. */
    void await(int onset) {
        awaited = playable(onset);
        pending = awaited;
    }

    /** The playhead goes past the awaited onset. */
    void pass() {
        awaited = playable(awaited + 1);
    }

    /** The pending onset is taken to have been left out. */
    void giveUp() {
        pending = playable(pending + 1);
    }

    double giveUpTime(Patience patience) {
        return pending == line.onsets ? NEVER : dueTime() + patience.beforeGivingUp(reached, pending);
    }

    /** When to send what stands at a position, up to the awaited onset's, for it to be heard so much later. */
    double sendTime(double position, double delay, Patience patience) {
        boolean withOnset = position > line.position[awaited] - Route.SAME;
        return unlessLate(forecast.timeAt(position) - delay + (withOnset ? patience.margin(awaited, delay) : 0));
    }

    /** The same where no onset is waited for. */
    double sendTime(double position, double delay) {
        return unlessLate(forecast.timeAt(position) - delay);
    }

    private double unlessLate(double time) {
        return pending < awaited && time > dueTime() + forecast.spread(pending) ? NEVER : time;
    }

    /** When the player is taken to have stopped before the pending onset. */
    double stopTime() {
        if (pending == line.onsets) {
            return NEVER;
        }
        // A long note can be drawn out by more than a short one.
        double slack = Math.min(tuning.stop, line.gap[pending] * forecast.pace());
        double held = dueTime() + (line.free[pending] ? tuning.stopAtFermata : tuning.stopHeld);
        double letGo = Math.max(dueTime(), ensemble.releasedTime()) + tuning.stop;
        return slack + (ensemble.keysHeld() ? held : Math.min(held, letGo));
    }

    private double dueTime() {
        return forecast.timeAt(line.position[pending]);
    }
}
