package dev.colla.notation.transcribe;

import dev.colla.score.Ornament;

/**
 * A note on the written grid, in ticks from the start of the score.
 *
 * @param grace 0 for an ordinary note; otherwise how many strokes it comes before {@code start}
 * @param step 0 for an ordinary note; in a free run, which fills the span with small notes, its stroke from 1
 */
record TimedNote(ScoreNote source, long start, long end, int grace, int step) {
    Ornament.Kind ornament() {
        return source.note().ornament().kind();
    }

    /** Whether it shares its span with others that are not struck with it, and must stay in their voice. */
    boolean isInFigure() {
        return step > 0
                || ornament() == Ornament.Kind.ALTERNATION_FIRST
                || ornament() == Ornament.Kind.ALTERNATION_SECOND;
    }

    int pitch() {
        return source.note().pitch();
    }
}
