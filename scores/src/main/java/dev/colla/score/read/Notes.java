package dev.colla.score.read;

import dev.colla.score.ChannelEvent;
import dev.colla.score.CollaException;
import dev.colla.score.Hand;
import dev.colla.score.Note;
import dev.colla.score.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Small things that every reader does with notes. */
public final class Notes {
    /** The order of a part's notes: by place, then grace notes as they are played, then by pitch. */
    public static final Comparator<Note> ORDER = new Comparator<>() {
        // Neither of these is a lambda, since linking the first of those is a sixth of the time that a MIDI file takes
        // to open.
        @Override
        public int compare(Note a, Note b) {
            int byPlace = Double.compare(a.quarter(), b.quarter());
            if (byPlace != 0) {
                return byPlace;
            }
            return a.grace() != b.grace()
                    ? Integer.compare(b.grace(), a.grace())
                    : Integer.compare(a.pitch(), b.pitch());
        }
    };

    /** The order of a part's other messages. */
    public static final Comparator<ChannelEvent> EVENT_ORDER = new Comparator<>() {
        @Override
        public int compare(ChannelEvent a, ChannelEvent b) {
            return Double.compare(a.quarter(), b.quarter());
        }
    };

    private Notes() {}

    /** The same note in a given hand. */
    public static Note inHand(Note note, Hand hand) {
        return inHand(note, hand, false);
    }

    /** The same note on an organ's pedals. */
    public static Note onPedalboard(Note note) {
        return inHand(note, Hand.LEFT, true);
    }

    private static Note inHand(Note note, Hand hand, boolean pedalboard) {
        return note.hand() == hand && note.pedalboard() == pedalboard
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
                        note.rolled(),
                        pedalboard,
                        note.passes(),
                        note.glissando());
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

    /** Whether a part has notes, all of them in one hand. */
    public static boolean isAll(Part part, Hand hand) {
        return !part.notes().isEmpty() && part.notes().get(0).hand() == hand && !part.hasTwoHands();
    }

    /** The notes of some parts together, in {@link #ORDER}. */
    public static List<Note> of(List<Part> parts) {
        List<Note> notes = new ArrayList<>();
        for (Part part : parts) {
            notes.addAll(part.notes());
        }
        notes.sort(ORDER);
        return notes;
    }

    /** How many notes some parts have. */
    public static int count(List<Part> parts) {
        int count = 0;
        for (Part part : parts) {
            count += part.notes().size();
        }
        return count;
    }
}
