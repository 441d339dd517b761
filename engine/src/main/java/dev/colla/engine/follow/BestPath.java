package dev.colla.engine.follow;

import dev.colla.engine.review.Reading;
import java.util.Arrays;

/** The likeliest reading of a whole take. Each array has an entry for each played note. */
public final class BestPath {
    /** The index of its note in the solo line, or -1 where the playing was not in the piece. */
    public final int[] note;

    public final Reading[] reading;

    /** Semitones from the score to the player. */
    public final int[] key;

    /** Whether the player started or jumped with this note. */
    public final boolean[] startsStretch;

    BestPath(int notes) {
        note = new int[notes];
        reading = new Reading[notes];
        key = new int[notes];
        startsStretch = new boolean[notes];
        Arrays.fill(note, -1);
        Arrays.fill(reading, Reading.EXTRA);
    }
}
