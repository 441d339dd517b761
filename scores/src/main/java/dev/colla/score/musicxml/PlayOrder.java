package dev.colla.score.musicxml;

import dev.colla.score.Jump;
import dev.colla.score.read.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Plays through the signs, to find the order of the bars and every jump between them. */
final class PlayOrder {
    private final List<WrittenBar> bars;
    private final Set<Jump> jumps = new LinkedHashSet<>();
    private final List<Integer> order = new ArrayList<>();
    private final RepeatPairing repeats;
    /** Where each D.C. and D.S. leads, until it is taken. */
    private final Map<Integer, Integer> returns = new HashMap<>();
    /** The coda that each "to coda" leads to. */
    private final Map<Integer, Integer> codas = new HashMap<>();

    private final int[] timesPlayed;
    /** The bar of the D.C. or D.S. that is being obeyed, or -1. */
    private int returnedFrom = -1;

    private boolean withRepeats = true;

    PlayOrder(List<WrittenBar> bars) {
        this.bars = bars;
        repeats = new RepeatPairing(bars, jumps);
        timesPlayed = new int[bars.size()];
        findReturns();
        findCodas();
        for (int at = 0; at < bars.size(); at = enter(at, leave(bars.get(at)))) {
            order.add(at);
            Limits.check(order.size(), Limits.PLAYED_MEASURES, "bars with its repeats played out");
        }
    }

    List<Integer> order() {
        return order;
    }

    List<Jump> jumps() {
        List<Jump> sorted = new ArrayList<>(jumps);
        sorted.sort(Comparator.comparingInt(Jump::fromMeasure));
        return sorted;
    }

    /** D.C. goes to the start of the movement, and D.S. to the segno of its name or else the nearest before it. */
    private void findReturns() {
        Map<String, Integer> segnos = new HashMap<>();
        int segno = -1;
        int movement = 0;
        int nextMovement = 0;
        boolean fineSeen = false;
        for (WrittenBar bar : bars) {
            if (bar.segno != null && bar.back == null) {
                segno = bar.index;
                segnos.put(bar.segno, segno);
            }
            // A trio may follow a final bar line, so a new movement is known only by its bars being numbered afresh.
            if (bar.index == nextMovement && !fineSeen && (bar.label.equals("0") || bar.label.equals("1"))) {
                movement = bar.index;
            }
            fineSeen |= bar.fine;
            if (bar.back != null) {
                boolean toSegno = bar.back.toSegno && segno >= 0;
                int to = toSegno ? segnos.getOrDefault(bar.back.segnoName, segno) : movement;
                returns.put(bar.index, to);
                jumps.add(new Jump(bar.index, to, toSegno ? Jump.Kind.DAL_SEGNO : Jump.Kind.DA_CAPO));
                bar.closesSection = true;
                fineSeen = false;
            }
            nextMovement = bar.finalBarline ? bar.index + 1 : nextMovement;
        }
    }

    /** A bare coda sign before a D.C. or D.S. is where the music leaves, and the one after it is where it arrives. */
    private void findCodas() {
        TreeSet<Integer> backs = new TreeSet<>(returns.keySet());
        TreeSet<Integer> arrivals = new TreeSet<>();
        Map<String, Integer> named = new HashMap<>();
        List<WrittenBar> exits = new ArrayList<>();
        int waitingSince = -1;
        for (WrittenBar bar : bars) {
            boolean sign = bar.codaSignEarly || bar.codaSignLate || bar.coda != null;
            Integer back = backs.lower(bar.index);
            boolean due = waitingSince >= 0 && (backs.isEmpty() || (back != null && back >= waitingSince));
            if (bar.toCoda != null) {
                exits.add(bar);
                waitingSince = bar.index;
            } else if ((sign || bar.codaWord) && (due || backs.ceiling(bar.index) == null)) {
                arrivals.add(bar.index);
                waitingSince = -1;
            } else if (sign && waitingSince < 0 && (bar.coda == null || back == null)) {
                exits.add(bar.codaSignLate || bar.coda != null || bar.index == 0 ? bar : bars.get(bar.index - 1));
                waitingSince = bar.index;
            }
            if (bar.coda != null) {
                named.putIfAbsent(bar.coda, bar.index);
            }
        }
        for (WrittenBar exit : exits) {
            Integer back = backs.ceiling(exit.index);
            Integer to = exit.toCoda == null ? null : named.get(exit.toCoda);
            if (to == null || to <= exit.index) {
                to = arrivals.higher(back == null ? exit.index : back);
            }
            if (to == null && back != null && back + 1 < bars.size()) {
                to = back + 1;
            }
            if (to != null) {
                codas.put(exit.index, to);
                bars.get(to).opensSection = true;
                jump(exit.index, to, Jump.Kind.CODA);
            }
        }
    }

    /** The bar that the signs at the end of this one lead to. A repeat is finished before any other sign counts. */
    private int leave(WrittenBar bar) {
        int at = bar.index;
        RepeatPairing.Choice choice = repeats.choice(at);
        Integer coda = codas.get(at);
        if (bar.repeatTimes > 0 && (withRepeats || bar.repeatAfterJump)) {
            if (choice != null) {
                choice.pass++;
                return repeats.start(at);
            }
            if (++timesPlayed[at] < bar.repeatTimes) {
                return repeats.start(at);
            }
            timesPlayed[at] = 0;
        }
        if (choice != null && at == choice.last().last()) {
            choice.pass = 1;
        }
        if (returnedFrom >= 0 && (coda != null || bar.fine)) {
            // After a Fine, whatever stands beyond the D.C. or D.S. is the next movement.
            int to = coda != null ? coda : returnedFrom + 1;
            returnedFrom = -1;
            withRepeats = true;
            return jump(at, to, Jump.Kind.CODA);
        }
        Integer back = returns.remove(at);
        if (back != null) {
            returnedFrom = at;
            withRepeats = bar.back != null && bar.back.withRepeats;
            return back;
        }
        return at + 1;
    }

    /** Passes over the endings that are not for this time through. */
    private int enter(int from, int next) {
        if (next > returnedFrom) {
            returnedFrom = -1;
            withRepeats = true;
        }
        RepeatPairing.Choice choice = next < bars.size() && next == from + 1 ? repeats.choice(next) : null;
        if (choice == null || !bars.get(next).endingStart) {
            return next;
        }
        if (next != choice.endings.get(0).first()) {
            // An ending that does not lead back goes on after the last one.
            choice.pass = 1;
            return choice.start < 0 ? next : jump(from, choice.last().last() + 1, Jump.Kind.ENDING);
        }
        for (RepeatPairing.Ending ending : choice.endings) {
            WrittenBar end = bars.get(ending.last());
            boolean numbered = choice.pass < Long.SIZE && (ending.passes() & (1L << choice.pass)) != 0;
            boolean repeating = withRepeats || end.repeatAfterJump;
            if (repeating ? numbered : end.fine) {
                return jump(from, ending.first(), Jump.Kind.ENDING);
            }
        }
        choice.pass = 1;
        return jump(from, choice.exit(), Jump.Kind.ENDING);
    }

    private int jump(int from, int to, Jump.Kind kind) {
        if (to != from + 1 && to < bars.size()) {
            jumps.add(new Jump(from, to, kind));
        }
        return to;
    }
}
