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
    private int beatsInBar;
    private int beats;
    private int counted;
    private double start;
    private double beatSeconds;

    CountIn(Route route, SoundingNotes voices) {
        this.route = route;
        this.voices = voices;
    }

    /** Starts counting towards a bar, and returns when that bar begins. A pickup takes the last beats of the count. */
    double start(int bar, int bars, double now, double pace) {
        Measure measure = route.measure(bar);
        double full = measure.beats() * 4.0 / measure.beatType();
        double quarters = bars * full - (bars > 0 && route.isPickup(bar) ? measure.lengthQuarters() : 0);
        if (bars > 0 && quarters < 2 * measure.beatQuarters()) {
            quarters += full;
        }
        double quarterSeconds = pace * 60 / route.quartersPerMinuteAt(route.start(bar));
        beatsInBar = (int) Math.max(1, Math.round(full / measure.beatQuarters()));
        beats = (int) Math.ceil(quarters / measure.beatQuarters() - 1e-6);
        counted = 0;
        start = now;
        beatSeconds = measure.beatQuarters() * quarterSeconds;
        return now + quarters * quarterSeconds;
    }

    void cancel() {
        counted = beats;
    }

    double nextTime() {
        return counted < beats ? start + counted * beatSeconds : Double.POSITIVE_INFINITY;
    }

    void count(double now, boolean aloud) {
        if (aloud) {
            voices.click(click, counted % beatsInBar == 0, now);
        }
        counted++;
    }
}
