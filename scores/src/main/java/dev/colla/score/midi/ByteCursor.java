package dev.colla.score.midi;

import dev.colla.score.CollaException;

/** The one way into a MIDI file's bytes. Nothing is read beyond {@code end}. */
final class ByteCursor {
    private final byte[] bytes;
    private final int end;
    private int at;

    ByteCursor(byte[] bytes, int from, int end) {
        this.bytes = bytes;
        this.at = from;
        this.end = end;
    }

    int position() {
        return at;
    }

    int remaining() {
        return end - at;
    }

    int peek() {
        need(1);
        return bytes[at] & 0xFF;
    }

    int next() {
        need(1);
        return bytes[at++] & 0xFF;
    }

    /** An unsigned big-endian number. */
    long fixed(int size) {
        long value = 0;
        for (int i = 0; i < size; i++) {
            value = (value << 8) | next();
        }
        return value;
    }

    /** A variable-length number. */
    int variable() {
        int value = 0;
        for (int i = 0; i < 4; i++) {
            int next = next();
            value = (value << 7) | (next & 0x7F);
            if (next < 0x80) {
                return value;
            }
        }
        throw damaged("a number is too long");
    }

    void skip(long size) {
        need(size);
        at += (int) size;
    }

    CollaException damaged(String cause) {
        return new CollaException("the MIDI data is damaged at byte " + at + " (" + cause + "); export it again");
    }

    static CollaException cutShort(String cause) {
        return new CollaException("the MIDI file is cut short (" + cause + "); download or export it again");
    }

    private void need(long size) {
        if (size > remaining()) {
            throw end == bytes.length
                    ? cutShort("it ends before the data that it declares")
                    : damaged("an event runs past the end of its track");
        }
    }
}
