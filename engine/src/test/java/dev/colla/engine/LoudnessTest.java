package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static dev.colla.engine.Music.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.engine.tuning.Tuning;
import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How hard the accompaniment's notes are struck. The player plays at 80 unless a test says otherwise. */
class LoudnessTest {
    private static final String MIDDLE = "E4 G4 ".repeat(16);

    private static double mean(Room room) {
        return room.sounds.stream().mapToInt(sound -> sound.velocity).average().orElseThrow();
    }

    @Test
    void anAccompanimentStaysUnderTheTune() {
        assertEquals(63, mean(new Room(Music.of(Music.wander(1, 32, 72), MIDDLE)).play(Music.wander(1, 32, 72))), 7);
    }

    @Test
    void aTuneOfItsOwnIsBroughtOut() {
        assertEquals(93, mean(new Room(Music.of(MIDDLE, Music.wander(1, 32, 72))).play(MIDDLE)), 8);
    }

    @Test
    void theTopOfItsChordSingsOverTheRest() {
        Room room = new Room(Music.of(words(BASS, 0, 4), "E4+G4+C5:4")).play(words(BASS, 0, 4));
        assertTrue(room.sounds.get(2).velocity >= room.sounds.get(1).velocity + 6);
    }

    @Test
    void aFlatScoreIsShapedByMetre() {
        Room room = new Room(Music.of("C6:8 D6:8", "C4:0.5 ".repeat(24) + "-:4")).play("C6:8 D6:8");
        assertTrue(room.at(4).velocity > room.at(4.5).velocity + 1, "a downbeat is leant on");
        assertTrue(room.at(5).velocity > room.at(4.5).velocity, "so is a beat");
    }

    @Test
    void aLongNoteOfTheTuneIsGivenMoreThanAQuickOne() {
        Room quick = new Room(Music.of("C3:4", "-:1 C5:0.25")).play("C3:4");
        Room held = new Room(Music.of("C3:4", "-:1 C5:3")).play("C3:4");
        assertEquals(quick.at(1).velocity + 9, held.at(1).velocity, 2);
    }

    @Test
    void aDeepBassGetsMoreThanTheMiddle() {
        Room room = new Room(Music.of("C6:4", "-:1 C2 C3")).play("C6:4");
        assertTrue(room.at(1).velocity > room.at(2).velocity + 1);
    }

    @Test
    void aChangeOfThePlayersLevelIsTakenUpWithinTwoNotes() {
        Room room = new Room(Music.of(TUNE, "C3 ".repeat(32))).play(words(TUNE, 0, 17));
        room.velocity = 40;
        room.play(words(TUNE, 17, 32));
        assertTrue(room.at(18).velocity < room.at(14).velocity - 18);
        assertEquals(room.at(14).velocity - 36, room.at(30).velocity, 8);
    }

    @Test
    void anInterludeIsNotLeftAtTheLevelOfThePlayersDyingClose() {
        Room room = new Room(Music.of(TUNE + " -:16 C5", "C3 ".repeat(49))).play(words(TUNE, 0, 28));
        room.velocity = 35;
        room.play(words(TUNE, 28, 32)).rest(8000);
        assertTrue(room.at(45).velocity > room.at(31).velocity + 15);
    }

    @Test
    void writtenDynamicsAreKeptInAnIntroduction() {
        Room room = new Room(Music.of("-:4 C6", "C4 C4 C4!soft C4"), Control.cue()).rest(2000);
        assertTrue(room.at(1).velocity - room.at(2).velocity >= 30);
    }

    @Test
    void aPartThatWasPlayedInKeepsItsOwnShape() {
        Score flat = Music.of("-:64 C6", Music.wander(2, 64, 48)).score();
        Random random = new Random(3);
        List<Note> notes = new ArrayList<>();
        for (Note note : flat.parts().get(1).notes()) {
            notes.add(new Note(
                    note.quarter(),
                    1,
                    note.measure(),
                    note.pitch(),
                    50 + random.nextInt(50),
                    note.hand(),
                    1,
                    0,
                    note.ornament(),
                    false));
        }
        List<Part> parts = List.of(flat.parts().get(0), new Part(2, "Played in", 0, false, notes, List.of()));
        Score score = new Score("", parts, flat.measures(), flat.tempos(), List.of(), List.of(), flat.playOrder());
        Room room = new Room(Piece.of(score, Solo.parse(score, "1")), Control.cue()).rest(33000);
        assertEquals(
                notes.stream().map(Note::velocity).toList(),
                room.sounds.stream().map(sound -> sound.velocity).toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 6})
    void onlyANoteAboveThePlayerGetsMore(int octave) {
        String line = "C D E F G F E D ".replace(" ", octave + " ");
        Piece piece = Music.of(line, "C5 ".repeat(8)).piece();
        Room usual = new Room(piece).play(line);
        Room level = new Room(piece.tuned(Tuning.STANDARD.with("aboveSolo", 0))).play(line);
        assertEquals(octave == 4 ? 1 : 0, Integer.signum(usual.at(6).velocity - level.at(6).velocity));
    }
}
