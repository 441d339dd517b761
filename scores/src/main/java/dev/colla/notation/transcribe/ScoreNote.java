package dev.colla.notation.transcribe;

import dev.colla.score.Note;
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
}
