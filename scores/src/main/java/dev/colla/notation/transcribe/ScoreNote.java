package dev.colla.notation.transcribe;

import dev.colla.score.Note;
import dev.colla.score.Ornament;
import dev.colla.score.Part;
import dev.colla.score.musicxml.Edition;
import java.util.ArrayList;
import java.util.List;

/** A note of the model, with the number of its part and its index there. */
public record ScoreNote(int part, int index, Note note) {
    public static List<ScoreNote> of(Part part) {
        return of(part, 0, Integer.MAX_VALUE);
    }

    /** Those in the bars from one index up to, but not including, another. */
    public static List<ScoreNote> of(Part part, int fromBar, int toBar) {
        List<ScoreNote> notes = new ArrayList<>();
        for (int i = 0; i < part.notes().size(); i++) {
            Note note = part.notes().get(i);
            if (note.measure() >= fromBar && note.measure() < toBar) {
                notes.add(new ScoreNote(part.number(), i, note));
            }
        }
        return notes;
    }

    /** The id of its first head. */
    public String id() {
        return Edition.headId(part, index);
    }

    double end() {
        return note.quarter() + note.lengthQuarters();
    }

    /** The same note as it is to be written. */
    ScoreNote as(double start, double end, Ornament ornament, boolean rolled) {
        return with(start, end, 0, ornament, rolled);
    }

    /** The same note, written so many strokes before a place. */
    ScoreNote asGrace(double quarter, int strokes) {
        return with(quarter, quarter, strokes, Ornament.NONE, false);
    }

    private ScoreNote with(double start, double end, int grace, Ornament ornament, boolean rolled) {
        return new ScoreNote(
                part,
                index,
                new Note(
                        start,
                        end - start,
                        note.measure(),
                        note.pitch(),
                        note.velocity(),
                        note.hand(),
                        1,
                        grace,
                        ornament,
                        rolled,
                        note.pedalboard(),
                        note.passes(),
                        List.of()));
    }
}
