package dev.colla.notation.print;

import dev.colla.score.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** One part of a document, on one or more staves. Every note has its place, its length in ticks and a numbered voice. */
public final class PrintedPart {
    static final int MOST_STAVES = 8;

    private final String name;
    private final List<XmlElement> measures;
    private final SortedSet<Integer> numbers = new TreeSet<>();
    private final Map<String, Integer> voices = new HashMap<>();
    private List<PrintedBar> bars = List.of();
    private StaffSigns signs = StaffSigns.NONE;

    /** Takes over the bars' elements, of which there is at least one. */
    public PrintedPart(String name, List<XmlElement> measures) {
        this.name = name;
        this.measures = new ArrayList<>(measures);
        reread();
    }

    public String name() {
        return name;
    }

    public List<PrintedBar> bars() {
        return bars;
    }

    /** The numbers of the model's parts that it shows. The set itself, not a copy. */
    public SortedSet<Integer> numbers() {
        return numbers;
    }

    /** Every note and rest. */
    public List<XmlElement> notes() {
        List<XmlElement> notes = new ArrayList<>();
        measures.forEach(measure -> notes.addAll(measure.all("note")));
        return notes;
    }

    /** The {@code attributes} element that the part starts with. */
    public XmlElement opening() {
        List<XmlElement> children = measures.get(0).children();
        if (children.isEmpty() || !children.get(0).is("attributes")) {
            children.add(0, new XmlElement("attributes"));
        }
        return children.get(0);
    }

    public int staves() {
        return (int) opening().numberOr("staves", 1);
    }

    /** Adds empty bars until it has so many. */
    public void lengthen(int count) {
        if (measures.size() < count) {
            while (measures.size() < count) {
                measures.add(new XmlElement("measure"));
            }
            reread();
        }
    }

    /** Brings {@link #bars()} up to date after notes or signs have been added or removed. */
    public void reread() {
        signs = StaffSigns.NONE;
        List<PrintedBar> read = new ArrayList<>();
        for (XmlElement measure : measures) {
            List<PrintedChord> chords = chords(measure);
            read.add(new PrintedBar(read.size(), measure, chords, signs));
        }
        bars = read;
    }

    private List<PrintedChord> chords(XmlElement measure) {
        List<PrintedChord> chords = new ArrayList<>();
        for (XmlElement child : measure.children()) {
            PrintedChord last = chords.isEmpty() ? null : chords.get(chords.size() - 1);
            if (child.is("attributes")) {
                child.children().forEach(sign -> signs = signs.after(sign));
            } else if (child.is("note") && child.has("chord") && last != null && !last.isRest()) {
                last.notes().add(child.put("voice", last.voice()));
            } else if (child.is("note")) {
                child.remove("chord");
                child.put("voice", voice(child));
                chords.add(new PrintedChord(
                        new ArrayList<>(List.of(child)), child.tick(), PrintedChord.ticks(child), signs));
            }
        }
        return chords;
    }

    /** The engraver takes only numbers for voices. Those that are named, or not given, come after the usual ones. */
    private int voice(XmlElement note) {
        String given = note.text("voice");
        double number = XmlElement.parse(given, 0);
        return number >= 1 && number < 1000
                ? (int) number
                : voices.computeIfAbsent(given + " " + PrintedChord.staff(note), unseen -> 100 + voices.size());
    }
}
