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
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Plays through the signs as they stand, to find the order of the bars, every jump between them, and what makes no sense. */
final class PlayOrder {
    /** What counts against a reading: a sign that nothing uses, one that is never obeyed, and music that is never played. */
    static final double IDLE_START = 1;

    private static final double IDLE_BRACKET = 1.5;
    private static final double UNOBEYED = 3.5;
    private static final double UNPLAYED = 50;

    private static final int LONGEST_VAMP_BARS = 16;

    private final List<WrittenBar> bars;
    private final Set<Jump> jumps = new LinkedHashSet<>();
    private final List<Integer> order = new ArrayList<>();
    private final RepeatPairing repeats;
    /** Where each D.C. and D.S. leads, until it is taken. */
    private final Map<Integer, Integer> returns = new HashMap<>();
    /** The coda that each "to coda" leads to. */
    private final TreeMap<Integer, Integer> codas = new TreeMap<>();

    /** The bars with a Fine, written or understood. */
    private final BitSet fines = new BitSet();
    /** The bars at which a Fine or a way to the coda has been taken, and those to which a D.C. or D.S. leads. */
    private final BitSet obeyed = new BitSet();

    private final BitSet returnedTo = new BitSet();
    private final List<Doubt> doubts = new ArrayList<>();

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
        repeats = new RepeatPairing(bars, jumps, doubts);
        timesPlayed = new int[bars.size()];
        visits = new int[bars.size()];
        firstVisits = new int[bars.size()];
        findReturns();
        for (Movement movement : movements) {
            CodaPairing.find(bars.subList(movement.firstMeasure(), movement.lastMeasure() + 1), codas, doubts);
        }
        for (Map.Entry<Integer, Integer> coda : codas.entrySet()) {
            jump(coda.getKey(), coda.getValue(), Jump.Kind.CODA);
        }
        for (int at = 0;
                at < bars.size() && order.size() <= Limits.PLAYED_MEASURES;
                at = enter(at, leave(bars.get(at)))) {
            count(at);
            order.add(at);
        }
        for (WrittenBar bar : bars) {
            review(bar);
        }
    }

    List<Doubt> doubts() {
        return doubts;
    }

    /** How much speaks against this reading. */
    double cost() {
        double cost = 0;
        for (Doubt doubt : doubts) {
            cost += doubt.cost();
        }
        return cost;
    }

    RepeatPairing.@Nullable Choice choice(int bar) {
        return repeats.choice(bar);
    }

    /** The coda that the end of a bar may lead to, or -1. */
    int coda(int bar) {
        return codas.getOrDefault(bar, -1);
    }

    /** The last bar of the innermost repeat that a bar lies in, or -1. */
    int repeatAround(int bar) {
        for (int at = bar; at < bars.size() && bars.get(at).movementStart <= bar; at++) {
            if (bars.get(at).signs.repeatTimes > 0 && repeats.start(at) <= bar) {
                return at;
            }
        }
        return -1;
    }

    /** Tells the bars where the chosen form begins and ends a section. */
    void markSections() {
        for (int coda : codas.values()) {
            bars.get(coda).opensSection = true;
        }
        for (WrittenBar bar : bars) {
            bar.closesSection |=
                    bar.signs.back != null || bar.signs.repeatTimes > 0 || (fines.get(bar.index) && !bar.signs.fine);
            bar.opensSection |= bar.signs.segno != null;
        }
    }

    /** Notes what the playing has left unexplained in a bar. */
    private void review(WrittenBar bar) {
        int at = bar.index;
        boolean last = at + 1 == bars.size() || bars.get(at + 1).movementStart != bar.movementStart;
        if (visits[at] == 0) {
            // Writers leave empty bars to set a coda apart.
            boolean empty = bar.soundedQuarters == 0 && repeats.choice(at) == null;
            doubt(
                    at,
                    empty ? 0 : at > 0 && visits[at - 1] == 0 ? UNPLAYED / 500 : UNPLAYED,
                    "the signs never lead here, so this is not played");
        }
        if (codas.containsKey(at) && !obeyed.get(at)) {
            doubt(at, UNOBEYED, "no D.S. or D.C. leads here, so the way to the coda is not taken");
        }
        if (bar.signs.fine && !obeyed.get(at) && !last) {
            doubt(at, UNOBEYED, "no D.S. or D.C. leads here, so the music goes on after the Fine");
        }
        if (bar.signs.segno != null && bar.signs.back == null && !returnedTo.get(at)) {
            doubt(at, IDLE_START, "no D.S. leads to this segno");
        }
        if (bar.signs.mentioned != null && bar.signs.back == null) {
            doubt(at, 0, "the words only mention a " + bar.signs.mentioned.name() + ", so none is taken here");
        }
        RepeatPairing.Choice choice = repeats.choice(at);
        if (choice != null && at == choice.first() && !choice.leadsBack) {
            doubt(at, choice.endings.size() > 1 ? UNOBEYED : IDLE_BRACKET, "no repeat leads back to this ending");
        }
    }

    private void doubt(int bar, double cost, String text) {
        doubts.add(new Doubt(bar, cost, text));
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
                while (bars.get(last).signs.repeatTimes == 0
                        && last + 1 < Math.min(bars.size(), at + LONGEST_VAMP_BARS)
                        && !bars.get(last + 1).signs.repeatStart) {
                    last++;
                }
                boolean signed = bars.get(last).signs.repeatTimes > 0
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
        int counted = choice == null ? at : Math.max(0, choice.first() - 1);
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
        int doubleBarline = -1;
        for (WrittenBar bar : bars) {
            if (bar.movementStart == bar.index) {
                segnos.clear();
                headings.clear();
                segno = -1;
            }
            if (bar.signs.segno != null && bar.signs.back == null) {
                segno = bar.index;
                segnos.put(bar.signs.segno, segno);
            }
            if (!bar.heading.isEmpty() && Headings.kind(bar) != Glossary.UNKNOWN) {
                headings.putIfAbsent(Headings.kind(bar), bar.index);
            }
            fines.set(bar.index, bar.signs.fine);
            exit = bar.signs.fine
                            || bar.signs.toCoda != null
                            || bar.signs.coda != null
                            || bar.signs.codaSignEarly
                            || bar.signs.codaSignLate
                    ? bar.index
                    : exit;
            if (bar.signs.back != null) {
                boolean toSegno = bar.signs.back.toSegno && segno >= 0;
                int to = toSegno
                        ? segnos.getOrDefault(bar.signs.back.segnoName, segno)
                        : bar.signs.back.named > Headings.VARIATION
                                ? headings.getOrDefault(bar.signs.back.named, bar.movementStart)
                                : bar.movementStart;
                returns.put(bar.index, to);
                jumps.add(new Jump(bar.index, to, toSegno ? Jump.Kind.DAL_SEGNO : Jump.Kind.DA_CAPO));
                returnedTo.set(to);
                if (bar.signs.back.toSegno && !toSegno) {
                    doubt(bar.index, IDLE_START, "the D.S. has no segno, so it goes back to the beginning");
                }
                Integer trio = headings.get(Headings.TRIO);
                int end = trio != null
                        ? trio - 1
                        : !bar.signs.back.toFine ? -1 : finalBarline >= to ? finalBarline : doubleBarline;
                if (exit < to && end >= to && end < bar.index) {
                    fines.set(end);
                    if (trio == null) {
                        doubt(end, 0, "no Fine is written, so the music ends at this double bar");
                    }
                } else if (exit < to && (bar.signs.back.toFine || bar.signs.back.toCoda)) {
                    doubt(
                            bar.index,
                            0,
                            "no Fine or way to the coda is written, so the music is played up to here again");
                }
            }
            finalBarline = bar.finalBarline ? bar.index : finalBarline;
            doubleBarline =
                    bar.closesSection && doubleBarline < Math.max(segno, bar.movementStart) ? bar.index : doubleBarline;
        }
    }

    /** The bar that the signs at the end of this one lead to. A repeat is finished before any other sign counts. */
    private int leave(WrittenBar bar) {
        int at = bar.index;
        RepeatPairing.Choice choice = repeats.choice(at);
        Integer coda = codas.get(at);
        int around = bar.signs.leavesRepeat ? repeatAround(at) : -1;
        if (around >= 0 && isLastTime(around)) {
            return exit(at, coda, around + 1);
        }
        boolean repeating = withRepeats || bar.signs.repeatAfterJump;
        if (choice != null && repeats.closesEnding(at)) {
            if (choice.countsOn ? choice.numbered(choice.entries + 1) != null : repeating) {
                choice.pass++;
                return repeats.start(at);
            }
        } else if (bar.signs.repeatTimes > 0 && repeating) {
            if (++timesPlayed[at] < bar.signs.repeatTimes) {
                return repeats.start(at);
            }
            timesPlayed[at] = 0;
        }
        if (choice != null && at == choice.last().last()) {
            choice.pass = 1;
        }
        if (returnedFrom >= 0 && isExit(at)) {
            // After a Fine, whatever stands beyond the D.C. or D.S. is the next movement.
            int after = returnedFrom + 1;
            returnedFrom = -1;
            withRepeats = true;
            return exit(at, coda, after);
        }
        Integer back = returns.remove(at);
        if (back != null) {
            returnedFrom = at;
            withRepeats = bar.signs.back != null && bar.signs.back.withRepeats;
            return back;
        }
        return at + 1;
    }

    /** Whether the repeat that ends with a bar is being played for the last time. */
    private boolean isLastTime(int end) {
        RepeatPairing.Choice choice = repeats.choice(end);
        if (choice == null || !repeats.closesEnding(end)) {
            return timesPlayed[end] + 1 >= bars.get(end).signs.repeatTimes;
        }
        RepeatPairing.Ending due = choice.numbered(choice.pass);
        return due == null || !due.repeats();
    }

    /** Whether the present return ends with a bar. "Al Coda" passes a Fine by, and "al Fine" a way to the coda. */
    private boolean isExit(int at) {
        if (!codas.containsKey(at) && !fines.get(at)) {
            return false;
        }
        BarSigns.Return back = Objects.requireNonNull(bars.get(returnedFrom).signs.back);
        if (codas.containsKey(at)) {
            int fine = fines.nextSetBit(at + 1);
            return back.toCoda || !back.toFine || fine < 0 || fine > returnedFrom;
        }
        Integer coda = codas.higherKey(at);
        return back.toFine || !back.toCoda || coda == null || coda > returnedFrom;
    }

    private int exit(int at, @Nullable Integer coda, int afterFine) {
        obeyed.set(at);
        if (coda == null) {
            fineSteps.add(order.size() - 1);
        }
        return jump(at, coda == null ? afterFine : coda, Jump.Kind.CODA);
    }

    /** Passes over the endings that are not for this time through. */
    private int enter(int from, int next) {
        if (next > returnedFrom) {
            returnedFrom = -1;
            withRepeats = true;
        }
        RepeatPairing.Choice choice = next < bars.size() && next == from + 1 ? repeats.choice(next) : null;
        if (choice == null || !bars.get(next).signs.endingStart) {
            return next;
        }
        if (next != choice.first()) {
            // An ending that does not lead back goes on after the last one.
            choice.pass = 1;
            return !choice.leadsBack ? next : jump(from, choice.last().last() + 1, Jump.Kind.ENDING);
        }
        RepeatPairing.Ending due = due(choice);
        if (due != null) {
            return jump(from, due.first(), Jump.Kind.ENDING);
        }
        int exit = choice.exit();
        if (returnedFrom < 0 && choice.entries == choice.pass) {
            boolean ends = exit == bars.size() || bars.get(exit).movementStart == exit;
            if (choice.endings.size() > 1 && choice.last().passes() >>> Math.min(choice.pass, Long.SIZE - 1) != 0) {
                doubt(next, IDLE_BRACKET, "the numbers of these endings leave one out");
            } else if (ends) {
                doubt(next, UNOBEYED, "there is no ending for the last time, so the music stops before this one");
            }
        }
        choice.pass = 1;
        return jump(from, exit, Jump.Kind.ENDING);
    }

    /** After a return, that is the ending with the next number, or else one with the way out in it. */
    private RepeatPairing.@Nullable Ending due(RepeatPairing.Choice choice) {
        choice.entries++;
        choice.countsOn = returnedFrom >= 0 && choice.entries > 1 && choice.numbered(choice.entries) != null;
        if (choice.countsOn) {
            return choice.numbered(choice.entries);
        }
        for (RepeatPairing.Ending ending : choice.endings) {
            if (withRepeats || bars.get(ending.last()).signs.repeatAfterJump) {
                if (choice.pass < Long.SIZE && (ending.passes() & (1L << choice.pass)) != 0) {
                    return ending;
                }
                continue;
            }
            for (int at = ending.first(); at <= ending.last(); at++) {
                if (isExit(at)) {
                    return ending;
                }
            }
        }
        return null;
    }

    private int jump(int from, int to, Jump.Kind kind) {
        if (to != from + 1 && to < bars.size()) {
            jumps.add(new Jump(from, to, kind));
        }
        return to;
    }
}
