package dev.colla.engine.search;

import java.util.Arrays;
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
    private final long[][] pattern = new long[LONGEST][];
    private final long[] stays = new long[LONGEST];
    private final long[] steps = new long[LONGEST];
    private final int words;
    private final long[] exact;
    private final long[] oneOff;
    private final long[] twoOff;

    /**
     * Indexes the notes that pass a test, and the onsets that have any of them.
     *
     * @param pitch for each note of a solo, in order: its pitch
     * @param onsetOf for each note: its onset
     */
    public OnsetSearch(int[] pitch, int[] onsetOf, IntPredicate notes) {
        int[] kept = new int[pitch.length];
        int count = 0;
        for (int note = 0; note < pitch.length; note++) {
            if (notes.test(note) && (count == 0 || kept[count - 1] != onsetOf[note])) {
                kept[count++] = onsetOf[note];
            }
        }
        onsets = Arrays.copyOf(kept, count);
        words = (count + STRIDE - 1) / STRIDE;
        long[] empty = new long[words];
        Arrays.fill(rows, empty);
        for (int i = 0, note = 0; i < count; i++) {
            for (; note < pitch.length && onsetOf[note] <= onsets[i]; note++) {
                if (notes.test(note)) {
                    int row = pitch[note] + MARGIN;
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
        for (int i = 0; i < length; i++) {
            pattern[i] = rows[pitches[i] - key + MARGIN];
            stays[i] = i + 1 < length && gaps[i + 1] > APART_SECONDS ? 0 : -1L;
            steps[i] = i + 1 < length && gaps[i + 1] < TOGETHER_SECONDS ? 0 : -1L;
        }
        for (int word = 0; word < words; word++) {
            run(word, length, most);
        }
    }

    /** Most words have no match left after a few notes, and are given up there. */
    private void run(int word, int length, int most) {
        long none = pattern[length - 1][word];
        long one = most >= 1 ? -1L : 0;
        long two = most >= 2 ? -1L : 0;
        for (int i = length - 2; i >= 0 && (none | one | two) != 0; i--) {
            long row = pattern[i][word];
            long stay = stays[i];
            long step = steps[i];
            // The first note must be right, or every match would come with its neighbours.
            long slip = i == 0 ? row : -1L;
            if (most >= 2) {
                two = (row & ((two & stay) | (two >>> 1 & step) | one >>> 2)) | ((one | one >>> 1) & slip);
            }
            if (most >= 1) {
                one = (row & ((one & stay) | (one >>> 1 & step) | none >>> 2)) | ((none | none >>> 1) & slip);
            }
            none = row & ((none & stay) | (none >>> 1 & step));
        }
        exact[word] = none;
        oneOff[word] = one;
        twoOff[word] = two;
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
