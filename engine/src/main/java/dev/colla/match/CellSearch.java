package dev.colla.match;

import java.util.Arrays;
import java.util.BitSet;

/**
 * One run of a {@link Search} with 64 cells to a word.
 *
 * <p>{@link CellLanes} does the work for a short pattern at unit costs. Otherwise it is a sieve. Cut p pieces of a word
 * each from the pattern: an occurrence with k mistakes has at most k / p in one of them, and has no fewer mistakes for
 * being denied substitutions. {@link CellColumn} then measures only the places where some piece was found.
 */
final class CellSearch {
    /** With this many transpositions, each is a lane. With fewer, the lanes are overlapping stretches of the text. */
    static final int ENOUGH_LANES = 24;

    private static final int MOST_STRETCHES = 64;
    /** A word of notes with no more mistakes than this is seldom found by chance, so more pieces would be waste. */
    private static final int MISTAKES_IN_A_PIECE = 21;

    private final Search search;
    private final Chords text;
    private final Transpositions range;
    private final int limit;
    private final int lowestPitch;
    private final int highestPitch;

    CellSearch(Search search, Chords text, Transpositions range, int limit) {
        this.search = search;
        this.text = text;
        this.range = range;
        this.limit = limit;
        lowestPitch = -range.highest();
        highestPitch = Pitches.COUNT - 1 - range.lowest();
    }

    void run(Search.Listener listener) {
        int length = search.pattern.length;
        if (length <= 64 && search.measure == Search.Measure.UNIT) {
            scan(search.pattern, limit, listener);
            return;
        }
        BitSet[] likelyEnds = new BitSet[range.count()];
        Arrays.setAll(likelyEnds, index -> new BitSet());
        int pieces = Math.min((length + 63) / 64, limit / (MISTAKES_IN_A_PIECE + 1) + 1);
        int sifted = Math.min(length, 64 * pieces);
        for (long piece = 0; piece < pieces; piece++) {
            int from = (int) (piece * sifted / pieces);
            int to = (int) ((piece + 1) * sifted / pieces);
            scan(Arrays.copyOfRange(search.pattern, from, to), limit / pieces, (end, transposition, distance) -> {
                int expected = end + length - to;
                likelyEnds[transposition - range.lowest()].set(Math.max(end, expected - limit), expected + limit + 1);
            });
        }
        long[][] places = Pitches.places(search.pattern, search.delta, lowestPitch, highestPitch);
        for (int index = 0; index < likelyEnds.length; index++) {
            if (limit / pieces >= sifted / pieces) {
                // A whole piece may be missing, even before the text starts, so the sieve says nothing.
                likelyEnds[index].set(0, text.length());
            }
            measure(likelyEnds[index], places, range.lowest() + index, listener);
        }
    }

    private void measure(BitSet ends, long[][] places, int transposition, Search.Listener listener) {
        int length = search.pattern.length;
        long[] equal = new long[places[0].length];
        CellColumn column = new CellColumn(length, search.measure == Search.Measure.UNIT, limit);
        int at = 0;
        for (int end = ends.nextSetBit(0); end >= 0 && end < text.length(); end = ends.nextSetBit(end + 1)) {
            if (at < end - length - limit) {
                at = end - length - limit;
                column = new CellColumn(length, search.measure == Search.Measure.UNIT, limit);
            }
            int distance = Integer.MAX_VALUE;
            for (; at <= end; at++) {
                distance = column.advance(union(places, at, transposition + lowestPitch, equal), 0);
            }
            if (distance <= limit) {
                listener.found(end, transposition, distance);
            }
        }
    }

    /** The rows of a table for the pitches of a chord, less a shift, or-ed together. */
    private long[] union(long[][] rows, int position, int shift, long[] spare) {
        int[] chord = text.kinds[text.symbols[position]];
        if (chord.length == 1) {
            return rows[chord[0] - shift];
        }
        Arrays.fill(spare, 0);
        for (int pitch : chord) {
            long[] row = rows[pitch - shift];
            for (int i = 0; i < spare.length; i++) {
                spare[i] |= row[i];
            }
        }
        return spare;
    }

    private void scan(int[] piece, int most, Search.Listener listener) {
        long[][] places = Pitches.places(piece, search.delta, lowestPitch, highestPitch);
        long[] matches = new long[places.length];
        Arrays.setAll(matches, pitch -> places[pitch][0] << (64 - piece.length) | CellLanes.padding(piece.length));
        if (range.count() >= ENOUGH_LANES) {
            scanTranspositions(matches, piece.length, most, listener);
        } else {
            for (int transposition = range.lowest(); transposition <= range.highest(); transposition++) {
                scanStretches(matches, piece.length, transposition, most, listener);
            }
        }
    }

    /** Lane i is the transposition i below the highest, so that a pitch's words are a run of {@code matches}. */
    private void scanTranspositions(long[] matches, int length, int most, Search.Listener listener) {
        CellLanes lanes = new CellLanes(
                range.count(),
                length,
                most,
                (lane, step, distance) -> listener.found(step, range.highest() - lane, distance));
        long[][] ofPitch = new long[Pitches.COUNT][lanes.words];
        for (int pitch = 0; pitch < Pitches.COUNT; pitch++) {
            for (int word = 0; word < lanes.words; word++) {
                long lower = matches[Math.min(matches.length - 1, pitch + lanes.words + word)];
                ofPitch[pitch][word] =
                        lanes.paired ? CellLanes.pair(matches[pitch + word], lower) : matches[pitch + word];
            }
        }
        long padding = CellLanes.padding(length);
        long[] silence = new long[lanes.words];
        Arrays.fill(silence, lanes.paired ? CellLanes.pair(padding, padding) : padding);
        long[] spare = new long[lanes.words];
        long[] equal = silence;
        for (int at = 0; at < text.length(); at++) {
            if (at == 0 || text.symbols[at] != text.symbols[at - 1]) {
                equal = text.kinds[text.symbols[at]].length == 0 ? silence : union(ofPitch, at, 0, spare);
            }
            lanes.advance(equal);
        }
        lanes.report();
    }

    /** Each stretch starts early by the longest possible occurrence, and leaves those steps to the one before it. */
    private void scanStretches(long[] matches, int length, int transposition, int most, Search.Listener listener) {
        long[] ofKind = new long[text.kinds.length];
        for (int kind = 0; kind < ofKind.length; kind++) {
            ofKind[kind] = CellLanes.padding(length);
            for (int pitch : text.kinds[kind]) {
                ofKind[kind] |= matches[pitch - transposition - lowestPitch];
            }
        }
        int overlap = length + most;
        int stretches = 2 * Math.max(1, Math.min(MOST_STRETCHES, text.length() / (4 * overlap)) / 2);
        int stride = Math.max(0, text.length() - overlap) / stretches;
        int steps = text.length() - (stretches - 1) * stride;
        CellLanes lanes = new CellLanes(stretches, length, most, (lane, step, distance) -> {
            if (lane == 0 || step >= steps - stride) {
                listener.found(lane * stride + step, transposition, distance);
            }
        });
        long[] equal = new long[lanes.words];
        for (int step = 0; step < steps; step++) {
            if (lanes.paired) {
                gatherPairs(ofKind, text.symbols, step, stride, equal);
            } else {
                gather(ofKind, text.symbols, step, stride, equal);
            }
            lanes.advance(equal);
        }
        lanes.report();
    }

    private static void gatherPairs(long[] ofKind, int[] symbols, int first, int stride, long[] into) {
        int half = into.length * stride;
        for (int word = 0, at = first; word < into.length; word++, at += stride) {
            into[word] = CellLanes.pair(ofKind[symbols[at]], ofKind[symbols[at + half]]);
        }
    }

    private static void gather(long[] ofKind, int[] symbols, int first, int stride, long[] into) {
        for (int lane = 0, at = first; lane < into.length; lane++, at += stride) {
            into[lane] = ofKind[symbols[at]];
        }
    }
}
