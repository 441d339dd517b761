package dev.colla.form;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HierarchyTest {
    /** Eight different symbols for each letter. */
    private static int[] phrases(String form) {
        return form.chars()
                .flatMap(letter -> IntStream.range(8 * letter, 8 * letter + 8))
                .toArray();
    }

    private static String labels(int[] symbols, int salientLength) {
        return Hierarchy.labels(symbols.length, Hierarchy.matches(symbols, 1.0 / 12, 8), salientLength).stream()
                .map(Region::label)
                .collect(Collectors.joining());
    }

    @Test
    void prefersALongMatchToAShortPerfectOne() {
        int[] symbols = "abcdefghij-abXYefghiZ".chars().toArray();
        assertEquals(List.of(new Match(0, 11, 9)), Hierarchy.matches(symbols, 1.0 / 3, 2));
    }

    @Test
    void labelsTheMazurkaWhoseMiddleCannotBeToldFromItsNotation() {
        // The notated C D D is d, e d, e d: it is heard as C C D, or here as its eight-bar units.
        assertEquals("AABBCDCDCA", labels(phrases("ab" + "ab" + "cf" + "cf" + "d" + "ed" + "ed" + "ab"), 8));
        assertEquals("ABA", labels(phrases("ab" + "cfde" + "ab"), 8));
    }

    @Test
    void carriesAnInnerMatchIntoEveryCopyOfItsSection() {
        assertEquals("ABBCABB", labels(phrases("xaa" + "y" + "xaa"), 8));
    }

    @Test
    void leavesAShortLinkUnlabelledButNoMatch() {
        assertEquals("AA", labels("abcdefgh--abcdefgh".chars().toArray(), 20));
    }

    @Test
    void labelsGoOnPastZ() {
        List<Region> regions =
                Hierarchy.closure(28, List.of(), IntStream.range(0, 28).toArray());
        assertEquals(
                List.of("Z", "AA", "AB"),
                regions.stream().skip(25).map(Region::label).toList());
    }

    @Test
    void matchesAndTheirClosureMeetTheDefinition() {
        Random random = new Random(13);
        for (int round = 0; round < 400; round++) {
            int[] symbols = random.ints(random.nextInt(60), 0, 1 + round % 5).toArray();
            int errorsIn12 = random.nextInt(5);
            int minLength = 1 + random.nextInt(4);
            int boundary = random.nextInt(symbols.length + 1);
            List<Match> matches = Hierarchy.matches(symbols, errorsIn12 / 12.0, minLength, boundary);
            assertEquals(plainMatches(symbols, errorsIn12, minLength, boundary), matches);

            int[] kin = plainKin(symbols.length, matches);
            List<Region> regions = Hierarchy.closure(symbols.length, matches);
            assertEquals(
                    symbols.length, regions.stream().mapToInt(Region::length).sum());
            for (Region one : regions) {
                for (Region other : regions) {
                    assertEquals(
                            kin[one.start()] == kin[other.start()], one.label().equals(other.label()));
                }
                for (int at = one.start(); at < one.end(); at++) {
                    assertEquals(kin[one.start()] + at - one.start(), kin[at]);
                }
            }
        }
    }

    /** For each index, the earliest that a chain of matches joins it to. */
    private static int[] plainKin(int length, List<Match> matches) {
        int[] kin = IntStream.range(0, length).toArray();
        for (int pass = 0; pass < length; pass++) {
            for (Match match : matches) {
                for (int i = 0; i < match.length(); i++) {
                    int eldest = Math.min(kin[match.first() + i], kin[match.second() + i]);
                    kin[match.first() + i] = eldest;
                    kin[match.second() + i] = eldest;
                }
            }
        }
        return kin;
    }

    private static List<Match> plainMatches(int[] symbols, int errorsIn12, int minLength, int boundary) {
        List<Match> matches = new ArrayList<>();
        TreeSet<Integer> boundaries = new TreeSet<>(List.of(boundary, symbols.length));
        boolean[][] done = new boolean[symbols.length][symbols.length];
        for (int length = symbols.length / 2; length >= minLength; length--) {
            for (int a = 0; a + 2 * length <= symbols.length; a++) {
                for (int b = a + length; b + length <= symbols.length; b++) {
                    int errors = 0;
                    for (int i = 0; i < length; i++) {
                        errors += symbols[a + i] == symbols[b + i] ? 0 : 1;
                    }
                    if (!done[a][b]
                            && boundaries.higher(a) >= a + length
                            && boundaries.higher(b) >= b + length
                            && symbols[a] == symbols[b]
                            && symbols[a + length - 1] == symbols[b + length - 1]
                            && 12 * errors <= errorsIn12 * length) {
                        matches.add(new Match(a, b, length));
                        boundaries.addAll(List.of(a, a + length, b, b + length));
                        for (int i = 0; i < length * length; i++) {
                            done[a + i / length][b + i % length] = true;
                        }
                    }
                }
            }
        }
        return matches;
    }
}
