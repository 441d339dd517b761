package dev.colla.score.read;

import dev.colla.score.Hand;
import dev.colla.score.Note;
import dev.colla.score.Part;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the left hand in keyboard parts that do not mark it. Where each hand has a part of its own, the left hand's
 * part becomes all {@link Hand#LEFT}, and {@link #partner} finds one from the other.
 */
public final class KeyboardParts {
    /** Even the part of one hand has wide chords, which the pedal holds, but no more than this share. */
    private static final double ONE_HAND_OVERREACH = 0.2;

    /** A part that lies below this on average has no right hand in it. */
    private static final int BASS_PITCH = 50;

    private KeyboardParts() {}

    /** The same parts, with hands. A part that has a left hand already is left alone. */
    public static List<Part> assign(List<Part> parts) {
        List<Part> result = new ArrayList<>(parts);
        // From the bottom of the page up, since a melody above a piano may have the piano's sound too.
        for (int i = parts.size() - 1; i >= 0; i--) {
            Part part = parts.get(i);
            if (!isUnmarkedKeyboard(part)) {
                continue;
            }
            List<Note> notes = new ArrayList<>(part.notes());
            if (i > 0 && areOnePlayer(parts.get(i - 1), part)) {
                result.set(i--, asLeftHand(part));
            } else if (namedHand(part) == Hand.LEFT) {
                result.set(i, asLeftHand(part));
            } else if (parts.size() == 2 && i == 1 && areOnePlayer(part, parts.get(0))) {
                result.set(--i, asLeftHand(parts.get(0)));
            } else if (namedHand(part) == null && HandSplit.needsTwoHands(notes)) {
                HandSplit.split(notes);
                result.set(i, with(part, notes));
            }
        }
        return result;
    }

    /** The part that has the other hand of a one-handed part, if there is one. */
    public static @Nullable Part partner(List<Part> parts, Part part) {
        int at = part.number() - 1;
        int right = rightHandOf(parts, at);
        if (right >= 0) {
            return parts.get(right);
        }
        if (rightHandOf(parts, at + 1) == at) {
            return parts.get(at + 1);
        }
        return rightHandOf(parts, at - 1) == at ? parts.get(at - 1) : null;
    }

    /** The index of the keyboard part beside a left hand's, above it if possible; or -1. */
    private static int rightHandOf(List<Part> parts, int left) {
        if (left < 0 || left >= parts.size() || !isAll(parts.get(left), Hand.LEFT)) {
            return -1;
        }
        int right = left > 0 && isUnmarkedKeyboard(parts.get(left - 1)) ? left - 1 : left + 1;
        return right < parts.size() && isUnmarkedKeyboard(parts.get(right)) ? right : -1;
    }

    /** Whether a part has notes, all of them in one hand. */
    public static boolean isAll(Part part, Hand hand) {
        for (Note note : part.notes()) {
            if (note.hand() != hand) {
                return false;
            }
        }
        return !part.notes().isEmpty();
    }

    /** Whether a part is for a keyboard. Many files give a singer the piano's sound, so the name counts too. */
    public static boolean isKeyboard(Part part) {
        if (part.drums() || !Instruments.isKeyboard(part.program())) {
            return false;
        }
        int named = Instruments.program(part.name());
        return named == Instruments.UNKNOWN
                || Instruments.isKeyboard(named)
                || FileText.folded(part.name()).equals(" bass ");
    }

    private static boolean isUnmarkedKeyboard(Part part) {
        return isAll(part, Hand.RIGHT) && isKeyboard(part);
    }

    private static boolean areOnePlayer(Part right, Part left) {
        if (!isUnmarkedKeyboard(right) || !isUnmarkedKeyboard(left) || right.program() != left.program()) {
            return false;
        }
        if (namedHand(right) != null || namedHand(left) != null) {
            return namedHand(right) != Hand.LEFT && namedHand(left) != Hand.RIGHT;
        }
        String names = FileText.folded(right.name() + " " + left.name());
        if (FileText.hasAny(names, " primo ", " secondo ", " solo ", " melod", " accomp", " begleit")) {
            return false;
        }
        // A melody above a whole piano, or one of two pianos, has a part beside it that is too much for one hand.
        return Notes.meanPitch(right.notes()) > Notes.meanPitch(left.notes()) + 3
                && HandSplit.overreach(right.notes()) < ONE_HAND_OVERREACH
                && (HandSplit.overreach(left.notes()) < ONE_HAND_OVERREACH
                        || Notes.meanPitch(left.notes()) < BASS_PITCH);
    }

    private static @Nullable Hand namedHand(Part part) {
        String name = FileText.folded(part.name());
        if (FileText.hasAny(
                name, " left ", " lh ", " l h ", " links ", " linke ", " gauche ", " sinistra ", " lower ")) {
            return Hand.LEFT;
        }
        return FileText.hasAny(name, " right ", " rh ", " r h ", " recht", " droite ", " destra ", " upper ")
                ? Hand.RIGHT
                : null;
    }

    private static Part asLeftHand(Part part) {
        List<Note> notes = new ArrayList<>(part.notes().size());
        for (Note note : part.notes()) {
            notes.add(Notes.inHand(note, Hand.LEFT));
        }
        return with(part, notes);
    }

    private static Part with(Part part, List<Note> notes) {
        return new Part(part.number(), part.name(), part.program(), part.drums(), notes, part.events());
    }
}
