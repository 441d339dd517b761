package dev.colla.engine.accompany;

import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.tuning.AccompanistTuning;

/**
 * Holds back for a moment a key that may be the next onset, or may not. One that fits a trill is the note after it if it
 * comes when that note is due, or if no further stroke follows. A wrong key may be a brush just before the right one.
 */
final class DoubtfulKey {
    /** Strokes are at most this many seconds apart. */
    private static final double STROKE_SECONDS = 0.25;

    /** The next stroke is waited for this many times as long as the last one took. */
    private static final double STROKES_WAITED = 1.5;

    private final AccompanistTuning tuning = AccompanistTuning.IN_USE;
    private final SoloLine line;
    private final Forecast forecast;
    private double keyTime = Double.NEGATIVE_INFINITY;
    private double gap;
    private double time;
    private int ornament = -1;
    private int deferred = -1;
    private boolean forStroke;

    DoubtfulKey(SoloLine line, Forecast forecast) {
        this.line = line;
        this.forecast = forecast;
    }

    /**
     * Takes a key, and returns the note whose ornament it can be a stroke of, or -1.
     *
     * @param reached the latest onset that was played, or -1
     */
    int key(int reached, int pitch, double now) {
        gap = now - keyTime;
        keyTime = now;
        deferred = forStroke ? -1 : deferred;
        // An ornament that has been going on may outlast its note.
        ornament =
                ornament >= 0 && line.adorns(ornament, pitch) && reached <= line.onsetOf[ornament] + 1 ? ornament : -1;
        for (int slot = 2 * reached; reached >= 0 && slot < 2 * reached + 2; slot++) {
            ornament = line.ornaments[slot] >= 0 && line.adorns(line.ornaments[slot], pitch)
                    ? line.ornaments[slot]
                    : ornament;
        }
        ornament = gap < STROKE_SECONDS ? ornament : -1;
        return ornament;
    }

    /** Says whether the latest key, which may be a stroke, is too soon for an onset; if so it is kept for later. */
    boolean defersStroke(int onset) {
        forStroke = true;
        deferred = keyTime < forecast.timeAt(line.position[onset]) - tuning.earlyGrace ? onset : -1;
        time = keyTime + Math.max(0.1, Math.min(STROKE_SECONDS, STROKES_WAITED * gap));
        return deferred >= 0;
    }

    /** Says whether the latest key, which is wrong or may be of the chord before, is before an onset's time; if so it is kept for later. */
    boolean defersUnsure(int onset) {
        if (onset == deferred) {
            return true;
        }
        forStroke = false;
        time = Math.min(keyTime + tuning.wrongKeyWait, forecast.timeAt(line.position[onset]) + tuning.wrongKeyLate);
        deferred = time > keyTime ? onset : -1;
        return deferred >= 0;
    }

    /** The player is now thought to have come no further than an onset. */
    void keepUpTo(int onset) {
        deferred = deferred > onset ? -1 : deferred;
    }

    void cancel() {
        deferred = -1;
    }

    /** When the latest key will have shown itself to be the deferred onset. */
    double time() {
        return deferred < 0 ? Double.POSITIVE_INFINITY : time;
    }

    int onset() {
        return deferred;
    }

    double keyTime() {
        return keyTime;
    }
}
