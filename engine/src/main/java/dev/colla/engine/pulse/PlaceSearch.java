package dev.colla.engine.pulse;

import java.util.Arrays;

/**
 * Looks for other places in the form where the latest keys would fit better. It lays them out at one hypothesis's tempo,
 * and tries them on every beat.
 */
final class PlaceSearch {
    static final int FOUND = 3;

    private static final int KEYS = 32;
    /** Keys further back than this cannot be laid out at one tempo. */
    private static final int WINDOW_TICKS = 12 * SongForm.TICKS;
    /** In a long song, only so many beats are tried at a time. */
    private static final int MOST_BEATS = 256;

    private static final int FEWEST_KEYS = 6;
    /** A place that makes the latest few keys so much less likely is given up. */
    private static final double HOPELESS = 0.05;

    private final KeyOdds odds;
    private final Laps laps;
    private final OnsetModel model;
    private final double[] times = new double[KEYS];
    private final int[] pitches = new int[KEYS];
    private final int[] ticks = new int[KEYS];
    private final double[] present = new double[KEYS];
    private final int[] shifts = new int[FOUND];
    private final double[] gains = new double[FOUND];
    private int heard;
    private int nextBeat;

    PlaceSearch(KeyOdds odds, Laps laps, OnsetModel model) {
        this.odds = odds;
        this.laps = laps;
        this.model = model;
    }

    void forget() {
        heard = 0;
    }

    void hear(double now, int pitch) {
        times[heard % KEYS] = now;
        pitches[heard++ % KEYS] = pitch;
    }

    /** The ticks from the hypothesis to one of the places found. */
    int shift(int index) {
        return shifts[index];
    }

    /** How many times likelier the keys are there, allowing for how usual such a jump is; 0 for none. */
    double gain(int index) {
        return gains[index];
    }

    /** Searches from a hypothesis that stands at a time. */
    void search(Hypothesis from, double now) {
        int keys = 0;
        for (; keys < Math.min(KEYS, heard); keys++) {
            double back = (now - times[(heard - 1 - keys) % KEYS]) * from.speed;
            if (back > WINDOW_TICKS) {
                break;
            }
            ticks[keys] = 3 * (int) Math.round((from.place - back) / 3);
        }
        Arrays.fill(gains, 0);
        SongForm form = odds.form;
        SongForm.Beat here = form.beatAt(laps.wrap(from.heard));
        for (int key = 0; key < keys; key++) {
            present[key] = fit(from, key, 0);
        }
        for (int tried = 0; tried < Math.min(MOST_BEATS, form.beats()); tried++) {
            nextBeat = (nextBeat + 1) % form.beats();
            SongForm.Beat there = form.beat(nextBeat);
            int shift = there.tick() - here.tick();
            if (shift != 0 && there.tick() < laps.end() && !(laps.isLooped() && there.tick() < laps.top())) {
                // A bar dropped or added is the commonest slip, and a jump seldom lands on another beat of the bar.
                double usual =
                        (Math.abs(there.bar() - here.bar()) <= 1 ? 10 : 1) * (there.count() == here.count() ? 1 : 0.1);
                offer(shift, usual * Math.sqrt(gain(from, keys, shift)));
            }
        }
    }

    /** How many times likelier the latest keys are after a shift, for however many of them that is most. */
    private double gain(Hypothesis from, int keys, int shift) {
        double gain = 1;
        double most = 0;
        for (int key = 0; key < keys && gain > HOPELESS; key++) {
            gain *= fit(from, key, shift) / present[key];
            most = key + 1 >= Math.min(keys, FEWEST_KEYS) ? Math.max(most, gain) : most;
        }
        return most;
    }

    private double fit(Hypothesis from, int key, int shift) {
        int tick = ticks[key] + shift;
        int at = laps.wrap(tick < 0 ? tick + laps.end() : tick);
        int pitch = pitches[(heard - 1 - key) % KEYS];
        return model.own(from, at, pitch) + from.tuneShare * odds.asTune(at, pitch) / 2;
    }

    private void offer(int shift, double gain) {
        int least = 0;
        for (int i = 1; i < FOUND; i++) {
            least = gains[i] < gains[least] ? i : least;
        }
        if (gain > gains[least]) {
            gains[least] = gain;
            shifts[least] = shift;
        }
    }
}
