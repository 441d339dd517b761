package dev.colla.engine.accompany;

import dev.colla.engine.chart.Backing;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;

/** How long the accompanist waits for a solo note that is due: before going on without it, and before giving up. */
final class WaitPolicy {
    static final double FOR_EVER = Double.POSITIVE_INFINITY;

    /** After a rest of this length the next note is an entry, which is always waited for. */
    private static final double ENTRY_SECONDS = 1.6;

    private static final double UNSHARED_SECONDS = 0.1;
    private static final double RUN_SECONDS = 0.05;
    private static final double RUN_GAP_SECONDS = 0.14;
    private static final double SHARED_SECONDS = 0.2;

    /** How far ahead of the forecast it plays to lift a tempo that drags. */
    private static final double LEAN_SECONDS = 0.008;

    private static final double STOP_SECONDS = 1.2;
    private static final double STOP_HELD_SECONDS = 3.0;
    private static final double FERMATA_FACTOR = 3;

    private final SoloLine line;
    private final Backing backing;
    private final Forecast forecast;
    private double strength = 0.5;

    WaitPolicy(SoloLine line, Backing backing, Forecast forecast) {
        this.line = line;
        this.backing = backing;
        this.forecast = forecast;
    }

    void strength(double value) {
        strength = value;
    }

    /**
     * How long after its time an onset is given up as missed.
     *
     * @param missed how many in a row have been given up before it
     * @param keysUp whether the player has let go, rather than lingering on the note before
     * @param delayed whether the output is late, so that sounding with the player's key is sounding after it
     * @param doubt whether the latest note may have been this onset's
     */
    double beforeGoingOn(int onset, int missed, boolean keysUp, boolean delayed, boolean doubt) {
        if (line.free[onset] || line.gap[onset] * forecast.pace() > ENTRY_SECONDS || strength > 0.9) {
            return FOR_EVER;
        }
        if (strength < 0.4) {
            return missed < 3 ? SHARED_SECONDS * strength / 0.4 : FOR_EVER;
        }
        if (missed > 0) {
            return FOR_EVER;
        }
        if (doubt && line.gap[onset] * forecast.pace() < RUN_GAP_SECONDS) {
            return 0;
        }
        double position = line.position[onset];
        if (!backing.hasNotes(position, position + 3 * Route.SAME)) {
            return UNSHARED_SECONDS * 2 * strength;
        }
        boolean midBar = position > line.route.start(line.bar[onset]) + Route.SAME;
        if (midBar && inRun(onset)) {
            return RUN_SECONDS * 2 * strength;
        }
        if (!forecast.steady()) {
            return FOR_EVER;
        }
        if (delayed && forecast.dragging()) {
            // Two players who each wait for the other get slower and slower.
            return -LEAN_SECONDS;
        }
        // A missed note cannot be told from a pause. Players pause at bar lines, and waiting leaves no hole unless
        // the accompaniment moves on its own before the next solo note.
        double next = onset + 1 < line.onsets ? line.position[onset + 1] : line.route.end();
        return keysUp && midBar && backing.hasNotes(position + 3 * Route.SAME, next)
                ? SHARED_SECONDS * 2 * strength
                : FOR_EVER;
    }

    /** Whether an onset is in the middle of quick notes, where a player may drop one but does not pause. */
    private boolean inRun(int onset) {
        return onset + 1 < line.onsets
                && Math.max(line.gap[onset], line.gap[onset + 1]) * forecast.pace() < RUN_GAP_SECONDS;
    }

    /** When the player is taken to have stopped before an onset that was due at {@code due}. */
    double stopTime(int onset, double due, double keysUpSince) {
        // A long note can be drawn out by more than a short one.
        double slack = Math.min(STOP_SECONDS, line.gap[onset] * forecast.pace());
        double held = due + slack + STOP_HELD_SECONDS * (line.free[onset] ? FERMATA_FACTOR : 1);
        return Math.min(held, Math.max(due, keysUpSince) + slack + STOP_SECONDS);
    }
}
