package dev.colla.engine;

import static dev.colla.engine.Songs.BASS;
import static dev.colla.engine.Songs.CHORDS;
import static dev.colla.engine.Songs.DRUMS;
import static dev.colla.engine.Songs.comping;
import static dev.colla.engine.Songs.on;
import static dev.colla.engine.Songs.song;
import static dev.colla.engine.Songs.tune;
import static dev.colla.engine.sim.SimulatedImproviser.Chorus.COMPING;
import static dev.colla.engine.sim.SimulatedImproviser.Chorus.SOLO;
import static dev.colla.engine.sim.SimulatedImproviser.Chorus.TUNE;
import static dev.colla.engine.sim.SimulatedImproviser.Chorus.TUNE_AND_CHORDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Following a player who makes up their own notes, and playing what they do not. */
class OwnNotesTest {
    private static final int TUNE_CHANNEL = 1;

    /** The band's latest beat was this one, and was heard with the player's latest key. */
    private static void assertTogetherAt(double quarter, Room room, double beatMillis) {
        Room.Sound last = Songs.beats(room).stream()
                .filter(beat -> beat.on < room.now - beatMillis / 2)
                .reduce((first, second) -> second)
                .orElseThrow();
        assertEquals(quarter, room.last().quarter());
        assertEquals(quarter, last.quarter);
        assertEquals(room.now - beatMillis, last.on, 45);
    }

    @Test
    void ownChordsAreFollowedAtAnotherTempoAndAreNoMistakes() {
        Room room = new Room(song("Pop")).play(comping(1, 6), 620);
        assertTogetherAt(23, room, 620);
        assertTrue(room.placed.stream().skip(1).noneMatch(Room.Placed::mistake));
        assertEquals(0, room.sounds.get(0).on, 15);
    }

    @Test
    void aPlayerMayStartAnywhere() {
        assertTogetherAt(23, new Room(song("Pop")).play(comping(5, 6)), 500);
    }

    @Test
    void theBandStopsWithThePlayerAndComesInWhereTheyStartAgain() {
        Room room = new Room(song("Pop")).play(comping(1, 5)).rest(7000);
        assertEquals(State.WAITING, room.state);
        assertEquals(0, room.sounding());
        assertEquals(List.of(), on(room, DRUMS, 15_000, room.now));
        assertTogetherAt(15, room.play(comping(3, 4)), 500);
    }

    @Test
    void aShortBreakAndAJumpWithNoBreakAreFollowed() {
        Room room = new Room(song("Pop")).play(comping(1, 4)).rest(1300).play(comping(3, 4));
        assertTogetherAt(15, room, 500);
        assertTogetherAt(11, room.play(comping(5, 6) + " " + comping(2, 3)), 500);
    }

    @Test
    void chordsOfAnotherSongSilenceTheBandUntilThePlayerIsBack() {
        Room room = new Room(song("Pop")).play(comping(1, 2));
        room.play("F#2+Bb3+C#4 Bb3+C#4+F#4 Ab2+Eb4+Ab4 Eb4+F#4+Bb4 ".repeat(3));
        assertEquals(State.LOST, room.last().state());
        assertEquals(0, room.sounding());
        assertTogetherAt(23, room.play(comping(2, 6)), 500);
    }

    @Test
    void aChartWithNoTuneIsFollowedThroughFurtherChoruses() {
        Score chart = Songs.sheet("Swing", 4, Songs.BLUES, "");
        List<String> shown = new ArrayList<>();
        Replay.run(Piece.of(chart), List.of(), Songs.improvised(chart, true, 1, COMPING, SOLO, SOLO), event -> {
            if (event.kind() == Event.Kind.PLACE && event.quarter() == 20) {
                shown.add(event.chorus() + " " + event.chord() + " " + event.style());
            }
        });
        assertEquals(List.of("1 Bdim7 swing", "2 Bdim7 swing", "3 Bdim7 swing"), shown);
    }

    @Test
    void theBandPlaysWhatThePlayerDoesNotFromChorusToChorus() {
        Piece piece = song("Pop");
        Room room = Songs.perform(
                new Room(piece), Songs.improvised(piece.score(), false, 2, TUNE, SOLO, COMPING, TUNE_AND_CHORDS, SOLO));
        List<String> heard = new ArrayList<>();
        for (int chorus = 0; chorus < 5; chorus++) {
            double from = 16_000 * chorus + 9000;
            double to = 16_000 * chorus + 15_000;
            heard.add((on(room, TUNE_CHANNEL, from, to).isEmpty() ? "" : "tune ")
                    + (on(room, CHORDS, from, to).isEmpty() ? "" : "chords ")
                    + (on(room, BASS, from, to).isEmpty() ? "" : "bass"));
        }
        assertEquals(List.of("chords bass", "chords bass", "tune bass", "bass", "chords bass"), heard);
        assertEquals(List.of(), on(room, TUNE_CHANNEL, 0, 32_000));
        assertTrue(room.placed.stream().noneMatch(Room.Placed::mistake));
    }

    @Test
    void theTuneGivesWayToASoloWithinABar() {
        Room room = new Room(song("Pop")).play(comping(1, 4));
        assertFalse(on(room, TUNE_CHANNEL, 4000, 8000).isEmpty());
        room.play("E3+G3+B4:0.5 A4:0.5 G4:0.5 F#4:0.5 E4:0.5 G4:0.5 A4:0.5 B4:0.5 A3+C#4+E5:0.5 D5:0.5 C#5 A4:2");
        assertEquals(List.of(), on(room, TUNE_CHANNEL, 9900, room.now));
    }

    @Test
    void theBassKeepsToRootsUnderALeftHandThatHasItsOwn() {
        Room room = new Room(song("Swing")).play(comping(1, 4));
        assertEquals(
                "A A D D G G",
                String.join(
                        " ",
                        on(room, BASS, 1900, 7900).stream()
                                .map(sound -> sound.name.substring(0, 1))
                                .toList()));
    }

    @Test
    void aSequencedSongIsFollowedByTheChordsOfItsNotes() {
        Piece piece = Piece.of(Songs.sequenced(song("").score()));
        Room room = new Room(piece).play(comping(1, 6), 560);
        assertTogetherAt(23, room, 560);
        assertFalse(room.last().mistake());
        assertFalse(on(room, TUNE_CHANNEL, 9000, room.now).isEmpty());
    }

    @Test
    void aSequencedSongThatIsPlayedAsWrittenGetsItsOwnPartsAndNoMore() {
        Room room = new Room(Piece.of(Songs.sequenced(song("").score()))).play(tune(1, 8));
        assertEquals(List.of(), room.clicks());
        assertEquals(9, on(room, BASS, 0, room.now).size());
    }

    @Test
    void aLearnerWhoHesitatesInTheTuneIsWaitedFor() {
        Room room = new Room(song("Pop")).play(tune(1, 1) + " C5 E5").rest(2500);
        assertTrue(room.sounds.stream().allMatch(sound -> sound.quarter < 8));
        room.play("A5:2 F5 G#5");
        assertTrue(room.last().mistake());
    }

    @Test
    void aPlayerWhoStartsToHesitateGetsTheTimeBack() {
        Room room = new Room(song("Pop")).play(tune(1, 8));
        room.play("E5 G5:2.6 E5 D5:2.7 C5 E5:2.4 A5:2 F5 A5:2.7 F5 E5:3.5");
        double before = room.now;
        room.play("D5");
        assertEquals(before, room.at(12).on, 1);
    }

    @Test
    void aNamedSoloIsNeverPlayedByTheBand() {
        Score score = song("Pop").score();
        Room room = new Room(Piece.of(score, Solo.parse(score, "1"))).play(comping(1, 6));
        assertTogetherAt(23, room, 500);
        assertEquals(List.of(), on(room, TUNE_CHANNEL, 0, room.now));
    }

    @Test
    void aChartIsTransposedWithItsChordNames() {
        List<String> chords = new ArrayList<>();
        Room room = new Room(song("Pop"), Control.transpose(3));
        room.shift = 3;
        Take take = room.play(comping(1, 4)).take.build();
        Replay.run(song("Pop"), List.of(), take, event -> {
            if (event.kind() == Event.Kind.PLACE && !chords.contains(event.chord())) {
                chords.add(event.chord());
            }
        });
        assertTrue(chords.containsAll(List.of("Cm", "Fm", "Bb7")), chords.toString());
        assertEquals('F', on(room, BASS, 3950, 4050).get(0).name.charAt(0));
    }

    @Test
    void chordsInAnotherKeyAreNamedOrFollowed() {
        Room told = new Room(song("Pop"));
        told.shift = 3;
        assertEquals(
                List.of(
                        "that sounds like this piece 3 semitones higher, as from a transposed keyboard; try --transpose auto"),
                told.play(comping(1, 6)).notices);
        Room room = new Room(song("Pop"), Control.transposeAuto());
        room.shift = 3;
        assertTogetherAt(23, room.play(comping(1, 6)), 500);
        assertEquals(3, room.last().transposition());
    }

    @Test
    void aLoopGoesRoundUnderOwnNotes() {
        Room room = new Room(song("Pop"), Control.loop(2, 3, 1)).play((comping(3, 4) + " ").repeat(3));
        assertTogetherAt(15, room, 500);
        assertTrue(room.sounds.stream().allMatch(sound -> sound.quarter >= 8 && sound.quarter < 16));
    }
}
