package dev.colla.match;

import java.util.function.IntToDoubleFunction;

/**
 * What each edit costs in turning a pattern into a text. Symbols are any numbers. No cost may be negative, and an
 * infinite one forbids the edit.
 *
 * @param pair the cost of taking a symbol of the pattern for one of the text, equal or not
 * @param insert the cost of a symbol that only the text has
 * @param delete the cost of a symbol that only the pattern has
 * @param opening added once for each run of insertions or of deletions, so that a cut stays in one piece
 */
public record Costs(Between pair, IntToDoubleFunction insert, IntToDoubleFunction delete, double opening) {
    /** Levenshtein's distance: every edit costs 1. */
    public static final Costs UNIT = constant(1, 1, 1);

    /** Insertions and deletions alone, the dual of the longest common subsequence. */
    public static final Costs INDEL = constant(1, 1, 2);

    /** A number that depends on a symbol of the pattern and a symbol of the text. */
    @FunctionalInterface
    public interface Between {
        /** The number for these two. */
        double of(int patternSymbol, int textSymbol);
    }

    /** Checks the opening cost. */
    public Costs {
        if (!(opening >= 0)) {
            throw new IllegalArgumentException("a cost may not be negative");
        }
    }

    /** Costs that are the same for all symbols. Equal symbols pair for nothing. */
    public static Costs constant(double insert, double delete, double replace) {
        return new Costs((a, b) -> a == b ? 0 : replace, b -> insert, a -> delete, 0);
    }

    /**
     * Costs for pitches. A wrong one costs 1 for each semitone and {@code octave} for each octave, by the cheapest way
     * there: with an octave of 12 that is the plain difference.
     */
    public static Costs byPitch(double indel, double octave) {
        Between pair = (a, b) -> {
            int octaves = Math.abs(a - b) / 12;
            int semitones = Math.abs(a - b) % 12;
            return Math.min(Math.abs(a - b), octaves * octave + Math.min(semitones, octave + 12 - semitones));
        };
        return new Costs(pair, b -> indel, a -> indel, 0);
    }

    /** Costs from the probabilities of the edits, so that a distance d means a likeliest mutation of chance e^-d. */
    public static Costs fromProbabilities(Between pair, double insert, double delete) {
        double insertNats = -Math.log(insert);
        double deleteNats = -Math.log(delete);
        return new Costs((a, b) -> -Math.log(pair.of(a, b)), b -> insertNats, a -> deleteNats, 0);
    }

    /** The same costs with another {@link #opening}. */
    public Costs withOpening(double cost) {
        return new Costs(pair, insert, delete, cost);
    }
}
