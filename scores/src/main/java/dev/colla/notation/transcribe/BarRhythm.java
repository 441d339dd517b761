package dev.colla.notation.transcribe;

import static dev.colla.notation.print.NoteValue.QUARTER;

import dev.colla.notation.print.NoteValue;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;

/** Spells the lengths in one voice's bar as note values, so that tuplets stand apart and the beats can be seen. */
final class BarRhythm {
    /** A span in which {@code actual} notes take the time of {@code normal}. */
    record Tuplet(int start, int ticks, int actual, int normal) {
        int end() {
            return start + ticks;
        }
    }

    /** One head or rest. Outside a tuplet, it has one of 1 to 1. */
    record Head(NoteValue value, int ticks, Tuplet tuplet) {}

    private final BarGrid bar;
    private final NavigableSet<Integer> edges;
    private final List<Tuplet> tuplets = new ArrayList<>();

    /** The edges are where the voice's notes start and end, in ticks from the start of the bar. */
    BarRhythm(BarGrid bar, NavigableSet<Integer> edges) {
        this.bar = bar;
        this.edges = edges;
        List<Integer> cells = bar.cells();
        for (int i = 0; i + 1 < cells.size(); i++) {
            int start = cells.get(i);
            boolean pair = i + 2 < cells.size()
                    && cells.get(i + 2) - start == 2 * QUARTER
                    && cells.get(i + 1) - start == QUARTER
                    && (start + bar.lead()) % (2 * QUARTER) == 0;
            if (pair && inside(start, 2 * QUARTER).size() == 2 && fits(start, 2 * QUARTER, 3)) {
                tuplets.add(new Tuplet(start, 2 * QUARTER, 3, 2));
                i++;
            } else {
                findTuplets(start, cells.get(i + 1) - start);
            }
        }
    }

    /** The heads, to be tied, or the rests that fill the time between two edges. */
    List<Head> spell(int from, int to, boolean rest) {
        List<Head> heads = new ArrayList<>();
        for (int at = from; at < to; at += heads.get(heads.size() - 1).ticks()) {
            Tuplet span = spanAt(at);
            int room = Math.min(to, span.end()) - at;
            boolean plain = span.actual() == 1;
            int start = at;
            NoteValue value = NoteValue.ALL.stream()
                    .filter(each -> each.dots() < 2 && each.plainTicks() <= 4 * QUARTER)
                    .filter(each -> (long) each.ticks() * span.normal() <= (long) room * span.actual())
                    .filter(each -> plain ? showsBeats(start + bar.lead(), each, rest) : !rest || each.dots() == 0)
                    .findFirst()
                    .orElse(NoteValue.within(0));
            heads.add(new Head(value, Math.min(room, value.ticks() * span.normal() / span.actual()), span));
        }
        return heads;
    }

    /** The tuplet at a time, or else the plain span from there to the next. */
    private Tuplet spanAt(int at) {
        for (Tuplet tuplet : tuplets) {
            if (at < tuplet.end()) {
                return at >= tuplet.start() ? tuplet : new Tuplet(at, tuplet.start() - at, 1, 1);
            }
        }
        return new Tuplet(at, bar.ticks() - at, 1, 1);
    }

    private boolean showsBeats(int at, NoteValue value, boolean rest) {
        int beat = bar.beatTicks();
        int ticks = value.ticks();
        boolean inOneBeat = at / beat == (at + ticks - 1) / beat;
        if (bar.isCompound() && ticks >= beat) {
            return at % beat == 0 && ticks % beat == 0;
        }
        if (rest) {
            return value.dots() == 0 && (inOneBeat ? at % beat % ticks == 0 : !bar.isCompound() && at % ticks == 0);
        }
        if (inOneBeat || bar.isCompound()) {
            return inOneBeat && at % Math.max(1, value.plainTicks() / 2) == 0;
        }
        int half = 2 * QUARTER;
        boolean duple = (bar.ticks() + bar.lead()) % half == 0;
        boolean inOneHalf = at / half == (at + ticks - 1) / half;
        if (at % beat != 0) {
            return ticks >= beat && at % (beat / 2) == 0 && (inOneHalf || !duple);
        }
        return inOneHalf || !duple || ticks % beat == 0;
    }

    /** Says whether the span can be written. The smallest spans that do are taken, but six notes stay one group. */
    private boolean findTuplets(int start, int ticks) {
        if (isPlain(start, ticks)) {
            return true;
        }
        if (BarGrid.isDotted(ticks)) {
            return inPieces(start, ticks, 3) || inPieces(start, ticks, 2);
        }
        for (int actual : new int[] {3, 5, 7}) {
            if (fits(start, ticks, actual)) {
                return tuplets.add(new Tuplet(start, ticks, actual, Integer.highestOneBit(actual)));
            }
        }
        if (fits(start, ticks, 6) && !isPlain(start, ticks / 2) && !isPlain(start + ticks / 2, ticks / 2)) {
            boolean six = inside(start, ticks).size() >= 4;
            return tuplets.add(new Tuplet(start, ticks, six ? 6 : 3, six ? 4 : 2));
        }
        boolean halves = edges.contains(start + ticks / 2);
        if (halves && inPieces(start, ticks, 2)) {
            return true;
        }
        for (int actual : new int[] {3, 5, 7}) {
            boolean oneSided = isPlain(start, ticks / 2) || isPlain(start + ticks / 2, ticks / 2);
            if (oneSided && inPieces(start, ticks, 2)) {
                return true;
            }
            if (fits(start, ticks, actual * Math.min(16, ticks / (4 * NoteValue.SHORTEST)))) {
                return tuplets.add(new Tuplet(start, ticks, actual, Integer.highestOneBit(actual)));
            }
        }
        return !halves && inPieces(start, ticks, 2);
    }

    private boolean inPieces(int start, int ticks, int pieces) {
        int before = tuplets.size();
        int piece = ticks / pieces;
        boolean written = piece % NoteValue.SHORTEST == 0 && piece > NoteValue.SHORTEST;
        for (int i = 0; i < pieces && written; i++) {
            written = findTuplets(start + i * piece, piece);
        }
        if (!written) {
            tuplets.subList(before, tuplets.size()).clear();
        }
        return written;
    }

    private boolean isPlain(int start, int ticks) {
        return fits(start, ticks, ticks / NoteValue.SHORTEST);
    }

    private boolean fits(int start, int ticks, int pieces) {
        return pieces > 0
                && inside(start, ticks).stream().allMatch(edge -> (long) (edge - start) * pieces % ticks == 0);
    }

    private NavigableSet<Integer> inside(int start, int ticks) {
        return edges.subSet(start, false, start + ticks, false);
    }
}
