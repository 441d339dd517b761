package dev.colla.engine.accompany;

import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;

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

    private final SoloLine line;
    private final Forecast forecast;
    private final WaitPolicy policy;
    private final Ensemble ensemble;

    /** The latest solo onset that was played since the playhead was last moved, or -1. */
    private int reached = -1;

    private int pending;
    private int awaited;
    private boolean waitsForAll;
    private int lowestKey = Integer.MIN_VALUE;
    private int highestKey = Integer.MAX_VALUE;

    Schedule(SoloLine line, Forecast forecast, WaitPolicy policy, Ensemble ensemble) {
        this.ensemble = ensemble;
        this.line = line;
        this.forecast = forecast;
        this.policy = policy;
    }

    int reached() {
        return reached;
    }

    int pending() {
        return pending;
    }

    int awaited() {
        return awaited;
    }

    /** Sets whether no onset is ever passed without its keys. */
    void waitsForAll(boolean on) {
        waitsForAll = on;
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

    /** The player has played an onset, or with -1 none yet; {@code next} is the first that is waited for. */
    void set(int played, int next) {
        reached = played;
        awaited = playable(next);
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

    double giveUpTime() {
        return waitsForAll || reached < 0 || pending == line.onsets
                ? NEVER
                : forecast.timeAt(line.position[pending]) + policy.patience(reached, pending);
    }

    /** When to send what stands at a position, up to the awaited onset's, for it to be heard so much later. */
    double sendTime(double position, double delay, boolean awaiting) {
        double time = forecast.timeAt(position) - delay;
        if (awaiting && position > line.position[awaited] - Route.SAME) {
            time += waitsForAll || reached < 0 ? NEVER : policy.margin(awaited, delay);
        }
        if (pending < awaited && time > forecast.timeAt(line.position[pending]) + forecast.spread(pending)) {
            return NEVER;
        }
        return time;
    }

    double stopTime() {
        return pending == line.onsets ? NEVER : policy.stopTime(pending, forecast.timeAt(line.position[pending]));
    }
}
