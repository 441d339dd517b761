package dev.colla.notation.transcribe;

import dev.colla.notation.print.NoteValue;
import dev.colla.notation.print.SpelledPitch;
import dev.colla.score.Note;
import dev.colla.score.xml.XmlElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the signs of a transcribed note: its ornament, tremolo or arpeggio. */
final class StemSigns {
    private static final List<String> ACCIDENTALS = List.of("flat", "natural", "sharp");

    private StemSigns() {}

    /**
     * Adds them to one head of a note.
     *
     * @param neighbour the spelling of a trill's upper note, where that needs an accidental
     * @param opens whether it is the note's first head, and not one that is tied to it
     */
    static void write(XmlElement head, Note note, @Nullable SpelledPitch neighbour, boolean opens) {
        if (opens && note.rolled()) {
            head.ensure("notations").add("arpeggiate");
        }
        String sign = switch (note.ornament().kind()) {
            case TRILL -> "trill-mark";
            case MORDENT -> "mordent";
            case INVERTED_MORDENT -> "inverted-mordent";
            case TURN -> "turn";
            case INVERTED_TURN -> "inverted-turn";
            default -> "";
        };
        if (opens && !sign.isEmpty()) {
            ornaments(head).add(sign);
            if (neighbour != null && Math.abs(neighbour.alter()) <= 1) {
                ornaments(head).add("accidental-mark").setText(ACCIDENTALS.get(neighbour.alter() + 1));
            }
        }
    }

    /** A trill that is tied on has a line up to its last head. */
    static void trillLine(XmlElement head, String type) {
        ornaments(head).add("wavy-line").set("type", type).set("number", 1);
    }

    /** Strokes through a stem, or between two: those that the note's own flags leave of a thirty-second's three. */
    static void tremolo(XmlElement head, String type, NoteValue value, double strokeQuarters) {
        int beams = strokeQuarters > 0.19 ? 2 : 3;
        int flags = Math.max(0, Integer.numberOfTrailingZeros(Math.max(1, NoteValue.QUARTER / value.plainTicks())));
        ornaments(head).add("tremolo").set("type", type).setText(Integer.toString(Math.max(1, beams - flags)));
    }

    private static XmlElement ornaments(XmlElement head) {
        return head.ensure("notations").ensure("ornaments");
    }
}
