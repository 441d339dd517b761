package dev.colla.engine;

/** Recognises the engine's own output when a cable or a MIDI keySounder setting brings it back. */
final class EchoFilter {
    /** What comes back does so within this time. */
    private static final long WINDOW_NANOS = 40_000_000;

    // Each note that is sent takes one point off, and each that comes back adds two.
    private static final int LEAST_EVIDENCE = -8;
    private static final int PROOF = 3;

    // For each status and first data byte: until when it may come back, and its second data byte.
    private final long[] untilNanos = new long[128 * 128];
    private final byte[] values = new byte[128 * 128];
    private int evidence;
    private boolean looped;
    private boolean reported;

    void sent(long nanos, int status, int data1, int data2) {
        int slot = slot(status, data1, data2);
        untilNanos[slot] = nanos + WINDOW_NANOS;
        values[slot] = (byte) data2;
        if (slot >> 11 == 1) {
            evidence = Math.max(LEAST_EVIDENCE, evidence - 1);
        }
    }

    /** Whether an incoming message is one that was just sent. Until a loop is proven, only a struck note can be. */
    boolean isEcho(long nanos, int status, int data1, int data2) {
        int slot = slot(status, data1, data2);
        boolean release = slot >> 11 == 0;
        boolean struck = slot >> 11 == 1;
        boolean echo = nanos < untilNanos[slot] && (release || values[slot] == data2) && (struck || looped);
        if (echo) {
            untilNanos[slot] = 0;
            evidence += struck && !looped ? 2 : 0;
            looped |= evidence >= PROOF;
        }
        return echo;
    }

    /** True once, when a loop has been found. */
    boolean shouldReport() {
        boolean report = looped && !reported;
        reported = looped;
        return report;
    }

    /** The kind of message in bits 11 to 13, its channel, and its first data byte. */
    private static int slot(int status, int data1, int data2) {
        int plain = (status & 0xF0) == 0x90 && data2 == 0 ? status - 0x10 : status;
        return (plain & 0x7F) << 7 | data1;
    }
}
