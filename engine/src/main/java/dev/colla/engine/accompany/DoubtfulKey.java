package dev.colla.engine.accompany;

import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.tuning.AccompanistTuning;

/**
 * Holds back for a moment a key that may be the next onset, or may not. One that fits a trill is the note after it if it
 * comes when that note is due, or if no further stroke follows. A wrong key may be a brush just before the right one.
 */
final class DoubtfulKey {
    private enum Doubt {
        NONE,
        /** It may be one more stroke of an ornament. */
        STROKE,
        /** It is wrong, or may belong to the chord before. */
        UNSURE
    }

    /** Strokes are at most this many seconds apart. */
    private static final double STROKE_SECONDS = 0.25;

    /** The next stroke is waited for this many times as long as the last one took. */
    private static final double STROKES_WAITED = 1.5;

    private final AccompanistTuning tuning;
    private final SoloLine line;
    private final Timekeeper keeper;

    private Doubt doubt = Doubt.NONE;
    private int onset;
    private double time;
    private double keyTime = -STROKE_SECONDS;
    private double gap;
    private boolean inOrnament;
    private int ornament;

    DoubtfulKey(Timekeeper keeper, AccompanistTuning tuning) {
        this.keeper = keeper;
        this.tuning = tuning;
        line = keeper.line;
    }

    /** Takes a key, and says whether it can be a stroke of an ornament. */
    boolean isStroke(int pitch, double now) {
        gap = now - keyTime;
        keyTime = now;
        doubt = doubt == Doubt.STROKE ? Doubt.NONE : doubt;
        int reached = keeper.schedule.reached();
        // An ornament that has been going on may outlast its note.
        inOrnament &= line.adorns(ornament, pitch) && reached <= line.onsetOf[ornament] + 1;
        for (int slot = 2 * reached; slot < 2 * reached + 2; slot++) {
            if (line.ornaments[slot] >= 0 && line.adorns(line.ornaments[slot], pitch)) {
                inOrnament = true;
                ornament = line.ornaments[slot];
            }
        }
        inOrnament &= gap < STROKE_SECONDS && keeper.phase().hasPlayer();
        return inOrnament;
    }

    /** The note whose ornament the latest key can be a stroke of. */
    int ornament() {
        return ornament;
    }

    /** Says whether the latest key, which may be a stroke, is too soon for an onset; if so it is kept for later. */
    boolean defersStroke(int next) {
        onset = next;
        time = keyTime + Math.max(0.1, Math.min(STROKE_SECONDS, STROKES_WAITED * gap));
        doubt = keyTime < dueTime() - tuning.early ? Doubt.STROKE : Doubt.NONE;
        return doubt != Doubt.NONE;
    }

    /** Says whether the latest key, which may not be an onset's at all, is before its time; if so it is kept for later. */
    boolean defersUnsure(int next) {
        if (doubt == Doubt.NONE || next != onset) {
            onset = next;
            time = Math.min(keyTime + tuning.wrongKeyWait, dueTime() + tuning.patienceFloor);
            doubt = time > keyTime ? Doubt.UNSURE : Doubt.NONE;
        }
        return doubt != Doubt.NONE;
    }

    private double dueTime() {
        return keeper.forecast.timeAt(line.position[onset]);
    }

    /** Whether a key is held back for an onset beyond this one. */
    boolean isBeyond(int other) {
        return doubt != Doubt.NONE && onset > other;
    }

    void cancel() {
        doubt = Doubt.NONE;
    }

    /** When the key that is held back will have shown itself to be its onset. */
    double time() {
        return doubt == Doubt.NONE ? Schedule.NEVER : time;
    }

    int onset() {
        return onset;
    }

    double keyTime() {
        return keyTime;
    }

    /** The seconds between the last two keys. */
    double gap() {
        return gap;
    }
}
