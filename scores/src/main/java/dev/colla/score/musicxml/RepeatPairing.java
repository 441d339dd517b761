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

    /** Adds the ways that repeats and endings offer to {@code jumps}. */
    RepeatPairing(List<WrittenBar> bars, Set<Jump> jumps) {
        this.bars = bars;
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

    /** Where the repeat that ends with a bar starts. */
    int start(int bar) {
        return starts[bar];
    }

    private void gatherEndings() {
        for (int first = 0; first < bars.size(); first++) {
            if (!bars.get(first).endingStart) {
                continue;
            }
            long passes = bars.get(first).endingPasses;
            Choice choice = first > 0 ? choices[first - 1] : null;
            boolean startsAgain = choice != null && (passes & FIRST_PASS) != 0 && !choice.last().repeats;
            if (choice == null || startsAgain || choice.endings.size() == MOST_ENDINGS) {
                choice = new Choice();
            }
            long taken = 0;
            for (Ending earlier : choice.endings) {
                taken |= earlier.passes;
            }
            // A bracket with no number, or with one that is taken, is for the next time through.
            passes = (passes & ~taken) != 0 ? passes & ~taken : Math.max(FIRST_PASS, Long.highestOneBit(taken) << 1);
            int last = endOfEnding(first, choice.endings.isEmpty());
            choice.endings.add(new Ending(first, last, passes, bars.get(last).repeatTimes > 0));
            for (int bar = first; bar <= last; bar++) {
                choices[bar] = choice;
            }
            first = last;
        }
    }

    /** A first ending lasts until its repeat sign, even where the bracket is drawn over its first bar alone. */
    private int endOfEnding(int first, boolean isFirstEnding) {
        int drawn = -1;
        for (int i = first; i < bars.size(); i++) {
            WrittenBar bar = bars.get(i);
            boolean next = i + 1 < bars.size() && bars.get(i + 1).endingStart;
            if (i > first
                    && (bar.repeatStart || bar.movementStart == i || (i - first > LONGEST_OPEN_ENDING && drawn >= 0))) {
                break;
            }
            boolean leadsOn = next && (bars.get(i + 1).endingPasses & FIRST_PASS) == 0;
            if (bar.repeatTimes > 0 || next) {
                return isFirstEnding || leadsOn || (drawn < 0 && bar.endingStop) ? i : Math.max(drawn, first);
            }
            drawn = drawn < 0 && bar.endingStop ? i : drawn;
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
                open.clear();
                movement = at;
                section = at;
                onlyInner = true;
            }
            if (bar.repeatStart) {
                onlyInner &= bar.quarter - bars.get(movement).quarter
                        >= bars.get(movement).meterQuarters();
                open.push(at);
            }
            if (bar.repeatTimes > 0) {
                if (choice != null && choice.start >= 0) {
                    starts[at] = choice.start;
                } else if (!open.isEmpty()) {
                    starts[at] = open.pop();
                } else {
                    // With no start sign, this either encloses the repeats before it or follows them.
                    starts[at] = onlyInner ? movement : section;
                    jumps.add(new Jump(at, section, Jump.Kind.REPEAT));
                    onlyInner = false;
                }
                jumps.add(new Jump(at, starts[at], Jump.Kind.REPEAT));
                if (choice != null) {
                    choice.start = starts[at];
                }
                section = at + 1;
            } else if (bar.finalBarline && !bar.fine && choice == null) {
                movement = at + 1;
                section = open.isEmpty() ? at + 1 : section;
                onlyInner = true;
            }
            if (choice != null && at == choice.last().last) {
                section = at + 1;
                addSkips(choice, jumps);
            }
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
