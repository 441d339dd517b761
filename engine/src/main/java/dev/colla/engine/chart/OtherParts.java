package dev.colla.engine.chart;

import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Solo;

/** The pitches that the accompaniment strikes around each solo onset, which a player may be playing as well. */
public final class OtherParts {
    private final long[] pitchSets;

    OtherParts(Route route, Solo solo, double[] positions) {
        pitchSets = new long[2 * positions.length];
        for (Part part : route.score().parts()) {
            for (Note note : part.notes()) {
                if (part.drums() || solo.includes(part, note)) {
                    continue;
                }
                for (int bar : route.barsOf(note.measure())) {
                    double position = route.positionOf(bar, note.quarter());
                    // A note that stands with a solo onset may be struck just before it.
                    add(Sorted.lastAtMost(positions, positions.length, position + Route.SAME), note.pitch());
                    add(Sorted.lastAtMost(positions, positions.length, position - Route.SAME), note.pitch());
                }
            }
        }
    }

    private void add(int onset, int pitch) {
        pitchSets[2 * onset + (pitch >> 6)] |= 1L << pitch;
    }

    /** Whether a pitch is struck with a solo onset, with the next, or between them. */
    public boolean has(int onset, int pitch) {
        return (pitch & ~127) == 0 && (pitchSets[2 * onset + (pitch >> 6)] >>> pitch & 1) != 0;
    }
}
