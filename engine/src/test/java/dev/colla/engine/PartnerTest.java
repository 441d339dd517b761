package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static dev.colla.engine.Music.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.score.Take;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A recording of someone playing the accompaniment lends it their dynamics, articulation and pedal. */
class PartnerTest {
    private static final Music DUET = Music.of(TUNE, BASS);

    /** Slowly: the first half soft and short, the second loud and long, with the pedal down through bar 6. */
    private static Room teacher(Room room, int from, int to) {
        for (int quarter = from; quarter < to; quarter++) {
            room.velocity = quarter < 16 ? 30 : 110;
            room.strike(Music.pitch(words(BASS, quarter, quarter + 1)), quarter < 16 ? 200 : 760)
                    .rest(400);
            if (quarter == 20 || quarter == 23) {
                room.send(0xB0, 64, quarter == 20 ? 127 : 0);
            }
            room.rest(400);
        }
        return room;
    }

    private static Room studio() {
        return new Room(DUET.piece("2"));
    }

    private static Room with(Room recorded) {
        Piece piece = DUET.piece().withPartner(recorded.take.build());
        assertTrue(piece.hasPartner());
        return new Room(piece).play(TUNE).rest(1000);
    }

    @Test
    void theirTouchAndPedalAreKeptInThePlayersTime() {
        Room room = with(teacher(studio(), 0, 32));
        assertEquals(35, room.at(6).velocity, 8);
        assertEquals(103, room.at(26).velocity, 8);
        assertEquals(3000, room.at(6).on, 0.1);
        assertEquals(125, room.at(6).off - room.at(6).on, 5);
        assertEquals(475, room.at(26).off - room.at(26).on, 5);
        List<Room.Message> pedal =
                room.output.stream().filter(message -> message.status() == 0xB1).toList();
        assertEquals(List.of(127, 0), pedal.stream().map(Room.Message::data2).toList());
        assertEquals(10250, pedal.get(0).millis(), 5);
        assertEquals(11750, pedal.get(1).millis(), 5);
    }

    @Test
    void theirMistakesAreNotPlayedAndTheNotesTheyMissedAre() {
        Room recorded = teacher(studio(), 0, 6).play("A3 -", 800);
        Room room = with(teacher(recorded, 8, 32));
        assertEquals(BASS, room.heard());
        assertEquals(35, room.at(6).velocity, 8);
        assertEquals(35, room.at(7).velocity, 8);
    }

    @Test
    void whereTheRecordingStopsItPlaysAsItOtherwiseWouldAndThePedalComesUp() {
        Room room = with(teacher(studio(), 0, 22));
        Room plain = new Room(DUET).play(TUNE).rest(1000);
        assertEquals(plain.at(28).velocity, room.at(28).velocity);
        assertEquals(plain.at(28).off, room.at(28).off);
        assertTrue(room.output.stream()
                .anyMatch(message -> message.status() == 0xB1 && message.data2() == 0 && message.millis() <= 11100));
    }

    @Test
    void ofTwoTriesAtAPassageTheLastCounts() {
        Room recorded = studio().play(words(BASS, 0, 12)).rest(3000);
        assertEquals(35, with(teacher(recorded, 0, 32)).at(6).velocity, 8);
    }

    @Test
    void itStillGivesWayWhenThePlayerDropsTheirLevel() {
        Piece piece = DUET.piece().withPartner(teacher(studio(), 0, 32).take.build());
        Room room = new Room(piece).play(words(TUNE, 0, 24));
        room.velocity = 35;
        int level = new Room(piece).play(TUNE).at(30).velocity;
        assertEquals(level - 6, room.play(words(TUNE, 24, 32)).at(30).velocity, 1);
    }

    @Test
    void aRecordingOfOtherMusicChangesNothing() {
        Take other = studio().play(Music.wander(1, 40, 60)).take.build();
        assertFalse(DUET.piece().withPartner(other).hasPartner());
        assertEquals(new Room(DUET).play(TUNE).output, new Room(DUET.piece().withPartner(other)).play(TUNE).output);
    }

    @Test
    void withNoSoloGivenThePlayerIsExpectedToHaveWhatThePartnerHasNot() {
        Piece piece = Piece.of(Music.of(TUNE + " / " + BASS).score())
                .withPartner(teacher(studio(), 0, 32).take.build());
        assertEquals("1:right", piece.solo().spec());
        assertEquals(35, new Room(piece).play(TUNE).at(6).velocity, 8);
    }
}
