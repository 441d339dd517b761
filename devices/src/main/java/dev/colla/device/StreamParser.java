package dev.colla.device;

import dev.colla.engine.MidiSink;
import dev.colla.midi.Messages;

/**
 * Turns the bytes on a MIDI cable into notes, controllers, programs and bends. Every sequence of bytes is accepted,
 * in constant space and with no allocation. One thread at a time.
 */
final class StreamParser {
    private static final int NONE = -1;

    private final MidiSink sink;
    private int status = NONE;
    private int firstData = NONE;

    StreamParser(MidiSink sink) {
        this.sink = sink;
    }

    void accept(long nanos, byte next) {
        int value = next & 0xFF;
        if (value >= Messages.REAL_TIME) {
            return; // Clock and active sensing may come in the middle of a message, and do not disturb it.
        }
        if (value >= Messages.NOTE_OFF) {
            // SysEx and system common end running status, so their data bytes fall on the floor.
            status = value < Messages.SYSTEM ? value : NONE;
            firstData = NONE;
        } else if (status == NONE) {
            return;
        } else if (!Messages.hasTwoDataBytes(status)) {
            deliver(nanos, value, 0);
        } else if (firstData == NONE) {
            firstData = value;
        } else {
            int data1 = firstData;
            firstData = NONE;
            deliver(nanos, data1, value);
        }
    }

    /** Forgets a half-read message and the running status, when the sender has gone. */
    void reset() {
        status = NONE;
        firstData = NONE;
    }

    private void deliver(long nanos, int data1, int data2) {
        if (Messages.command(status) != Messages.KEY_PRESSURE
                && Messages.command(status) != Messages.CHANNEL_PRESSURE) {
            sink.send(nanos, status, data1, data2);
        }
    }
}
