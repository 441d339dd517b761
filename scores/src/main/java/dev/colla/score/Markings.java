package dev.colla.score;

import java.util.List;

/**
 * The rarer directions that change how a score's time runs, and its chord symbols. Most scores have {@link #NONE}.
 *
 * @param vamps in file order
 * @param breaths by quarter
 * @param swings by quarter
 * @param fines by step
 * @param chords its chord symbols, by quarter
 * @param feel where it has chord symbols, the words at its head, such as "Medium swing"; else empty
 */
public record Markings(
        List<Vamp> vamps,
        List<Breath> breaths,
        List<Swing> swings,
        List<Fine> fines,
        List<ChordSymbol> chords,
        String feel) {
    /** No such directions. */
    public static final Markings NONE = new Markings(List.of(), List.of(), List.of(), List.of());

    /** Copies the lists. */
    public Markings {
        vamps = List.copyOf(vamps);
        breaths = List.copyOf(breaths);
        swings = List.copyOf(swings);
        fines = List.copyOf(fines);
        chords = List.copyOf(chords);
    }

    /** Markings with no chord symbols. */
    public Markings(List<Vamp> vamps, List<Breath> breaths, List<Swing> swings, List<Fine> fines) {
        this(vamps, breaths, swings, fines, List.of(), "");
    }

    /**
     * Measures that go round until the soloist comes in. {@link Score#playOrder} has them as often as their repeat sign
     * says, and a {@link Jump} leads from the last to the first.
     *
     * @param firstMeasure the index of the first
     * @param lastMeasure the index of the last
     */
    public record Vamp(int firstMeasure, int lastMeasure) {}

    /**
     * A break in the sound. The note before a breath mark is already shortened by its gate.
     *
     * @param quarter where the music goes on
     * @param caesura whether everyone stops and time is added; otherwise it is one part's breath mark
     */
    public record Breath(double quarter, boolean caesura) {}

    /**
     * How pairs of equal notes are played, from one place on.
     *
     * @param quarter where it starts
     * @param pairQuarters the length of a pair: 1 for eighths and 0.5 for sixteenths
     * @param firstShare the first note's share of that: 2/3 in a triplet swing, and 0.5 for straight notes
     */
    public record Swing(double quarter, double pairQuarters, double firstShare) {}

    /**
     * A pass through a measure that ends before its bar line, at a Fine.
     *
     * @param step the index of that pass in {@link Score#playOrder}
     * @param quarter where it ends
     */
    public record Fine(int step, double quarter) {}
}
