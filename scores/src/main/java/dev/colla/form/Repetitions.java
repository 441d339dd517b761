package dev.colla.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Blocks of numbers that follow each other and are nearly the same: ostinatos in pitches, sequences in intervals.
 *
 * <p>Two blocks are alike when no two corresponding numbers differ by more than δ and the differences sum to at most
 * γ. In a <em>repetition</em> every block is like one root. In a <em>repeat</em> each is only like its neighbour, so
 * that a figure may drift.
 *
 * @param period the length of a block, at least 1
 * @param delta δ
 * @param gamma γ
 */
public record Repetitions(int period, int delta, long gamma) {
    /**
     * Blocks in a row.
     *
     * @param start the index at which the first starts
     * @param power how many there are, at least 2
     * @param root the index of the block that all are like; in a repeat, the start
     */
    public record Run(int start, int power, int root) {}

    /** Checks the numbers. */
    public Repetitions {
        if (period < 1 || delta < 0 || gamma < 0) {
            throw new IllegalArgumentException("the period must be positive, and the tolerances not negative");
        }
    }

    /** With no bound on the sum of the differences. */
    public Repetitions(int period, int delta) {
        this(period, delta, Long.MAX_VALUE);
    }

    /**
     * Reports every repetition that cannot be made longer, by root and then by start. The root may be any block
     * of the text. Takes O(n²) time and O(n) space.
     */
    public void forEach(int[] text, Consumer<Run> report) {
        int blocks = text.length - period + 1;
        if (blocks <= period) {
            return;
        }
        // One row of the δ- and γ-matrices: how the root differs from the block at each index.
        int[] misses = new int[blocks];
        long[] sums = new long[blocks];
        for (int root = 0; root < blocks; root++) {
            for (int at = blocks - 1; at >= 0; at--) {
                if (root == 0 || at == 0) {
                    misses[at] = misses(text, root, at);
                    sums[at] = sum(text, root, at);
                } else {
                    long leaving = apart(text, root - 1, at - 1);
                    long entering = apart(text, root + period - 1, at + period - 1);
                    misses[at] = misses[at - 1] + (entering > delta ? 1 : 0) - (leaving > delta ? 1 : 0);
                    sums[at] = sums[at - 1] + entering - leaving;
                }
            }
            for (int start = 0; start + period < blocks; start++) {
                if (alike(misses, sums, start) && !alike(misses, sums, start - period)) {
                    int power = 1;
                    while (alike(misses, sums, start + power * period)) {
                        power++;
                    }
                    if (power > 1) {
                        report.accept(new Run(start, power, root));
                    }
                }
            }
        }
    }

    private boolean alike(int[] misses, long[] sums, int at) {
        return at >= 0 && at < misses.length && misses[at] == 0 && sums[at] <= gamma;
    }

    /** Every repeat that cannot be made longer, by start. Takes O(n) time. */
    public List<Run> repeats(int[] text) {
        long[] links = links(text);
        List<Run> runs = new ArrayList<>();
        for (int start = 0; start < links.length; start++) {
            if (links[start] >= 0 && (start < period || links[start - period] < 0)) {
                int power = 1;
                for (int at = start; at < links.length && links[at] >= 0; at += period) {
                    power++;
                }
                runs.add(new Run(start, power, start));
            }
        }
        return runs;
    }

    /** The repeat with the most blocks, and the earliest of those. Takes O(n) time. */
    public Optional<Run> longestRepeat(int[] text) {
        return repeats(text).stream().reduce((best, run) -> run.power() > best.power() ? run : best);
    }

    /**
     * Of the repeats of {@code power} blocks, the one with the least summed difference between neighbours, and the
     * earliest of those. Takes O(n) time.
     */
    public Optional<Run> minimumTolerancePower(int[] text, int power) {
        if (power < 2) {
            throw new IllegalArgumentException("a power is at least 2");
        }
        long[] links = links(text);
        long least = Long.MAX_VALUE;
        int best = -1;
        for (Run run : repeats(text)) {
            long total = 0;
            for (int link = 0; link < run.power() - 1; link++) {
                total += links[run.start() + link * period];
                if (link >= power - 2) {
                    int start = run.start() + (link - power + 2) * period;
                    if (total < least || (total == least && start < best)) {
                        least = total;
                        best = start;
                    }
                    total -= links[start];
                }
            }
        }
        return best < 0 ? Optional.empty() : Optional.of(new Run(best, power, best));
    }

    /** The summed difference between each block and the next, or -1 where they are not alike. */
    private long[] links(int[] text) {
        long[] links = new long[(int) Math.max(0, text.length - 2L * period + 1)];
        int misses = 0;
        long sum = 0;
        for (int at = 0; at < text.length - period; at++) {
            long entering = apart(text, at, at + period);
            misses += entering > delta ? 1 : 0;
            sum += entering;
            int start = at - period + 1;
            if (start >= 0) {
                links[start] = misses == 0 && sum <= gamma ? sum : -1;
                long leaving = apart(text, start, start + period);
                misses -= leaving > delta ? 1 : 0;
                sum -= leaving;
            }
        }
        return links;
    }

    private int misses(int[] text, int one, int other) {
        int misses = 0;
        for (int i = 0; i < period; i++) {
            misses += apart(text, one + i, other + i) > delta ? 1 : 0;
        }
        return misses;
    }

    private long sum(int[] text, int one, int other) {
        long sum = 0;
        for (int i = 0; i < period; i++) {
            sum += apart(text, one + i, other + i);
        }
        return sum;
    }

    private static long apart(int[] text, int one, int other) {
        return Math.abs((long) text[one] - text[other]);
    }
}
