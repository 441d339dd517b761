package dev.colla.engine.accompany;

import dev.colla.engine.chart.ChannelPlan;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.Stroke;
import dev.colla.score.Measure;

/** The clicks before a start. */
final class CountIn {
    private final Route route;
    private final SoundingNotes voices;
    private final Stroke click = new Stroke(Double.NaN, Stroke.Kind.BEAT, -1, ChannelPlan.DRUMS, 0, 0, 0, null);
    private Measure measure;
    private int counted;
    private double start;
    private double quarterSeconds;
    /** How long the count is, and how far into it the next click stands. */
    private double quarters;

    private double nextQuarters;

    CountIn(Route route, SoundingNotes voices) {
        this.route = route;
        this.voices = voices;
        measure = route.measure(0);
    }

    /** Starts counting towards a bar, and returns when that bar begins. A pickup takes the last beats of the count. */
    double start(int bar, int bars, double now, double pace) {
        measure = route.measure(bar);
        double full = measure.meterQuarters();
        quarters = bars * full - (bars > 0 && route.isPickup(bar) ? measure.lengthQuarters() : 0);
        if (bars > 0 && quarters < 2 * measure.beatQuarters()) {
            quarters += full;
        }
        quarterSeconds = pace * 60 / route.quartersPerMinuteAt(route.start(bar));
        counted = 0;
        nextQuarters = 0;
        start = now;

        return now + quarters * quarterSeconds;
    }

    void cancel() {
        nextQuarters = quarters;
    }

    boolean isCounting() {
        return nextQuarters < quarters - 1e-6;
    }

    double nextTime() {
        return isCounting() ? start + nextQuarters * quarterSeconds : Double.POSITIVE_INFINITY;
    }

    void count(double now, boolean aloud) {
        if (aloud) {
            voices.click(click, measure.isStressed((nextQuarters + 1e-6) % measure.meterQuarters()), now);
        }
        nextQuarters += measure.beatQuarters(counted++);
    }
}
