package dev.colla.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.colla.score.CollaException;
import dev.colla.score.Note;
import dev.colla.score.Ornament;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Notation for the real files of the shared folder. */
class SharedScoresTest {
    private static List<Path> files(String ending, String... folders) {
        List<Path> files = new ArrayList<>();
        for (String name : folders) {
            Path folder = Path.of(System.getProperty("colla.shared", "../../shared"), name);
            assumeTrue(Files.exists(folder), "the shared test files are not at " + folder);
            files.addAll(Scores.filesIn(folder));
        }
        files.removeIf(file -> !file.toString().matches(".*\\.(" + ending + ")"));
        return files;
    }

    private static Map<Integer, List<Note>> byPitch(Score score) {
        return score.parts().stream()
                .filter(part -> !part.drums())
                .map(Part::notes)
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(Note::quarter))
                .collect(Collectors.groupingBy(Note::pitch));
    }

    /** Where a note stands, in the original's time: a written bar may be longer by a rounding. */
    private static double quarter(Note note, Score in, Score original) {
        return original.measures().get(note.measure()).quarter()
                + note.quarter()
                - in.measures().get(note.measure()).quarter();
    }

    /** Whether a sign, a roll or a grace note at a quarter stands for a note that was played. */
    private static boolean stands(Note sign, double quarter, Note played) {
        boolean ornament = sign.ornament().kind() != Ornament.Kind.NONE;
        double before = sign.ornament().kind() == Ornament.Kind.ALTERNATION_SECOND ? sign.lengthQuarters() : 0;
        double lasts = ornament ? 2 * sign.lengthQuarters() : sign.rolled() ? 1 : 0;
        return Math.abs(sign.pitch() - played.pitch()) <= (ornament ? 2 : 0)
                && played.quarter() > quarter - before - (ornament ? 0.3 : 0.8)
                && played.quarter() < quarter + lasts + 0.1;
    }

    @Test
    void everyMidiScoreReadsBackWithTheSameNotes() {
        int notes = 0;
        int inSigns = 0;
        int onTime = 0;
        int sameLength = 0;
        for (Path file : files("mid", "corpus/scores", "files/concertos")) {
            Score score = Scores.read(file);
            Score back = new Engraving(Notation.of(score).write(View.WHOLE)).readBack();
            assertEquals(score.measures().size(), back.measures().size(), file.toString());
            Map<Integer, List<Note>> written = byPitch(back);
            Map<Integer, List<Note>> played = byPitch(score);
            List<Note> signs = written.values().stream()
                    .flatMap(List::stream)
                    .filter(note ->
                            note.rolled() || note.grace() > 0 || note.ornament().kind() != Ornament.Kind.NONE)
                    .toList();
            for (List<Note> same : played.values()) {
                List<Note> heads = written.getOrDefault(same.get(0).pitch(), List.of());
                double[] times = heads.stream()
                        .mapToDouble(head -> quarter(head, back, score))
                        .toArray();
                assertTrue(heads.size() <= same.size(), file + " has notes added");
                for (Note note : same) {
                    double nearest = Double.MAX_VALUE;
                    boolean asLong = false;
                    for (int i = 0; i < times.length; i++) {
                        double apart = Math.abs(times[i] - note.quarter());
                        nearest = Math.min(nearest, apart);
                        asLong |= apart < 0.13
                                && Math.abs(heads.get(i).lengthQuarters() - note.lengthQuarters()) <= 0.126;
                    }
                    if (signs.stream().anyMatch(sign -> stands(sign, quarter(sign, back, score), note))) {
                        inSigns++;
                        continue;
                    }
                    assertTrue(nearest <= 0.25, file + " has lost " + note);
                    notes++;
                    onTime += nearest <= 0.0626 ? 1 : 0;
                    sameLength += asLong ? 1 : 0;
                }
            }
        }
        System.out.printf(
                "%d notes are in signs, and %d read back: %.2f%% start within a 64th, %.2f%% are as long within a 32nd%n",
                inSigns, notes, 100.0 * onTime / notes, 100.0 * sameLength / notes);
        assertTrue(onTime > 0.99 * notes && sameLength > 0.8 * notes);
    }

    @Test
    void notesWrittenAfreshAreSpelledAsTheEditionSpellsThem() {
        int heads = 0;
        int alike = 0;
        int sameKey = 0;
        List<Path> files = files("mxl", "corpus/scores", "files/songs");
        for (Path file : files) {
            Notation edition = Notation.read(file);
            String printed = edition.write(View.WHOLE);
            String afresh = edition.fromNotes().write(View.WHOLE);
            Map<String, String> steps = Engraving.steps(printed);
            for (Map.Entry<String, String> head : Engraving.steps(afresh).entrySet()) {
                heads += steps.containsKey(head.getKey()) ? 1 : 0;
                alike += head.getValue().equals(steps.get(head.getKey())) ? 1 : 0;
            }
            sameKey += firstKey(printed).equals(firstKey(afresh)) ? 1 : 0;
        }
        System.out.printf(
                "%d heads: %.2f%% spelled alike; %d of %d scores start in the same key%n",
                heads, 100.0 * alike / heads, sameKey, files.size());
        assertTrue(alike > 0.96 * heads && sameKey > 0.9 * files.size());
    }

    private static String firstKey(String xml) {
        return xml.substring(xml.indexOf("<fifths>"), xml.indexOf("</fifths>"));
    }

    @Test
    void recordedPracticeHasNoBeat() {
        for (Path file : files("mid", "files/practice")) {
            Notation notation = Notation.read(file);
            assertThrows(CollaException.class, () -> notation.write(View.WHOLE), file.toString());
        }
    }

    @Test
    void everyFeatureOfMusicXmlIsTidiedInEveryView() {
        int tidied = 0;
        for (Path file : files("xml|musicxml|mxl", "files/musicxml", "faults")) {
            Score score;
            try {
                score = Scores.read(file);
            } catch (CollaException notAScore) {
                continue;
            }
            Notation notation = Notation.read(file);
            for (View view : List.of(View.WHOLE, new View(Set.of(score.parts().size()), true, 5, 3))) {
                assertTrue(notation.write(view).contains(" id=\"bar0"), file.toString());
            }
            tidied++;
        }
        assertTrue(tidied > 100);
    }
}
