package dev.colla.notation.print;

import dev.colla.score.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;

/**
 * The notes on one stem, or a rest.
 *
 * @param notes its elements, at least one
 * @param start ticks from the start of its bar
 * @param ticks its length, which is 0 for a grace note
 * @param signs what is in force where it stands
 */
public record PrintedChord(List<XmlElement> notes, int start, int ticks, StaffSigns signs) {
    public XmlElement first() {
        return notes.get(0);
    }

    public int end() {
        return start + ticks;
    }

    public String voice() {
        return first().text("voice");
    }

    public boolean isRest() {
        return first().has("rest");
    }

    public boolean isGrace() {
        return first().has("grace");
    }

    public boolean isHidden() {
        return notes.stream().allMatch(XmlElement::isHidden);
    }

    /** Whether its value has a flag, and so can be beamed. */
    public boolean hasFlag() {
        return NoteValue.of(first())
                .filter(value -> value.plainTicks() < NoteValue.QUARTER)
                .isPresent();
    }

    /** The signs of one kind, such as slurs, on any of its notes. */
    public List<XmlElement> notations(String name) {
        List<XmlElement> found = new ArrayList<>();
        notes.forEach(note -> found.addAll(note.all("notations", name)));
        return found;
    }

    /** The number, from 1, of the staff that a note or a direction stands on. */
    public static int staff(XmlElement node) {
        return (int) Math.max(1, Math.min(PrintedPart.MOST_STAVES, node.numberOr("staff", 1)));
    }

    /** Whether a tie starts or stops, as {@code type} says, on a note. */
    public static boolean isTied(XmlElement note, String type) {
        List<XmlElement> ties = note.all("tie");
        ties.addAll(note.all("notations", "tied"));
        return ties.stream().anyMatch(tie -> tie.attribute("type").equals(type));
    }

    /** The length of a note, a rest or a space. */
    static int ticks(XmlElement timed) {
        return timed.has("grace") ? 0 : (int) timed.numberOr("duration", 0);
    }
}
