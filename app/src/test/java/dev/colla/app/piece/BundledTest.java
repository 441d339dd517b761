package dev.colla.app.piece;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.engine.Event;
import dev.colla.engine.Piece;
import dev.colla.engine.Replay;
import dev.colla.midi.Messages;
import dev.colla.score.CollaException;
import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The pieces that come with Colla, each played with no settings at all. */
class BundledTest {
    /** A simulated learner, who is slow, hesitates, mends wrong keys and tries the last few notes again. */
    private static final class Learner {
        final Take.Builder take = Take.builder();
        /** For each key: its true quarter, or NaN for a wrong one. */
        final List<Double> truth = new ArrayList<>();

        private double seconds = 1;

        Learner(Score score, Solo solo, long seed) {
            Part part = score.parts().get(0);
            List<List<Note>> written = List.copyOf(part.notes().stream()
                    .filter(note -> solo.includes(part, note))
                    .collect(Collectors.groupingBy(Note::quarter, TreeMap::new, Collectors.toList()))
                    .values());
            List<List<Note>> chords = score.playOrder().stream()
                    .flatMap(
                            bar -> written.stream().filter(chord -> chord.get(0).measure() == bar))
                    .toList();
            double quarter = 1.4 * 60 / score.tempos().get(0).quartersPerMinute();
            Random random = new Random(seed);
            for (int i = 0, furthest = 0; i < chords.size(); i++) {
                List<Note> chord = chords.get(i);
                if (i > furthest && i > 3 && random.nextDouble() < 0.08) {
                    strike(List.of(chord.get(0).pitch() + (random.nextBoolean() ? 2 : -2)), Double.NaN, 0.7);
                    furthest = i;
                    i -= random.nextInt(4) == 0 ? 3 : 1;
                } else {
                    double length = chord.stream()
                            .mapToDouble(Note::lengthQuarters)
                            .min()
                            .orElseThrow();
                    double hesitation = random.nextDouble() < 0.1 ? 1 : 0.1 * random.nextDouble();
                    strike(
                            chord.stream().map(Note::pitch).toList(),
                            chord.get(0).quarter(),
                            length * quarter + hesitation);
                }
            }
        }

        private void strike(List<Integer> pitches, double quarter, double length) {
            for (int pitch : pitches) {
                take.add((long) (seconds * 1e9), Messages.NOTE_ON, pitch, 64);
                truth.add(quarter);
                seconds += 0.015;
            }
            pitches.forEach(pitch -> take.add((long) ((seconds + 0.9 * length) * 1e9), Messages.NOTE_OFF, pitch, 64));
            seconds += length;
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "GREENSLEEVES")
    void eachIsReadWithNoWarningAndHasFingeringsAndDynamics(Bundled piece) {
        assertEquals(List.of(), piece.score().warnings());
        assertTrue(new String(piece.bytes(), UTF_8).contains("<fingering"));
        assertTrue(piece.score().parts().get(0).notes().stream()
                        .map(Note::velocity)
                        .distinct()
                        .count()
                > 1);
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource({
        "ODE_TO_JOY,1",
        "LIGHTLY_ROW,1",
        "LIGHTLY_ROW,1:right",
        "EVENING_WALTZ,1",
        "EVENING_WALTZ,1:right",
        "LARGO,1",
        "OLD_HUNDREDTH,1",
        "MINUET_IN_G,1:right",
        "MINUET_IN_G,1:left",
        "GREENSLEEVES,1",
        "AURA_LEE,1",
        "BLUES,1"
    })
    void aSimulatedLearnerIsFollowedAndAccompaniedInEveryBar(Bundled piece, String hands) {
        Score score = piece.score();
        Solo solo = Solo.parse(score, hands);
        Part own = score.parts().get(0);
        int right = 0;
        int keys = 0;
        for (int seed = 0; seed < 5; seed++) {
            Learner learner = new Learner(score, solo, seed);
            List<Double> places = new ArrayList<>();
            Set<Integer> bars = new HashSet<>();
            List<Note> doubled = new ArrayList<>();
            Replay.run(Piece.of(score), List.of(), learner.take.build(), event -> {
                if (event.kind() == Event.Kind.SOLO) {
                    places.add(event.hasPlace() ? event.quarter() : -1);
                } else if (event.kind() == Event.Kind.ACCOMP && event.hasPlace()) {
                    bars.add(event.measure());
                    if (event.part() == 1 && solo.includes(own, event.note())) {
                        doubled.add(event.note());
                    }
                }
            });
            for (int key = 0; key < places.size(); key++) {
                keys += learner.truth.get(key).isNaN() ? 0 : 1;
                right += Math.abs(places.get(key) - learner.truth.get(key)) < 0.01 ? 1 : 0;
            }
            List<Integer> silent = own.notes().stream()
                    .map(Note::measure)
                    .filter(bar -> !bars.contains(bar))
                    .distinct()
                    .toList();
            assertEquals(List.of(), silent, "seed " + seed);
            assertEquals(List.of(), doubled, "seed " + seed);
        }
        assertTrue(right >= 0.94 * keys, right + " of " + keys);
    }

    @Test
    void theBandPlaysFiveChorusesOfTheBluesWithTheImproviserAndEndsOnItsTonic() {
        Score blues = Bundled.BLUES.score();
        Set<String> heard = new HashSet<>();
        List<Integer> bass = new ArrayList<>();
        Replay.run(Piece.of(blues), List.of(), Demo.improvising(blues), event -> {
            if (event.kind() == Event.Kind.STATUS) {
                heard.add(event.style() + " " + event.chorus());
            } else if (event.kind() == Event.Kind.SOLO && event.mistake()) {
                heard.add("a mistake");
            } else if (event.kind() == Event.Kind.ACCOMP
                    && event.part() == blues.parts().size()) {
                bass.add(event.data1());
            }
        });
        assertEquals(Set.of("swing 1", "swing 2", "swing 3", "swing 4", "swing 5"), heard);
        assertEquals(5, bass.get(bass.size() - 1) % 12);
    }

    @Test
    void anUnknownNameIsRefusedWithTheKnownOnes() {
        assertEquals(Bundled.ODE_TO_JOY, Bundled.named("Ode-to-joy"));
        assertTrue(assertThrows(CollaException.class, () -> Bundled.named("blue"))
                .getMessage()
                .endsWith("aura-lee, blues"));
    }
}
