package dev.colla.notation.print;

import dev.colla.score.xml.XmlElement;
import java.util.List;

/** Writes parts as a document for the engraver. */
public final class MusicXmlWriter {
    private MusicXmlWriter() {}

    /** A partwise document. */
    public static String write(List<PrintedPart> parts) {
        XmlElement root = new XmlElement("score-partwise").set("version", "4.0");
        XmlElement list = root.add("part-list");
        for (PrintedPart part : parts) {
            String id = "P" + list.children().size();
            XmlElement entry = list.add("score-part").set("id", id);
            // Among two or three staves a name tells nothing, and it would take room from the music.
            entry.put("part-name", parts.size() > 2 ? part.name() : "");
            XmlElement written = root.add("part").set("id", id);
            part.opening().children().add(0, new XmlElement("divisions").setText(Integer.toString(NoteValue.QUARTER)));
            part.bars().forEach(bar -> written.children().add(withMoves(bar.node())));
        }
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        root.write(out);
        return out.toString();
    }

    /** MusicXML has no places, only moves from the end of one element to the start of the next. */
    private static XmlElement withMoves(XmlElement measure) {
        List<XmlElement> placed = List.copyOf(measure.children());
        measure.children().clear();
        int at = 0;
        for (XmlElement child : placed) {
            if (!child.has("chord")) {
                int move = child.tick() < 0 ? 0 : child.tick() - at;
                if (move != 0) {
                    measure.add(move < 0 ? "backup" : "forward").put("duration", Math.abs(move));
                }
                at += move + (child.is("note") || child.is("forward") ? PrintedChord.ticks(child) : 0);
            }
            measure.children().add(child);
        }
        return measure;
    }
}
