package dev.colla.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.colla.engine.chart.SoloLine;
import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Solo;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Real songs from cue to end, with a simulated singer who takes rubato and listens for each entry. */
class SongsTest {
    private static final double REST_SECONDS = 1.5;

    @Test
    void everySongIsAccompaniedWithNoNoteMissingOrStuck() {
        Path songs = Path.of(System.getProperty("colla.shared", "../../shared"), "files", "songs");
        assumeTrue(Files.isDirectory(songs), "skipped: the shared songs are absent");
        List<Path> files = Scores.filesIn(songs);
        assertFalse(files.isEmpty());
        for (Path file : files) {
            Score score = Scores.read(file);
            Piece piece = Piece.of(score, Solo.parse(score, "1"));
            Room room = sing(piece);
            assertEquals(List.of(), missing(piece, room), file.toString());
            assertEquals(0, room.sounding(), file.toString());
            assertEquals(0, room.controller(64), file.toString());
            assertEquals(State.WAITING, room.state, file.toString());
        }
    }

    private static Room sing(Piece piece) {
        SoloLine line = piece.choices.get(0).line();
        Room room = new Room(piece, Control.cue());
        for (int onset = 0; onset < line.onsets; onset++) {
            double pace = 1 + 0.12 * Math.sin(line.position[onset] * 0.7);
            double gap = onset == 0 ? line.position[0] : line.gap[onset];
            room.rest(1000 * gap * pace);
            int before = piece.choices.get(0).backing().strokeFrom(line.position[onset]);
            long due = List.of(piece.choices.get(0).backing().strokes).subList(0, before).stream()
                    .filter(stroke -> stroke.role() != null)
                    .count();
            for (int waited = 0; gap > REST_SECONDS && room.sounds.size() < due && waited < 200; waited++) {
                room.rest(50);
            }
            for (int note = line.firstNote[onset]; note < line.firstNote[onset + 1]; note++) {
                double seconds = line.route.positionOf(
                                line.bar[onset], line.note[note].quarter() + line.note[note].lengthQuarters())
                        - line.position[onset];
                room.strike(line.pitch[note], Math.max(30, 800 * seconds));
            }
        }
        return room.rest(600_000);
    }

    /** The written notes that were heard less often than their measure is played. */
    private static List<String> missing(Piece piece, Room room) {
        Map<String, Integer> heard = new HashMap<>();
        room.sounds.forEach(sound -> heard.merge(sound.name + " at " + sound.quarter, 1, Integer::sum));
        Set<String> missing = new HashSet<>();
        for (Part part : piece.score().parts()) {
            for (Note note : part.notes()) {
                String name = Music.name(note.pitch()) + " at " + note.quarter();
                int passes = Collections.frequency(piece.score().playOrder(), note.measure());
                if (!piece.solo().includes(part, note) && heard.getOrDefault(name, 0) < passes) {
                    missing.add(name);
                }
            }
        }
        return new ArrayList<>(missing);
    }
}
