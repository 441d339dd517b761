package dev.colla.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The search behind {@link Hierarchy#matches}.
 *
 * <p>The paper's cache holds, for each pair of starts, the length below which the pair is worth trying again. Here the
 * cache is turned inside out: each length has a list of the pairs that wait for it. So no time goes on pairs that the
 * cache would skip, and no space on pairs that start on a mismatch.
 */
final class MatchFinder {
    private final int[] symbols;
    private final double errorRate;
    private final int minLength;
    private final int[] nextBoundary;
    private final long[][] waiting;
    private final int[] waitingCount;
    private final List<Match> matches = new ArrayList<>();

    MatchFinder(int[] symbols, double errorRate, int minLength) {
        this.symbols = symbols;
        this.errorRate = errorRate;
        this.minLength = minLength;
        nextBoundary = new int[symbols.length];
        Arrays.fill(nextBoundary, symbols.length);
        waiting = new long[symbols.length / 2 + 1][];
        Arrays.fill(waiting, new long[0]);
        waitingCount = new int[waiting.length];
    }

    /** No later match will cross this index. */
    void addBoundary(int at) {
        for (int i = at - 1; i >= 0 && nextBoundary[i] > at; i--) {
            nextBoundary[i] = at;
        }
    }

    List<Match> find() {
        Map<Integer, Integer> latest = new HashMap<>();
        int[] previous = new int[symbols.length];
        for (int second = 0; second < symbols.length; second++) {
            previous[second] = latest.getOrDefault(symbols[second], -1);
            latest.put(symbols[second], second);
            for (int first = previous[second]; first >= 0; first = previous[first]) {
                postpone((long) first << 32 | second, room(first, second));
            }
        }
        for (int length = waiting.length - 1; length >= minLength; length--) {
            long[] pairs = waiting[length];
            Arrays.sort(pairs, 0, waitingCount[length]);
            for (int i = 0; i < waitingCount[length]; i++) {
                attempt(pairs[i], length);
            }
            waiting[length] = waiting[0];
        }
        return matches;
    }

    private void attempt(long pair, int length) {
        int first = (int) (pair >>> 32);
        int second = (int) pair;
        int limit = Math.min(length, room(first, second));
        if (limit < minLength || insideOneMatch(first, second)) {
            return;
        }
        int longest = longest(first, second, limit);
        if (longest < length) {
            postpone(pair, longest);
            return;
        }
        matches.add(new Match(first, second, length));
        for (int boundary : new int[] {first, first + length, second, second + length}) {
            addBoundary(boundary);
        }
    }

    private int room(int first, int second) {
        return Math.min(second - first, Math.min(nextBoundary[first] - first, nextBoundary[second] - second));
    }

    private boolean insideOneMatch(int first, int second) {
        for (int i = 0; i < matches.size(); i++) {
            Match match = matches.get(i);
            if (first >= match.first()
                    && first < match.first() + match.length()
                    && second >= match.second()
                    && second < match.second() + match.length()) {
                return true;
            }
        }
        return false;
    }

    /** The greatest length, up to a limit, that is within the error rate and does not end on a mismatch. */
    private int longest(int first, int second, int limit) {
        int allowed = allowed(limit);
        int errors = 0;
        int longest = 0;
        for (int i = 0; i < limit && errors <= allowed; i++) {
            if (symbols[first + i] != symbols[second + i]) {
                errors++;
            } else if (errors == 0 || errors <= allowed(i + 1)) {
                longest = i + 1;
            }
        }
        return longest;
    }

    private int allowed(int length) {
        return (int) (errorRate * length + 1e-9);
    }

    private void postpone(long pair, int length) {
        if (length >= minLength) {
            if (waitingCount[length] == waiting[length].length) {
                waiting[length] = Arrays.copyOf(waiting[length], 2 * waitingCount[length] + 4);
            }
            waiting[length][waitingCount[length]++] = pair;
        }
    }
}
