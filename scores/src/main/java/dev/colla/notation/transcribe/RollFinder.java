package dev.colla.notation.transcribe;

import static dev.colla.notation.transcribe.OrnamentFinder.TOGETHER_QUARTERS;
import static dev.colla.notation.transcribe.OrnamentFinder.seconds;

import dev.colla.score.Hand;
import dev.colla.score.Note;
import dev.colla.score.Score;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the chords that a file spreads, so that each is written once, with an arpeggio sign. */
final class RollFinder {
    private static final double ROLL_STEP_QUARTERS = 0.14;
    private static final double ROLL_STEP_SECONDS = 0.16;
    private static final double SHORTEST_ROLL_SECONDS = 0.05;
    /** Notes that are no more semitones apart than this are a scale, however they overlap. */
    private static final int STEP = 2;

    private RollFinder() {}

    /**
     * A player's notes, in order of time, with each chord that is spread upwards and then held struck at once. It may be
     * spread across both hands or in each.
     *
     * @param exact whether a program placed the notes, so that even two which are not together are meant so
     */
    static List<ScoreNote> withRolls(Score score, List<ScoreNote> notes, boolean exact) {
        List<ScoreNote> rolled = new ArrayList<>(notes);
        roll(score, rolled, each -> true, 4, true);
        for (Hand hand : Hand.values()) {
            roll(score, rolled, each -> each.note().hand() == hand, exact ? 2 : 3, false);
        }
        return rolled;
    }

    private static void roll(
            Score score, List<ScoreNote> notes, Predicate<ScoreNote> wanted, int fewest, boolean strict) {
        int[] own = IntStream.range(0, notes.size())
                .filter(i -> wanted.test(notes.get(i)))
                .toArray();
        for (int from = 0, to; from < own.length; from = to) {
            List<ScoreNote> chord = new ArrayList<>(List.of(notes.get(own[from])));
            for (to = from + 1; to < own.length && continuesRoll(score, chord, notes.get(own[to]), strict); to++) {
                chord.add(notes.get(own[to]));
            }
            double first = chord.get(0).note().quarter();
            double last = chord.get(chord.size() - 1).note().quarter();
            long strokes =
                    chord.stream().map(each -> each.note().quarter()).distinct().count();
            boolean endAlike =
                    Math.abs(chord.get(0).end() - chord.get(chord.size() - 1).end()) < 0.05
                            && chord.get(0).end() > first + 0.45;
            // Across the hands, it must have its time to itself.
            boolean alone = !strict
                    || ((from == 0 || notes.get(own[from - 1]).note().quarter() < first - ROLL_STEP_QUARTERS)
                            && (to == own.length || notes.get(own[to]).note().quarter() > last + TOGETHER_QUARTERS));
            if (alone
                    && strokes >= (endAlike ? fewest : Math.max(3, fewest))
                    && chord.get(chord.size() - 1).note().pitch()
                                    - chord.get(0).note().pitch()
                            > STEP * (strokes - 1)
                    && seconds(score, first, last - first) >= SHORTEST_ROLL_SECONDS) {
                double beat = beatOf(score, first, last);
                for (int i = from; i < to; i++) {
                    ScoreNote each = notes.get(own[i]);
                    notes.set(own[i], each.as(beat, each.end(), each.note().ornament(), true));
                }
            }
        }
        notes.sort(Comparator.comparingDouble((ScoreNote each) -> each.note().quarter())
                .thenComparing(each -> each.note().pitch()));
    }

    private static boolean continuesRoll(Score score, List<ScoreNote> chord, ScoreNote next, boolean strict) {
        Note before = chord.get(chord.size() - 1).note();
        double now = next.note().quarter();
        double step = now - before.quarter();
        double held = now + Math.max(0.1, 2 * step);
        // Within a hand, a tune's note may be struck with the first of a roll under it.
        int under = (strict || chord.size() != 2 ? before : chord.get(0).note()).pitch();
        return next.note().pitch() > under
                && (step > TOGETHER_QUARTERS || !strict)
                && step <= ROLL_STEP_QUARTERS
                && seconds(score, now, step) <= ROLL_STEP_SECONDS
                && next.end() > held
                && chord.stream().allMatch(each -> each.end() > held);
    }

    /** A roll starts on its beat or leads up to it, and one hand's may follow the other's. */
    private static double beatOf(Score score, double first, double last) {
        double bar = score.measures().get(score.measureAt(last)).quarter();
        for (double grid : new double[] {1, 0.5}) {
            double beat = bar + Math.floor((last - bar + 0.06) / grid) * grid;
            if (beat >= first - Math.min(0.2, 1.6 * (last - first))) {
                return beat;
            }
        }
        return first;
    }
}
