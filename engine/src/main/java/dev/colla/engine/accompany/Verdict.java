package dev.colla.engine.accompany;

import dev.colla.engine.chart.NoteRole;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.follow.PositionEstimate;
import org.jspecify.annotations.Nullable;

/** What the player is told of their latest key. One object is filled in again for each key. */
public final class Verdict {
    private @Nullable NoteRole note;
    private double confidence;
    private boolean mistake;

    /** Gives the follower's own reading. */
    void read(SoloLine line, PositionEstimate estimate) {
        note = estimate.lost() ? null : line.role[estimate.note()];
        confidence = estimate.confidence();
        mistake = estimate.isMistake();
    }

    /** Gives a note that is beyond doubt. */
    void give(NoteRole certain, boolean wrong) {
        note = certain;
        confidence = 1;
        mistake = wrong;
    }

    /** The written note that the key is or stands for; null if it is not in the piece. */
    public @Nullable NoteRole note() {
        return note;
    }

    public double confidence() {
        return confidence;
    }

    public boolean mistake() {
        return mistake;
    }
}
