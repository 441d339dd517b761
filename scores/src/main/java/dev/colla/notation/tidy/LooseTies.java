package dev.colla.notation.tidy;

import dev.colla.notation.print.PrintedBar;
import dev.colla.notation.print.PrintedChord;
import dev.colla.notation.print.PrintedPart;
import dev.colla.notation.print.SpelledPitch;
import dev.colla.score.xml.XmlElement;
import java.util.List;

/** A tie with no end nearby is drawn short. The engraver would run it on to the next tied note of its pitch, pages away. */
public final class LooseTies {
    private LooseTies() {}

    public static void shorten(PrintedPart part) {
        List<PrintedBar> bars = part.bars();
        for (PrintedBar bar : bars) {
            for (PrintedChord chord : bar.chords()) {
                for (XmlElement note : chord.notes()) {
                    if (!PrintedChord.isTied(note, "start") || !note.has("pitch")) {
                        continue;
                    }
                    int line = SpelledPitch.of(note.child("pitch")).degree();
                    boolean ends = endsIn(bar, chord.end() - chord.ticks() / 2, line)
                            || (bar.index() + 1 < bars.size() && endsIn(bars.get(bar.index() + 1), 0, line));
                    if (!ends) {
                        note.all("notations", "tied").stream()
                                .filter(tie -> tie.attribute("type").equals("start"))
                                .forEach(tie -> tie.set("type", "let-ring"));
                    }
                }
            }
        }
    }

    private static boolean endsIn(PrintedBar bar, int from, int line) {
        return bar.chords().stream()
                .filter(chord -> chord.start() >= from)
                .flatMap(chord -> chord.notes().stream())
                .anyMatch(note ->
                        SpelledPitch.of(note.child("pitch")).degree() == line && PrintedChord.isTied(note, "stop"));
    }
}
