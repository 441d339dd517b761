package dev.colla.match;

import java.util.Arrays;

/**
 * One run of a {@link Search} with a counter for each transposition.
 *
 * <p>Neighbouring cells differ by at most the cost I of an indel, so a counter holds that difference plus I instead of
 * the cell. It then needs only log(2 I) bits whatever the limit, and never has to be capped. With I up to 3:
 *
 * <pre>
 *   word w:  | 0 c c c | ... | 0 c c c | 0 c c c |
 *             16 w + 15        16 w + 1   16 w      transpositions above the lowest
 * </pre>
 *
 * The text is cut into stretches that overlap by the longest possible occurrence, and all advance together. Word w of
 * stretch s is at index {@code w * stretches + s} of every array. So each inner loop does the same to a few hundred
 * independent words, which the compiler turns into vector instructions.
 */
final class CounterSearch {
    /** Enough words that a vector loop's ragged ends do not matter, and few enough to stay in the cache. */
    private static final int WORDS_AT_ONCE = 384;

    private final Search search;
    private final Chords text;
    private final Transpositions range;
    private final int limit;
    private final int width;
    private final int perWord;
    private final PackedCounters counters;
    private final int lowestPitch;
    private final int words;
    private final int overlap;
    private final int stretches;
    private final int stretchLength;
    /** How many words the costs of a chord fill: a counter for each pitch that the pattern can be moved to. */
    private final int profileWords;
    /** The last row is kept whole, in wider counters. Group g has every so-many-th transposition from the g-th on. */
    private final int totalWidth;

    CounterSearch(Search search, Chords text, Transpositions range, int limit) {
        this.search = search;
        this.text = text;
        this.range = range;
        this.limit = limit;
        width = search.indel <= 3 ? 4 : 8;
        perWord = 64 / width;
        counters = new PackedCounters((1 << (width - 1)) - 1);
        lowestPitch = Pitches.lowest(search.pattern);
        words = (range.count() + perWord - 1) / perWord;
        overlap = search.pattern.length + limit / search.indel;
        stretches = Math.max(1, Math.min(WORDS_AT_ONCE / words, text.length() / (3 * overlap)));
        stretchLength = (text.length() + stretches - 1) / stretches;
        profileWords = (Pitches.highest(search.pattern) - lowestPitch) / perWord + 1 + words;
        int largest = search.pattern.length * search.indel;
        totalWidth = largest < 1 << 7 ? 8 : largest < 1 << 15 ? 16 : 32;
    }

    void run(Search.Listener listener) {
        int size = words * stretches;
        long spares = counters.all(1) << (width - 1);
        long twoIndels = counters.all(2 * search.indel);
        long[] profiles = profiles();
        long[] gathered = new long[profileWords * stretches];
        long[][] costs = new long[profileWords - words + 1][size];
        long[][] overAbove = new long[search.pattern.length][size];
        for (long[] row : overAbove) {
            Arrays.fill(row, twoIndels);
        }
        long[] overLeft = new long[size];
        long[][] ofPitch = new long[Pitches.highest(search.pattern) - lowestPitch + 1][0];
        for (int pitch : search.pattern) {
            if (ofPitch[pitch - lowestPitch].length == 0) {
                ofPitch[pitch - lowestPitch] = new long[size];
            }
        }
        Totals totals = new Totals(size);
        for (int step = stretches == 1 ? 0 : -overlap; step < stretchLength; step++) {
            gather(profiles, step, gathered);
            for (int word = 0; word < costs.length; word++) {
                System.arraycopy(gathered, word * stretches, costs[word], 0, size);
            }
            for (int pitch = 0; pitch < ofPitch.length; pitch++) {
                int offset = pitch * width;
                align(costs[offset / 64], costs[offset / 64 + 1], offset % 64, ofPitch[pitch]);
            }
            Arrays.fill(overLeft, counters.all(search.indel));
            for (int row = 0; row < overAbove.length; row++) {
                advance(
                        ofPitch[search.pattern[row] - lowestPitch],
                        overAbove[row],
                        overLeft,
                        twoIndels,
                        spares,
                        width - 1);
            }
            totals.add(overLeft);
            if (step >= 0) {
                totals.report(step, listener);
            }
        }
    }

    /** The costs of each kind of chord, and last of all those of the silence before and after the text. */
    private long[] profiles() {
        long far = counters.all(search.cost(Integer.MAX_VALUE));
        long[] ofPitch = new long[Pitches.COUNT * profileWords];
        Arrays.fill(ofPitch, far);
        int reach = search.delta + 2 * search.indel;
        for (int pitch = 0; pitch < Pitches.COUNT; pitch++) {
            int centre = pitch - lowestPitch - range.lowest();
            for (int at = Math.max(0, centre - reach); at <= centre + reach && at < profileWords * perWord; at++) {
                int saving = search.cost(Integer.MAX_VALUE) - search.cost(Math.abs(at - centre));
                ofPitch[pitch * profileWords + at / perWord] -= counters.only(at % perWord, saving);
            }
        }
        long[] profiles = new long[(text.kinds.length + 1) * profileWords];
        Arrays.fill(profiles, far);
        for (int kind = 0; kind < text.kinds.length; kind++) {
            for (int pitch : text.kinds[kind]) {
                for (int word = 0; word < profileWords; word++) {
                    int at = kind * profileWords + word;
                    profiles[at] = counters.min(profiles[at], ofPitch[pitch * profileWords + word]);
                }
            }
        }
        return profiles;
    }

    private void gather(long[] profiles, int step, long[] gathered) {
        for (int stretch = 0; stretch < stretches; stretch++) {
            int at = stretch * stretchLength + step;
            int kind = at >= 0 && at < text.symbols.length ? text.symbols[at] : text.kinds.length;
            for (int word = 0; word < profileWords; word++) {
                gathered[word * stretches + stretch] = profiles[kind * profileWords + word];
            }
        }
    }

    /** The 64 bits that start {@code shift} bits into each low word. */
    private static void align(long[] low, long[] high, int shift, long[] into) {
        int rest = 63 - shift;
        for (int i = 0; i < into.length; i++) {
            into[i] = low[i] >>> shift | high[i] << 1 << rest;
        }
    }

    /** One cell: its excess over the diagonal is the least of three, and gives its two new differences. */
    private static void advance(
            long[] costs, long[] overAbove, long[] overLeft, long twoIndels, long spares, int bits) {
        for (int i = 0; i < overLeft.length; i++) {
            long fromLeft = overAbove[i];
            long fromAbove = overLeft[i];
            long least = costs[i] - PackedCounters.excess(costs[i], fromLeft, spares, bits);
            long cell = least - PackedCounters.excess(least, fromAbove, spares, bits) + twoIndels;
            overAbove[i] = cell - fromAbove;
            overLeft[i] = cell - fromLeft;
        }
    }

    /** The last row. A counter holds its spare bit plus the limit less the distance, so that bit marks a find. */
    private final class Totals {
        private final PackedCounters wide = new PackedCounters((int) ((1L << (totalWidth - 1)) - 1));
        private final long spares = wide.all(1) << (totalWidth - 1);
        private final long[][] groups;

        Totals(int size) {
            groups = new long[totalWidth / width][size];
            for (long[] group : groups) {
                Arrays.fill(group, spares - wide.all(search.pattern.length * search.indel - limit));
            }
        }

        void add(long[] overLeft) {
            long mask = wide.all((1 << width) - 1);
            long indels = wide.all(search.indel);
            for (int index = 0; index < groups.length; index++) {
                long[] group = groups[index];
                int shift = index * width;
                for (int i = 0; i < group.length; i++) {
                    group[i] += indels - (overLeft[i] >>> shift & mask);
                }
            }
        }

        void report(int step, Search.Listener listener) {
            for (int index = 0; index < groups.length; index++) {
                long[] group = groups[index];
                for (int i = 0; i < group.length; i++) {
                    if ((group[i] & spares) != 0) {
                        report(
                                group[i],
                                index + i / stretches * perWord,
                                i % stretches * stretchLength + step,
                                listener);
                    }
                }
            }
        }

        private void report(long word, int first, int end, Search.Listener listener) {
            for (long found = word & spares; found != 0 && end < text.length(); found &= found - 1) {
                int counter = Long.numberOfTrailingZeros(found) / totalWidth;
                int transposition = range.lowest() + first + counter * groups.length;
                if (transposition <= range.highest()) {
                    listener.found(end, transposition, limit - wide.get(word, counter));
                }
            }
        }
    }
}
