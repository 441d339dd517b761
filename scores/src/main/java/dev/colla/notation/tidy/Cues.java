package dev.colla.notation.tidy;

import dev.colla.notation.print.PrintedBar;
import dev.colla.notation.print.PrintedPart;
import dev.colla.notation.print.StaffSigns;
import dev.colla.notation.transcribe.ScoreNote;
import dev.colla.notation.transcribe.Transcriber;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.xml.XmlElement;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Writes long rests as a printed part does: counted, and with another part's tune in small notes before the entry. */
public final class Cues {
    /** The voice that they are in, which no file uses. */
    static final String VOICE = "99";

    private static final int CUED_BARS = 3;
    private static final int SHORTEST_COUNTED_REST = 3;

    private final List<PrintedPart> shown;
    private final Score score;
    private final List<Part> hidden;
    private final Transcriber transcriber;

    /** The bars in which a shown part has notes. One with a repeat sign has, though none is written in it. */
    private final BitSet sounding = new BitSet();

    public Cues(List<PrintedPart> shown, Score score, Transcriber transcriber) {
        this.shown = shown;
        this.score = score;
        this.transcriber = transcriber;
        for (PrintedPart part : shown) {
            part.numbers().stream()
                    .filter(number -> number <= score.parts().size())
                    .flatMap(number -> score.parts().get(number - 1).notes().stream())
                    .forEach(note -> sounding.set(note.measure()));
        }
        hidden = score.parts().stream()
                .filter(part -> !part.drums()
                        && !part.fromChordSymbols()
                        && shown.stream().noneMatch(each -> each.numbers().contains(part.number())))
                .toList();
    }

    /** Does nothing where no part is hidden. */
    public void add() {
        if (hidden.isEmpty()) {
            return;
        }
        int bars = Math.min(shown.get(0).bars().size(), score.measures().size());
        for (int from = 0, to = 0; from < bars; from = ++to) {
            while (to < bars && isSilent(to)) {
                to++;
            }
            int cued = to < bars && to > from ? cue(Math.max(from, to - CUED_BARS), to) : to;
            count(from, cued);
        }
        shown.forEach(PrintedPart::reread);
    }

    private boolean isSilent(int bar) {
        return !sounding.get(bar)
                && shown.stream().allMatch(part -> part.bars().get(bar).isSilent());
    }

    /** Returns the first bar that now has a cue, or {@code to}. */
    private int cue(int from, int to) {
        Optional<Part> leader = hidden.stream()
                .filter(part -> !notes(part, from, to).isEmpty())
                .max(Comparator.comparingDouble(part -> prominence(notes(part, from, to), to)));
        if (leader.isEmpty()) {
            return to;
        }
        List<ScoreNote> notes = notes(leader.get(), from, to);
        int first = notes.get(0).note().measure();
        PrintedPart top = shown.get(0);
        List<XmlElement> measures = new ArrayList<>();
        for (PrintedBar bar : top.bars().subList(first, to)) {
            bar.node().children().removeIf(child -> child.has("duration") || child.is("note"));
            measures.add(bar.node());
        }
        XmlElement label = measures.get(0).add("direction").at(0).set("placement", "above");
        label.add("direction-type").put("words", leader.get().name());
        StaffSigns signs = top.bars().get(to - 1).signs();
        transcriber.writeTune(notes, first, measures, signs);
        for (PrintedBar bar : top.bars().subList(first, to)) {
            for (XmlElement note : bar.notes()) {
                note.put("voice", VOICE).children().add(0, new XmlElement("cue"));
            }
            for (int staff = 2; staff <= top.staves(); staff++) {
                PrintedBar.addRest(bar.node(), staff, bar.ticks());
            }
        }
        return first;
    }

    private static List<ScoreNote> notes(Part part, int from, int to) {
        return ScoreNote.of(part, from, to).stream()
                .filter(each -> each.note().grace() == 0)
                .toList();
    }

    /** What the ear follows is high and moves, and a cue must lead right up to the entry. */
    private double prominence(List<ScoreNote> notes, int entry) {
        double silence = score.measures().get(entry).quarter()
                - notes.get(notes.size() - 1).note().quarter();
        double pitch =
                notes.stream().mapToInt(each -> each.note().pitch()).average().orElse(0);
        long pitches =
                notes.stream().map(each -> each.note().pitch()).distinct().count();
        return pitch + 2 * Math.min(6, pitches) - 3 * silence;
    }

    /** A counted rest ends wherever there is something to read. */
    private void count(int from, int to) {
        for (int start = from, end; start < to; start = end) {
            end = start + 1;
            while (end < to && isBare(end) && !has(end - 1, "barline")) {
                end++;
            }
            if (end - start >= SHORTEST_COUNTED_REST) {
                for (PrintedPart part : shown) {
                    // The engraver reads no further in the bar than this sign.
                    XmlElement measure = part.bars().get(start).node();
                    measure.children().removeIf(child -> child.has("duration"));
                    measure.children().forEach(child -> child.at(-1));
                    measure.set("id", measure.attribute("id") + "x" + (end - start));
                    measure.add("attributes").add("measure-style").put("multiple-rest", end - start);
                }
            }
        }
    }

    private boolean isBare(int bar) {
        return !has(bar, "attributes") && !has(bar, "direction") && !has(bar, "barline") && !has(bar, "harmony");
    }

    private boolean has(int bar, String name) {
        return shown.stream().anyMatch(part -> part.bars().get(bar).node().has(name));
    }
}
