package dev.colla.score.musicxml;

import dev.colla.score.xml.XmlElement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * What one part prints, kept by its reader for the engraver: without the file's own page layout, playback, links and
 * pictures. Each element has its {@linkplain XmlElement#tick() place in the bar}, and lengths are in ticks, so nobody
 * need follow the file's divisions and backups again. Immutable once the score is built.
 */
public final class PartPrint {
    /** Ticks in a quarter note: a whole number of 256th notes, triplets, quintuplets and septuplets. */
    public static final int QUARTER = 64 * 9 * 5 * 7;

    private static final Set<String> UNPRINTED = Set.of(("sound image link bookmark listen listening play instrument"
                    + " footnote level multiple-rest part-symbol staff-size other-direction other-notation divisions")
            .split(" ", -1));

    /** All other attributes are dropped, so that no colour, font, position or address reaches the engraver. */
    private static final Set<String> ATTRIBUTES = Set.of(("type number placement orientation print-object measure slash"
                    + " symbol location direction times bracket show-number show-type line line-type line-end sign size"
                    + " text parentheses font-style font-weight filled implicit after-barline long form above"
                    + " use-symbols niente")
            .split(" ", -1));

    private static final int LONGEST_TEXT = 200;

    private final SharedBars shared;
    private final List<XmlElement> bars = new ArrayList<>();
    private final SortedSet<Integer> numbers = new TreeSet<>();
    /** Most texts are a few digits or words, over and over. */
    private final Map<String, String> texts = new HashMap<>();

    PartPrint(SharedBars shared) {
        this.shared = shared;
    }

    /** Copies of its first bars, which the caller may change. */
    public List<XmlElement> bars(int count) {
        return bars.stream().limit(count).map(XmlElement::copy).toList();
    }

    /** The numbers of the model's parts that it shows. */
    public Set<Integer> numbers() {
        return Collections.unmodifiableSet(numbers);
    }

    /** Adds an element to a bar, and returns what was kept of it. */
    XmlElement keep(XmlElement source, WrittenBar bar, double offsetQuarters, double divisions) {
        XmlElement kept = printed(source).at(ticks(offsetQuarters));
        if (kept.has("offset")) {
            kept.put("offset", ticks(kept.numberOr("offset", 0) / divisions));
        }
        bar(bar.index).children().add(kept);
        return kept;
    }

    /** Lengths are the differences of rounded places, so that rounding never adds up. */
    void setSpan(XmlElement kept, double offsetQuarters, double lengthQuarters) {
        kept.at(ticks(offsetQuarters));
        if (!kept.has("grace")) {
            kept.put("duration", once(Integer.toString(ticks(offsetQuarters + lengthQuarters) - kept.tick())));
        }
    }

    /** A bar by index, made if it is new. */
    XmlElement bar(int index) {
        while (bars.size() <= index) {
            shared.printedElements++;
            bars.add(new XmlElement("measure"));
        }
        return bars.get(index);
    }

    /** Names each head that is drawn, once the model's notes are made. Tied notes and unisons share a note. */
    void nameHeads(List<WrittenNote> notes, int ownNumber) {
        Set<String> given = new HashSet<>();
        int others = 0;
        for (WrittenNote note : notes) {
            WrittenNote struck = note;
            while (struck.joinedTo != null) {
                struck = struck.joinedTo;
            }
            XmlElement head = note.head;
            if (head == null || struck.noteIndex < 0) {
                continue;
            }
            numbers.add(struck.partIndex + 1);
            String id = Edition.headId(struck.partIndex + 1, struck.noteIndex);
            if (!head.isHidden() && !head.text("notehead").equals("none")) {
                head.set("id", struck.quarter >= note.quarter && given.add(id) ? id : id + "-" + ++others);
            }
        }
        if (numbers.isEmpty()) {
            numbers.add(ownNumber);
        }
        texts.clear();
    }

    private XmlElement printed(XmlElement source) {
        XmlElement kept = new XmlElement(source.name);
        shared.printedElements++;
        List<String> attributes = source.attributes();
        for (int i = 0; i < attributes.size(); i += 2) {
            if (ATTRIBUTES.contains(attributes.get(i))) {
                shared.printedElements++;
                kept.set(attributes.get(i), once(attributes.get(i + 1).strip()));
            }
        }
        if (source.isLeaf()) {
            return kept.setText(once(source.text()));
        }
        for (XmlElement child : source.children()) {
            if (!UNPRINTED.contains(child.name) && child.name.indexOf(':') < 0) {
                kept.children().add(printed(child));
            }
        }
        return kept;
    }

    private String once(String text) {
        String cut =
                text.length() <= LONGEST_TEXT ? text : text.substring(0, text.offsetByCodePoints(LONGEST_TEXT, -1));
        return Objects.requireNonNullElse(texts.putIfAbsent(cut, cut), cut);
    }

    private static int ticks(double quarters) {
        return (int) Math.round(quarters * QUARTER);
    }
}
