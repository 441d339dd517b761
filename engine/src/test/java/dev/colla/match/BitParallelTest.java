package dev.colla.match;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BitParallelTest {
    /** On both sides of a word's end, and of the lengths at which a counter needs another bit. */
    private static final int[] LENGTHS = {1, 2, 3, 4, 7, 8, 15, 16, 31, 32, 42, 43, 63, 64, 65, 127, 128, 129, 200};

    private final Random random = new Random(5);

    @Test
    void packedMinAndMaxAgreeWithEachCounterAlone() {
        for (int largest : new int[] {1, 2, 3, 7, 8, 127, 128, 65_535, Integer.MAX_VALUE}) {
            PackedCounters counters = new PackedCounters(largest);
            for (int round = 0; round < 100; round++) {
                int[][] values = new int[2][counters.count()];
                long[] words = new long[2];
                for (int i = 0; i < 2 * counters.count(); i++) {
                    values[i % 2][i / 2] = random.nextInt(4) == 0 ? largest : random.nextInt(largest);
                    words[i % 2] |= counters.only(i / 2, values[i % 2][i / 2]);
                }
                for (int i = 0; i < counters.count(); i++) {
                    assertEquals(
                            Math.min(values[0][i], values[1][i]), counters.get(counters.min(words[0], words[1]), i));
                    assertEquals(
                            Math.max(values[0][i], values[1][i]), counters.get(counters.max(words[0], words[1]), i));
                }
            }
        }
    }

    @Test
    void everyPackingOfLctsMeetsTheDefinition() {
        for (int length : LENGTHS) {
            for (int round = 0; round < 4; round++) {
                int span = round == 0 ? 128 : 6;
                int[] a = Plain.pitches(random, length, 0, span);
                // The same notes twice fill a counter to its limit.
                int[] b = round == 1 ? a : Plain.pitches(random, random.nextInt(150), 128 - span, span);
                int delta = round % 3;
                Transpositions range = round == 1 ? new Transpositions(-3, 61) : Transpositions.ALL;
                int[] expected = IntStream.rangeClosed(range.lowest(), range.highest())
                        .map(shift -> Plain.lcs(a, b, shift, delta))
                        .toArray();
                for (Lcts.Packing packing : Lcts.Packing.values()) {
                    assertArrayEquals(expected, Lcts.lengths(a, b, delta, range, packing), packing + " " + length);
                }
            }
        }
    }

    @Test
    void lctsNamesTheKeyOfATuneWithAWrongNote() {
        int[] tune = {60, 62, 64, 65, 67, 72};
        int[] higher = {65, 67, 70, 70, 72, 77};
        assertEquals(new Lcts(5, 5), Lcts.of(tune, higher, 0, Transpositions.ALL));
        assertEquals(new Lcts(6, 5), Lcts.of(tune, higher, 1, Transpositions.ALL));
        assertEquals(new Lcts(0, 0), Lcts.of(new int[0], higher, 0, Transpositions.ALL));
    }

    @Test
    void unitEditDistanceMeetsTheDefinition() {
        for (int length : LENGTHS) {
            int[] a = Plain.pitches(random, length, 60, 4);
            int[] b = Plain.pitches(random, random.nextInt(200), 60, 4);
            assertEquals(Plain.edit(a, b, Costs.UNIT), Distances.edit(a, b));
            assertEquals(b.length, Distances.edit(new int[0], b));
        }
    }

    @Test
    void everyPackingOfEverySearchMeetsTheDefinition() {
        int found = 0;
        for (int length : LENGTHS) {
            for (int round = length > 65 ? 2 : 0; round < 6; round++) {
                int lowest = round == 0 ? 0 : 55;
                int span = round == 0 ? 128 : 12;
                int[] pattern = Plain.pitches(random, length, lowest, span);
                List<int[]> text = Plain.textWith(
                        random, pattern, random.nextInt(Math.min(12 * length, 300) + 60), round, lowest, span);
                Transpositions range = round == 0 && length < 40
                        ? Transpositions.ALL
                        : new Transpositions(-random.nextInt(30), random.nextInt(4));
                int limit = round == 5 ? Integer.MAX_VALUE : random.nextInt(length / 2 + 2);
                int delta = round % 2;
                int indel = new int[] {1, 2, 3, 4, 63, 2}[round];
                Trial trial = new Trial(pattern, text, range, limit);
                found += trial.check(Search.unit(pattern, delta), 1, apart -> apart <= delta ? 0 : 1);
                found += trial.check(Search.indel(pattern, delta), 1, apart -> apart <= delta ? 0 : 9);
                found += trial.check(Search.weighted(pattern, indel), indel, apart -> apart);
            }
        }
        assertTrue(found > 10_000);
    }

    @Test
    void aLongTextIsSearchedWithNoSeams() {
        for (int length : new int[] {5, 30, 64, 70}) {
            int[] pattern = Plain.pitches(random, length, 50, 20);
            List<int[]> text = Plain.textWith(random, pattern, 30_011, 1, 50, 20);
            Trial trial = new Trial(pattern, text, new Transpositions(-1, 1), length / 3);
            assertTrue(trial.check(Search.unit(pattern, 0), 1, apart -> apart == 0 ? 0 : 1) > 100);
            assertTrue(trial.check(Search.indel(pattern, 0), 1, apart -> apart == 0 ? 0 : 9) > 100);
        }
    }

    @Test
    void aDistanceTooLargeForSixteenBitsIsStillRight() {
        int[] pattern = Plain.pitches(random, 600, 40, 50);
        List<int[]> text = Plain.textWith(random, pattern, 50, 2, 40, 50);
        new Trial(pattern, text, new Transpositions(-4, 4), 40_000).check(Search.weighted(pattern, 63), 63, x -> x);
    }

    @Test
    void refusesWhatIsNotAPitch() {
        assertThrows(IllegalArgumentException.class, () -> Search.unit(new int[] {128}, 0));
        assertThrows(IllegalArgumentException.class, () -> Chords.melody(-1));
    }

    private static final class Trial {
        private final int[] pattern;
        private final List<int[]> text;
        private final Transpositions range;
        private final int limit;

        Trial(int[] pattern, List<int[]> text, Transpositions range, int limit) {
            this.pattern = pattern;
            this.text = text;
            this.range = range;
            this.limit = limit;
        }

        /** Returns how many ends are within the limit. */
        int check(Search search, int indel, IntUnaryOperator bySemitones) {
            int[] expected = new int[range.count() * text.size()];
            for (int index = 0; index < range.count(); index++) {
                int[] row = Plain.search(pattern, text, range.lowest() + index, indel, bySemitones);
                for (int end = 0; end < text.size(); end++) {
                    expected[index * text.size() + end] = row[end + 1] <= limit ? row[end + 1] : -1;
                }
            }
            for (Search.Packing packing : Search.Packing.values()) {
                if (packing == Search.Packing.COUNTERS || search.measure != Search.Measure.WEIGHTED) {
                    int[] found = new int[expected.length];
                    Arrays.fill(found, -1);
                    search.find(new Chords(text), range, limit, packing, (end, shift, distance) -> {
                        int at = (shift - range.lowest()) * text.size() + end;
                        assertEquals(-1, found[at], "reported twice");
                        found[at] = distance;
                    });
                    assertArrayEquals(expected, found, search.measure + " by " + packing + ", " + pattern.length);
                }
            }
            return (int)
                    Arrays.stream(expected).filter(distance -> distance >= 0).count();
        }
    }
}
