package dev.colla.match;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.match.GappedSearch.Occurrence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GappedSearchTest {
    @Test
    void findsTheWholeToneScaleInTheMajorScaleOnlyWhereTheKeyMayDrift() {
        int[] wholeTones = {57, 59, 61, 63, 65, 67, 69};
        int[] dMinor13 = {62, 65, 69, 72, 76, 79, 83};
        int[] major = {60, 62, 64, 65, 67, 69, 71, 72, 74, 76, 77, 79, 81, 83};
        assertEquals(1, all(GappedSearch.transposed(wholeTones, 2, 0), dMinor13).size());
        assertEquals(0, all(GappedSearch.ranged(wholeTones, 8, 0), dMinor13).size());
        assertEquals(1, all(GappedSearch.ranged(wholeTones, 9, 0), dMinor13).size());
        assertEquals(
                List.of(1L, 3L, 5L, 7L, 9L, 11L, 13L),
                all(GappedSearch.transposed(dMinor13, 0, 1), major).get(0).positions());
    }

    @Test
    void findsATuneAtTheTopsOfArpeggios() {
        int[] text = {48, 55, 64, 76, 50, 55, 65, 77, 48, 55, 64, 79, 47, 55, 62, 74};
        int[] tune = {66, 67, 69, 64};
        assertEquals(
                List.of(new Occurrence(List.of(3L, 7L, 11L, 15L), List.of(76, 77, 79, 74), 0)),
                all(GappedSearch.ranged(tune, 0, 3), text));
        assertEquals(List.of(), all(GappedSearch.ranged(tune, 0, 2), text));
    }

    @Test
    void theFirstNoteDoesNotFollowItself() {
        assertEquals(List.of(), all(GappedSearch.ranged(new int[] {60, 60}, 0, 2), new int[] {60}));
    }

    @Test
    void bothKindsMeetTheDefinition() {
        Random random = new Random(7);
        int found = 0;
        for (int round = 0; round < 400; round++) {
            int[] tune = Plain.pitches(random, 1 + random.nextInt(5), 60, 7);
            List<int[]> text = Plain.textWith(random, tune, 25, 1 + round % 3, 50, 9);
            int delta = random.nextInt(3);
            int alpha = random.nextInt(4);
            boolean ranged = round % 2 == 0;
            GappedSearch search =
                    ranged ? GappedSearch.ranged(tune, delta, alpha) : GappedSearch.transposed(tune, delta, alpha);
            List<Occurrence> every = new ArrayList<>();
            enumerate(new Occurrence(List.of(), List.of(), 0), tune, text, delta, alpha, ranged, every);
            for (int at = 0; at < text.size(); at++) {
                long end = at;
                List<Occurrence> here = every.stream()
                        .filter(one -> one.positions().get(tune.length - 1) == end)
                        .toList();
                Optional<Occurrence> best = search.advance(text.get(at));
                assertEquals(
                        here.stream().map(Occurrence::deviation).min(Integer::compare),
                        best.map(Occurrence::deviation));
                assertTrue(best.isEmpty() || here.contains(best.get()));
                found += best.isPresent() ? 1 : 0;
            }
        }
        assertTrue(found > 1000);
    }

    private static void enumerate(
            Occurrence so, int[] tune, List<int[]> text, int delta, int alpha, boolean ranged, List<Occurrence> every) {
        int count = so.positions().size();
        if (count == tune.length) {
            every.add(so);
            return;
        }
        long first = count == 0 ? 0 : so.positions().get(count - 1) + 1;
        for (long at = first; at < text.size() && (count == 0 || at <= first + alpha); at++) {
            for (int pitch : text.get((int) at)) {
                int pivot = ranged ? 0 : count - 1;
                int out = count == 0 ? 0 : Math.abs(pitch - so.pitches().get(pivot) - (tune[count] - tune[pivot]));
                if (out <= delta) {
                    Occurrence longer = new Occurrence(
                            Stream.concat(so.positions().stream(), Stream.of(at))
                                    .toList(),
                            Stream.concat(so.pitches().stream(), Stream.of(pitch))
                                    .toList(),
                            so.deviation() + out);
                    enumerate(longer, tune, text, delta, alpha, ranged, every);
                }
            }
        }
    }

    private static List<Occurrence> all(GappedSearch search, int[] text) {
        List<Occurrence> found = new ArrayList<>();
        for (int pitch : text) {
            search.advance(pitch).ifPresent(found::add);
        }
        return found;
    }
}
