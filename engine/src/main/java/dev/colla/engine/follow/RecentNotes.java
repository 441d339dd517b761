package dev.colla.engine.follow;

import dev.colla.engine.review.Reading;
import dev.colla.engine.tuning.FollowerCosts;
import java.util.Arrays;

/** The last few played notes. */
final class RecentNotes {
    /** How many notes are kept: a power of two. */
    static final int KEPT = 16;

    /** Two strokes of an ornament are at most this far apart. */
    private static final double STROKE_SECONDS = 0.22;

    /** The two notes of an octave are at most this far apart. */
    private static final double OCTAVE_SECONDS = 0.06;

    /** An error rate above this excuses nothing more, or any playing would pass for the piece. */
    private static final double SLOPPIEST = 0.2;

    /** Where more than so many of the kept keys were trouble, nobody is stumbling through this piece. */
    private static final int MOST_TROUBLES = 9;

    private final FollowerCosts costs;
    private final PlayedNote[] notes = new PlayedNote[KEPT];
    private final double[] struck = new double[128 + 4];
    private double lastTime = Double.NEGATIVE_INFINITY;
    private double logVelocity = FastLog.of(64);
    private long count;

    /** The recent time from one onset to the next. */
    private double stride = 1;

    /** A bit for each recent key that was a mistake or a new start, the latest in bit 0. */
    private int troubles;

    RecentNotes(FollowerCosts costs) {
        this.costs = costs;
        for (int i = 0; i < KEPT; i++) {
            notes[i] = new PlayedNote();
        }
        Arrays.fill(struck, Double.NEGATIVE_INFINITY);
    }

    /** How many notes have been played. */
    long count() {
        return count;
    }

    /** Whether half of the last eight keys or more were mistakes or new starts. */
    boolean troubled() {
        return Integer.bitCount(troubles & 0xFF) >= 4;
    }

    PlayedNote get(long number) {
        return notes[(int) number & (KEPT - 1)];
    }

    /** Goes on from a note at this time, which was not heard. */
    void resume(double time) {
        lastTime = time;
        Arrays.fill(struck, Double.NEGATIVE_INFINITY);
    }

    PlayedNote press(double time, int pitch, int velocity, double silence, Cell best) {
        double gap = lastTime < 0 ? 10 : time - lastTime;
        lastTime = time;
        boolean octave = Math.abs(pitch - get(count - 1).pitch) == 12 && gap < OCTAVE_SECONDS;
        PlayedNote played = get(count);
        played.number = count++;
        played.pitch = pitch;
        played.time = time;
        played.gap = gap;
        played.silence = silence;
        played.completesOctave = octave;
        played.logGap = FastLog.of(gap + costs.gapFloor);

        int at = pitch + 2;
        double neighbour = Math.max(Math.max(struck[at - 2], struck[at - 1]), Math.max(struck[at + 1], struck[at + 2]));
        played.beside = time - neighbour < STROKE_SECONDS;
        played.alternating = played.beside && neighbour > struck[at] && neighbour - struck[at] < STROKE_SECONDS;
        struck[at] = time;

        boolean trouble =
                best.reading == Reading.WRONG || best.reading == Reading.EXTRA || best.origin == played.number - 1;
        troubles = (troubles << 1 | (trouble ? 1 : 0)) & ((1 << KEPT) - 1);
        stride += gap < OCTAVE_SECONDS ? 0 : costs.timingRate * (Math.min(1, gap) - stride);
        played.halting = Integer.bitCount(troubles) > MOST_TROUBLES
                ? 0
                : Math.max(0, Math.min(1, stride / costs.fluentSeconds - 1));
        double loudness = FastLog.of(velocity) - logVelocity;
        logVelocity += 0.15 * loudness;
        double sloppiness = FastLog.of(Math.max(1, Math.min(best.errorRate, SLOPPIEST) / costs.cleanRate));

        played.wrongBias = costs.soft * Math.max(-1.5, Math.min(0.2, loudness)) - costs.sloppyWrong * sloppiness;
        played.missScale = Math.max(0.3, 1 - costs.sloppyMiss * sloppiness / costs.miss);

        return played;
    }
}
