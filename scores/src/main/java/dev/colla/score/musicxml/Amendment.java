package dev.colla.score.musicxml;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One slip that a writer may have made, and how to undo it.
 *
 * @param guess its cost, which is lower the more often people make it, and its warning
 * @param change alters the bars' signs
 */
record Amendment(Doubt guess, Runnable change) {
    /** A sign that is there but misplaced, misnumbered or stray. */
    private static final double SLIP = 1;
    /** A sign that is left out. */
    private static final double OMISSION = 2;
    /** A sign that is plainly written and yet not obeyed, which is the last resort. */
    private static final double DISOBEDIENCE = 6;

    /** Those worth trying, in the movements about which a reading has doubts. */
    static List<Amendment> candidates(List<WrittenBar> bars, PlayOrder order) {
        BitSet doubted = new BitSet();
        for (Doubt doubt : order.doubts()) {
            if (doubt.cost() > 0) {
                doubted.set(bars.get(doubt.bar()).movementStart);
            }
        }
        Finder finder = new Finder(bars, order);
        for (WrittenBar bar : bars) {
            if (doubted.get(bar.movementStart)) {
                finder.lastResort(bar);
                finder.endings(bar);
                finder.returns(bar);
                finder.exits(bar);
            }
        }
        return finder.found;
    }

    private static final class Finder {
        private final List<WrittenBar> bars;
        private final PlayOrder order;
        private final List<Amendment> found = new ArrayList<>();
        private @Nullable WrittenBar segno;

        Finder(List<WrittenBar> bars, PlayOrder order) {
            this.bars = bars;
            this.order = order;
        }

        private void add(WrittenBar bar, double cost, String text, Runnable change) {
            found.add(new Amendment(new Doubt(bar.index, cost, text), change));
        }

        /** With no brackets and no codas, every bar is reached. */
        private void lastResort(WrittenBar first) {
            if (first.index == first.movementStart) {
                add(
                        first,
                        4 * DISOBEDIENCE,
                        "the endings and codas from here on contradict one another, so they are ignored",
                        () -> {
                            for (int at = first.index;
                                    at < bars.size() && bars.get(at).movementStart == first.index;
                                    at++) {
                                BarSigns signs = bars.get(at).signs;
                                signs.endingStart = false;
                                signs.leavesRepeat = false;
                                signs.toCoda = null;
                                signs.coda = null;
                                signs.codaSignEarly = false;
                                signs.codaSignLate = false;
                            }
                        });
            }
        }

        private void endings(WrittenBar bar) {
            RepeatPairing.Choice choice = order.choice(bar.index);
            WrittenBar before = bars.get(Math.max(0, bar.index - 1));
            if (choice != null && bar.signs.repeatStart) {
                add(
                        bar,
                        SLIP,
                        "a repeat cannot start inside this ending, so that sign is ignored",
                        () -> bar.signs.repeatStart = false);
            }
            if (choice == null || !bar.signs.endingStart) {
                return;
            }
            RepeatPairing.Choice earlier = order.choice(before.index);
            if (bar.index > 0
                    && earlier != null
                    && before.signs.repeatTimes == 0
                    && bars.get(earlier.endingAt(before.index).first()).signs.endingPasses == bar.signs.endingPasses) {
                add(bar, SLIP / 2, "this bracket is read as part of the ending before it", () -> {
                    bar.signs.endingStart = false;
                    before.signs.endingStop = false;
                });
            }
            add(
                    bar,
                    choice.endings.size() == 1 ? 1.2 * SLIP : DISOBEDIENCE / 2,
                    "this bracket does not fit the repeats, so its bars are played every time",
                    () -> bar.signs.endingStart = false);
            if (bar.index == choice.first()) {
                add(
                        bar,
                        SLIP,
                        "the endings are misnumbered, so they are taken in the order that they stand in",
                        () -> renumber(choice));
            }
            RepeatPairing.Ending ending = choice.endingAt(bar.index);
            repeatSigns(bars.get(ending.last()), choice);
            if (bar.index > 1 && earlier == null && before.signs.endingStop && before.signs.repeatTimes == 0) {
                moveRepeat(before, bars.get(bar.index - 2));
            }
        }

        /** For the bar with which an ending closes. */
        private void repeatSigns(WrittenBar end, RepeatPairing.Choice choice) {
            boolean last = end.index == choice.last().last();
            if (end.signs.repeatTimes > 0) {
                if (last && choice.endings.size() > 1) {
                    add(
                            end,
                            OMISSION,
                            "the last ending cannot lead back, so its repeat sign is ignored",
                            () -> end.signs.repeatTimes = 0);
                }
                return;
            }
            add(
                    end,
                    last ? 1.1 * OMISSION : OMISSION,
                    "this ending has no repeat sign, so one is assumed",
                    () -> end.signs.repeatTimes = 2);
            if (!last) {
                moveRepeat(end, bars.get(choice.last().last()));
                moveRepeat(end, bars.get(Math.max(0, choice.first() - 1)));
            }
        }

        private void moveRepeat(WrittenBar to, WrittenBar from) {
            if (from.signs.repeatTimes > 0) {
                add(from, SLIP, "the repeat sign is taken to belong at the end of the first ending", () -> {
                    to.signs.repeatTimes = from.signs.repeatTimes;
                    from.signs.repeatTimes = 0;
                });
            }
        }

        /** Each ending keeps as many times through as it has. */
        private void renumber(RepeatPairing.Choice choice) {
            int pass = 1;
            for (RepeatPairing.Ending ending : choice.endings) {
                long passes = 0;
                for (int i = Long.bitCount(ending.passes()); i > 0 && pass < Long.SIZE - 1; i--) {
                    passes |= 1L << pass++;
                }
                bars.get(ending.first()).signs.endingPasses = passes;
            }
        }

        private void returns(WrittenBar bar) {
            segno = bar.index == bar.movementStart ? null : segno;
            BarSigns.Return mentioned = bar.signs.mentioned;
            if (mentioned != null && bar.signs.back == null) {
                add(
                        bar,
                        SLIP * 1.5,
                        "the words about a " + mentioned.name() + " are taken to ask for one",
                        () -> bar.signs.back = mentioned);
            }
            if (bar.signs.likeSegno && bar.signs.segno == null) {
                add(bar, SLIP / 2, "the lone character is taken for a segno", () -> bar.signs.segno = "");
            }
            if (bar.signs.segno != null && segno != null && bar.signs.back == null) {
                boolean late = bar.signs.segnoQuarters > 0 || bar.closesSection;
                WrittenBar end = late ? bar : bars.get(bar.index - 1);
                add(bar, SLIP * 1.5, "the second segno is taken to lead back to the first", () -> {
                    bar.signs.segno = null;
                    end.signs.back = new BarSigns.Return(true);
                });
            }
            segno = bar.signs.segno != null ? bar : segno;
            if (bar.signs.back != null) {
                add(
                        bar,
                        DISOBEDIENCE,
                        "the " + bar.signs.back.name() + " does not fit the other signs, so it is ignored",
                        () -> bar.signs.back = null);
            }
        }

        /** A Fine or a way to the coda needs a jump or a repeat to lead back to it. */
        private void exits(WrittenBar bar) {
            int coda = order.coda(bar.index);
            if (coda < 0 && !bar.signs.fine) {
                return;
            }
            int end = coda - 1;
            if (coda < 0) {
                end = bar.index;
                while (end + 1 < bars.size() && bars.get(end + 1).movementStart == bar.movementStart) {
                    end++;
                }
            }
            WrittenBar last = bars.get(end);
            String goal = coda < 0 ? "the Fine" : "the coda";
            if (order.repeatAround(bar.index) >= 0) {
                add(
                        bar,
                        SLIP,
                        "no D.S. or D.C. leads here, so " + goal + " is taken on the last time through the repeat",
                        () -> bar.signs.leavesRepeat = true);
            }
            // A Fine at a final bar line may simply end one of several pieces.
            boolean endsPiece =
                    coda < 0 && bar.finalBarline && bar.signs.repeatTimes == 0 && last.finalBarline && segno == null;
            if (end > bar.index
                    && !endsPiece
                    && bars.subList(bar.index, end + 1).stream().allMatch(each -> each.signs.back == null)) {
                BarSigns.Return back = new BarSigns.Return(segno != null);
                add(
                        last,
                        1.2 * OMISSION,
                        "nothing leads back to " + (coda < 0 ? goal : "the coda sign") + ", so a " + back.name()
                                + " is assumed",
                        () -> last.signs.back = back);
            }
            for (WrittenBar early : bars.subList(bar.index, coda < 0 ? bar.index : Math.max(bar.index, end))) {
                BarSigns.Return back = early.signs.back;
                if (back != null && last.signs.back == null) {
                    add(early, OMISSION, "the " + back.name() + " is taken to belong just before the coda", () -> {
                        last.signs.back = back;
                        early.signs.back = null;
                    });
                }
            }
            if (coda >= 0) {
                add(bar, DISOBEDIENCE, "the way to the coda would leave bars out, so it is ignored", () -> {
                    bar.signs.toCoda = null;
                    bar.signs.coda = null;
                    bar.signs.codaSignLate = false;
                    bars.get(bar.index + 1).signs.codaSignEarly = false;
                });
            }
        }
    }
}
