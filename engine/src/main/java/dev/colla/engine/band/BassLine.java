package dev.colla.engine.band;

import dev.colla.engine.pulse.Laps;
import dev.colla.engine.pulse.SongForm;
import dev.colla.score.chords.Chord;

/** Chooses the bass's pitches, each from the one before and with an eye to the next chord. */
final class BassLine {
    /** A bass's lowest string, and the highest note that still sounds like a bass line. */
    private static final int LOWEST = 28;

    private static final int HIGHEST = 52;
    private static final int CENTRE = 39;
    /** What each interval costs a walking line, from a repeated note up to a fifth. */
    private static final double[] STEP_COSTS = {6, 0, 0, 0.5, 0.7, 1.4, 4, 1.8};

    private final SongForm form;
    private final Laps laps;
    private int last = CENTRE;
    private int beforeLast = CENTRE;
    private int root = CENTRE;

    BassLine(SongForm form, Laps laps) {
        this.form = form;
        this.laps = laps;
    }

    /**
     * The pitch for a pattern's sign at a tick.
     *
     * @param variety any number, which decides between lines that are equally good
     * @param chromatic whether a walk may reach the next chord from outside the scale, as in swing
     */
    int next(char sign, int tick, int variety, boolean chromatic) {
        Chord chord = form.chord(tick);
        boolean inverted = chord.bass() != chord.root();
        boolean opens = form.changesAt(tick) || tick == laps.top();
        if (opens || root % 12 != chord.bass()) {
            root = nearest(chord.bass(), last);
        }
        int pitch = opens
                ? root
                : switch (sign) {
                    case 'W' -> walk(tick, variety, chromatic);
                    case 'A' -> beatsToChange(tick) == 1 ? lead(tick) : inverted ? root : fifth(chord);
                    case '5' -> inverted ? root : fifth(chord);
                    case '3' -> inverted ? root : root + (chord.has(4) ? 4 : chord.has(3) ? 3 : 0);
                    case '8' -> root + 12 <= HIGHEST ? root + 12 : root;
                    default -> root;
                };
        beforeLast = last;
        last = pitch;
        return pitch;
    }

    /** The fifth goes under the root where there is room. */
    private int fifth(Chord chord) {
        int above = root + (chord.has(7) ? 7 : chord.has(6) ? 6 : chord.has(8) ? 8 : 0);
        return above > root && above - 12 >= LOWEST + 3 ? above - 12 : above;
    }

    /** The pitch of a class that is near to another, and not far from the middle of the range. */
    private static int nearest(int pitchClass, int from) {
        int best = CENTRE;
        double least = Double.MAX_VALUE;
        for (int pitch = LOWEST + Math.floorMod(pitchClass - LOWEST, 12); pitch <= HIGHEST; pitch += 12) {
            double cost = Math.abs(pitch - from) + 0.6 * Math.abs(pitch - CENTRE);
            best = cost < least ? pitch : best;
            least = Math.min(least, cost);
        }
        return best;
    }

    /** A note of the scale beside the next chord's bass: on the side that the line comes from, unless it is there already. */
    private int lead(int tick) {
        Chord next = form.chord(laps.wrap(tick + ticksToChange(tick)));
        int target = nearest(next.bass(), last);
        int side = (last > target) == (Math.abs(last - target) > 2) ? 1 : -1;
        for (int step = 1; step <= 2 && !next.isSilent(); step++) {
            if (isInScale(tick, target + side * step) && target + side * step >= LOWEST) {
                return target + side * step;
            }
        }
        return root;
    }

    /** Chord notes on strong beats and steps between, arriving beside the next chord's bass on the last beat. */
    private int walk(int tick, int variety, boolean chromatic) {
        Chord chord = form.chord(tick);
        SongForm.Beat beat = form.beatAt(tick);
        int left = beatsToChange(tick);
        int goal = form.chord(laps.wrap(tick + ticksToChange(tick))).bass();
        int best = root;
        double least = Double.MAX_VALUE;
        for (int pitch = Math.max(LOWEST, last - 7); pitch <= Math.min(HIGHEST, last + 7); pitch++) {
            int away = Math.abs(nearest(goal, pitch) - pitch);
            double cost = STEP_COSTS[Math.abs(pitch - last)]
                    + 0.012 * (pitch - CENTRE) * (pitch - CENTRE)
                    + ((pitch - last) * (last - beforeLast) < 0 ? 0.5 : 0)
                    + (pitch == beforeLast ? 1.5 : 0)
                    + (((variety * 31 + pitch) * 0x9E3779B1) >>> 28) / 20.0;
            if (left == 1) {
                boolean fifth = Math.floorMod(pitch - goal, 12) == 7 && chord.holds(pitch);
                cost += away == 1
                        ? (isInScale(tick, pitch) ? 0 : chromatic ? 0.6 : 9)
                        : (away == 2 && isInScale(tick, pitch)) || fifth ? 0.7 : 9;
            } else if (!chord.holds(pitch)) {
                // A passing note is reached by step.
                cost += !isInScale(tick, pitch) || beat.count() == 0 || Math.abs(pitch - last) > 2
                        ? 9
                        : beat.isStrong() ? 1.5 : 0.3;
            } else if (beat.count() == 0) {
                cost += pitch % 12 == chord.bass() ? 0 : 1.5;
            }
            cost += chord.holds(last) || Math.abs(pitch - last) <= 2 ? 0 : 2;
            cost += left == 2 && (away > 6 || away == 0) ? 1 : 0;
            best = cost < least ? pitch : best;
            least = Math.min(least, cost);
        }
        return best;
    }

    /** The key's notes, but for any that the chord has altered. */
    private boolean isInScale(int tick, int pitch) {
        Chord chord = form.chord(tick);
        int key = form.key(tick);
        boolean altered = (chord.holds(pitch + 1) && (key >> (pitch + 1) % 12 & 1) == 0)
                || (chord.holds(pitch - 1) && (key >> (pitch - 1) % 12 & 1) == 0);
        return chord.holds(pitch) || ((key >> pitch % 12 & 1) != 0 && !altered);
    }

    private int beatsToChange(int tick) {
        return (ticksToChange(tick) + SongForm.TICKS - 1) / SongForm.TICKS;
    }

    /** The ticks until the next chord or the next chorus, up to two bars' worth. */
    private int ticksToChange(int tick) {
        int ticks = 1;
        while (ticks < 8 * SongForm.TICKS && tick + ticks < laps.end() && !form.changesAt(tick + ticks)) {
            ticks++;
        }
        return ticks;
    }
}
