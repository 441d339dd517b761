package dev.colla.form;

import java.util.Arrays;
import java.util.List;

/**
 * Settles where a repeated section starts. When A ends as B does, A A B B can also be read with the repeat of B starting
 * a few bars early, and that is the reading that is found first. The better one ends with the piece, or starts where
 * another repeat ends.
 */
final class RepeatStarts {
    /** Only the longest matches shape the top level. */
    private static final int MOST_CONSIDERED = 8;

    private RepeatStarts() {}

    /** The starts of the repeats that are better read as starting later. */
    static int[] laterStarts(int[] symbols, List<Match> matches, int shortest) {
        int[] starts = new int[MOST_CONSIDERED];
        int count = 0;
        for (Match match : matches.subList(0, Math.min(MOST_CONSIDERED, matches.size()))) {
            if (match.length() >= shortest && match.second() == match.first() + match.length()) {
                int start = bestStart(symbols, match, shortest);
                if (start != match.first()) {
                    starts[count++] = start;
                }
            }
        }
        return Arrays.copyOf(starts, count);
    }

    private static int bestStart(int[] symbols, Match match, int shortest) {
        int period = match.length();
        int best = match.first();
        int bestSupport = 0;
        for (int start = match.first(); start < match.second(); start++) {
            int end = start + 2 * period;
            int support = start == 0 || end == symbols.length ? symbols.length : repeatBefore(symbols, start, shortest);
            if (support > bestSupport) {
                bestSupport = support;
                best = start;
            }
            if (end == symbols.length || symbols[end] != symbols[end - period]) {
                break;
            }
        }
        return best;
    }

    /** The length of the longest stretch that is heard twice just before an index, or 0. */
    private static int repeatBefore(int[] symbols, int end, int shortest) {
        for (int period = end / 2; period >= shortest; period--) {
            if (symbols[end - 1] == symbols[end - 1 - period]
                    && Arrays.equals(symbols, end - period, end, symbols, end - 2 * period, end - period)) {
                return period;
            }
        }
        return 0;
    }
}
