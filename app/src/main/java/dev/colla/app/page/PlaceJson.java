package dev.colla.app.page;

import dev.colla.app.piece.PlaceReport;
import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Score;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes the places of one score as the page's {@code Place}, which names a note by its index in its part. */
final class PlaceJson {
    private record Body(
            int bar,
            double quarter,
            String state,
            double tempo,
            int transposition,
            int pitch,
            boolean mistake,
            int part,
            int note,
            double confidence,
            double millis,
            List<Integer> awaited,
            List<String> awaitedNotes,
            int beat,
            boolean end,
            boolean own,
            PlaceReport.@Nullable Band band) {}

    private record Settled(int bar, double quarter, PlaceReport.@Nullable Band band) {}

    private record NoteId(int part, int index) {}

    private static final NoteId NONE = new NoteId(0, -1);

    private final Score score;
    private final IdentityHashMap<Note, NoteId> ids = new IdentityHashMap<>();

    PlaceJson(Score score) {
        this.score = score;
        for (Part part : score.parts()) {
            for (int i = 0; i < part.notes().size(); i++) {
                ids.put(part.notes().get(i), new NoteId(part.number(), i));
            }
        }
    }

    /** Such as "n2-17", for the note at index 17 of part 2. */
    String idOf(Note note) {
        NoteId id = ids.getOrDefault(note, NONE);
        return "n" + id.part() + "-" + id.index();
    }

    String message(PlaceReport place) {
        if (place.settled()) {
            return Json.message("settled", new Settled(place.bar(), place.quarter(), place.band()));
        }
        return Json.message(
                "place",
                new Body(
                        place.bar(),
                        place.quarter(),
                        place.state().name().toLowerCase(Locale.ROOT),
                        place.quartersPerMinute(),
                        place.transposition(),
                        place.pitch(),
                        place.mistake(),
                        place.part(),
                        ids.getOrDefault(place.note(), NONE).index(),
                        place.confidence(),
                        place.nanos() / 1e6,
                        place.awaited().stream()
                                .map(note -> note.pitch() + place.transposition())
                                .toList(),
                        place.awaited().stream().map(this::idOf).toList(),
                        place.beat(score),
                        place.ended(),
                        place.own(),
                        place.band()));
    }
}
