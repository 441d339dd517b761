package dev.colla.form;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.colla.form.Repetitions.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RepetitionsTest {
    private static final int[] SHORT = "ABBACABDAA".chars().toArray();
    private static final int[] LONG = "DCCADCADCBEDCAA".chars().toArray();

    /** As the paper's tables list one: counting from 1. */
    private static Run row(int start, int root, int power) {
        return new Run(start - 1, power, root - 1);
    }

    private static List<Run> all(Repetitions repetitions, int[] text) {
        List<Run> runs = new ArrayList<>();
        repetitions.forEach(text, runs::add);
        return runs;
    }

    @Test
    void reproducesTheTableOfDeltaRepetitions() {
        assertEquals(
                List.of(
                        row(1, 1, 2),
                        row(1, 2, 2),
                        row(2, 2, 2),
                        row(3, 3, 2),
                        row(1, 4, 3),
                        row(2, 5, 3),
                        row(3, 6, 2),
                        row(4, 7, 2),
                        row(5, 8, 2)),
                all(new Repetitions(3, 1), SHORT));
    }

    @Test
    void reproducesTheTableOfDeltaGammaRepetitionsWithItsMissingRow() {
        assertEquals(
                List.of(row(1, 1, 2), row(1, 2, 2), row(1, 4, 3), row(5, 5, 2), row(4, 7, 2), row(5, 8, 2)),
                all(new Repetitions(3, 1, 2), SHORT));
    }

    @Test
    void reproducesTheLongestRepeats() {
        assertEquals(Optional.of(row(2, 2, 4)), new Repetitions(3, 2).longestRepeat(LONG));
        assertEquals(
                List.of(row(2, 2, 3), row(3, 3, 3)),
                new Repetitions(3, 2, 2)
                        .repeats(LONG).stream().filter(run -> run.power() > 2).toList());
    }

    @Test
    void everyAlgorithmMeetsItsDefinition() {
        Random random = new Random(11);
        for (int round = 0; round < 1500; round++) {
            int[] text = random.ints(random.nextInt(40), -2, 2).toArray();
            Repetitions rule = new Repetitions(1 + random.nextInt(5), random.nextInt(4), random.nextInt(9));
            int period = rule.period();
            List<Run> repetitions = new ArrayList<>();
            Optional<Run> longest = Optional.empty();
            Optional<Run> steadiest = Optional.empty();
            int wanted = 2 + round % 3;
            int least = Integer.MAX_VALUE;
            for (int root = 0; root < text.length; root++) {
                for (int start = 0; start < text.length; start++) {
                    int power = 0;
                    while (apart(rule, text, root, start + power * period) >= 0) {
                        power++;
                    }
                    if (power > 1 && apart(rule, text, root, start - period) < 0) {
                        repetitions.add(new Run(start, power, root));
                    }
                }
                int total = 0;
                for (int power = 2, at = root; apart(rule, text, at, at + period) >= 0; power++, at += period) {
                    total += apart(rule, text, at, at + period);
                    if (longest.isEmpty() || power > longest.get().power()) {
                        longest = Optional.of(new Run(root, power, root));
                    }
                    if (power == wanted && total < least) {
                        least = total;
                        steadiest = Optional.of(new Run(root, power, root));
                    }
                }
            }
            assertEquals(repetitions, all(rule, text));
            assertEquals(longest, rule.longestRepeat(text));
            assertEquals(steadiest, rule.minimumTolerancePower(text, wanted));
        }
    }

    /** The summed difference of two blocks, or -1 if they are not alike or not in the text. */
    private static int apart(Repetitions rule, int[] text, int one, int other) {
        if (Math.min(one, other) < 0 || Math.max(one, other) + rule.period() > text.length) {
            return -1;
        }
        int sum = 0;
        for (int i = 0; i < rule.period(); i++) {
            int difference = Math.abs(text[one + i] - text[other + i]);
            sum += difference;
            if (difference > rule.delta() || sum > rule.gamma()) {
                return -1;
            }
        }
        return sum;
    }
}
