package dev.colla.analysis.review;

import dev.colla.analysis.rhythm.Fault;
import dev.colla.score.Note;
import java.util.Locale;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * What the review says of one key, or of one note that was missed.
 *
 * @param nanos on the take's clock; empty for a missed note
 * @param pitch as played, or as written for a missed note
 * @param note the written note that it is, stands for or stands beside; null where it is not in the piece
 * @param timing "early", "late" or empty
 * @param cause why it is early or late, such as "cut-short"; or empty
 */
public record NoteVerdict(
        OptionalLong nanos, int pitch, @Nullable Note note, Kind kind, String timing, String cause) {
    /** What a key was. */
    public enum Kind {
        RIGHT,
        /** A stroke of an ornament, a doubling, or a note that the player made up from the chords: no mistake. */
        FREE,
        WRONG,
        EXTRA,
        MISSED,
        /** Not in the piece at all. */
        UNPLACED;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    NoteVerdict(OptionalLong nanos, int pitch, @Nullable Note note, Kind kind, @Nullable Fault fault) {
        this(
                nanos,
                pitch,
                note,
                kind,
                fault == null ? "" : fault.isLate() ? "late" : "early",
                fault == null ? "" : fault.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
}
