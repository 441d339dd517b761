package dev.colla.score.musicxml;

import dev.colla.score.Movement;
import dev.colla.score.read.Glossary;
import dev.colla.score.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;

/**
 * Finds where movements begin, which MusicXML does not say. A final bar line with a new heading is a beginning, and so
 * is a fresh numbering, unless a D.C. or D.S. shows that the music goes back across it.
 */
final class MovementFinder {
    private static final int MOST_SPACERS = 4;

    private final List<WrittenBar> bars;
    private final TreeSet<Integer> starts = new TreeSet<>();

    private MovementFinder(List<WrittenBar> bars) {
        this.bars = bars;
    }

    /** The movements. Each bar is told where its own starts. */
    static List<Movement> find(List<WrittenBar> bars) {
        MovementFinder finder = new MovementFinder(bars);
        finder.propose();
        finder.joinAcrossReturns();
        List<Movement> movements = new ArrayList<>();
        for (int first : finder.starts) {
            Integer next = finder.starts.higher(first);
            int last = next == null ? bars.size() - 1 : next - 1;
            for (WrittenBar bar : bars.subList(first, last + 1)) {
                bar.movementStart = first;
            }
            bars.get(first).opensSection = true;
            boolean attacca = next != null
                    && (bars.get(last).attacca
                            || bars.get(Math.max(first, last - 1)).attacca
                            || Headings.kind(bars.get(next)) == Headings.VARIATION);
            movements.add(new Movement(bars.get(first).heading, first, last, attacca));
        }
        return movements;
    }

    private void propose() {
        starts.add(0);
        double number = 0;
        for (WrittenBar bar : bars) {
            if (bar.index > 0) {
                propose(bar, number >= 2 && isNumberedAfresh(bar));
            }
            number = XmlElement.parse(bar.label, number);
        }
    }

    /** Writers leave empty bars between two pieces to make room, and may put the new signatures in those. */
    private void propose(WrittenBar bar, boolean afresh) {
        WrittenBar before = bars.get(bar.index - 1);
        boolean meter = bar.statesMeter;
        while (before.index > Math.max(0, bar.index - 1 - MOST_SPACERS)
                && before.soundedQuarters == 0
                && before.heading.isEmpty()
                && !before.finalBarline) {
            meter |= before.statesMeter;
            before = bars.get(before.index - 1);
        }
        boolean spaced = before.index + 1 < bar.index && before.finalBarline && !bar.heading.isEmpty();
        if (spaced && begins(bar, before, afresh, meter || Headings.kind(bar) != Glossary.UNKNOWN)) {
            starts.tailSet(before.index, false).clear();
            starts.add(bar.index);
        } else if (begins(bar, bars.get(bar.index - 1), afresh, bar.statesMeter)) {
            starts.add(bar.index);
        }
    }

    private static boolean begins(WrittenBar bar, WrittenBar before, boolean afresh, boolean statesMeter) {
        if (!afresh && !before.closesSection) {
            return false;
        }
        int kind = Headings.kind(bar);
        if (kind == Headings.TRIO
                || kind == Headings.APPENDIX
                || bar.signs.endingStart
                || bar.signs.coda != null
                || bar.signs.codaWord
                || bar.signs.codaSignEarly) {
            return false;
        }
        boolean headed = !bar.heading.isEmpty() || bar.statesTempo;
        if (afresh) {
            return before.closesSection || headed || statesMeter;
        }
        if (kind == Headings.VARIATION) {
            return false;
        }
        // A repeat sign has a thick line too, and a thin double line often only leads into a new tempo.
        if (!before.finalBarline) {
            return Headings.isNumbered(bar.heading)
                    ? before.attacca || statesMeter
                    : before.attacca && kind != Glossary.UNKNOWN;
        }
        return (before.signs.repeatTimes > 0 && before.signs.back == null)
                ? (headed && statesMeter) || Headings.isNumbered(bar.heading)
                : headed || statesMeter;
    }

    /** Some programs call any uncounted bar 0, so the numbers must go on from there. */
    private boolean isNumberedAfresh(WrittenBar bar) {
        String next = bar.index + 1 < bars.size() ? bars.get(bar.index + 1).label : "";
        return (bar.label.equals("0") && next.equals("1"))
                || (bar.label.equals("1") && (next.isEmpty() || XmlElement.parse(next, 2) <= 2));
    }

    private void joinAcrossReturns() {
        int segno = -1;
        // The latest Fine or way to a coda that no return has used, and the latest heading of each kind.
        int exit = -1;
        Map<Integer, Integer> headings = new HashMap<>();
        for (WrittenBar bar : bars) {
            segno = bar.signs.segno != null && bar.signs.back == null ? bar.index : segno;
            exit = bar.signs.fine || bar.signs.toCoda != null || bar.signs.codaSignLate ? bar.index : exit;
            int kind = Headings.kind(bar);
            Integer alike = headings.get(kind);
            // "Menuetto I da capo" stands at the end of a second minuet, which directly follows the first.
            if (kind != Glossary.UNKNOWN
                    && (alike == null || start(alike) < start(Math.max(0, start(bar.index) - 1)))) {
                headings.put(kind, bar.index);
            }
            if (bar.signs.back != null) {
                int own = start(bar.index);
                int back = own;
                if (bar.signs.back.toSegno && segno >= 0) {
                    back = segno;
                } else if (exit < own && headings.containsKey(bar.signs.back.named)) {
                    back = Objects.requireNonNull(headings.get(bar.signs.back.named));
                } else if (exit >= 0 && start(exit) >= start(Math.max(0, own - 1))) {
                    back = exit;
                }
                starts.subSet(back, false, bar.index, true).clear();
                exit = -1;
                headings.remove(bar.signs.back.named);
            }
        }
    }

    private int start(int bar) {
        return Objects.requireNonNull(starts.floor(bar));
    }
}
