package dev.colla.notation.print;

import dev.colla.score.xml.XmlCursor;
import dev.colla.score.xml.XmlElement;
import dev.colla.score.xml.XmlText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Reads and writes whole documents. Reading leaves out the file's own page layout, playback, links and pictures. */
public final class PrintedScores {
    private static final Set<String> UNREAD = Set.of(("print defaults credit identification work sound image link"
                    + " bookmark listen listening play grouping score-instrument midi-instrument midi-device instrument"
                    + " part-group footnote level part-name-display part-abbreviation-display multiple-rest"
                    + " part-symbol staff-size other-direction other-notation")
            .split(" ", -1));

    /** All other attributes are dropped, so that no colour, font, position or address reaches the engraver. */
    private static final Set<String> ATTRIBUTES = Set.of(("type number placement orientation print-object measure slash"
                    + " symbol location direction times bracket show-number show-type line line-type line-end sign size"
                    + " text parentheses font-style font-weight filled implicit after-barline long form above"
                    + " use-symbols niente")
            .split(" ", -1));

    private static final int LONGEST_TEXT = 200;

    /** The attribute that gives each note's rank among all the document's, from 0. */
    public static final String ORDINAL = "ordinal";

    private final XmlCursor in;
    private final int bars;
    private int notes;

    private PrintedScores(XmlCursor in, int bars) {
        this.in = in;
        this.bars = bars;
    }

    /** The parts of a document that the score reader has accepted, as far as its first {@code bars} bars. */
    public static List<PrintedPart> read(byte[] file, int bars) {
        XmlCursor in = new XmlCursor(XmlText.of(file));
        in.nextChild();
        return parts(new PrintedScores(in, bars).container());
    }

    /** A partwise document. */
    public static String write(List<PrintedPart> parts) {
        XmlNode root = new XmlNode("score-partwise").set("version", "4.0");
        XmlNode list = root.add("part-list");
        for (PrintedPart part : parts) {
            String id = "P" + list.children().size();
            XmlNode entry = list.add("score-part").set("id", id);
            // Among two or three staves a name tells nothing, and it would take room from the music.
            entry.put("part-name", parts.size() > 2 ? part.name() : "");
            XmlNode written = root.add("part").set("id", id);
            part.bars().forEach(bar -> written.children().add(bar.node()));
        }
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        root.write(out);
        return out.toString();
    }

    /** The root, a part or a measure. These are walked, and whatever else they hold is read whole. */
    private XmlNode container() {
        XmlNode node = copy(in.tag());
        for (int measures = 0; in.nextChild(); ) {
            String name = in.name();
            if (UNREAD.contains(name) || (name.equals("measure") && measures++ >= bars)) {
                skip();
            } else if (name.equals("part") || name.equals("measure") || name.equals("part-list")) {
                node.children().add(container());
            } else if (name.equals("note")) {
                node.children().add(copy(in.read()).set(ORDINAL, notes++));
            } else {
                node.children().add(copy(in.read()));
            }
        }
        return node;
    }

    private void skip() {
        notes += in.name().equals("note") ? 1 : 0;
        while (in.nextChild()) {
            skip();
        }
    }

    private static XmlNode copy(XmlElement element) {
        XmlNode node = new XmlNode(element.name);
        List<String> attributes = element.attributes();
        for (int i = 0; i < attributes.size(); i += 2) {
            String name = attributes.get(i);
            if (ATTRIBUTES.contains(name) || (name.equals("id") && (node.is("part") || node.is("score-part")))) {
                node.set(name, shortened(attributes.get(i + 1).strip()));
            }
        }
        for (XmlElement child : element.children()) {
            if (!UNREAD.contains(child.name) && child.name.indexOf(':') < 0) {
                node.children().add(copy(child));
            }
        }
        return node.setText(element.children().isEmpty() ? shortened(element.text()) : "");
    }

    private static String shortened(String text) {
        return text.length() <= LONGEST_TEXT ? text : text.substring(0, text.offsetByCodePoints(LONGEST_TEXT, -1));
    }

    private static List<PrintedPart> parts(XmlNode root) {
        List<XmlNode> written = root.has("measure") ? partwise(root) : root.all("part");
        List<XmlNode> entries = root.all("part-list", "score-part");
        List<String> ids = entries.stream().map(entry -> entry.attribute("id")).toList();
        if (written.stream().allMatch(part -> ids.contains(part.attribute("id")))) {
            written.sort(Comparator.comparingInt(part -> ids.indexOf(part.attribute("id"))));
        }
        List<PrintedPart> parts = new ArrayList<>();
        for (XmlNode part : written) {
            int entry = ids.indexOf(part.attribute("id"));
            if (part.has("measure")) {
                String name = entry < 0 ? "" : entries.get(entry).text("part-name");
                parts.add(new PrintedPart(name, part.all("measure")));
            }
        }
        return parts;
    }

    private static List<XmlNode> partwise(XmlNode timewise) {
        List<XmlNode> parts = new ArrayList<>();
        List<XmlNode> measures = timewise.all("measure");
        for (int bar = 0; bar < measures.size(); bar++) {
            for (XmlNode content : measures.get(bar).all("part")) {
                String id = content.attribute("id");
                int index = bar;
                XmlNode part = parts.stream()
                        .filter(each -> each.attribute("id").equals(id)
                                && each.children().size() <= index)
                        .findFirst()
                        .orElseGet(() -> new XmlNode("part").set("id", id));
                if (part.children().isEmpty()) {
                    parts.add(part);
                }
                while (part.children().size() < bar) {
                    part.add("measure");
                }
                part.add("measure").children().addAll(content.children());
            }
        }
        return parts;
    }
}
