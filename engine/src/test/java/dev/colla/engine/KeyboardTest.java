package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static dev.colla.engine.Music.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.score.ChannelEvent;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What keyboards send besides keys, and how the accompaniment shares a piano with the player. */
class KeyboardTest {
    private static final Music HANDS = Music.of(TUNE + " / " + BASS);

    private static List<Integer> sent(Room room, int status, int controller) {
        return room.output.stream()
                .filter(message -> message.status() == status && message.data1() == controller)
                .map(Room.Message::data2)
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"FOLLOW", "WAIT"})
    void aKeyThatALayerSendsTwiceIsOneKey(Mode mode) {
        String repeated = "C5 C5 C5 G5 G5 E5 E5 E5";
        Room room = new Room(Music.of(repeated, words(BASS, 0, 8)), Control.mode(mode));
        for (String name : repeated.split(" ", -1)) {
            room.onChannel(0)
                    .strike(Music.pitch(name), 400)
                    .rest(1)
                    .onChannel(1)
                    .strike(Music.pitch(name), 400)
                    .rest(499);
        }
        assertEquals(8, room.placed.size());
        for (int quarter = 0; quarter < 8; quarter++) {
            assertEquals(500 * quarter, room.at(quarter).on, 0.1);
        }
    }

    @Test
    void aRhythmOnChannelTenIsIgnoredOnceTheKeysAreHeard() {
        Room room = new Room(Music.of(TUNE, BASS)).onChannel(9).play("C2:0.5 F#2:0.5 D2:0.5 F#2:0.5 ".repeat(4));
        for (String name : words(TUNE, 0, 12).split(" ", -1)) {
            room.onChannel(0).strike(Music.pitch(name), 450).onChannel(9).play("C2+F#2:0.5 F#2:0.5");
        }
        assertEquals(words(BASS, 0, 12), room.heard());
        assertEquals(State.FOLLOWING, room.last().state());
    }

    @Test
    void keysOnChannelTenAreFollowedEvenIfAnotherChannelSpeaksLater() {
        Room room = new Room(Music.of(TUNE, BASS)).onChannel(9).play(words(TUNE, 0, 16));
        room.onChannel(1).play(words(TUNE, 16, 17)).onChannel(9).play(words(TUNE, 17, 32));
        assertEquals(BASS, room.heard());
    }

    @Test
    void aDrumThatWasTakenForAKeyIsStillLetGo() {
        Engine engine = new Room(Music.of(TUNE, BASS)).engine;
        assertTrue(engine.take(0, 0x99, 36, 90));
        assertTrue(engine.take(1_000_000, 0x90, 72, 90));
        assertTrue(engine.take(2_000_000, 0x89, 36, 0));
        assertFalse(engine.take(3_000_000, 0x99, 72, 90));
        assertFalse(engine.take(4_000_000, 0x89, 72, 0));
    }

    @Test
    void aPedalThatComesBackOnALoopDoesNotHoldItselfDown() {
        Room room = new Room(HANDS.piece("right"))
                .send(0xB0, 64, 127)
                .rest(2)
                .send(0xB1, 64, 127)
                .rest(500);
        assertEquals(List.of(127, 0), sent(room.send(0xB0, 64, 0), 0xB1, 64));
    }

    @Test
    void everyReleaseHasTheMiddleVelocity() {
        Room room = new Room(Music.of(TUNE, BASS)).play(words(TUNE, 0, 4)).control(Control.stop());
        assertEquals(
                List.of(64, 64, 64, 64),
                room.output.stream()
                        .filter(message -> message.status() >> 4 == 8)
                        .map(Room.Message::data2)
                        .toList());
    }

    @Test
    void allNotesOffLiftsTheSoundedKeysButNotThePedal() {
        List<String> heard = new ArrayList<>();
        KeySounder keys =
                new KeySounder((nanos, status, data1, data2) -> heard.add("%X %d %d".formatted(status, data1, data2)));
        keys.pass(0, 0xB3, 64, 127, true);
        keys.pass(0, 0x93, 60, 90, true);
        keys.pass(0, 0xB3, 123, 0, true);
        assertEquals(List.of("B0 64 127", "90 60 90", "80 60 64"), heard);
        keys.silence(0);
        assertEquals("B0 64 0", heard.get(3));
    }

    @Test
    void thePlayersPedalHoldsTheOtherHandButNoOtherInstrument() {
        Music music = Music.of(TUNE + " / " + BASS).part(42, false, BASS);
        Room room = new Room(music.piece("1:right"))
                .play(words(TUNE, 0, 2))
                .send(0xB0, 64, 100)
                .play(words(TUNE, 2, 4));
        room.send(0xB0, 64, 0).send(0xB0, 64, 127).send(0xB0, 123, 0);
        assertEquals(List.of(100, 0, 127), sent(room, 0xB1, 64));
        assertEquals(List.of(), sent(room, 0xB2, 64));
        assertEquals(0, room.silence().controller(64));
    }

    @Test
    void thePlayersPedalReplacesTheWrittenOneOnceTheyUseIt() {
        Music music = new Music()
                .part(
                        0,
                        false,
                        TUNE + " / " + BASS,
                        new ChannelEvent(0, 0xB0, 64, 127),
                        new ChannelEvent(1, 0xB0, 64, 0),
                        new ChannelEvent(3, 0xB0, 64, 127));
        Room room = new Room(music.piece("right"))
                .play(words(TUNE, 0, 2))
                .send(0xB0, 64, 90)
                .send(0xB0, 64, 0)
                .play(words(TUNE, 2, 6));
        assertEquals(List.of(127, 0, 90, 0), sent(room, 0xB1, 64));
    }

    @Test
    void onASharedChannelAKeyThatThePlayerHoldsIsNotCut() {
        Room room =
                new Room(Music.of("E4 C4:3 G4 / C3 G3 C4 E3 C3").piece("right").forPianoOnly()).play("E4 C4:3 G4");
        assertEquals(1000, room.at(2).on, 0.1);
        assertEquals(500 + 0.9 * 1500, room.at(2).off, 0.1);
    }

    @Test
    void onASharedChannelAPedalThatThePlayerHoldsIsNotLifted() {
        Music music = Music.of(TUNE)
                .part(42, false, BASS, new ChannelEvent(0, 0xB0, 64, 127), new ChannelEvent(2, 0xB0, 64, 0));
        Room room = new Room(music.piece().forPianoOnly())
                .play(words(TUNE, 0, 1))
                .send(0xB0, 64, 127)
                .play(words(TUNE, 1, 4));
        assertEquals(List.of(127), sent(room, 0xB0, 64));
        assertEquals(List.of(127, 0), sent(room.send(0xB0, 64, 0), 0xB0, 64));
    }

    @Test
    void noReleaseIsLeftWaitingWhenTheEngineIsSilenced() {
        Room room = new Room(HANDS.piece("right").forPianoOnly())
                .play(words(TUNE, 0, 3))
                .strike(Music.pitch("F5"), 9000);
        room.strike(Music.pitch("Eb2"), 9000).rest(8000);
        assertEquals(1, room.sounding());
        assertEquals(0, room.silence().sounding());
    }

    @Test
    void aStartInTheMiddleSelectsEachParameterBeforeItsValue() {
        int[][] setUp = {{101, 0}, {100, 0}, {6, 12}, {99, 1}, {98, 8}, {6, 70}, {101, 127}, {100, 127}};
        ChannelEvent[] events = new ChannelEvent[setUp.length];
        for (int i = 0; i < events.length; i++) {
            events[i] = new ChannelEvent(1, 0xB0, setUp[i][0], setUp[i][1]);
        }
        Room room = new Room(Music.of(TUNE).part(42, false, BASS, events), Control.startAt(4));
        String sent = controllers(room);
        assertTrue(sent.startsWith("101=0 100=0 6=12 99=1 98=8 6=70 ") && sent.endsWith("100=127 101=127 "), sent);
        room.output.clear();
        assertEquals("101=0 100=0 6=2 ", controllers(room.control(Control.startAt(0))));
    }

    private static String controllers(Room room) {
        StringBuilder text = new StringBuilder();
        room.output.stream()
                .filter(message -> message.status() >> 4 == 0xB)
                .forEach(message -> text.append(message.data1())
                        .append('=')
                        .append(message.data2())
                        .append(' '));
        return text.toString();
    }

    @ParameterizedTest
    @EnumSource(Mode.class)
    void aWornKeyThatSpeaksTwiceIsOneKey(Mode mode) {
        Room room = new Room(Music.of("C5 G5 G5 G5 A5", "C3 D3 E3 F3 G3"), Control.mode(mode)).play("C5");
        room.strike(Music.pitch("G5"), 12)
                .rest(25)
                .strike(Music.pitch("G5"), 400)
                .rest(400);
        assertEquals(Room.quarters(0, 1, 1), room.places(3));
        assertEquals("C3 D3", room.heard());
        assertEquals(false, room.last().mistake());
    }

    @ParameterizedTest
    @CsvSource({"8, 0", "3, 127", "3, 120", "11, 0"})
    void anArrangersRhythmIsNoKeyOnAnyOfItsChannels(int channel, int bank) {
        Room room = new Room(Music.of(TUNE, BASS)).send(0xB0 | channel, 0, bank).send(0xC0 | channel, 0, 0);
        for (int i = -2; i < 12; i++) {
            room.onChannel(9)
                    .strike(36, 50)
                    .onChannel(channel)
                    .strike(42, 50)
                    .rest(250)
                    .strike(46, 50)
                    .onChannel(0);
            room.play(i < 0 ? "-:0.5" : words(TUNE, i, i + 1) + ":0.5");
        }
        assertEquals(words(BASS, 0, 12), room.heard());
    }

    @Test
    void aControllerThatGivesEachKeyAChannelKeepsItsHighOnes() {
        Room room = new Room(Music.of(TUNE, BASS));
        for (int i = 0; i < 12; i++) {
            room.onChannel(i % 2 == 0 ? 1 : 10 + i / 2).play(words(TUNE, i, i + 1));
        }
        assertEquals(words(BASS, 0, 12), room.heard());
    }
}
