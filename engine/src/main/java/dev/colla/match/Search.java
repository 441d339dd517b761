package dev.colla.match;

/**
 * Finds a line of single notes in polyphonic text, in many transpositions and with mistakes. A note of the pattern may
 * pair with any note of a chord. A chord that is passed over is one insertion. Immutable.
 */
public final class Search {
    /** What shares a machine word. Both give the same results. There are t transpositions. */
    public enum Packing {
        /** A counter for each of 16 transpositions, or 8 where an indel costs over 3: O(m n ⌈t / 16⌉) time. */
        COUNTERS,
        /** 64 cells of one transposition: O(⌈m / 64⌉ n t) time at worst. Not for the weighted search. */
        CELLS
    }

    /** Receives the occurrences, in no particular order. */
    @FunctionalInterface
    public interface Listener {
        /** The best stretch that ends with the chord at index {@code end} is at this distance in this transposition. */
        void found(int end, int transposition, int distance);
    }

    /** How a wrong pitch is paid for. */
    enum Measure {
        UNIT,
        INDEL,
        WEIGHTED
    }

    /** Counters are only fast on a text that can be cut into many stretches. */
    private static final int LONG_TEXT = 2000;

    final int[] pattern;
    final Measure measure;
    final int delta;
    final int indel;

    private Search(int[] pattern, Measure measure, int delta, int indel) {
        if (pattern.length == 0 || pattern.length > 1 << 24) {
            throw new IllegalArgumentException("a pattern has 1 to 16,777,216 notes");
        }
        this.pattern = Pitches.checked(pattern);
        this.measure = measure;
        this.delta = Pitches.checkedDelta(delta);
        this.indel = indel;
    }

    /** A missing, extra or wrong note costs 1. A note within δ semitones is not wrong. */
    public static Search unit(int[] pattern, int delta) {
        return new Search(pattern, Measure.UNIT, delta, 1);
    }

    /** A missing or extra note costs 1, and a wrong one is both. A note within δ semitones is not wrong. */
    public static Search indel(int[] pattern, int delta) {
        return new Search(pattern, Measure.INDEL, delta, 1);
    }

    /** A missing or extra note costs {@code indel}, from 1 to 63, and a wrong one 1 for each semitone. */
    public static Search weighted(int[] pattern, int indel) {
        if (indel < 1 || indel > 63) {
            throw new IllegalArgumentException("an indel costs 1 to 63, not " + indel);
        }
        return new Search(pattern, Measure.WEIGHTED, 0, indel);
    }

    /** Reports every end and transposition with a distance of at most {@code limit}, by the faster packing. */
    public void find(Chords text, Transpositions range, int limit, Listener listener) {
        boolean counters = measure == Measure.WEIGHTED || countersAreFaster(text, range);
        find(text, range, limit, counters ? Packing.COUNTERS : Packing.CELLS, listener);
    }

    /** The same by a given packing. */
    public void find(Chords text, Transpositions range, int limit, Packing packing, Listener listener) {
        if (limit < 0) {
            throw new IllegalArgumentException("the limit may not be negative");
        }
        if (packing == Packing.CELLS && measure == Measure.WEIGHTED) {
            throw new IllegalArgumentException("only unit costs can be packed as cells");
        }
        int reachable = Math.min(limit, pattern.length * indel);
        if (packing == Packing.COUNTERS) {
            new CounterSearch(this, text, range, reachable).run(listener);
        } else {
            new CellSearch(this, text, range, reachable).run(listener);
        }
    }

    /** Counters take a word for each note and cells half of one for each transposition, at about the same price. */
    private boolean countersAreFaster(Chords text, Transpositions range) {
        int counterWords = pattern.length * ((range.count() + 15) / 16);
        int cellWords = range.count() < CellSearch.ENOUGH_LANES ? 2 * range.count() : range.count() / 2;
        return text.length() >= LONG_TEXT && counterWords < cellWords;
    }

    /** The cost of pairing two pitches. More than two indels is never worth paying. */
    int cost(int semitones) {
        if (measure == Measure.WEIGHTED) {
            return Math.min(semitones, 2 * indel);
        }
        return semitones <= delta ? 0 : measure == Measure.UNIT ? 1 : 2;
    }
}
