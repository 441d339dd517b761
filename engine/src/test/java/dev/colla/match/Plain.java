package dev.colla.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;

/** The definitions, written the slow and obvious way, and random music to try them on. */
final class Plain {
    private Plain() {}

    static int[] letters(String text) {
        return text.chars().toArray();
    }

    static int[] pitches(Random random, int length, int lowest, int span) {
        return random.ints(length, lowest, lowest + span).toArray();
    }

    /** Random chords, among which a damaged copy of the pattern stands now and then. */
    static List<int[]> textWith(Random random, int[] pattern, int length, int voices, int lowest, int span) {
        List<int[]> text = new ArrayList<>();
        while (text.size() < length) {
            if (random.nextInt(pattern.length + 20) > 0) {
                text.add(pitches(random, voices == 1 ? 1 : random.nextInt(voices + 1), lowest, span));
                continue;
            }
            int shift = random.nextInt(7) - 3;
            for (int pitch : pattern) {
                for (int copies = random.nextInt(10) == 0 ? random.nextInt(3) : 1; copies > 0; copies--) {
                    int slip = random.nextInt(12) == 0 ? 1 : 0;
                    text.add(new int[] {Math.max(0, Math.min(127, pitch + shift + slip))});
                }
            }
        }
        return text;
    }

    static int lcs(int[] a, int[] b, int transposition, int delta) {
        int[][] table = new int[a.length + 1][b.length + 1];
        for (int i = 1; i <= a.length; i++) {
            for (int j = 1; j <= b.length; j++) {
                table[i][j] = Math.abs(a[i - 1] + transposition - b[j - 1]) <= delta
                        ? table[i - 1][j - 1] + 1
                        : Math.max(table[i - 1][j], table[i][j - 1]);
            }
        }
        return table[a.length][b.length];
    }

    /** The last row of the search table. */
    static int[] search(int[] pattern, List<int[]> text, int transposition, int indel, IntUnaryOperator bySemitones) {
        int[][] table = new int[pattern.length + 1][text.size() + 1];
        for (int i = 1; i <= pattern.length; i++) {
            table[i][0] = i * indel;
            for (int j = 1; j <= text.size(); j++) {
                table[i][j] = Math.min(table[i - 1][j], table[i][j - 1]) + indel;
                int nearest = 1000;
                for (int pitch : text.get(j - 1)) {
                    nearest = Math.min(nearest, Math.abs(pattern[i - 1] + transposition - pitch));
                }
                table[i][j] = Math.min(table[i][j], table[i - 1][j - 1] + bySemitones.applyAsInt(nearest));
            }
        }
        return table[pattern.length];
    }

    /** The least cost over all traces, with a run of insertions or deletions taken as one move. */
    static double edit(int[] a, int[] b, Costs costs) {
        double[][] table = new double[a.length + 1][b.length + 1];
        for (int i = 0; i <= a.length; i++) {
            for (int j = i == 0 ? 1 : 0; j <= b.length; j++) {
                double least = Double.POSITIVE_INFINITY;
                if (i > 0 && j > 0) {
                    least = table[i - 1][j - 1] + costs.pair().of(a[i - 1], b[j - 1]);
                }
                double run = costs.opening();
                for (int from = i - 1; from >= 0; from--) {
                    run += costs.delete().applyAsDouble(a[from]);
                    least = Math.min(least, table[from][j] + run);
                }
                run = costs.opening();
                for (int from = j - 1; from >= 0; from--) {
                    run += costs.insert().applyAsDouble(b[from]);
                    least = Math.min(least, table[i][from] + run);
                }
                table[i][j] = least;
            }
        }
        return table[a.length][b.length];
    }
}
