package dev.colla.notation.tidy;

import dev.colla.notation.print.PrintedBar;
import dev.colla.notation.print.PrintedChord;
import dev.colla.notation.print.PrintedPart;
import dev.colla.notation.print.SpelledPitch;
import dev.colla.score.xml.XmlElement;
import java.util.IntSummaryStatistics;
import java.util.function.Predicate;

/**
 * Moves a rest off the heads of another voice. Notation programs shift such a rest sideways, which MusicXML does not
 * record, and the engraver draws it exactly at the height that the file gives.
 */
public final class Rests {
    /** Steps of the scale between a rest's middle and a head. */
    private static final int CLEARANCE = 5;

    private Rests() {}

    public static void clear(PrintedPart part) {
        for (PrintedBar bar : part.bars()) {
            for (PrintedChord chord : bar.chords()) {
                if (chord.first().child("rest").has("display-step")) {
                    clear(chord, bar);
                }
            }
        }
    }

    private static void clear(PrintedChord rest, PrintedBar bar) {
        XmlElement shown = rest.first().child("rest");
        int degree = SpelledPitch.of(new XmlElement("pitch")
                        .put("step", shown.text("display-step"))
                        .put("octave", shown.text("display-octave")))
                .degree();
        IntSummaryStatistics heads = degrees(
                bar,
                rest,
                other -> other.start() == rest.start() && !other.voice().equals(rest.voice()));
        if (heads.getCount() == 0
                || degree >= heads.getMax() + CLEARANCE - 1
                || degree <= heads.getMin() - CLEARANCE + 1) {
            return;
        }
        IntSummaryStatistics own = degrees(bar, rest, other -> other.voice().equals(rest.voice()));
        boolean above = (own.getCount() == 0 ? degree : own.getAverage()) > heads.getAverage();
        int moved = above ? heads.getMax() + CLEARANCE : heads.getMin() - CLEARANCE;
        // By whole spaces, so that a rest which hangs from a line still does.
        moved += Math.floorMod(moved - degree, 2) * (above ? 1 : -1);
        shown.put("display-step", "CDEFGAB".charAt(Math.floorMod(moved, 7)))
                .put("display-octave", Math.floorDiv(moved, 7));
    }

    /** Of the heads on a rest's staff. */
    private static IntSummaryStatistics degrees(PrintedBar bar, PrintedChord rest, Predicate<PrintedChord> wanted) {
        return bar.chords().stream()
                .filter(chord -> !chord.isGrace() && wanted.test(chord))
                .flatMap(chord -> chord.notes().stream())
                .filter(note -> note.has("pitch")
                        && !note.isHidden()
                        && PrintedChord.staff(note) == PrintedChord.staff(rest.first()))
                .mapToInt(note -> SpelledPitch.of(note.child("pitch")).degree())
                .summaryStatistics();
    }
}
