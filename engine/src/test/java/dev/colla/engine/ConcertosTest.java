package dev.colla.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.sim.SimulatedPlayer;
import dev.colla.score.Note;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Real concertos from the cue to the end, with a simulated pianist who takes rubato and never says what they play. */
class ConcertosTest {
    private static final double REST_SECONDS = 1.5;

    @Test
    void theOrchestraAccompaniesTheKeyboardOfEveryConcerto() throws IOException {
        Path folder = Path.of(System.getProperty("colla.shared", "../../shared"), "files", "concertos");
        assumeTrue(Files.isDirectory(folder), "skipped: the shared concertos are absent");
        List<String> rows = Files.readAllLines(folder.resolve("keyboard.tsv"));
        assertEquals(Scores.filesIn(folder).size(), rows.size() - 1);
        for (String row : rows.subList(1, rows.size())) {
            String[] columns = row.split("\t", -1);
            Score score = Scores.read(folder.resolve(columns[0]));
            Solo keyboard = Solo.choose(score);
            assertEquals(
                    Integer.parseInt(columns[1]), notes(score, keyboard, true).size(), row);
            check(columns[0] + " listening", score, keyboard, listeningPianist(score, keyboard), 0.995);
            // One who does not listen comes in early after a tutti, and the orchestra leaves out the rest of it.
            check(columns[0] + " deaf", score, keyboard, deafPianist(score, keyboard), 0.94);
        }
    }

    private static List<Note> notes(Score score, Solo solo, boolean chosen) {
        return score.parts().stream()
                .flatMap(part -> part.notes().stream().filter(note -> solo.includes(part, note) == chosen))
                .toList();
    }

    private static Room deafPianist(Score score, Solo keyboard) {
        Take take = new SimulatedPlayer(score, keyboard, 1).rubato(0.12).perform();
        Room room = new Room(Piece.of(score), Control.cue());
        for (int i = 0; i < take.size(); i++) {
            room.rest(take.nanos(i) / 1e6 - room.now).send(take.status(i), take.data1(i), take.data2(i));
        }
        return room.rest(600_000);
    }

    /** Counts each long rest from the orchestra's last note in it. */
    private static Room listeningPianist(Score score, Solo keyboard) {
        Route route = new Route(score);
        SoloLine line = new SoloLine(route, keyboard);
        TreeSet<Double> orchestra = notes(score, keyboard, false).stream()
                .map(Note::quarter)
                .collect(Collectors.toCollection(TreeSet::new));
        Room room = new Room(Piece.of(score), Control.cue());
        for (int onset = 0; onset < line.onsets; onset++) {
            double pace = 1 + 0.12 * Math.sin(line.position[onset] * 0.7);
            double gap = onset == 0 ? line.position[0] : line.gap[onset];
            Double cue = orchestra.lower(line.note[line.firstNote[onset]].quarter() - 0.2);
            double afterCue = cue == null ? gap : line.position[onset] - route.positionOf(score.measureAt(cue), cue);
            if (gap > REST_SECONDS && afterCue < gap) {
                double giveUp = room.now + 2000 * gap;
                while (room.now < giveUp
                        && (room.sounds.isEmpty() || room.sounds.get(room.sounds.size() - 1).quarter < cue - 1e-6)) {
                    room.rest(10);
                }
                gap = afterCue;
            }
            room.rest(1000 * gap * pace);
            for (int note = line.firstNote[onset]; note < line.firstNote[onset + 1]; note++) {
                double end =
                        route.positionOf(line.bar[onset], line.note[note].quarter() + line.note[note].lengthQuarters());
                room.strike(line.pitch[note], Math.max(30, 800 * (end - line.position[onset])));
            }
        }
        return room.rest(600_000);
    }

    private static void check(String name, Score score, Solo keyboard, Room room, double leastCovered) {
        Set<String> written = notes(score, keyboard, false).stream()
                .map(note -> Music.name(note.pitch()) + note.quarter())
                .collect(Collectors.toSet());
        Set<String> heard =
                room.sounds.stream().map(sound -> sound.name + sound.quarter).collect(Collectors.toSet());
        long doubled = heard.stream().filter(note -> !written.contains(note)).count();
        double covered = (double) (heard.size() - doubled) / written.size();
        double last = notes(score, keyboard, false).stream()
                .mapToDouble(Note::quarter)
                .max()
                .orElseThrow();
        double first = notes(score, keyboard, false).stream()
                .mapToDouble(Note::quarter)
                .min()
                .orElseThrow();
        assertTrue(covered >= leastCovered, name + ": " + covered);
        assertEquals(0, doubled, name);
        assertEquals(first, room.sounds.get(0).quarter, name);
        assertEquals(last, room.sounds.get(room.sounds.size() - 1).quarter, name);
        assertEquals(0, room.sounding(), name);
    }
}
