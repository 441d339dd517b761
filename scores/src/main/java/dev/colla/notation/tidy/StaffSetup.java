package dev.colla.notation.tidy;

import dev.colla.notation.print.NoteValue;
import dev.colla.notation.print.PrintedBar;
import dev.colla.notation.print.PrintedChord;
import dev.colla.notation.print.PrintedPart;
import dev.colla.notation.print.SpelledPitch;
import dev.colla.score.Measure;
import dev.colla.score.xml.XmlElement;
import java.util.List;

/** Gives a part all that an engraver takes for granted: its staves, a clef on each, a key, and every bar. */
public final class StaffSetup {
    private static final int SMALL_PERCENT = 68;
    private static final int MIDDLE_C = 60;

    private StaffSetup() {}

    /** Bars are numbered by their index, since the engraver joins the parts' bars by number. */
    public static void apply(PrintedPart part, List<Measure> measures) {
        part.lengthen(measures.size());
        XmlElement opening = gatherOpening(part);
        int staves = Math.max(
                Math.min(2, part.staves()),
                part.notes().stream().mapToInt(PrintedChord::staff).max().orElse(1));
        for (PrintedBar bar : part.bars()) {
            for (XmlElement attributes : bar.node().all("attributes")) {
                attributes.remove("staves");
                attributes.children().removeIf(sign -> XmlElement.parse(sign.attribute("number"), 1) > staves);
                attributes.all("staff-details").forEach(details -> details.unset("print-object"));
            }
            for (XmlElement child : bar.node().children()) {
                if (child.has("staff") || child.is("note")) {
                    child.put("staff", Math.min(staves, PrintedChord.staff(child)));
                }
            }
            bar.node().set("number", bar.index() + 1).set("id", "bar" + bar.index());
            if (bar.chords().isEmpty() && bar.index() < measures.size()) {
                int ticks = (int) Math.round(measures.get(bar.index()).lengthQuarters() * NoteValue.QUARTER);
                for (int staff = 1; staff <= staves; staff++) {
                    PrintedBar.addRest(bar.node(), staff, ticks);
                }
            }
        }
        opening.put("staves", staves);
        if (!opening.has("key")) {
            opening.add("key").put("fifths", 0);
        }
        for (int staff = 1; staff <= staves; staff++) {
            addClef(part, opening, staff);
        }
        part.reread();
    }

    /** Has the part's staves drawn small. */
    public static void shrink(PrintedPart part) {
        XmlElement opening = part.opening();
        for (int staff = 1; staff <= part.staves(); staff++) {
            XmlElement details = forStaff(opening, "staff-details", staff).stream()
                    .findFirst()
                    .orElseGet(() -> opening.add("staff-details"));
            details.set("number", staff).put("staff-size", SMALL_PERCENT);
        }
    }

    /** Joins the signs that stand before the first note. */
    private static XmlElement gatherOpening(PrintedPart part) {
        XmlElement opening = part.opening();
        List<XmlElement> children = part.bars().get(0).node().children();
        for (int i = 1;
                i < children.size()
                        && !children.get(i).has("duration")
                        && children.get(i).tick() <= 0;
                i++) {
            if (children.get(i).is("attributes")) {
                opening.children().addAll(children.remove(i--).children());
            }
        }
        return opening;
    }

    private static void addClef(PrintedPart part, XmlElement opening, int staff) {
        if (forStaff(opening, "clef", staff).isEmpty()) {
            double mean = part.notes().stream()
                    .filter(note -> note.has("pitch") && PrintedChord.staff(note) == staff)
                    .limit(16)
                    .mapToInt(note -> SpelledPitch.of(note.child("pitch")).key())
                    .average()
                    .orElse(MIDDLE_C);
            boolean bass = mean < MIDDLE_C;
            opening.add("clef")
                    .set("number", staff)
                    .put("sign", bass ? "F" : "G")
                    .put("line", bass ? 4 : 2);
        }
    }

    private static List<XmlElement> forStaff(XmlElement attributes, String name, int staff) {
        List<XmlElement> signs = attributes.all(name);
        signs.removeIf(sign -> XmlElement.parse(sign.attribute("number"), 1) != staff);
        return signs;
    }
}
