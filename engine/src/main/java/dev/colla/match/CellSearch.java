package dev.colla.match;

import java.util.Arrays;

/** One run of a {@link Search} with 64 cells to a word, a transposition at a time. */
final class CellSearch {
    private final Search search;
    private final Chords text;
    private final Transpositions range;
    private final int limit;
    private final int words;
    /** For each kind of chord, the places in the pattern that it matches in the present transposition. */
    private final long[] equal;

    CellSearch(Search search, Chords text, Transpositions range, int limit) {
        this.search = search;
        this.text = text;
        this.range = range;
        this.limit = limit;
        words = (search.pattern.length + 63) / 64;
        equal = new long[Math.multiplyExact(text.kinds.length, words)];
    }

    void run(Search.Listener listener) {
        int lowestPitch = -range.highest();
        long[][] places = Pitches.places(search.pattern, search.delta, lowestPitch, Pitches.COUNT - 1 - range.lowest());
        for (int transposition = range.lowest(); transposition <= range.highest(); transposition++) {
            tabulate(places, transposition + lowestPitch);
            if (words == 1 && search.measure == Search.Measure.UNIT) {
                scanOneWord(transposition, listener);
            } else {
                scan(transposition, listener);
            }
        }
    }

    private void tabulate(long[][] places, int shift) {
        Arrays.fill(equal, 0);
        for (int kind = 0; kind < text.kinds.length; kind++) {
            for (int pitch : text.kinds[kind]) {
                long[] ofPitch = places[pitch - shift];
                for (int word = 0; word < words; word++) {
                    equal[kind * words + word] |= ofPitch[word];
                }
            }
        }
    }

    private void scan(int transposition, Search.Listener listener) {
        CellColumn column = new CellColumn(search.pattern.length, search.measure == Search.Measure.UNIT, limit);
        int[] symbols = text.symbols;
        for (int at = 0; at < symbols.length; at++) {
            int distance = column.advance(equal, symbols[at] * words, 0);
            if (distance <= limit) {
                listener.found(at, transposition, distance);
            }
        }
    }

    /** {@link CellColumn#advance} for a column that fits in registers. */
    private void scanOneWord(int transposition, Search.Listener listener) {
        int[] symbols = text.symbols;
        int lastBit = search.pattern.length - 1;
        long up = -1;
        long down = 0;
        int distance = search.pattern.length;
        for (int at = 0; at < symbols.length; at++) {
            long same = equal[symbols[at]];
            long free = (((same & up) + up) ^ up) | same;
            long rise = down | ~(free | up);
            long fall = up & free;
            distance += (int) ((rise >>> lastBit & 1) - (fall >>> lastBit & 1));
            long level = same | down;
            up = fall << 1 | ~(level | rise << 1);
            down = rise << 1 & level;
            if (distance <= limit) {
                listener.found(at, transposition, distance);
            }
        }
    }
}
