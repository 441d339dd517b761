package dev.colla.device.take;

import dev.colla.score.Take;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;

/**
 * A one-track MIDI file that can be opened after every single write. Adding to it takes three:
 *
 * <pre>
 *   before   length | old events | FF 2F 00
 *   first    length | old events | FF 2F 00 | new events | FF 2F 00   bytes after the last chunk are ignored
 *   second   LENGTH | old events | FF 2F 00 | new events | FF 2F 00   a track that ends early
 *   third    LENGTH | old events | FF 01 00 | new events | FF 2F 00   the old end is now an empty text
 * </pre>
 */
public final class GrowingTrack implements AutoCloseable {
    static final int TEXT = 0x01;

    private static final int TICKS_PER_QUARTER = 9600;
    private static final int MICROS_PER_QUARTER = (int) (Take.TICK_NANOS * TICKS_PER_QUARTER / 1000);
    private static final byte[] END = {0, (byte) 0xFF, 0x2F, 0};
    private static final int LENGTH_AT = 18;
    private static final int EVENTS_AT = 22;
    private static final int TEMPO_BYTES = 7;

    private final SeekableByteChannel file;
    private long size;

    /** Writes an empty take to an empty file. */
    public GrowingTrack(SeekableByteChannel file) throws IOException {
        this.file = file;
        size = (long) EVENTS_AT + TEMPO_BYTES + END.length;
        ByteBuffer empty = ByteBuffer.allocate((int) size);
        empty.put("MThd".getBytes(StandardCharsets.US_ASCII)).putInt(6);
        empty.putShort((short) 0).putShort((short) 1).putShort((short) TICKS_PER_QUARTER);
        empty.put("MTrk".getBytes(StandardCharsets.US_ASCII)).putInt(TEMPO_BYTES + END.length);
        empty.put(new byte[] {0, (byte) 0xFF, 0x51}).putInt(3 << 24 | MICROS_PER_QUARTER);
        write(0, empty.put(END));
    }

    /** Adds whole events. If this fails, the file is put back as it was, as far as the disk allows. */
    public void append(byte[] events) throws IOException {
        long grown = size + events.length + END.length;
        if (grown > Integer.MAX_VALUE) {
            throw new IOException("a MIDI track cannot be longer");
        }
        try {
            write(
                    size,
                    ByteBuffer.allocate(events.length + END.length).put(events).put(END));
            writeLength(grown);
            write(size - 2, ByteBuffer.allocate(1).put((byte) TEXT));
        } catch (IOException failure) {
            try {
                writeLength(size);
                file.truncate(size);
            } catch (IOException also) {
                failure.addSuppressed(also);
            }
            throw failure;
        }
        size = grown;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private void writeLength(long fileSize) throws IOException {
        write(LENGTH_AT, ByteBuffer.allocate(4).putInt((int) (fileSize - EVENTS_AT)));
    }

    private void write(long position, ByteBuffer filled) throws IOException {
        file.position(position);
        for (filled.flip(); filled.hasRemaining(); ) {
            file.write(filled);
        }
    }
}
