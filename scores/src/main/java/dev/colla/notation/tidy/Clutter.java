package dev.colla.notation.tidy;

import dev.colla.notation.print.PrintedBar;
import dev.colla.notation.print.PrintedChord;
import dev.colla.notation.print.PrintedPart;
import dev.colla.score.xml.XmlElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Removes what a file holds for playback or analysis, and which an engraver would draw or leave room for. */
public final class Clutter {
    private static final Pattern NO_CHORD = Pattern.compile("(?i)n\\.? ?c\\.?");

    private Clutter() {}

    public static void remove(PrintedPart part) {
        for (PrintedBar bar : part.bars()) {
            for (XmlElement direction : bar.node().all("direction")) {
                for (XmlElement type : direction.all("direction-type")) {
                    type.children()
                            .removeIf(sign -> sign.isHidden()
                                    || (sign.is("words") && sign.text().isBlank()));
                }
                direction
                        .children()
                        .removeIf(type ->
                                type.is("direction-type") && type.children().isEmpty());
            }
            bar.node().children().removeIf(Clutter::showsNothing);
            for (List<PrintedChord> voice : bar.voices()) {
                if (voice.stream().allMatch(Clutter::isUnseen) && bar.voices().size() > 1) {
                    voice.forEach(chord -> bar.node().children().removeAll(chord.notes()));
                }
            }
            for (XmlElement note : bar.notes()) {
                note.children().removeIf(child -> child.isHidden() && child.is("lyric"));
                note.all("notations").stream().filter(XmlElement::isHidden).forEach(Clutter::keepOnlyTuplets);
            }
        }
        dropLooseEndings(part);
        dropDoubledClefs(part);
        partWords(part);
        part.reread();
    }

    private static boolean showsNothing(XmlElement child) {
        return switch (child.name) {
            case "direction" -> !child.has("direction-type");
            // Analysts keep their labels in chord symbols of no kind.
            case "harmony" ->
                child.isHidden()
                        || (child.text("kind").equals("none")
                                && !NO_CHORD.matcher(child.child("kind").attribute("text"))
                                        .matches());
            default -> false;
        };
    }

    /** A hidden tuplet still groups its notes. */
    private static void keepOnlyTuplets(XmlElement notations) {
        notations.unset("print-object");
        notations.children().removeIf(sign -> !sign.is("tuplet"));
        notations.children().forEach(tuplet -> tuplet.set("bracket", "no").set("show-number", "none"));
    }

    /** Of two clefs with no note of their staff between them only the later counts, and one that changes nothing does not. */
    private static void dropDoubledClefs(PrintedPart part) {
        Map<String, XmlElement> latest = new HashMap<>();
        Map<String, Runnable> unread = new HashMap<>();
        for (PrintedBar bar : part.bars()) {
            for (XmlElement child : bar.node().children()) {
                if (child.is("note")) {
                    unread.remove(Integer.toString(PrintedChord.staff(child)));
                }
                for (XmlElement clef : child.is("attributes") ? child.all("clef") : List.<XmlElement>of()) {
                    String staff = clef.attribute("number").isEmpty() ? "1" : clef.attribute("number");
                    XmlElement before = latest.put(staff, clef);
                    // Within a bar, a later voice may still have notes under the earlier clef.
                    Runnable drop = unread.put(staff, () -> child.children().remove(clef));
                    boolean same = before != null
                            && Stream.of("sign", "line", "clef-octave-change")
                                    .allMatch(name -> before.text(name).equals(clef.text(name)));
                    if (drop != null && child.tick() <= 0 && !same) {
                        drop.run();
                    } else if (same && child.tick() <= 0) {
                        child.children().remove(clef);
                        unread.compute(staff, (key, own) -> drop);
                    }
                    if (child.tick() > 0 && child.tick() < bar.ticks()) {
                        unread.remove(staff);
                    }
                }
            }
        }
    }

    /** One with no head or stem may still be there to end a tie. */
    private static boolean isUnseen(PrintedChord chord) {
        return chord.isHidden()
                || chord.notes().stream()
                        .allMatch(note -> note.text("notehead").equals("none")
                                && note.text("stem").equals("none")
                                && !note.has("notations"));
    }

    /** The end of an ending that never began makes the engraver crash. */
    private static void dropLooseEndings(PrintedPart part) {
        boolean open = false;
        for (PrintedBar bar : part.bars()) {
            for (XmlElement barline : bar.node().all("barline")) {
                boolean starts = barline.child("ending").attribute("type").equals("start");
                if (barline.has("ending") && !starts && !open) {
                    barline.remove("ending");
                }
                open = barline.has("ending") ? starts : open;
            }
        }
    }

    /** The engraver sets all signs of one height on one row, even on top of each other. So no words share a height. */
    private static void partWords(PrintedPart part) {
        int count = 0;
        for (PrintedBar bar : part.bars()) {
            for (XmlElement words : bar.node().all("direction", "direction-type", "words")) {
                words.set("default-y", -1 - count++ % 100);
            }
        }
    }
}
