package dev.colla.match;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The longest common transposition-invariant subsequence of two sequences of pitches. Notes that are at most δ
 * semitones apart count as the same.
 *
 * @param length how many notes it has
 * @param transposition the one that gives it, and the nearest to 0 of those
 */
public record Lcts(int length, int transposition) {
    /** What shares a machine word. All give the same results. There are t transpositions. */
    public enum Packing {
        /** A counter for each of several transpositions: O(m n t log(m) / 64) time. */
        COUNTERS,
        /** The same counters cut to the one bit by which neighbours can differ: O(m n ⌈t / 64⌉) time. */
        STEPS,
        /** 64 cells of one transposition: O(⌈m / 64⌉ n t) time. */
        CELLS
    }

    /** Tries every transposition in the range, by the packing that is faster for these sizes. */
    public static Lcts of(int[] one, int[] other, int delta, Transpositions range) {
        long stepWords = (long) one.length * ((range.count() + 63) / 64);
        // Starting a column of cells costs about as much as a word of it.
        long cellWords = (long) range.count() * ((one.length + 63) / 64 + 1);
        int[] lengths = lengths(one, other, delta, range, stepWords < cellWords ? Packing.STEPS : Packing.CELLS);
        Lcts best = new Lcts(lengths[0], range.lowest());
        for (int i = 1; i < lengths.length; i++) {
            int transposition = range.lowest() + i;
            if (lengths[i] > best.length
                    || (lengths[i] == best.length && Math.abs(transposition) < Math.abs(best.transposition))) {
                best = new Lcts(lengths[i], transposition);
            }
        }
        return best;
    }

    /** The length of the longest common subsequence in each transposition of the range, from the lowest. */
    public static int[] lengths(int[] one, int[] other, int delta, Transpositions range, Packing packing) {
        int[] rows = Pitches.checked(one);
        int[] columns = Pitches.checked(other);
        Pitches.checkedDelta(delta);
        return switch (packing) {
            case COUNTERS -> byCounters(rows, columns, delta, range);
            case STEPS -> bySteps(rows, columns, delta, range);
            case CELLS -> byCells(rows, columns, delta, range);
        };
    }

    /** Counter c of word w is the cell in the transposition that is {@code w * count + c} above the lowest. */
    private static int[] byCounters(int[] rows, int[] columns, int delta, Transpositions range) {
        PackedCounters counters = new PackedCounters(Math.max(1, Math.min(rows.length, columns.length)));
        int count = counters.count();
        int words = (range.count() + count - 1) / count;
        long[][] matches = new long[256][words];
        for (int index = 0; index < range.count(); index++) {
            int word = index / count;
            long one = counters.only(index % count, 1);
            forEachMatch(range.lowest() + index, delta, interval -> matches[interval][word] |= one);
        }
        long[][] before = new long[rows.length + 1][words];
        long[][] after = new long[rows.length + 1][words];
        for (int pitch : columns) {
            for (int i = 0; i < rows.length; i++) {
                advance(before[i], before[i + 1], after[i], matches[(pitch - rows[i]) & 255], after[i + 1]);
            }
            long[][] spare = before;
            before = after;
            after = spare;
        }
        long[] last = before[rows.length];
        int[] lengths = new int[range.count()];
        Arrays.setAll(lengths, index -> counters.get(last[index / count], index % count));
        return lengths;
    }

    /** The three candidates exceed the diagonal by 0 or 1, so their maximum needs only an "or". */
    private static void advance(long[] diagonal, long[] left, long[] above, long[] match, long[] cell) {
        for (int word = 0; word < cell.length; word++) {
            long base = diagonal[word];
            cell[word] = base + ((left[word] - base) | (above[word] - base) | match[word]);
        }
    }

    /** Gives each interval, modulo 256, that is a match in a transposition. */
    private static void forEachMatch(int transposition, int delta, IntConsumer action) {
        int last = Math.min(127, transposition + delta);
        for (int interval = Math.max(-127, transposition - delta); interval <= last; interval++) {
            action.accept(interval & 255);
        }
    }

    /** Bit c of a word tells whether a cell exceeds its neighbour in transposition {@code first + c}. */
    private static int[] bySteps(int[] rows, int[] columns, int delta, Transpositions range) {
        int[] lengths = new int[range.count()];
        for (int first = 0; first < lengths.length; first += 64) {
            long[] matches = new long[256];
            for (int bit = 0; bit < Math.min(64, lengths.length - first); bit++) {
                long mask = 1L << bit;
                forEachMatch(range.lowest() + first + bit, delta, interval -> matches[interval] |= mask);
            }
            long[] overAbove = new long[rows.length];
            for (int pitch : columns) {
                long overLeft = 0;
                for (int i = 0; i < rows.length; i++) {
                    long overDiagonal = overAbove[i] | matches[(pitch - rows[i]) & 255] | overLeft;
                    long next = overDiagonal ^ overAbove[i];
                    overAbove[i] = overDiagonal ^ overLeft;
                    overLeft = next;
                }
            }
            for (long steps : overAbove) {
                for (long rest = steps; rest != 0; rest &= rest - 1) {
                    lengths[first + Long.numberOfTrailingZeros(rest)]++;
                }
            }
        }
        return lengths;
    }

    /** Bit i of word w is 0 where cell 64 w + i + 1 exceeds the cell above it. */
    private static int[] byCells(int[] rows, int[] columns, int delta, Transpositions range) {
        int lowestPitch = -range.highest();
        long[][] places = Pitches.places(rows, delta, lowestPitch, Pitches.COUNT - 1 - range.lowest());
        int[] lengths = new int[range.count()];
        long[] level = new long[(rows.length + 63) / 64];
        for (int index = 0; index < lengths.length; index++) {
            Arrays.fill(level, -1);
            for (int pitch : columns) {
                long[] equal = places[pitch - (range.lowest() + index) - lowestPitch];
                long carry = 0;
                for (int word = 0; word < level.length; word++) {
                    long was = level[word];
                    long matched = was & equal[word];
                    long sum = was + matched + carry;
                    carry = (matched | (was & ~sum)) >>> 63;
                    level[word] = sum | (was ^ matched);
                }
            }
            for (long word : level) {
                lengths[index] += Long.bitCount(~word);
            }
        }
        return lengths;
    }
}
