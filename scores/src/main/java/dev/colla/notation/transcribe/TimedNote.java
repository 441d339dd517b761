package dev.colla.notation.transcribe;

/**
 * A note on the written grid, in ticks from the start of the score.
 *
 * @param grace 0 for an ordinary note; otherwise how many strokes it comes before {@code start}
 */
record TimedNote(ScoreNote source, long start, long end, int grace) {
    int pitch() {
        return source.note().pitch();
    }
}
