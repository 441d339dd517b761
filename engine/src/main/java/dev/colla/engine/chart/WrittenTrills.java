package dev.colla.engine.chart;

import java.util.function.IntPredicate;

/**
 * Finds the trills and tremolos that a score writes out: five or more quick strikes, of one key or a chord, in which every
 * other strike is the same. They are looked for in each hand, and in both together.
 */
final class WrittenTrills {
    /** Strokes follow one another more quickly than this. */
    private static final double STROKE_SECONDS = 0.11;

    /** So many strikes go before the one that shows an alternation. */
    private static final int BEFORE = 4;

    private final SoloLine line;

    /** For each note: whether it is a stroke after the first. */
    private final boolean[] later;

    /** For each note: whether it is far enough into a trill, of steps, for a player to take more or fewer. */
    private final boolean[] optional;

    private WrittenTrills(SoloLine line) {
        this.line = line;
        later = new boolean[line.pitch.length];
        optional = new boolean[line.pitch.length];
    }

    /** Fills in a line's {@link SoloLine#inTrill} and {@link SoloLine#strokeWindow}. */
    static void mark(SoloLine line) {
        WrittenTrills trills = new WrittenTrills(line);
        trills.find(note -> line.left[note]);
        trills.find(note -> !line.left[note]);
        trills.find(note -> true);
        long window = 0;
        for (int onset = 0; onset < line.onsets; onset++) {
            line.inTrill[onset] = true;
            for (int note = line.firstNote[onset]; note < line.firstNote[onset + 1]; note++) {
                line.inTrill[onset] &= trills.later[note];
                window = window << 1 | (trills.optional[note] ? 1 : 0);
            }
            line.strokeWindow[onset] = window;
        }
    }

    private void find(IntPredicate voice) {
        int[] onsets = new int[line.onsets];
        long[] keys = new long[line.onsets];
        int[] tops = new int[line.onsets];
        int strikes = 0;
        for (int onset = 0; onset < line.onsets; onset++) {
            for (int note = line.firstNote[onset]; note < line.firstNote[onset + 1]; note++) {
                if (voice.test(note)) {
                    keys[strikes] |= 1L << line.pitch[note];
                    tops[strikes] = Math.max(tops[strikes], line.pitch[note]);
                }
            }
            if (keys[strikes] != 0) {
                int at = strikes++;
                onsets[at] = onset;
                if (at >= BEFORE
                        && keys[at] == keys[at - 2]
                        && keys[at - 1] == keys[at - 3]
                        && line.position[onset] - line.position[onsets[at - BEFORE]] < BEFORE * STROKE_SECONDS) {
                    for (int strike = at - BEFORE + 1; strike <= at; strike++) {
                        set(later, onsets[strike], voice);
                    }
                    if (Math.abs(tops[at] - tops[at - 1]) <= 2) {
                        set(optional, onset, voice);
                    }
                }
            }
        }
    }

    private void set(boolean[] flags, int onset, IntPredicate voice) {
        for (int note = line.firstNote[onset]; note < line.firstNote[onset + 1]; note++) {
            flags[note] |= voice.test(note);
        }
    }
}
