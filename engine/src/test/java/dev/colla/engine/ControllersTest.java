package dev.colla.engine;

import static dev.colla.engine.Music.BASS;
import static dev.colla.engine.Music.TUNE;
import static dev.colla.engine.Music.words;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.colla.midi.Messages;
import dev.colla.score.ChannelEvent;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The programs, controllers and pedals of the accompaniment, wherever the player goes. */
class ControllersTest {
    private static Room with(ChannelEvent... events) {
        return new Room(Music.of(TUNE).part(48, false, BASS, events));
    }

    private static ChannelEvent control(double quarter, int number, int value) {
        return new ChannelEvent(quarter, Messages.CONTROL, number, value);
    }

    private static List<Integer> sent(Room room, int command, int data1) {
        return room.output.stream()
                .filter(message -> Messages.command(message.status()) == command && message.data1() == data1)
                .map(Room.Message::data2)
                .toList();
    }

    @Test
    void goingBackUndoesWhatWasSetFurtherOn() {
        Room room = with(control(9, Messages.MODULATION, 90), new ChannelEvent(9, Messages.BEND, 0, 100));
        room.play(words(TUNE, 0, 12)).rest(4000).play(words(TUNE, 0, 4));
        assertEquals(List.of(90, 0), sent(room, Messages.CONTROL, Messages.MODULATION));
        assertEquals(List.of(100, 64), sent(room, Messages.BEND, 0));
    }

    @Test
    void aValueThatIsInForceIsNotSentAgainUnlessItIsAParameters() {
        Room room = with(
                control(1, Messages.MODULATION, 90),
                control(1, Messages.RPN, 0),
                control(1, Messages.RPN_FINE, 0),
                control(1, Messages.DATA_ENTRY, 12),
                control(2, Messages.MODULATION, 90),
                control(2, Messages.RPN, 0),
                control(2, Messages.RPN_FINE, 2),
                control(2, Messages.DATA_ENTRY, 12));
        room.play(words(TUNE, 0, 4));
        assertEquals(List.of(90), sent(room, Messages.CONTROL, Messages.MODULATION));
        assertEquals(List.of(12, 12), sent(room, Messages.CONTROL, Messages.DATA_ENTRY));
        assertEquals(List.of(0, 0), sent(room, Messages.CONTROL, Messages.RPN));
    }

    @Test
    void aProgramIsSentAgainAfterANewBank() {
        Room room = with(control(2, Messages.BANK, 8), new ChannelEvent(2.5, Messages.PROGRAM, 48, 0));
        int before = sent(room.play(words(TUNE, 0, 2)), Messages.PROGRAM, 48).size();
        assertEquals(
                before + 1,
                sent(room.play(words(TUNE, 2, 4)), Messages.PROGRAM, 48).size());
    }

    @Test
    void aControllerAmongNotesThatThePlayerOvertookIsStillSet() {
        Room room = new Room(Music.of("C5 E5 G5:6 F5 D5").part(48, false, BASS, control(5, Messages.MODULATION, 90)));
        room.play("C5 E5 G5:2 F5 D5");
        assertEquals(90, room.controller(Messages.MODULATION));
    }

    @Test
    void aFermataThatIsLetGoLiftsTheWrittenPedal() {
        Room room = new Room(Music.of("C5 E5 G5:2!fermata F5 D5")
                .part(0, false, "C2 D2 E2:2 F2 G2", control(2, Messages.SUSTAIN, 127)));
        room.play("C5 E5").strike(Music.pitch("G5"), 900).rest(800);
        assertEquals(127, room.controller(Messages.SUSTAIN));
        assertEquals(0, room.rest(400).controller(Messages.SUSTAIN));
    }

    @Test
    void aLoopComesRoundWithTheSettingsOfItsTop() {
        Room room = with(control(2, Messages.MODULATION, 90));
        room.control(Control.mode(Mode.STEADY)).control(Control.loop(0, 0, 1)).control(Control.cue());
        assertEquals(90, room.rest(1500).controller(Messages.MODULATION));
        assertEquals(0, room.rest(1000).controller(Messages.MODULATION));
    }
}
