package dev.colla.analysis.find;

import java.util.Comparator;
import java.util.List;

/**
 * A place where a passage was found.
 *
 * @param piece the score
 * @param line the hand or part of it
 * @param first the index in the line of the first chord
 * @param last the index of the last
 * @param transposition the semitones from the score to the passage
 * @param distance how unlike they are, 0 for not at all
 * @param blur settles ties: how many of a tune's notes are hidden under others, and with gaps, how far they are spread
 * @param pitches the score's notes that a search with gaps picked out; otherwise none
 */
public record Hit(
        IndexedScore piece,
        ChordLine line,
        int first,
        int last,
        int transposition,
        int distance,
        int blur,
        List<Integer> pitches) {
    static final Comparator<Hit> BEST_FIRST = Comparator.comparingInt(Hit::distance)
            .thenComparingInt(Hit::blur)
            .thenComparingInt(hit -> Math.abs(hit.transposition))
            .thenComparing(hit -> hit.piece.file())
            .thenComparingDouble(Hit::endQuarter);

    /** The written place of the first note. */
    public double startQuarter() {
        return line.quarter(first);
    }

    /** The written place of the last note. */
    public double endQuarter() {
        return line.quarter(last);
    }

    /** The printed number of the bar where it starts. */
    public String firstBar() {
        return piece.bar(line.measure(first));
    }

    /** The printed number of the bar where it ends. */
    public String lastBar() {
        return piece.bar(line.measure(last));
    }

    /** Whether this is another reading of the same find: in the same key, and mostly of the same bars. */
    boolean repeats(Hit other) {
        double shared = Math.min(endQuarter(), other.endQuarter()) - Math.max(startQuarter(), other.startQuarter());
        return piece == other.piece
                && transposition == other.transposition
                && (endQuarter() == other.endQuarter() || 2 * shared > Math.abs(endQuarter() - startQuarter()));
    }
}
