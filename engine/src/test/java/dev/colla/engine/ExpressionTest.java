package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static dev.colla.engine.Music.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.score.ChannelEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** How the accompaniment sounds, and where it goes. */
class ExpressionTest {
    @Test
    void thePlayersDynamicsAreFollowedOnTopOfTheWrittenOnes() {
        Room room = new Room(Music.of(TUNE, "C3 C3!soft " + "C3 ".repeat(16) + "C3!soft"));
        room.play(words(TUNE, 0, 2));
        assertTrue(room.at(0).velocity - room.at(1).velocity > 25);
        room.velocity = 40;
        room.play(words(TUNE, 2, 19));
        assertEquals(room.at(0).velocity - 40, room.at(17).velocity, 3);
        assertTrue(room.at(17).velocity - room.at(18).velocity > 8);
    }

    @Test
    void balanceVolumeAndMuteTakeEffectWhilePlaying() {
        Room room = new Room(Music.of(TUNE, BASS, "C6:8"), Control.balance(0.5)).play("C5");
        Room plain = new Room(Music.of(TUNE, BASS, "C6:8")).play("C5 E5");
        assertEquals(plain.at(0).velocity * 0.5, room.at(0).velocity, 1);
        assertEquals(
                plain.at(1).velocity * 0.75,
                room.control(Control.volume(2, 1.5)).play("E5").at(1).velocity,
                1);
        assertEquals(1, room.control(Control.mute(3, true)).sounding());
        assertEquals("C2 C6 C#2", room.control(Control.mute(2, true)).play("G5").heard());
        assertEquals(
                "C2 C6 C#2 Eb2", room.control(Control.mute(2, false)).play("F5").heard());
    }

    @Test
    void articulationIsKeptAtAnyTempo() {
        for (int beat : new int[] {300, 900}) {
            Room room = new Room(Music.of(TUNE, "-:10 C3!staccato D3 E3")).play(words(TUNE, 0, 13), beat);
            assertEquals(0.5, (room.at(10).off - room.at(10).on) / beat, 0.03);
            assertEquals(room.at(12).on, room.at(11).off, 0.1);
        }
    }

    @Test
    void ornamentsArePlayedWithThePlaceOfTheirNote() {
        Music music = Music.of(
                "-:8 C5", "C4!trill E4!mordent G4!turn B3!grace C4 D4!tremolo C3:0.5!from G3:0.5!to C3+E3+G3!rolled");
        Room room = new Room(music, Control.cue()).rest(4000);
        assertEquals(
                "C4 D4 C4 D4 C4 D4 C4 E4 Eb4 E4 A4 G4 F#4 G4 B3 C4 D4 D4 D4 D4 C3 G3 C3 G3 C3 E3 G3", room.heard());
        assertEquals(7, room.sounds.stream().filter(sound -> sound.quarter == 0).count());
        assertEquals(1440, room.sounds.get(14).on, 0.1);
        assertEquals(3060, room.at(6).on, 0.1);
    }

    @Test
    void aNoteIsHeldBeforeAndAfterTheOrnamentThatCoversPartOfIt() {
        Room room = new Room(Music.of("-:8 C5", "C4:4!midtrill"), Control.cue()).rest(4000);
        assertEquals("C4 D4 C4 D4 C4", room.heard());
        assertEquals(575, room.sounds.get(1).on - room.sounds.get(0).on, 1);
        assertEquals(2000, room.sounds.get(4).off - room.sounds.get(0).on, 30);
    }

    @Test
    void pedalMarksArePlayed() {
        Room room = new Room(Music.of(TUNE)
                .part(0, false, BASS, new ChannelEvent(1, 0xB0, 64, 127), new ChannelEvent(2.5, 0xB0, 64, 0)));
        assertEquals(0, room.play("C5").controller(64));
        assertEquals(127, room.play("E5").controller(64));
        assertEquals(0, room.play("G5").controller(64));
    }

    @Test
    void morePartsThanChannelsKeepTheirSoundsAndLeaveThePlayersAlone() {
        Music music = Music.of(TUNE);
        for (int part = 0; part < 24; part++) {
            music.part(40 + part % 12, false, Music.name(36 + part));
        }
        Room room = new Room(music).play("C5");
        Map<Integer, Integer> programs = new HashMap<>();
        room.output.stream()
                .filter(message -> message.status() >> 4 == 0xC)
                .forEach(message -> programs.put(message.status() & 15, message.data1()));
        assertEquals(24, room.sounds.size());
        room.sounds.forEach(
                sound -> assertEquals(40 + (Music.pitch(sound.name) - 36) % 12, programs.get(sound.channel)));
        assertFalse(programs.containsKey(0) || programs.containsKey(9));
    }

    @Test
    void aPianoGetsNoDrumsClicksOrPrograms() {
        Piece piece = Music.of(TUNE)
                .part(40, false, BASS)
                .part(0, true, "C2 C2")
                .piece()
                .forPianoOnly();
        Room room = new Room(piece, Control.mode(Mode.STEADY)).play("C5 E5:0.5");
        assertEquals("C2 C#2", room.heard());
        assertTrue(room.output.stream().allMatch(message -> List.of(0x80, 0x90).contains(message.status())));
        assertTrue(room.notices.get(0).contains("no metronome"));
    }

    @Test
    void anOutputThatComesBackIsReportedAndNotFollowed() {
        Room room = new Room(Music.of(TUNE, words(TUNE, 1, 32)).piece().forPianoOnly());
        for (int note = 0, echoed = 0; note < 6; note++) {
            room.play(words(TUNE, note, note + 1) + ":0.01");
            for (; echoed < room.output.size(); echoed++) {
                Room.Message message = room.output.get(echoed);
                room.send(message.status(), message.data1(), message.data2());
            }
            room.rest(495);
        }
        assertEquals(Room.quarters(0, 1, 2, 3, 4, 5), room.places(room.placed.size()));
        assertEquals(1, room.notices.size());
        assertTrue(room.notices.get(0).contains("coming back"));
    }

    @Test
    void chordsAFewTicksApartInTheScoreAreChords() {
        Room room = new Room(Music.of("-:0.02 C5:0.98 -:0.01 E5:0.99 / C4 -:0.04 G4:0.96", "-:0.03 C3:0.95 G2:1.02"));
        room.play("C5+C4").rest(700).play("G4+E5");
        assertEquals("C3 G2", room.heard());
        assertEquals(
                Room.quarters(0, 1200),
                room.sounds.stream().map(sound -> sound.on).toList());
    }
}
