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
            if (bar.index > 0 && begins(bar, bars.get(bar.index - 1), number >= 2 && isNumberedAfresh(bar))) {
                starts.add(bar.index);
            }
            number = XmlElement.parse(bar.label, number);
        }
    }

    private static boolean begins(WrittenBar bar, WrittenBar before, boolean afresh) {
        if (!afresh && !before.closesSection) {
            return false;
        }
        int kind = Headings.kind(bar);
        if (kind == Headings.TRIO
                || kind == Headings.APPENDIX
                || bar.endingStart
                || bar.coda != null
                || bar.codaWord
                || bar.codaSignEarly) {
            return false;
        }
        boolean headed = !bar.heading.isEmpty() || bar.statesTempo;
        if (afresh) {
            return before.closesSection || headed || bar.statesMeter;
        }
        if (kind == Headings.VARIATION) {
            return false;
        }
        // A repeat sign has a thick line too, and a thin double line often only leads into a new tempo.
        if (!before.finalBarline) {
            return Headings.isNumbered(bar.heading)
                    ? before.attacca || bar.statesMeter
                    : before.attacca && kind != Glossary.UNKNOWN;
        }
        return (before.repeatTimes > 0 && before.back == null)
                ? (headed && bar.statesMeter) || Headings.isNumbered(bar.heading)
                : headed || bar.statesMeter;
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
            segno = bar.segno != null && bar.back == null ? bar.index : segno;
            exit = bar.fine || bar.toCoda != null || bar.codaSignLate ? bar.index : exit;
            int kind = Headings.kind(bar);
            Integer alike = headings.get(kind);
            // "Menuetto I da capo" stands at the end of a second minuet, which directly follows the first.
            if (kind != Glossary.UNKNOWN
                    && (alike == null || start(alike) < start(Math.max(0, start(bar.index) - 1)))) {
                headings.put(kind, bar.index);
            }
            if (bar.back != null) {
                int own = start(bar.index);
                int back = own;
                if (bar.back.toSegno && segno >= 0) {
                    back = segno;
                } else if (exit < own && headings.containsKey(bar.back.named)) {
                    back = Objects.requireNonNull(headings.get(bar.back.named));
                } else if (exit >= 0 && start(exit) >= start(Math.max(0, own - 1))) {
                    back = exit;
                }
                starts.subSet(back, false, bar.index, true).clear();
                exit = -1;
                headings.remove(bar.back.named);
            }
        }
    }

    private int start(int bar) {
        return Objects.requireNonNull(starts.floor(bar));
    }
}
