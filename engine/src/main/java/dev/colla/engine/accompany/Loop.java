package dev.colla.engine.accompany;

import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;

/** The stretch of the route that is played: a loop, or with none, all of it once. */
public final class Loop {
    private final SoloLine line;
    private boolean set;
    private boolean lastTime;
    private double start;
    private double end;
    private double speedUp;
    private boolean speedUpHeld;
    private int firstOnset;
    private int endOnset;

    Loop(SoloLine line) {
        this.line = line;
        set(0, 0, 1);
    }

    /** Goes round between two positions, faster each time by a factor; an empty range ends the loop. */
    public void set(double from, double to, double factor) {
        set = to > from;
        start = set ? from : 0;
        end = set ? to : line.route.end();
        speedUp = set ? factor : 1;
        firstOnset = line.onsetFrom(start);
        endOnset = set ? line.onsetFrom(end) : line.onsets;
    }

    /** Keeps the tempo from one time round to the next, whatever the factor. */
    public void holdSpeedUp(boolean held) {
        speedUpHeld = held;
    }

    /** Makes the playing stop when it next reaches the end. */
    public void lastTime() {
        lastTime = true;
    }

    /** Whether a position is in the loop; with no loop, every position is. */
    public boolean holds(double position) {
        return !set || (position > start - Route.SAME && position < end - Route.SAME);
    }

    boolean isLastTime() {
        return lastTime;
    }

    boolean isSet() {
        return set;
    }

    boolean goesRound() {
        return set && !lastTime;
    }

    double start() {
        return start;
    }

    double end() {
        return end;
    }

    double speedUp() {
        return speedUpHeld ? 1 : speedUp;
    }

    int firstOnset() {
        return firstOnset;
    }

    /** The first solo onset beyond it. */
    int endOnset() {
        return endOnset;
    }
}
