package dev.colla.bench.match;

import dev.colla.match.Search;
import dev.colla.match.Transpositions;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The DPs a cell at a time, as fast as we can make them: one column of ints, costs looked up from a row for each pitch,
 * no branch in a cell, and one addition and one minimum between a cell and the next.
 */
final class Scalar {
    private Scalar() {}

    static int[] lcs(int[] one, int[] other, Transpositions range) {
        int[][] same = profile(one, range, apart -> apart == 0 ? 1 : 0);
        int[] lengths = new int[range.count()];
        int[] column = new int[one.length];
        for (int index = 0; index < lengths.length; index++) {
            Arrays.fill(column, 0);
            for (int pitch : other) {
                int[] gains = same[pitch + range.count() - 1 - index];
                int diagonal = 0;
                int cell = 0;
                for (int i = 0; i < column.length; i++) {
                    int left = column[i];
                    cell = Math.max(cell, Math.max(left, diagonal + gains[i]));
                    column[i] = cell;
                    diagonal = left;
                }
            }
            lengths[index] = column[one.length - 1];
        }
        return lengths;
    }

    /** The cut-off is Ukkonen's: a column stops below the last cell that is within the limit. */
    static void search(
            int[] pattern,
            int[] text,
            Transpositions range,
            int indel,
            IntUnaryOperator bySemitones,
            int limit,
            boolean cutOff,
            Search.Listener listener) {
        int[][] profile = profile(pattern, range, bySemitones);
        int[] column = new int[pattern.length];
        for (int index = 0; index < range.count(); index++) {
            Arrays.setAll(column, i -> (i + 1) * indel);
            int within = cutOff ? Math.min(pattern.length, limit / indel) : pattern.length;
            for (int at = 0; at < text.length; at++) {
                within = Math.min(pattern.length, within + 1);
                advance(column, profile[text[at] + range.count() - 1 - index], within, indel);
                while (cutOff && within > 0 && column[within - 1] > limit) {
                    within--;
                }
                if (within == pattern.length && column[within - 1] <= limit) {
                    listener.found(at, range.lowest() + index, column[within - 1]);
                }
            }
        }
    }

    private static void advance(int[] column, int[] costs, int rows, int indel) {
        int diagonal = 0;
        int cell = 0;
        for (int i = 0; i < rows; i++) {
            int left = column[i];
            cell = Math.min(cell + indel, Math.min(left + indel, diagonal + costs[i]));
            column[i] = cell;
            diagonal = left;
        }
    }

    /** Row p is for a pitch of the text that is p less the highest transposition, once moved to the pattern's key. */
    private static int[][] profile(int[] pattern, Transpositions range, IntUnaryOperator bySemitones) {
        int[][] profile = new int[127 + range.count()][pattern.length];
        for (int row = 0; row < profile.length; row++) {
            for (int i = 0; i < pattern.length; i++) {
                profile[row][i] = bySemitones.applyAsInt(Math.abs(row - range.highest() - pattern[i]));
            }
        }
        return profile;
    }
}
