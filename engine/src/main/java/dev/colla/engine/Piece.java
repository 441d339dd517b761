package dev.colla.engine;

import dev.colla.engine.accompany.RehearsedTiming;
import dev.colla.engine.chart.Backing;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.review.TimingLearner;
import dev.colla.form.Section;
import dev.colla.form.Sections;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A score made ready to be played: who plays what, and what is known of the player. Immutable; engines can share it. */
public final class Piece {
    final SoloLine line;
    final Backing backing;
    final BitSet sections;
    final boolean pianoOnly;
    final @Nullable RehearsedTiming plan;
    private final Solo solo;

    private Piece(
            Solo solo,
            SoloLine line,
            Backing backing,
            BitSet sections,
            boolean pianoOnly,
            @Nullable RehearsedTiming plan) {
        this.solo = solo;
        this.line = line;
        this.backing = backing;
        this.sections = sections;
        this.pianoOnly = pianoOnly;
        this.plan = plan;
    }

    /**
     * Prepares a score for a General MIDI synth.
     *
     * @throws dev.colla.score.CollaException if the solo has nothing to follow
     */
    public static Piece of(Score score, Solo solo) {
        SoloLine line = new SoloLine(new Route(score), solo);
        return new Piece(solo, line, new Backing(line, solo, false), sectionStarts(score), false, null);
    }

    private static BitSet sectionStarts(Score score) {
        BitSet starts = new BitSet();
        for (Section section : Sections.of(score)) {
            starts.set(section.firstMeasure());
            section.subsections().forEach(part -> starts.set(part.firstMeasure()));
        }
        return starts;
    }

    /** The same piece for a synth that is only a piano: on channel 1, with no drums, clicks or program changes. */
    public Piece forPianoOnly() {
        return new Piece(solo, line, new Backing(line, solo, true), sections, true, plan);
    }

    /** The same piece, expecting the timing of these earlier takes. Takes of other music change nothing. */
    public Piece learning(List<Take> takes) {
        return new Piece(solo, line, backing, sections, pianoOnly, TimingLearner.plan(line, sections, takes));
    }

    /** Whether {@link #learning} found playing of this piece to learn from. */
    public boolean rehearsed() {
        return plan != null;
    }

    /** Whether the accompaniment has notes before the solo's first. */
    public boolean hasIntroduction() {
        return backing.hasNotes(0, line.position[0]);
    }

    /** The score. */
    public Score score() {
        return line.route.score();
    }

    /** What the player plays. */
    public Solo solo() {
        return solo;
    }
}
