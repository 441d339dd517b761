package dev.colla.notation.tidy;

import dev.colla.notation.print.PrintedPart;
import dev.colla.score.xml.XmlElement;
import java.util.List;

/** Tempo marks, rehearsal letters and repeat signs stand over a score's top part alone, but are meant for everyone. */
public final class SharedSigns {
    private SharedSigns() {}

    /** Moves them to the part that takes the top one's place, unless it has words of its own in that bar. */
    public static void move(PrintedPart top, PrintedPart heir) {
        for (int bar = 0; bar < Math.min(top.bars().size(), heir.bars().size()); bar++) {
            XmlElement from = top.bars().get(bar).node();
            XmlElement to = heir.bars().get(bar).node();
            boolean early = true;
            boolean hasOwn = to.all("direction").stream().anyMatch(SharedSigns::isShared);
            for (XmlElement child : from.children()) {
                early &= !child.has("duration");
                if (child.is("direction") && isShared(child) && !hasOwn) {
                    child.at(-1).put("staff", 1).remove("offset");
                    int start = to.children().get(0).is("attributes") ? 1 : 0;
                    to.children().add(early ? start : to.children().size(), child);
                }
            }
            if (!from.all("barline", "ending").isEmpty()) {
                to.remove("barline");
                for (XmlElement barline : from.all("barline")) {
                    to.children().add(barline.at(-1));
                }
            }
        }
    }

    private static boolean isShared(XmlElement direction) {
        return direction.all("direction-type").stream()
                .flatMap(type -> type.children().stream())
                .anyMatch(
                        sign -> List.of("metronome", "rehearsal", "segno", "coda")
                                        .contains(sign.name)
                                || (sign.is("words")
                                        && (sign.attribute("font-weight").equals("bold")
                                                || sign.text()
                                                        .matches(
                                                                "(?is).*(tempo|\\brit|rall|accel|fine|d\\. ?[cs]\\.|coda|capo|segno).*"))));
    }
}
