package dev.colla.score.musicxml;

import dev.colla.score.Fermata;
import dev.colla.score.Jump;
import dev.colla.score.Markings;
import dev.colla.score.Movement;
import dev.colla.score.Note;
import dev.colla.score.read.Glossary;
import dev.colla.score.read.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Plays through the signs, to find the order of the bars and every jump between them. */
final class PlayOrder {
    private static final int LONGEST_VAMP_BARS = 16;

    private final List<WrittenBar> bars;
    private final Set<Jump> jumps = new LinkedHashSet<>();
    private final List<Integer> order = new ArrayList<>();
    private final RepeatPairing repeats;
    /** Where each D.C. and D.S. leads, until it is taken. */
    private final Map<Integer, Integer> returns = new HashMap<>();
    /** The coda that each "to coda" leads to. */
    private final Map<Integer, Integer> codas = new TreeMap<>();

    private final int[] timesPlayed;
    /** For each bar: how often it has been entered, and how often before a return. */
    private final int[] visits;

    private final int[] firstVisits;
    /** For each step of the order: a bit for each time through, from 1, that it counts as. */
    private long[] times = new long[64];
    /** The steps that end at a Fine. */
    private final List<Integer> fineSteps = new ArrayList<>();

    private final Map<Integer, List<Integer>> stepsOfBar = new HashMap<>();

    /** The bar of the D.C. or D.S. that is being obeyed, or -1. */
    private int returnedFrom = -1;

    private boolean withRepeats = true;

    PlayOrder(List<WrittenBar> bars, List<Movement> movements) {
        this.bars = bars;
        repeats = new RepeatPairing(bars, jumps);
        timesPlayed = new int[bars.size()];
        visits = new int[bars.size()];
        firstVisits = new int[bars.size()];
        findReturns();
        for (Movement movement : movements) {
            CodaPairing.find(bars.subList(movement.firstMeasure(), movement.lastMeasure() + 1), codas);
        }
        for (Map.Entry<Integer, Integer> coda : codas.entrySet()) {
            bars.get(coda.getValue()).opensSection = true;
            jump(coda.getKey(), coda.getValue(), Jump.Kind.CODA);
        }
        for (int at = 0; at < bars.size(); at = enter(at, leave(bars.get(at)))) {
            count(at);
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

    /** The vamps. One with no repeat signs is its own bar, and gets a jump, so this comes before {@link #jumps}. */
    List<Markings.Vamp> vamps() {
        List<Markings.Vamp> vamps = new ArrayList<>();
        for (int at = 0; at < bars.size(); at++) {
            if (bars.get(at).vamp) {
                int last = at;
                while (bars.get(last).repeatTimes == 0
                        && last + 1 < Math.min(bars.size(), at + LONGEST_VAMP_BARS)
                        && !bars.get(last + 1).repeatStart) {
                    last++;
                }
                boolean signed = bars.get(last).repeatTimes > 0
                        && repeats.start(last) <= at
                        && last - repeats.start(last) < LONGEST_VAMP_BARS;
                Markings.Vamp vamp = signed ? new Markings.Vamp(repeats.start(last), last) : new Markings.Vamp(at, at);
                vamps.add(vamp);
                jumps.add(new Jump(vamp.lastMeasure(), vamp.firstMeasure(), Jump.Kind.REPEAT));
                at = vamp.lastMeasure();
            }
        }
        return vamps;
    }

    /** The passes that a Fine ends in mid-bar. */
    List<Markings.Fine> fines(List<Fermata> fermatas) {
        List<Markings.Fine> fines = new ArrayList<>();
        for (int step : fineSteps) {
            WrittenBar bar = bars.get(order.get(step));
            double offset = SignPlacement.fineQuarters(bar, bars.get(bar.movementStart), fermatas);
            if (bar.at(offset) > bar.quarter && bar.at(offset) < bar.endQuarter()) {
                fines.add(new Markings.Fine(step, bar.at(offset)));
            }
        }
        return fines;
    }

    /** A note's {@link Note#passes}. One whose time never comes is always played, and not lost. */
    long passes(WrittenNote note) {
        if (note.times == Note.EVERY_PASS) {
            return Note.EVERY_PASS;
        }
        for (int step = stepsOfBar.isEmpty() ? 0 : order.size(); step < order.size(); step++) {
            stepsOfBar
                    .computeIfAbsent(order.get(step), bar -> new ArrayList<>())
                    .add(step);
        }
        List<Integer> steps = stepsOfBar.getOrDefault(note.bar.index, List.of());
        long passes = 0;
        for (int pass = 0; pass < Math.min(steps.size(), Long.SIZE); pass++) {
            passes |= (times[steps.get(pass)] & note.times) != 0 ? 1L << pass : 0;
        }
        return passes == 0 ? Note.EVERY_PASS : passes;
    }

    /** An ending counts with the passage before it. After a D.C., a repeat that is left out is played as its last time. */
    private void count(int at) {
        visits[at]++;
        firstVisits[at] += returnedFrom < 0 ? 1 : 0;
        RepeatPairing.Choice choice = repeats.choice(at);
        int counted = choice == null ? at : Math.max(0, choice.endings.get(0).first() - 1);
        int time = visits[counted];
        if (returnedFrom >= 0 && firstVisits[counted] > 1) {
            time = withRepeats ? time - firstVisits[counted] : firstVisits[counted];
        }
        times = order.size() < times.length ? times : Arrays.copyOf(times, 2 * times.length);
        times[order.size()] = 1L << Math.max(1, Math.min(time, Long.SIZE - 1));
    }

    /**
     * D.C. goes to the heading that it names or else to the start of the movement, and D.S. to the segno of its name or
     * else the nearest before it. Where no Fine or coda is written, a minuet ends before its trio.
     */
    private void findReturns() {
        Map<String, Integer> segnos = new HashMap<>();
        Map<Integer, Integer> headings = new HashMap<>();
        int segno = -1;
        int exit = -1;
        int finalBarline = -1;
        for (WrittenBar bar : bars) {
            if (bar.movementStart == bar.index) {
                segnos.clear();
                headings.clear();
                segno = -1;
            }
            if (bar.segno != null && bar.back == null) {
                segno = bar.index;
                segnos.put(bar.segno, segno);
            }
            if (!bar.heading.isEmpty() && Headings.kind(bar) != Glossary.UNKNOWN) {
                headings.putIfAbsent(Headings.kind(bar), bar.index);
            }
            exit = bar.fine || bar.toCoda != null || bar.coda != null || bar.codaSignEarly || bar.codaSignLate
                    ? bar.index
                    : exit;
            if (bar.back != null) {
                boolean toSegno = bar.back.toSegno && segno >= 0;
                int to = toSegno
                        ? segnos.getOrDefault(bar.back.segnoName, segno)
                        : bar.back.named > Headings.VARIATION
                                ? headings.getOrDefault(bar.back.named, bar.movementStart)
                                : bar.movementStart;
                returns.put(bar.index, to);
                jumps.add(new Jump(bar.index, to, toSegno ? Jump.Kind.DAL_SEGNO : Jump.Kind.DA_CAPO));
                bar.closesSection = true;
                int end = headings.getOrDefault(Headings.TRIO, bar.back.toFine ? finalBarline + 1 : 0) - 1;
                if (exit < to && end >= to && end < bar.index) {
                    bars.get(end).fine = true;
                    bars.get(end).closesSection = true;
                }
            }
            finalBarline = bar.finalBarline ? bar.index : finalBarline;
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
            if (coda == null) {
                fineSteps.add(order.size() - 1);
            }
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
