package dev.colla.form;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.colla.score.Hand;
import dev.colla.score.Jump;
import dev.colla.score.Measure;
import dev.colla.score.Note;
import dev.colla.score.Ornament;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Take;
import dev.colla.score.Tempo;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SectionsTest {
    /** Four bars of eighths for each letter. */
    private static int[] phrases(String form) {
        return form.chars()
                .flatMap(letter -> new Random(letter).ints(32, 48, 84))
                .toArray();
    }

    private static Score score(int[] pitches, List<Jump> jumps, List<Integer> playOrder) {
        List<Note> notes = new ArrayList<>();
        for (int i = 0; i < pitches.length; i++) {
            notes.add(new Note(i / 2.0, 0.5, i / 8, pitches[i], 80, Hand.RIGHT, 1, 0, Ornament.NONE, false));
        }
        List<Integer> straight =
                IntStream.range(0, (pitches.length + 7) / 8).boxed().toList();
        return new Score(
                "Test",
                List.of(new Part(1, "Piano", 0, false, notes, List.of())),
                straight.stream()
                        .map(bar -> new Measure("" + (bar + 1), 4 * bar, 4, 4, 4, false))
                        .toList(),
                List.of(new Tempo(0, 100)),
                List.of(),
                jumps,
                playOrder.isEmpty() ? straight : playOrder);
    }

    private static List<Section> sections(String form) {
        return Sections.of(score(phrases(form), List.of(), List.of()));
    }

    private static String describe(List<Section> sections) {
        return sections.stream()
                .map(section -> section.name() + ":" + (section.firstMeasure() + 1) + "-" + (section.lastMeasure() + 1))
                .collect(Collectors.joining(" "));
    }

    private static String form(List<Section> sections) {
        return sections.stream().map(Section::label).collect(Collectors.joining());
    }

    @Test
    void namesEachReturnOfASection() {
        assertEquals("A:1-8 A2:9-16 B:17-28 B2:29-40 A3:41-48", describe(sections("ab" + "ab" + "cde" + "cde" + "ab")));
    }

    @Test
    void keepsARepeatedHalfWholeAndShowsTheRecapitulationWithinIt() {
        List<Section> sections = sections("abc" + "abc" + "deaf" + "deaf");
        assertEquals("AABB", form(sections));
        assertEquals("ab", form(sections.get(0).subsections()));
        assertEquals("cad", form(sections.get(2).subsections()));
        assertEquals(
                "B.2:33-36", describe(List.of(Sections.named(sections, "b.2").orElseThrow())));
    }

    @Test
    void startsARepeatInTheRightPlaceWhenBothHalvesEndAlike() {
        assertEquals("A:1-8 A2:9-16 B:17-28 B2:29-40", describe(sections("az" + "az" + "cdz" + "cdz")));
        assertEquals("A:1-8 A2:9-16 B:17-28 B2:29-40 C:41-48", describe(sections("az" + "az" + "cdz" + "cdz" + "ef")));
    }

    @Test
    void showsWrittenRepeatsAsPlayedAndKeepsTheirEndings() {
        List<Jump> jumps = List.of(
                new Jump(6, 0, Jump.Kind.REPEAT), new Jump(5, 7, Jump.Kind.ENDING), new Jump(15, 8, Jump.Kind.REPEAT));
        List<Integer> order = "0123456012345789abcdef89abcdef"
                .chars()
                .mapToObj(bar -> Character.digit(bar, 16))
                .toList();
        Score score = score(phrases("abcd"), jumps, order);
        List<Section> written = Sections.of(score);
        assertEquals("A:1-8 B:9-16", describe(written));
        assertEquals("A:1-8 A:1-8 B:9-16 B:9-16", describe(Sections.asPlayed(score, written)));
    }

    @Test
    void hearsTheFormOfATakeThroughSlipsAndRubato() {
        Random random = new Random(3);
        Take.Builder take = Take.builder();
        long nanos = 0;
        for (int pitch : phrases("abc" + "abc" + "defg" + "defg" + "abc")) {
            for (int strokes = random.nextInt(12) == 0 ? random.nextInt(3) : 1; strokes > 0; strokes--) {
                take.add(nanos, 0x90, random.nextInt(30) == 0 ? pitch + 1 : pitch, 70);
                nanos += 150_000_000 + random.nextInt(200_000_000);
            }
        }
        assertEquals("AABBA", form(Sections.of(take.build())));
    }

    @Test
    void anEmptyTakeAndASingleNoteAreOneSection() {
        assertEquals("A", form(Sections.of(Take.builder().build())));
        assertEquals("A:1-1", describe(Sections.of(score(new int[] {60}, List.of(), List.of()))));
    }

    @Test
    void sectionsFillAnyScoreHoweverLongOrRepetitive() {
        Random random = new Random(4);
        for (int round = 0; round < 60; round++) {
            int length = round < 4 ? 50_000 : 1 + random.nextInt(1500);
            int[] motif = random.ints(1 + round % 4 * round * 7, 60, 62 + round).toArray();
            int slips = round % 2 * 20;
            int[] pitches = IntStream.range(0, length)
                    .map(i -> motif[i % motif.length] + (random.nextInt(200) < slips ? 1 : 0))
                    .toArray();
            Score score = score(pitches, List.of(), List.of());
            assertFill(Sections.of(score), 0, score.measures().size() - 1);
        }
    }

    @Test
    void findsTheRepeatsThatAreWrittenOutInMozart() {
        Path file = Path.of(System.getProperty("colla.shared", ""), "corpus/scores/batik_kv279_3.mid");
        assumeTrue(Files.exists(file), "the shared corpus is absent");
        List<Section> sections = Sections.of(Scores.read(file));
        assertEquals("AABB", form(sections));
        assertEquals(
                List.of(0.0, 112.0, 224.0, 428.0),
                sections.stream().map(Section::startQuarter).toList());
    }

    private static void assertFill(List<Section> sections, int firstMeasure, int lastMeasure) {
        int next = firstMeasure;
        for (Section section : sections) {
            assertEquals(next, section.firstMeasure());
            assertTrue(section.lastMeasure() >= next);
            next = section.lastMeasure() + 1;
            if (!section.subsections().isEmpty()) {
                assertFill(section.subsections(), section.firstMeasure(), section.lastMeasure());
            }
        }
        assertEquals(lastMeasure + 1, next);
        assertEquals(
                sections.size(), sections.stream().map(Section::name).distinct().count());
    }
}
