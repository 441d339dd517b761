package dev.colla.match;

import static dev.colla.match.Plain.letters;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.match.Alignment.Step;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class DynamicProgrammingTest {
    private static final List<Costs> COSTS = List.of(
            Costs.UNIT,
            Costs.INDEL.withOpening(3),
            Costs.constant(0.1, 2.3, 1.7),
            Costs.byPitch(2.5, 1.5).withOpening(0.7),
            new Costs((a, b) -> a == b ? 0 : Double.POSITIVE_INFINITY, b -> b % 3, a -> a % 2 + 0.3, 0));

    @Test
    void reproducesDannenbergsExamples() {
        assertEquals(2, Distances.edit(letters("AXB"), letters("ABC"), Costs.INDEL));
        assertEquals(2, Distances.edit(letters("AXBCDEF"), letters("ABCYDEF"), Costs.INDEL));
        assertEquals(2, Distances.lcs(letters("ABC"), letters("AC")));
        assertEquals(5, Distances.lcs(letters("ABCXDefG"), letters("AYBCDEZFG")));
        assertEquals(0, Distances.edit(letters("ABCD"), letters("AABBBCCDDDD"), Costs.constant(0, 1, 1)));
    }

    @Test
    void alignsLettersThatAreOnlySimilar() {
        Costs anyCase = new Costs((a, b) -> (a | 32) == (b | 32) ? 0 : 9, b -> 1, a -> 1, 0);
        String paired = Alignment.of(letters("ABCXDefG"), letters("AYBCDEZFG"), anyCase).steps().stream()
                .filter(step -> step.patternIndex() >= 0 && step.textIndex() >= 0)
                .map(step -> "" + "AYBCDEZFG".charAt(step.textIndex()))
                .collect(Collectors.joining());
        assertEquals("ABCDEFG", paired);
    }

    @Test
    void chargesLessForAnOctaveThanForAFifth() {
        Costs.Between pair = Costs.byPitch(9, 2).pair();
        assertEquals(
                List.of(0.0, 1.0, 7.0, 3.0, 2.0, 4.0),
                List.of(60, 61, 67, 71, 48, 84).stream()
                        .map(b -> pair.of(60, b))
                        .toList());
    }

    @Test
    void turnsProbabilitiesIntoTheChanceOfTheLikeliestMutation() {
        Costs costs = Costs.fromProbabilities((a, b) -> a == b ? 0.9 : 0.001, 0.05, 0.02);
        assertEquals(0.9 * 0.9 * 0.02, Math.exp(-Distances.edit(letters("ABC"), letters("AC"), costs)), 1e-12);
    }

    @Test
    void distancesAndAlignmentsMeetTheDefinition() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            int[] a = Plain.pitches(random, random.nextInt(25), 50, 1 + round % 16);
            int[] b = Plain.pitches(random, random.nextInt(40), 50, 1 + round % 16);
            Costs costs = COSTS.get(round % COSTS.size());
            double expected = Plain.edit(a, b, costs);
            assertEquals(expected, Distances.edit(a, b, costs), 1e-9);
            Alignment alignment = Alignment.of(a, b, costs);
            assertEquals(expected, alignment.cost(), 1e-9);
            assertEquals(expected, costOf(alignment, a, b, costs), 1e-9);
            assertEquals(
                    b.length,
                    alignment.steps().stream()
                            .filter(step -> step.textIndex() >= 0)
                            .count());
        }
    }

    @Test
    void aSearchGivesTheBestStretchThatEndsAtEachSymbol() {
        Random random = new Random(2);
        for (int round = 0; round < 200; round++) {
            int[] a = Plain.pitches(random, 1 + random.nextInt(7), 50, 4);
            int[] b = Plain.pitches(random, random.nextInt(18), 50, 4);
            Costs costs = COSTS.get(round % COSTS.size());
            EditColumn column = EditColumn.search(a, costs);
            double best = column.distance();
            for (int end = 1; end <= b.length; end++) {
                double expected = Double.POSITIVE_INFINITY;
                for (int start = 0; start <= end; start++) {
                    expected = Math.min(expected, Plain.edit(a, Arrays.copyOfRange(b, start, end), costs));
                }
                assertEquals(expected, column.advance(b[end - 1]), 1e-9);
                best = Math.min(best, expected);
            }
            assertEquals(best, costOf(Alignment.within(a, b, costs), a, b, costs), 1e-9);
        }
    }

    @Test
    void aColumnTellsHowFarThePlayerHasGot() {
        EditColumn column = EditColumn.whole(letters("ABCD"), Costs.UNIT);
        column.advance('A');
        column.advance('B');
        assertEquals(0, column.distanceOfPrefix(2));
        assertEquals(1, column.distanceOfPrefix(3));
    }

    @Test
    void hasNoStepsWhereTheCostsAllowNoWay() {
        double never = Double.POSITIVE_INFINITY;
        assertEquals(
                new Alignment(never, List.of()),
                Alignment.of(letters("A"), letters("AB"), Costs.constant(never, 1, 1)));
        assertEquals(new Alignment(never, List.of()), TimeWarp.align(letters("A"), letters(""), (a, b) -> 0));
    }

    @Test
    void timeWarpingFindsTheCheapestOfAllPaths() {
        Random random = new Random(3);
        Costs.Between distance = (a, b) -> Math.abs(a - b);
        for (int round = 0; round < 200; round++) {
            int[] a = Plain.pitches(random, 1 + random.nextInt(5), 50, 9);
            int[] b = Plain.pitches(random, 1 + random.nextInt(10), 50, 9);
            TimeWarp warp = new TimeWarp(a, distance);
            for (int j = 0; j < b.length; j++) {
                assertEquals(warp(a, b, a.length - 1, j), warp.advance(b[j]));
            }
            Step before = new Step(-1, -1);
            double sum = 0;
            for (Step step : TimeWarp.align(a, b, distance).steps()) {
                int down = step.patternIndex() - before.patternIndex();
                int across = step.textIndex() - before.textIndex();
                assertEquals(1, down | across);
                sum += distance.of(a[step.patternIndex()], b[step.textIndex()]);
                before = step;
            }
            assertEquals(new Step(a.length - 1, b.length - 1), before);
            assertEquals(warp(a, b, a.length - 1, b.length - 1), sum);
        }
    }

    private static double warp(int[] a, int[] b, int i, int j) {
        if (i < 0 || j < 0) {
            return i == j ? 0 : Double.POSITIVE_INFINITY;
        }
        return Math.abs(a[i] - b[j])
                + Math.min(warp(a, b, i - 1, j - 1), Math.min(warp(a, b, i - 1, j), warp(a, b, i, j - 1)));
    }

    /** Adds the steps up, and checks that they cover the pattern and a stretch of the text in order. */
    private static double costOf(Alignment alignment, int[] a, int[] b, Costs costs) {
        double sum = 0;
        int nextInPattern = 0;
        int lastInText = -1;
        Step before = new Step(0, 0);
        for (Step step : alignment.steps()) {
            if (step.patternIndex() < 0) {
                sum += costs.insert().applyAsDouble(b[step.textIndex()]);
                sum += before.patternIndex() < 0 ? 0 : costs.opening();
            } else if (step.textIndex() < 0) {
                sum += costs.delete().applyAsDouble(a[step.patternIndex()]);
                sum += before.textIndex() < 0 ? 0 : costs.opening();
            } else {
                sum += costs.pair().of(a[step.patternIndex()], b[step.textIndex()]);
            }
            assertTrue(step.patternIndex() < 0 || step.patternIndex() == nextInPattern++);
            assertTrue(step.textIndex() < 0 || lastInText < 0 || step.textIndex() == lastInText + 1);
            lastInText = Math.max(lastInText, step.textIndex());
            before = step;
        }
        assertEquals(a.length, nextInPattern);
        return sum;
    }
}
