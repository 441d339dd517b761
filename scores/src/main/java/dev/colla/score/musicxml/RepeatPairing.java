package dev.colla.score.musicxml;

import dev.colla.score.Jump;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Pairs each repeat sign with its start, and gathers endings that are alternatives to one another. */
final class RepeatPairing {
    /** The bars under one bracket, and a bit for each time through that takes them. */
    record Ending(int first, int last, long passes, boolean repeats) {}

    /** Endings that follow one another, and how often the passage before them has been begun. */
    static final class Choice {
        final List<Ending> endings = new ArrayList<>();
        int start = -1;
        int pass = 1;
        /** Whether one of them ends with a repeat sign or has a D.C. or D.S. */
        boolean leadsBack;
        /** How often the music has come to it, also before a D.C. or D.S. */
        int entries;
        /** Whether the numbers count on after a D.C. or D.S., as in "1, 3" and "2, 4". */
        boolean countsOn;

        int first() {
            return endings.get(0).first;
        }

        Ending endingAt(int bar) {
            int i = 0;
            while (endings.get(i).last < bar) {
                i++;
            }
            return endings.get(i);
        }

        /** The ending for a time through, if any. */
        @Nullable
        Ending numbered(int time) {
            for (Ending ending : endings) {
                if (time < Long.SIZE && (ending.passes & (1L << time)) != 0) {
                    return ending;
                }
            }
            return null;
        }

        Ending last() {
            return endings.get(endings.size() - 1);
        }

        /** Where the last time through goes: the last ending, or past it if that too leads back. */
        int exit() {
            return last().repeats ? last().last + 1 : last().first;
        }
    }

    /** A bracket with no end is taken to reach a repeat sign or another bracket that is no further off than this. */
    private static final int LONGEST_OPEN_ENDING = 32;

    private static final int MOST_ENDINGS = 62;
    private static final long FIRST_PASS = 1L << 1;

    private final List<WrittenBar> bars;
    private final @Nullable Choice[] choices;
    private final int[] starts;
    private final List<Doubt> doubts;

    /** Adds the ways that repeats and endings offer to {@code jumps}. */
    RepeatPairing(List<WrittenBar> bars, Set<Jump> jumps, List<Doubt> doubts) {
        this.bars = bars;
        this.doubts = doubts;
        choices = new Choice[bars.size()];
        starts = new int[bars.size()];
        gatherEndings();
        pair(jumps);
    }

    /** The endings that a bar is under, if any. */
    @Nullable
    Choice choice(int bar) {
        return choices[bar];
    }

    /** Whether the repeat sign of a bar closes an ending, and so leads to the next time through. */
    boolean closesEnding(int bar) {
        Choice choice = choices[bar];
        return choice != null && choice.endingAt(bar).last == bar && choice.endingAt(bar).repeats;
    }

    /** Where the repeat that ends with a bar starts. */
    int start(int bar) {
        return starts[bar];
    }

    private void gatherEndings() {
        for (int first = 0; first < bars.size(); first++) {
            if (!bars.get(first).signs.endingStart) {
                continue;
            }
            long passes = bars.get(first).signs.endingPasses;
            Choice choice = first > 0 ? choices[first - 1] : null;
            boolean startsAgain = choice != null
                    && (bars.get(first).movementStart == first
                            || ((passes & FIRST_PASS) != 0 && !choice.last().repeats));
            if (choice == null || startsAgain || choice.endings.size() == MOST_ENDINGS) {
                choice = new Choice();
            }
            long taken = 0;
            for (Ending earlier : choice.endings) {
                taken |= earlier.passes;
            }
            if (passes != 0 && (passes & taken) != 0) {
                doubts.add(
                        new Doubt(first, 0, "this ending has the number of an earlier one, so it is taken after that"));
            }
            // A bracket with no number, or with one that is taken, is for the next time through.
            passes = (passes & ~taken) != 0 ? passes & ~taken : Math.max(FIRST_PASS, Long.highestOneBit(taken) << 1);
            int last = endOfEnding(first, choice.endings.isEmpty());
            int opening = choice.endings.isEmpty() ? first : choice.first();
            choice.endings.add(
                    new Ending(first, last, passes, opening > bars.get(first).movementStart && leadsOut(first, last)));
            for (int bar = first; bar <= last; bar++) {
                choices[bar] = choice;
                choice.leadsBack |= choice.last().repeats || bars.get(bar).signs.back != null;
            }
            first = last;
        }
    }

    /** Whether some bars end with a repeat sign whose start is not among them. */
    private boolean leadsOut(int first, int last) {
        int open = 0;
        for (WrittenBar bar : bars.subList(first, last + 1)) {
            open += bar.signs.repeatStart ? 1 : 0;
            open -= bar.signs.repeatTimes > 0 && bar.index < last && open > 0 ? 1 : 0;
        }
        return open == 0 && bars.get(last).signs.repeatTimes > 0;
    }

    /** The end of an ending that has whole repeats inside it and another ending after it; or -1. */
    private int endAroundRepeats(int first) {
        boolean inner = false;
        for (int i = first; i + 1 < Math.min(bars.size(), first + 2 * LONGEST_OPEN_ENDING); i++) {
            inner |= bars.get(i).signs.repeatStart;
            if (bars.get(i + 1).signs.endingStart) {
                return inner && leadsOut(first, i) && (bars.get(i + 1).signs.endingPasses & FIRST_PASS) == 0 ? i : -1;
            }
        }
        return -1;
    }

    /** A first ending lasts until its repeat sign, even where the bracket is drawn over its first bar alone. */
    private int endOfEnding(int first, boolean isFirstEnding) {
        int around = isFirstEnding ? endAroundRepeats(first) : -1;
        if (around >= 0) {
            return around;
        }
        int drawn = -1;
        for (int i = first; i < bars.size(); i++) {
            WrittenBar bar = bars.get(i);
            boolean next = i + 1 < bars.size() && bars.get(i + 1).signs.endingStart;
            if (i > first
                    && (bar.signs.repeatStart
                            || bar.movementStart == i
                            || (i - first > LONGEST_OPEN_ENDING && drawn >= 0))) {
                break;
            }
            boolean leadsOn = next && (bars.get(i + 1).signs.endingPasses & FIRST_PASS) == 0;
            if (next && bar.signs.repeatTimes == 0 && drawn >= 0 && !leadsOn) {
                break;
            }
            if (bar.signs.repeatTimes > 0 || next) {
                if (isFirstEnding && drawn >= 0 && !next) {
                    doubts.add(new Doubt(first, 0, "this ending is taken to last until the repeat sign"));
                }
                return isFirstEnding || leadsOn || (drawn < 0 && bar.signs.endingStop) ? i : Math.max(drawn, first);
            }
            drawn = drawn < 0 && bar.signs.endingStop ? i : drawn;
        }
        return Math.max(drawn, first);
    }

    private void pair(Set<Jump> jumps) {
        Deque<Integer> open = new ArrayDeque<>();
        int movement = 0;
        int section = 0;
        // Whether all repeats of the movement so far were marked at both ends, and began after its first full bar.
        boolean onlyInner = true;
        for (WrittenBar bar : bars) {
            int at = bar.index;
            Choice choice = choices[at];
            if (bar.movementStart == at) {
                closeAll(open);
                movement = at;
                section = at;
                onlyInner = true;
            }
            if (bar.signs.repeatStart) {
                onlyInner &= bar.quarter - bars.get(movement).quarter
                        >= bars.get(movement).meterQuarters();
                open.push(at);
            }
            if (bar.signs.repeatTimes > 0) {
                if (choice != null && choice.start >= 0 && closesEnding(at)) {
                    starts[at] = choice.start;
                } else if (!open.isEmpty()) {
                    starts[at] = open.pop();
                } else {
                    // With no start sign, this either encloses the repeats before it or follows them.
                    starts[at] = onlyInner ? movement : section;
                    jumps.add(new Jump(at, section, Jump.Kind.REPEAT));
                    if (starts[at] != section) {
                        doubts.add(new Doubt(at, 0, "this repeat has no start sign, so it goes back to the beginning"));
                    }
                    onlyInner = false;
                }
                if (choice != null && closesEnding(at)) {
                    // The way back from an ending has to pass the first of them again.
                    starts[at] = starts[at] < choice.first() ? starts[at] : bar.movementStart;
                    choice.start = starts[at];
                }
                jumps.add(new Jump(at, starts[at], Jump.Kind.REPEAT));
                section = at + 1;
            } else if (bar.finalBarline && !bar.signs.fine && choice == null) {
                movement = at + 1;
                section = open.isEmpty() ? at + 1 : section;
                onlyInner = true;
            }
            if (choice != null && at == choice.last().last) {
                section = at + 1;
                addSkips(choice, jumps);
            }
        }
        closeAll(open);
    }

    private void closeAll(Deque<Integer> open) {
        while (!open.isEmpty()) {
            doubts.add(new Doubt(
                    open.pop(), PlayOrder.IDLE_START, "the repeat that starts here never ends, so it is played once"));
        }
    }

    private void addSkips(Choice choice, Set<Jump> jumps) {
        int before = choice.endings.get(0).first - 1;
        if (before < 0) {
            return;
        }
        for (Ending ending : choice.endings.subList(1, choice.endings.size())) {
            jumps.add(new Jump(before, ending.first, Jump.Kind.ENDING));
        }
        if (choice.last().repeats && choice.exit() < bars.size()) {
            jumps.add(new Jump(before, choice.exit(), Jump.Kind.ENDING));
        }
    }
}
