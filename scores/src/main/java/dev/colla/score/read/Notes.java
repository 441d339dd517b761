package dev.colla.score.read;

import dev.colla.score.CollaException;
import dev.colla.score.Hand;
import dev.colla.score.Note;
import java.util.Comparator;
import java.util.List;

/** Small things that every reader does with notes. */
public final class Notes {
    /** The order of a part's notes: by place, then grace notes as they are played, then by pitch. */
    public static final Comparator<Note> ORDER = (a, b) -> {
        int byPlace = Double.compare(a.quarter(), b.quarter());
        if (byPlace != 0) {
            return byPlace;
        }
        return a.grace() != b.grace() ? Integer.compare(b.grace(), a.grace()) : Integer.compare(a.pitch(), b.pitch());
    };

    private Notes() {}

    /** The same note in a given hand. */
    public static Note inHand(Note note, Hand hand) {
        return note.hand() == hand
                ? note
                : new Note(
                        note.quarter(),
                        note.lengthQuarters(),
                        note.measure(),
                        note.pitch(),
                        note.velocity(),
                        hand,
                        note.gate(),
                        note.grace(),
                        note.ornament(),
                        note.rolled());
    }

    /** The mean pitch of at least one note. */
    public static double meanPitch(List<Note> notes) {
        double sum = 0;
        for (Note note : notes) {
            sum += note.pitch();
        }
        return sum / notes.size();
    }

    /** The refusal of a score with nothing to play. */
    public static CollaException none() {
        return new CollaException("it has no playable notes; choose a file with pitched notes or drums in it");
    }
}
