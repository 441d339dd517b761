package dev.colla.score;

import static dev.colla.score.Xml.order;
import static dev.colla.score.Xml.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.colla.score.players.HandFit;
import dev.colla.score.players.HandSplit;
import dev.colla.score.read.Notes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.junit.jupiter.api.Test;

class PublicFilesTest {

    private static Path shared(String path) {
        Path folder =
                Path.of(System.getProperty("colla.shared", "../../shared")).resolve(path);
        assumeTrue(Files.exists(folder), "the shared test files are not at " + folder);
        return folder;
    }

    private static List<Path> files(String folder) {
        return Scores.filesIn(shared(folder));
    }

    @Test
    void everyMusicXmlFileOpensOrHasNothingToPlay() {
        for (Path file : Stream.concat(files("files/musicxml").stream(), files("files/songs").stream())
                .toList()) {
            String text = Scores.musicXml(file).orElseThrow();
            boolean unclosed = text.split("<measure[ >]", -1).length != text.split("</measure>", -1).length;
            if (!unclosed && (text.contains("<pitch>") || text.contains("<unpitched"))) {
                Promises.assertKept(Scores.read(file));
            } else {
                String message = assertThrows(CollaException.class, () -> Scores.read(file))
                        .getMessage();
                assertTrue(message.contains(unclosed ? "invalid at line" : "no playable notes"), message);
            }
        }
    }

    @Test
    void theRepeatFilesHaveTheFormThatTheyDescribe() {
        assertEquals("1 1 1 1 1 2", formOf("45a-SimpleRepeat"));
        assertEquals("1 2 1 3 4", formOf("45b-RepeatWithAlternatives"));
        assertEquals(("1 " + "2 3 ".repeat(5) + "4 5 6 7 ").repeat(3) + "8", formOf("45c-RepeatMultipleTimes"));
        assertEquals("1 2 1 3 4 5 1 6 7 8 9 1 10 1 11 12", formOf("45d-Repeats-Nested-Alternatives"));
        assertEquals("1 2 1 3 4 5 5 6 7 6 8 9 8 9 10", formOf("45e-Repeats-Nested-Alternatives"));
    }

    /** Most of these files have only rests, which become notes here. */
    private static String formOf(String name) {
        String text = Scores.musicXml(shared("files/musicxml/" + name + ".xml")).orElseThrow();
        return order(parse(text.replaceAll("<rest[^>]*/>", "<unpitched/>")));
    }

    @Test
    void midiNotesAreThoseThatTheJdkFinds() throws IOException, InvalidMidiDataException {
        int compared = 0;
        for (Path file : files("files/midi")) {
            // The JDK misreads running status after other events and chunks that are not tracks, and overlays format 2.
            if (file.toString().matches(".*(running-status|non-midi-track|type-2).*")) {
                assertTrue(Scores.read(file).parts().stream()
                        .allMatch(part -> part.notes().size() == 8));
                continue;
            }
            List<String> expected = jdkNotes(file);
            if (expected.isEmpty()) {
                assertTrue(assertThrows(CollaException.class, () -> Scores.read(file))
                        .getMessage()
                        .contains("no playable notes"));
                continue;
            }
            Score score = Scores.read(file);
            Promises.assertKept(score);
            assertEquals(
                    expected,
                    score.parts().stream()
                            .flatMap(part -> part.notes().stream())
                            .map(n -> n.quarter() + " " + n.pitch() + " " + n.velocity())
                            .sorted()
                            .toList(),
                    file.toString());
            compared++;
        }
        assertTrue(compared > 20);
    }

    private static List<String> jdkNotes(Path file) throws IOException, InvalidMidiDataException {
        Sequence sequence = MidiSystem.getSequence(file.toFile());
        List<String> notes = new ArrayList<>();
        for (Track track : sequence.getTracks()) {
            for (int i = 0; i < track.size(); i++) {
                if (track.get(i).getMessage() instanceof ShortMessage on
                        && on.getCommand() == 0x90
                        && on.getData2() > 0) {
                    notes.add((double) track.get(i).getTick() / sequence.getResolution() + " " + on.getData1() + " "
                            + on.getData2());
                }
            }
        }
        return notes.stream().sorted().toList();
    }

    @Test
    void nearlyEveryNoteThatPianistsPlayedIsAtItsMeasureAndOffset() throws IOException {
        int placed = 0;
        int found = 0;
        for (String row : Files.readAllLines(shared("corpus/cases.tsv"))) {
            String[] entry = row.split("\t", -1);
            if (!entry[0].equals("written") && !entry[0].equals("learner")) {
                continue;
            }
            Score score = Scores.read(shared("corpus/" + entry[2]));
            Map<Integer, List<Note>> bars = score.parts().stream()
                    .flatMap(part -> part.notes().stream())
                    .collect(Collectors.groupingBy(Note::measure));
            List<String> truth = Files.readAllLines(shared("corpus/" + entry[0] + "/" + entry[1] + ".tsv"));
            for (String played : truth.subList(1, truth.size())) {
                String[] cells = played.split("\t", -1);
                if (!cells[5].isEmpty()) {
                    int bar = Integer.parseInt(cells[5]) - 1;
                    double quarter = score.measures().get(bar).quarter() + Double.parseDouble(cells[6]);
                    int pitch = Integer.parseInt(cells[2]);
                    placed++;
                    found += bars.getOrDefault(bar, List.of()).stream()
                                    .anyMatch(n -> n.pitch() == pitch && Math.abs(n.quarter() - quarter) < 0.011)
                            ? 1
                            : 0;
                }
            }
        }
        System.out.println(found + " of " + placed + " played notes are in their scores");
        assertTrue(found > 0.998 * placed, found + " of " + placed);
    }

    @Test
    void theHandsOfMergedStavesAreNearlyAllFoundAgain() {
        double[] fitted = handsFound("corpus/scores", "files/songs");
        double[] unseen = handsFound("files/arrangements", "files/practice");
        assertTrue(unseen[0] > 0.95 * unseen[1]);
        assertTrue(fitted[0] + unseen[0] > 0.95 * (fitted[1] + unseen[1]));
    }

    /** How many notes get their own hand, and how many there are. */
    private static double[] handsFound(String... folders) {
        double[] counts = new double[2];
        for (String folder : folders) {
            for (List<Note> written : HandFit.keyboards(shared(folder), "mxl|musicxml")) {
                List<Note> split = new ArrayList<>(
                        written.stream().map(n -> Notes.inHand(n, Hand.RIGHT)).toList());
                HandSplit.split(split);
                counts[0] += IntStream.range(0, split.size())
                        .filter(i -> split.get(i).hand() == written.get(i).hand())
                        .count();
                counts[1] += split.size();
            }
        }
        System.out.printf(
                "%.1f%% of %.0f notes get their own hand in %s%n",
                100 * counts[0] / counts[1], counts[1], List.of(folders));
        return counts;
    }

    @Test
    void everyBarOfPeoplesOwnScoresIsReached() {
        for (String folder : List.of("lead-sheets", "arrangements", "lilypond", "four-hands")) {
            for (Path file : files("files/" + folder)) {
                Score score = Scores.read(file);
                Promises.assertKept(score);
                assertEquals(
                        score.measures().size(), Set.copyOf(score.playOrder()).size(), file.toString());
            }
        }
    }
}
