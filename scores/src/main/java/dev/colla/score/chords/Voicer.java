package dev.colla.score.chords;

/** Voices a series of chords for one hand: close together, below the tune, and each as near as it can be to the last. */
public final class Voicer {
    private static final int MOST_NOTES = 4;
    /** Close chords are muddy below the first of these, and thin above the second. */
    private static final int LOWEST_PITCH = 50;

    private static final int HIGHEST_BOTTOM = 64;
    private static final int CENTRE = 60;
    /** What is left out of a chord that has too many notes, in order: the fifth, the root, the eleventh, the ninth. */
    private static final int[] SPARE = {7, 0, 5, 2, 9, 8, 6, 1};

    private static final double OFF_CENTRE_COST = 0.5;
    private static final double OVER_TUNE_COST = 1.5;
    private static final double BARE_SEMITONE_COST = 8;

    /** A semitone at the bottom is muddy below this pitch. */
    private static final int LOWEST_SEMITONE = 57;

    private int[] last = {};

    /** The pitches of the next chord, from the lowest up, under a tune that comes down to {@code tunePitch}. */
    public int[] voice(Chord chord, int tunePitch) {
        int tones = chord.tones();
        for (int i = 0; i < SPARE.length && Integer.bitCount(tones) > MOST_NOTES; i++) {
            tones &= ~(1 << SPARE[i]);
        }
        int[] best = {};
        double least = Double.MAX_VALUE;
        for (int bottom = LOWEST_PITCH; bottom <= HIGHEST_BOTTOM; bottom++) {
            int[] pitches = new int[Integer.bitCount(tones)];
            for (int pitch = bottom, count = 0; count < pitches.length; pitch++) {
                if ((tones >> Math.floorMod(pitch - chord.root(), 12) & 1) != 0) {
                    pitches[count++] = pitch;
                }
            }
            double cost = pitches.length == 0 ? 0 : cost(pitches, tunePitch);
            if (cost < least) {
                least = cost;
                best = pitches;
            }
        }
        last = best.length == 0 ? last : best;
        return best.clone();
    }

    private double cost(int[] pitches, int tunePitch) {
        int top = pitches[pitches.length - 1];
        double cost = OFF_CENTRE_COST * Math.abs((pitches[0] + top) / 2.0 - CENTRE)
                + OVER_TUNE_COST * Math.max(0, top - tunePitch + 1);
        cost += pitches.length > 1 && top - pitches[pitches.length - 2] == 1 ? BARE_SEMITONE_COST : 0;
        cost += pitches.length > 1 && pitches[1] - pitches[0] == 1 && pitches[0] < LOWEST_SEMITONE
                ? BARE_SEMITONE_COST
                : 0;
        for (int pitch : pitches) {
            int step = last.length == 0 ? 0 : Integer.MAX_VALUE;
            for (int before : last) {
                step = Math.min(step, Math.abs(pitch - before));
            }
            cost += step;
        }
        return cost;
    }
}
