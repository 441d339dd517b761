package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static dev.colla.engine.Music.eighths;
import static dev.colla.engine.Music.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Ornaments, doublings and other things that a player does which are not on the page, and are not mistakes. */
class LibertiesTest {
    private static final String OPENING = words(TUNE, 0, 8);

    /** Twenty strokes that fill a bar. */
    private static final String TRILL = "D5:0.2 E5:0.2 ".repeat(10);

    private static Room cadence(Mode mode, String after) {
        return new Room(Music.of(OPENING + " D5:4!trill " + after, words(BASS, 0, 16)), Control.mode(mode))
                .play(OPENING);
    }

    @ParameterizedTest
    @CsvSource({"FOLLOW,C5", "FOLLOW,E5", "FOLLOW,D5", "FOLLOW,G5", "WAIT,C5", "WAIT,E5", "WAIT,D5", "WAIT,G5"})
    void theDownbeatAfterATrillIsWithThePlayerWhateverItResolvesTo(Mode mode, String note) {
        Room room = cadence(mode, note + ":2 G4:2").play(TRILL + note + ":2 G4:2");
        assertEquals(6000, room.at(12).on, 0.1);
        assertEquals(6500, room.at(13).on, 30);
        assertEquals(words(BASS, 0, 16), room.heard());
    }

    @ParameterizedTest
    @EnumSource(names = {"FOLLOW", "WAIT"})
    void aTrillMayStartAboveAndCloseWithATurn(Mode mode) {
        Room room = cadence(mode, "C5:2 G4:2").play("E5:0.2 D5:0.2 ".repeat(9) + "C5:0.2 D5:0.2 C5:2 G4:2");
        assertEquals(4000, room.at(8).on, 0.1);
        assertEquals(6000, room.at(12).on, 0.1);
        assertTrue(room.placed.stream().noneMatch(Room.Placed::mistake));
    }

    @ParameterizedTest
    @EnumSource(names = {"FOLLOW", "WAIT"})
    void aTrillThatEndsEarlyIsAnsweredOnceNoStrokeFollows(Mode mode) {
        Room room = cadence(mode, "C5:2 G4:2").play("D5:0.2 E5:0.2 ".repeat(8) + "D5:0.2 C5:2");
        assertEquals(5850, room.at(12).on, 1);
    }

    @Test
    void inTheWaitModeATrillsStrokesDoNotPlayTheNotesAfterIt() {
        Room room = cadence(Mode.WAIT, "E5 D5 C5 G4").play(TRILL + "E5 D5 C5");
        assertEquals(List.of(6000.0, 6500.0, 7000.0), List.of(room.at(12).on, room.at(13).on, room.at(14).on));
    }

    @Test
    void itPlaysOnUnderAChordThatIsHeldWhereATrillIsWrittenOut() {
        Room room = new Room(
                Music.of(OPENING + " " + "D5:0.125 E5:0.125 ".repeat(16) + "C5 G4 E4 C4", eighths(words(BASS, 0, 16))));
        room.play(OPENING + " D5:4 C5 G4");
        for (double quarter = 8; quarter <= 13; quarter += 0.5) {
            assertEquals(500 * quarter, room.at(quarter).on, 120, "quarter " + quarter);
        }
    }

    @Test
    void theAccompanimentsTrillMakesRoomForItsWrittenEnding() {
        Room room = new Room(Music.of("C6:2 D6:2", "D4:2!trill C#4!grace C4:2")).play("C6:2 D6:2");
        List<Room.Sound> sounds = room.sounds;
        Room.Sound ending = sounds.get(sounds.size() - 2);
        assertEquals("C#4", ending.name);
        assertEquals(ending.on, sounds.get(sounds.size() - 3).off, 0.1);
    }

    @ParameterizedTest
    @CsvSource({"-12", "12"})
    void aTuneThatIsDoubledAtTheOctaveIsAccompaniedThroughout(int interval) {
        Room room = new Room(Music.of(TUNE, BASS));
        int count = 0;
        for (String name : TUNE.split(" ", -1)) {
            String octave = Music.name(Music.pitch(name) + interval);
            room.play(count++ % 3 == 1 ? octave + "+" + name : name + "+" + octave);
        }
        assertEquals(BASS, room.heard());
        for (int quarter = 0; quarter < 32; quarter++) {
            assertEquals(500 * quarter, room.at(quarter).on, 6);
        }
        assertTrue(room.placed.stream().noneMatch(Room.Placed::mistake));
    }

    @ParameterizedTest
    @EnumSource(names = {"FOLLOW", "WAIT"})
    void aWrittenGlissandoIsFollowedThrough(Mode mode) {
        Room room = new Room(Music.of(OPENING + " C4:2!glissando C6:2 G5 E5", words(BASS, 0, 14)), Control.mode(mode));
        room.play(OPENING + " " + "C4 D4 E4 F4 G4 A4 B4 C5 D5 E5 F5 G5 A5 B5".replaceAll("(\\S+)", "$1:" + 2 / 14.0));
        room.play("C6:2 G5 E5");
        assertEquals(words(BASS, 0, 14), room.heard());
        assertEquals(5000, room.at(10).on, 1);
        assertTrue(room.placed.stream().noneMatch(Room.Placed::mistake));
    }

    @ParameterizedTest
    @EnumSource(names = {"FOLLOW", "WAIT"})
    void anOssiaIsAsRightAsTheMainLine(Mode mode) {
        Music music = Music.of(words(TUNE, 0, 16), words(BASS, 0, 16)).ossia("-:8 D6 E6 F6 G6");
        Room room = new Room(music, Control.mode(mode)).play(OPENING + " D6 E6 F6 G6 " + words(TUNE, 12, 16));
        assertEquals(words(BASS, 0, 16), room.heard());
        assertEquals(5000, room.at(10).on, 0.1);
        assertTrue(room.placed.stream().noneMatch(Room.Placed::mistake));
    }

    @ParameterizedTest
    @EnumSource(names = {"FOLLOW", "WAIT"})
    void notesThatTheKeyboardLacksAreNotWaitedFor(Mode mode) {
        Music music = Music.of("C5 E5 G5+A1 F5 G1 B4 A4 C5", words(BASS, 8, 16));
        Room room = new Room(music, Control.mode(mode), Control.keyRange(36, 96)).play("C5 E5 G5 F5 - B4 A4 C5");
        assertEquals(words(BASS, 8, 16), room.heard());
        assertEquals(2000, room.at(4).on, 1);
        assertFalse(room.last().mistake());
    }

    @Test
    void aVampGoesRoundUntilTheEntryWheneverThatComes() {
        for (int passes : new int[] {1, 2, 4}) {
            Music music = Music.of("-:4 " + words(TUNE, 0, 4), "C3 D3 E3 F3 G2 A2 B2 C2")
                    .vamp(0)
                    .order(0, 0, 1);
            Room room = new Room(music, Control.cue()).rest(2000 * passes + 10).play(words(TUNE, 0, 4));
            String entry = passes == 1 ? "C3 G2 A2 B2 C2" : "G2 A2 B2 C2";
            assertEquals("C3 D3 E3 F3 ".repeat(passes) + entry, room.heard());
            assertEquals(2000 * passes - 500, room.at(3).on, 1);
        }
    }

    @Test
    void aReplayEndsAVampThatIsNeverEntered() {
        Music music = Music.of("-:4 C5", "C3 D3 E3 F3 G2").vamp(0).order(0, 0, 1);
        Room room = new Room(music, Control.cue());
        assertTrue(Replay.run(music.piece(), List.of(), room.take.build(), event -> {})
                        .lengthNanos()
                < 10e9);
    }
}
