package dev.colla.engine.follow;

import dev.colla.engine.chart.SoloLine;
import java.util.function.IntPredicate;

/**
 * Finds where a few played notes can start in the score, with up to two mismatches, 48 onsets at a time.
 *
 * <p>For each pitch there is a row of words, with a bit for each onset that has that pitch. Words overlap, so a match
 * never has to carry from one into the next:
 *
 * <pre>
 *   word w:   bit 63 ....... 48 | 47 ................ 0
 *             room to run on    | onsets 48w + 47 ... 48w, where a match may start
 * </pre>
 *
 * <p>The notes are taken last first. One word for each number of mismatches holds the onsets from which the notes so
 * far can be played; stepping back an onset is a shift to the right. A transposition only picks other rows.
 */
public final class OnsetSearch {
    /** How many onsets a word answers for. */
    public static final int STRIDE = 48;

    /** The most notes that a pattern can have. */
    public static final int LONGEST = 12;

    /** Notes closer than this belong to one onset. */
    static final double TOGETHER_SECONDS = 0.025;

    /** Notes further apart than this belong to different onsets. */
    static final double APART_SECONDS = 0.11;

    /** Rows for pitches outside the MIDI range are empty, which spares the inner loop a test. */
    private static final int MARGIN = 64;

    private final int[] onsets;
    private final long[][] rows = new long[128 + 2 * MARGIN][];
    private final int words;
    private final long[] exact;
    private final long[] oneOff;
    private final long[] twoOff;

    /** Indexes the notes of a solo line that pass a test, and the onsets that have any of them. */
    public OnsetSearch(SoloLine line, IntPredicate notes) {
        int[] kept = new int[line.onsets];
        int count = 0;
        for (int note = 0; note < line.pitch.length; note++) {
            if (notes.test(note) && (count == 0 || kept[count - 1] != line.onsetOf[note])) {
                kept[count++] = line.onsetOf[note];
            }
        }
        onsets = java.util.Arrays.copyOf(kept, count);
        words = (count + STRIDE - 1) / STRIDE;
        long[] empty = new long[words];
        java.util.Arrays.fill(rows, empty);
        for (int i = 0; i < count; i++) {
            for (int note = line.firstNote[onsets[i]]; note < line.firstNote[onsets[i] + 1]; note++) {
                if (notes.test(note)) {
                    int row = line.pitch[note] + MARGIN;
                    rows[row] = rows[row] == empty ? new long[words] : rows[row];
                    rows[row][i / STRIDE] |= 1L << (i % STRIDE);
                    if (i >= STRIDE && i % STRIDE < 64 - STRIDE) {
                        rows[row][i / STRIDE - 1] |= 1L << (i % STRIDE + STRIDE);
                    }
                }
            }
        }
        exact = new long[words];
        oneOff = new long[words];
        twoOff = new long[words];
    }

    public int words() {
        return words;
    }

    /** The solo line's onset for a bit of a word. */
    public int onset(int word, int bit) {
        return onsets[word * STRIDE + bit];
    }

    /**
     * Searches the whole score in one key.
     *
     * @param pitches the played notes, first to last
     * @param gaps the seconds before each
     * @param key semitones from the score to the player, at most 64 either way
     * @param most the most mismatches that will be asked about, up to 2
     */
    public void run(int[] pitches, double[] gaps, int length, int key, int most) {
        System.arraycopy(rows[pitches[length - 1] - key + MARGIN], 0, exact, 0, words);
        java.util.Arrays.fill(oneOff, -1L);
        java.util.Arrays.fill(twoOff, -1L);
        for (int i = length - 2; i >= 0; i--) {
            long[] row = rows[pitches[i] - key + MARGIN];
            long stay = gaps[i + 1] > APART_SECONDS ? 0 : -1L;
            long step = gaps[i + 1] < TOGETHER_SECONDS ? 0 : -1L;
            // The first note must be right, or every match would come with its neighbours.
            long slip = i == 0 ? 0 : -1L;
            if (most >= 2) {
                stepBack(twoOff, oneOff, row, stay, step, slip);
            }
            if (most >= 1) {
                stepBack(oneOff, exact, row, stay, step, slip);
            }
            stepBack(exact, row, stay, step);
        }
    }

    // These two loops are kept simple enough for the JIT compiler to turn into vector instructions.
    private static void stepBack(long[] state, long[] row, long stay, long step) {
        for (int w = 0; w < state.length; w++) {
            state[w] = row[w] & ((state[w] & stay) | (state[w] >>> 1 & step));
        }
    }

    private static void stepBack(long[] state, long[] better, long[] row, long stay, long step, long slip) {
        for (int w = 0; w < state.length; w++) {
            long near = better[w] | better[w] >>> 1;
            state[w] =
                    (row[w] & ((state[w] & stay) | (state[w] >>> 1 & step) | near | better[w] >>> 2)) | (near & slip);
        }
    }

    /** After {@link #run}: the first word from {@code word} on that may have such {@link #starts}, or {@link #words}. */
    public int nextWord(int word, int mismatches) {
        long[] found = mismatches == 0 ? exact : mismatches == 1 ? oneOff : twoOff;
        int next = word;
        while (next < found.length && found[next] << (64 - STRIDE) == 0) {
            next++;
        }
        return next;
    }

    /** After {@link #run}: the bits of a word at which a match with just so many mismatches starts. */
    public long starts(int word, int mismatches) {
        long found = switch (mismatches) {
            case 0 -> exact[word];
            case 1 -> oneOff[word] & ~exact[word];
            default -> twoOff[word] & ~oneOff[word];
        };
        return found & ((1L << Math.min(STRIDE, onsets.length - word * STRIDE)) - 1);
    }
}
