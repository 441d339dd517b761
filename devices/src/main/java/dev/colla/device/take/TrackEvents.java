package dev.colla.device.take;

import dev.colla.engine.MidiSink;
import dev.colla.midi.Messages;
import dev.colla.score.Take;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Messages and markers as the bytes of a MIDI track. Times count from 0 and are rounded to {@link Take#TICK_NANOS}; one
 * that goes back is moved up to the one before. One thread at a time.
 */
public final class TrackEvents extends ByteArrayOutputStream implements MidiSink {
    private static final int LONGEST_DELTA = 0x0FFF_FFFF;
    private static final int META = 0xFF;
    private static final int MARKER = 0x06;

    private long tick;
    private int notes;
    private int read;

    /** Adds a channel message. Anything else is ignored. */
    @Override
    public void send(long nanos, int status, int data1, int data2) {
        if (Messages.isChannelMessage(status, data1, data2)) {
            begin(nanos);
            write(status);
            write(data1);
            if (Messages.hasTwoDataBytes(status)) {
                write(data2);
            }
            notes += Messages.isStrike(status, data2) ? 1 : 0;
        }
    }

    public void mark(long nanos, String text) {
        begin(nanos);
        meta(MARKER, text.getBytes(StandardCharsets.UTF_8));
    }

    /** How many keys were struck. */
    int notes() {
        return notes;
    }

    /** The bytes after the first so many. */
    byte[] after(int skipped) {
        return Arrays.copyOfRange(buf, skipped, count);
    }

    /** Drops the messages from a time on, and whatever follows the first of them. */
    void cut(long nanos) {
        tick = 0;
        notes = 0;
        for (read = 0; read < count; ) {
            int start = read;
            int delta = readQuantity();
            int status = buf[read++] & 0xFF;
            if (status == META) {
                read++;
                int length = readQuantity();
                read += length;
            } else if (tick + delta >= ticks(nanos)) {
                count = start;
                return;
            } else {
                read += Messages.hasTwoDataBytes(status) ? 2 : 1;
                notes += Messages.isStrike(status, buf[read - 1]) ? 1 : 0;
            }
            tick += delta;
        }
    }

    private static long ticks(long nanos) {
        return Math.round((double) nanos / Take.TICK_NANOS);
    }

    private void begin(long nanos) {
        long delta = Math.max(0, ticks(nanos) - tick);
        tick += delta;
        for (; delta > LONGEST_DELTA; delta -= LONGEST_DELTA) {
            quantity(LONGEST_DELTA);
            meta(GrowingTrack.TEXT, new byte[0]);
        }
        quantity((int) delta);
    }

    private void meta(int type, byte[] data) {
        write(META);
        write(type);
        quantity(data.length);
        writeBytes(data);
    }

    /** MIDI's variable-length number: seven bits a byte, high bits first. */
    private void quantity(int value) {
        for (int shift = 21; shift > 0; shift -= 7) {
            if (value >> shift != 0) {
                write(value >> shift | 0x80);
            }
        }
        write(value & 0x7F);
    }

    private int readQuantity() {
        int value = 0;
        do {
            value = value << 7 | (buf[read] & 0x7F);
        } while (buf[read++] < 0);
        return value;
    }
}
