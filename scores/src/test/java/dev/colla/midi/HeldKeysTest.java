package dev.colla.midi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeldKeysTest {
    private static List<String> released(HeldKeys keys) {
        List<String> sent = new ArrayList<>();
        keys.releaseAll(0, (nanos, status, data1, data2) -> sent.add("%X %d %d".formatted(status, data1, data2)));
        return sent;
    }

    @Test
    void aKeyOnTwoChannelsIsOnePitchUntilBothAreUp() {
        HeldKeys keys = HeldKeys.ofKeyboard();
        keys.take(0x90, 60, 80);
        keys.take(0x91, 60, 80);
        assertEquals(1, keys.count());
        keys.take(0x90, 60, 0);
        assertTrue(keys.isDown(60));
        assertFalse(keys.isDown(0, 60));
        keys.take(0x81, 60, 64);
        assertEquals(0, keys.count());
    }

    @Test
    void allNotesOffLiftsAKeyboardsKeysButNotItsPedal() {
        HeldKeys keys = HeldKeys.ofKeyboard();
        keys.take(0x92, 60, 80);
        keys.take(0xB2, 64, 100);
        keys.take(0xB2, 123, 0);
        assertEquals(100, keys.pedal(Messages.SUSTAIN));
        assertEquals(List.of("B2 64 0"), released(keys));
    }

    @Test
    void aSynthIsOwedAReleaseForEachStrikeAndThenItsPedals() {
        HeldKeys keys = HeldKeys.ofSynth();
        keys.take(0xB0, 66, 127);
        keys.take(0x93, 60, 80);
        keys.take(0x93, 60, 80);
        keys.take(0xB3, 123, 0);
        assertEquals(List.of("83 60 64", "83 60 64", "B0 66 0"), released(keys));
        assertEquals(List.of(), released(keys));
    }
}
