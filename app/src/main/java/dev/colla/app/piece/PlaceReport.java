package dev.colla.app.piece;

import dev.colla.engine.Event;
import dev.colla.engine.State;
import dev.colla.score.Measure;
import dev.colla.score.Note;
import dev.colla.score.Score;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A place that the engine named, kept beyond its event.
 *
 * @param bar the measure's index
 * @param quartersPerMinute 0 if it is not known
 * @param pitch the key that was struck, or -1 for the accompanist's own progress
 * @param part the number of the part that has {@code note}, or 0
 * @param note the written note that was played or sounded
 * @param awaited the notes that wait mode is waiting for
 * @param ended whether the accompaniment has played to the end of the piece
 * @param settled whether this only says that the settled place has moved, which is the one for a view to keep to
 * @param own whether the key is from a player who is making up their notes, and so misses none
 * @param band what a band is playing here; null where there is none, and for a key
 */
public record PlaceReport(
        long nanos,
        int bar,
        double quarter,
        State state,
        double quartersPerMinute,
        int transposition,
        int pitch,
        boolean mistake,
        double confidence,
        int part,
        @Nullable Note note,
        List<Note> awaited,
        boolean ended,
        boolean settled,
        boolean own,
        @Nullable Band band) {

    /** A band's style, the chord in the key that is played or else an empty name, and which time through it is, from 1. */
    public record Band(String style, String chord, int chorus) {}

    private static final double NEAR_QUARTERS = 1e-4;

    /** The place of a played note, a beat or a change of state, or the settled place. Other events give none. */
    public static Optional<PlaceReport> of(Event event) {
        boolean solo = event.kind() == Event.Kind.SOLO;
        boolean settled = event.kind() == Event.Kind.PLACE;
        if (!event.hasPlace() || !(solo || settled || event.kind() == Event.Kind.STATUS)) {
            return Optional.empty();
        }
        return Optional.of(new PlaceReport(
                event.nanos(),
                event.measure(),
                event.quarter(),
                event.state(),
                Double.isFinite(event.quartersPerMinute()) ? event.quartersPerMinute() : 0,
                event.transposition(),
                solo ? event.data1() : -1,
                solo && event.mistake(),
                solo ? event.confidence() : 1,
                solo ? event.part() : 0,
                solo ? event.note() : null,
                event.awaited(),
                event.kind() == Event.Kind.STATUS && event.ended(),
                settled,
                solo && event.ownNotes(),
                solo || event.style().isEmpty() ? null : new Band(event.style(), event.chord(), event.chorus())));
    }

    /** The place of a note that the accompanist sounded after this. */
    public PlaceReport movedTo(Event sounded) {
        return new PlaceReport(
                sounded.nanos(),
                sounded.measure(),
                sounded.quarter(),
                State.FOLLOWING,
                quartersPerMinute,
                transposition,
                -1,
                false,
                1,
                sounded.part(),
                sounded.note(),
                List.of(),
                false,
                false,
                false,
                null);
    }

    /** The beat that a musician would count here, from 1. */
    public int beat(Score score) {
        Measure measure = score.measures().get(bar);
        double full = measure.meterQuarters();
        double offset = Math.min(quarter, measure.endQuarter() - 0.01) - measure.quarter();
        boolean completesABar = bar > 0
                && Math.abs(score.measures().get(bar - 1).lengthQuarters() + measure.lengthQuarters() - full)
                        < NEAR_QUARTERS;
        if (bar == 0 || completesABar) {
            offset += Math.max(0, full - measure.lengthQuarters());
        }
        return 1 + measure.beatAt(Math.max(0, offset));
    }
}
