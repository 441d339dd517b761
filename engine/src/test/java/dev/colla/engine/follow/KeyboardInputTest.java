package dev.colla.engine.follow;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.colla.engine.follow.KeyboardInput.Kind;
import dev.colla.midi.Messages;
import org.junit.jupiter.api.Test;

class KeyboardInputTest {
    private final KeyboardInput keyboard = new KeyboardInput();

    @Test
    void allNotesOffBeginsASilence() {
        keyboard.take(1, Messages.NOTE_ON, 60, 80);
        keyboard.take(2, Messages.CONTROL, Messages.ALL_NOTES_OFF, 0);
        assertEquals(3, keyboard.silence(5));
    }

    @Test
    void soDoesAKeyboardThatIsUnplugged() {
        keyboard.take(1, Messages.NOTE_ON, 60, 80);
        keyboard.releaseAll(2);
        keyboard.releaseAll(4);
        assertEquals(3, keyboard.silence(5));
    }

    @Test
    void aHighChannelBesideDrumsHasKeysUnlessASoundWasChosenForIt() {
        keyboard.take(0, Messages.PROGRAM | 11, 33, 0);
        keyboard.take(1, Messages.NOTE_ON | Messages.DRUM_CHANNEL, 36, 80);
        keyboard.take(2, Messages.NOTE_ON, 60, 80);
        assertEquals(Kind.OTHER, keyboard.take(3, Messages.NOTE_ON | 11, 40, 80));
        assertEquals(Kind.STRIKE, keyboard.take(4, Messages.NOTE_ON | 12, 62, 80));
    }
}
