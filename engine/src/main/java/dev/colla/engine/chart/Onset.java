package dev.colla.engine.chart;

import dev.colla.score.Note;
import java.util.ArrayList;
import java.util.List;

/** Solo notes that are struck together, with the grace notes that lead to them. Used while a chart is built. */
final class Onset {
    /** A note with what the follower needs to know beyond the score model. */
    record Member(Note note, boolean left, boolean grace) {}

    final List<Member> members = new ArrayList<>();

    /** Where the chord stands in the written score. */
    final double quarter;

    /** For one stroke of a long run of grace notes, how many strokes it comes before {@link #quarter}; else 0. */
    final int strokesEarly;

    /** Its number in the written score, which every pass through it shares. */
    int id;

    Onset(double quarter, int strokesEarly) {
        this.quarter = quarter;
        this.strokesEarly = strokesEarly;
    }
}
