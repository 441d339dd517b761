package dev.colla.notation.print;

import dev.colla.score.xml.XmlElement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One part's bar.
 *
 * @param node its {@code measure} element
 * @param chords in the file's order
 * @param signs those in force at its end
 */
public record PrintedBar(int index, XmlElement node, List<PrintedChord> chords, StaffSigns signs) {
    /** Each voice's chords, in the file's order. */
    public Collection<List<PrintedChord>> voices() {
        Map<String, List<PrintedChord>> voices = new LinkedHashMap<>();
        for (PrintedChord chord : chords) {
            voices.computeIfAbsent(chord.voice(), voice -> new ArrayList<>()).add(chord);
        }
        return voices.values();
    }

    /** Every note and rest. */
    public List<XmlElement> notes() {
        return node.all("note");
    }

    public boolean isSilent() {
        return chords.stream().allMatch(PrintedChord::isRest);
    }

    /** How far its notes and rests reach. */
    public int ticks() {
        return chords.stream().mapToInt(PrintedChord::end).max().orElse(0);
    }

    /** Adds a rest that fills a staff of a {@code measure} element, from its start. */
    public static void addRest(XmlElement measure, int staff, int ticks) {
        XmlElement rest = measure.add("note").at(0);
        rest.add("rest").set("measure", "yes");
        rest.put("duration", ticks).put("voice", "rest" + staff).put("staff", staff);
    }
}
