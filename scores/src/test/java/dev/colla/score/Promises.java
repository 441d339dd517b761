package dev.colla.score;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;

final class Promises {

    private Promises() {}

    /** Checks everything that the model's documentation promises of any score. */
    static void assertKept(Score score) {
        List<Measure> measures = score.measures();
        double quarter = 0;
        for (Measure measure : measures) {
            assertEquals(quarter, measure.quarter(), 1e-6);
            assertTrue(
                    measure.lengthQuarters() > 0 && measure.beats() > 0 && measure.beatType() > 0, measure::toString);
            quarter = measure.endQuarter();
        }
        assertEquals(0, score.tempos().get(0).quarter());
        assertSorted(score.tempos(), Comparator.comparingDouble(Tempo::quarter));
        assertTrue(score.tempos().stream().allMatch(t -> t.quartersPerMinute() > 0 && t.quartersPerMinute() < 1e9));
        assertSorted(score.fermatas(), Comparator.comparingDouble(Fermata::quarter));
        assertTrue(score.fermatas().stream().allMatch(f -> f.quarter() <= f.endQuarter()));
        for (Jump jump : score.jumps()) {
            assertTrue(
                    jump.toMeasure() >= 0
                            && jump.toMeasure() < measures.size()
                            && jump.toMeasure() != jump.fromMeasure() + 1,
                    jump::toString);
        }
        List<Integer> order = score.playOrder();
        assertEquals(0, order.get(0));
        for (int i = 1; i < order.size(); i++) {
            int from = order.get(i - 1);
            int to = order.get(i);
            assertTrue(to == from + 1
                    || score.jumps().stream().anyMatch(j -> j.fromMeasure() == from && j.toMeasure() == to));
        }
        int next = 0;
        for (Movement movement : score.movements()) {
            assertTrue(movement.firstMeasure() == next && movement.lastMeasure() >= next, movement::toString);
            next = movement.lastMeasure() + 1;
        }
        assertEquals(measures.size(), next);
        for (Markings.Fine fine : score.markings().fines()) {
            assertEquals(order.get(fine.step()), score.measureAt(fine.quarter()));
        }
        assertSorted(score.markings().swings(), Comparator.comparingDouble(Markings.Swing::quarter));
        for (Part part : score.parts()) {
            assertKept(part, measures);
        }
        if (score.parts().stream()
                .anyMatch(part -> !part.drums() && !part.notes().isEmpty())) {
            for (Solo choice : Solo.choices(score)) {
                assertFalse(choice.describe().isEmpty());
                assertEquals(choice, Solo.parse(score, choice.spec()));
            }
        }
    }

    private static void assertKept(Part part, List<Measure> measures) {
        assertFalse(part.name().isBlank());
        assertTrue(part.program() >= 0 && part.program() < 128);
        assertSorted(part.events(), Comparator.comparingDouble(ChannelEvent::quarter));
        assertSorted(
                part.notes(),
                Comparator.comparingDouble(Note::quarter)
                        .thenComparingInt(n -> -n.grace())
                        .thenComparingInt(Note::pitch));
        for (Note note : part.notes()) {
            Measure measure = measures.get(note.measure());
            assertTrue(
                    note.quarter() > measure.quarter() - 1e-5 && note.quarter() < measure.endQuarter() + 1e-5,
                    note::toString);
            assertTrue(note.lengthQuarters() >= 0 && note.gate() > 0 && note.gate() <= 1, note::toString);
            assertTrue(
                    note.pitch() >= 0 && note.pitch() < 128 && note.velocity() > 0 && note.velocity() < 128,
                    note::toString);
        }
    }

    private static <T> void assertSorted(List<T> list, Comparator<T> order) {
        assertEquals(list.stream().sorted(order).toList(), list);
    }
}
