package dev.colla.device.common;

import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.ShortMessage;

/** Makes the message objects that javax.sound.midi takes. */
public final class JavaMessages {
    private JavaMessages() {}

    /** A new message each time, because a receiver may keep it. */
    public static ShortMessage of(int status, int data1, int data2) {
        try {
            return new ShortMessage(status, data1, data2);
        } catch (InvalidMidiDataException invalid) {
            throw new IllegalArgumentException(invalid);
        }
    }
}
