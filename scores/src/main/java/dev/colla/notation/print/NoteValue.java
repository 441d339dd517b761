package dev.colla.notation.print;

import dev.colla.score.musicxml.PartPrint;
import dev.colla.score.xml.XmlElement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A length that one note head can have.
 *
 * @param type its name in MusicXML
 * @param plainTicks its length without dots
 */
public record NoteValue(String type, int plainTicks, int dots) {
    /** Ticks in a quarter note. */
    public static final int QUARTER = PartPrint.QUARTER;

    /** Every plain length is a multiple of this. */
    public static final int SHORTEST = QUARTER / 64;

    /** From the longest to the shortest. */
    public static final List<NoteValue> ALL = all();

    private static List<NoteValue> all() {
        List<NoteValue> values = new ArrayList<>();
        int ticks = 16 * QUARTER;
        for (String type : "long breve whole half quarter eighth 16th 32nd 64th 128th 256th".split(" ", -1)) {
            for (int dots = 0; dots <= 2 && ticks >> dots >= SHORTEST; dots++) {
                values.add(new NoteValue(type, ticks, dots));
            }
            ticks /= 2;
        }
        values.sort(Comparator.comparingInt(value -> -value.ticks()));
        return List.copyOf(values);
    }

    /** The value that a note is drawn with, if it names one. */
    public static Optional<NoteValue> of(XmlElement note) {
        String type = note.text("type");
        for (NoteValue value : ALL) {
            if (value.type.equals(type)) {
                return Optional.of(
                        new NoteValue(type, value.plainTicks, note.all("dot").size()));
            }
        }
        return Optional.empty();
    }

    /** The longest value that is no longer than this, give or take an exporter's rounding. */
    public static NoteValue within(double ticks) {
        return ALL.stream()
                .filter(value -> value.ticks() <= ticks * 1.01)
                .findFirst()
                .orElse(ALL.get(ALL.size() - 1));
    }

    public int ticks() {
        return 2 * plainTicks - (plainTicks >> Math.min(dots, 8));
    }

    public void writeTo(XmlElement note) {
        note.put("type", type).remove("dot");
        for (int i = 0; i < dots; i++) {
            note.add("dot");
        }
    }
}
