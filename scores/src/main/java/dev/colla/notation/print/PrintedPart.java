package dev.colla.notation.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** One part of a document, on one or more staves. Its durations are in ticks, and every note has a numbered voice. */
public final class PrintedPart {
    static final int MOST_STAVES = 8;

    private final String name;
    private final List<XmlNode> measures;
    private final SortedSet<Integer> numbers = new TreeSet<>();
    private final Map<String, Integer> voices = new HashMap<>();
    private List<PrintedBar> bars = List.of();
    private StaffSigns signs = StaffSigns.NONE;
    private double divisions = 1;

    /** Takes over the bars' elements, of which there is at least one. */
    public PrintedPart(String name, List<XmlNode> measures) {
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
    public List<XmlNode> notes() {
        List<XmlNode> notes = new ArrayList<>();
        measures.forEach(measure -> notes.addAll(measure.all("note")));
        return notes;
    }

    /** The {@code attributes} element that the part starts with. */
    public XmlNode opening() {
        List<XmlNode> children = measures.get(0).children();
        if (children.isEmpty() || !children.get(0).is("attributes")) {
            children.add(0, new XmlNode("attributes"));
        }
        return children.get(0);
    }

    public int staves() {
        return (int) opening().number("staves", 1);
    }

    /** Adds empty bars until it has so many. */
    public void lengthen(int count) {
        if (measures.size() < count) {
            while (measures.size() < count) {
                measures.add(new XmlNode("measure"));
            }
            reread();
        }
    }

    /** Brings {@link #bars()} up to date after notes or signs have been added or removed. */
    public void reread() {
        signs = StaffSigns.NONE;
        List<PrintedBar> read = new ArrayList<>();
        for (XmlNode measure : measures) {
            List<PrintedChord> chords = chords(measure);
            read.add(new PrintedBar(read.size(), measure, chords, signs));
        }
        bars = read;
        divisions = NoteValue.QUARTER;
        opening().children().add(0, new XmlNode("divisions").setText(Integer.toString(NoteValue.QUARTER)));
    }

    /** Lengths are the differences of rounded places, so that rounding never adds up. */
    private List<PrintedChord> chords(XmlNode measure) {
        List<PrintedChord> chords = new ArrayList<>();
        double at = 0;
        for (XmlNode child : measure.children()) {
            PrintedChord last = chords.isEmpty() ? null : chords.get(chords.size() - 1);
            if (child.is("attributes")) {
                divisions = Math.max(1e-3, child.number("divisions", divisions));
                child.remove("divisions");
                child.children().forEach(sign -> signs = signs.after(sign));
            } else if (child.is("note") && child.has("chord") && last != null && !last.isRest()) {
                last.notes().add(child.put("voice", last.voice()));
                if (!child.has("grace")) {
                    child.put("duration", Math.round(ticks(child)));
                }
            } else if (child.is("note") || child.is("forward") || child.is("backup")) {
                double next = Math.max(0, child.is("backup") ? at - ticks(child) : at + ticks(child));
                int ticks = (int) Math.abs(Math.round(next) - Math.round(at));
                if (!child.has("grace")) {
                    child.put("duration", ticks);
                }
                if (child.is("note")) {
                    child.remove("chord");
                    child.put("voice", voice(child));
                    chords.add(new PrintedChord(new ArrayList<>(List.of(child)), (int) Math.round(at), ticks, signs));
                } else {
                    child.remove("voice");
                }
                at = next;
            } else if (child.has("offset")) {
                child.put("offset", Math.round(child.number("offset", 0) * NoteValue.QUARTER / divisions));
            }
        }
        return chords;
    }

    private double ticks(XmlNode timed) {
        if (timed.has("grace")) {
            return 0;
        }
        if (!timed.text("duration").isEmpty()) {
            return timed.number("duration", 0) * NoteValue.QUARTER / divisions;
        }
        XmlNode ratio = timed.child("time-modification");
        return NoteValue.of(timed).map(NoteValue::ticks).orElse(0)
                * ratio.number("normal-notes", 1)
                / Math.max(1, ratio.number("actual-notes", 1));
    }

    /** The engraver takes only numbers for voices. Those that are named, or not given, come after the usual ones. */
    private int voice(XmlNode note) {
        String given = note.text("voice");
        double number = XmlNode.parse(given, 0);
        return number >= 1 && number < 1000
                ? (int) number
                : voices.computeIfAbsent(given + " " + PrintedChord.staff(note), unseen -> 100 + voices.size());
    }
}
