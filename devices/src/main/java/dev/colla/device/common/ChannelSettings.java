package dev.colla.device.common;

import dev.colla.engine.MidiSink;
import dev.colla.midi.Messages;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * The latest program, controllers and bend asked of each channel, whether or not they arrived, to put an instrument
 * right after a gap. Any thread; remembering takes no lock and allocates nothing.
 */
public final class ChannelSettings {
    private static final int PROGRAM = 128;
    private static final int BEND = 129;
    private static final int SLOTS = 130;

    /** What Reset All Controllers resets: modulation, expression, the pedals and the bend. */
    private static final int[] RESET = {
        Messages.MODULATION,
        Messages.EXPRESSION,
        Messages.SUSTAIN,
        Messages.PORTAMENTO,
        Messages.SOSTENUTO,
        Messages.SOFT,
        BEND
    };

    /** The whole message, status in the third byte, or 0 where there was none. */
    private final AtomicIntegerArray latest = new AtomicIntegerArray(Messages.CHANNELS * SLOTS);

    public void remember(int status, int data1, int data2) {
        int first = Messages.channel(status) * SLOTS;
        int message = status << 16 | data1 << 8 | data2;
        switch (Messages.command(status)) {
            case Messages.PROGRAM -> latest.set(first + PROGRAM, message);
            case Messages.BEND -> latest.set(first + BEND, message);
            case Messages.CONTROL -> {
                latest.set(first + data1, message);
                if (data1 == Messages.RESET_CONTROLLERS) {
                    for (int slot : RESET) {
                        latest.set(first + slot, 0);
                    }
                }
            }
            default -> {}
        }
    }

    /** Sends the settings again: the bank before its program, and a parameter's number before its value. */
    public void restore(MidiSink sink) {
        for (int first = 0; first < latest.length(); first += SLOTS) {
            resend(sink, first + Messages.RESET_CONTROLLERS);
            for (int controller = 0; controller < Messages.ALL_SOUND_OFF; controller++) {
                switch (controller) {
                    case Messages.DATA_ENTRY,
                            Messages.DATA_ENTRY_FINE,
                            Messages.DATA_INCREMENT,
                            Messages.DATA_DECREMENT -> {}
                    default -> resend(sink, first + controller);
                }
            }
            resend(sink, first + Messages.DATA_ENTRY);
            resend(sink, first + Messages.DATA_ENTRY_FINE);
            resend(sink, first + PROGRAM);
            resend(sink, first + BEND);
        }
    }

    private void resend(MidiSink sink, int slot) {
        int message = latest.get(slot);
        if (message != 0) {
            sink.send(0, message >> 16, message >> 8 & 0x7F, message & 0x7F);
        }
    }
}
