package dev.colla.engine.live;

import dev.colla.midi.Messages;

/** Recognises the engine's own output when a cable or a MIDI thru setting brings it back. */
public final class EchoFilter {
    /** What the player is told when a loop has been found. */
    public static final String NOTICE =
            "the output is coming back on the input and is being ignored; turn off MIDI thru or remove the loop";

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

    /** A filter that has been told of nothing. */
    public EchoFilter() {}

    /** Takes note of a message that went out. */
    public void sent(long nanos, int status, int data1, int data2) {
        int slot = slot(status, data1, data2);
        untilNanos[slot] = nanos + WINDOW_NANOS;
        values[slot] = (byte) data2;
        if (Messages.isStrike(status, data2)) {
            evidence = Math.max(LEAST_EVIDENCE, evidence - 1);
        }
    }

    /** Whether an incoming message is one that was just sent. Until a loop is proven, only a struck note can be, or a pedal that was passed on to another channel, which would otherwise hold itself down. */
    public boolean isEcho(long nanos, int status, int data1, int data2) {
        int slot = slot(status, data1, data2);
        boolean release = Messages.isRelease(status, data2);
        boolean struck = Messages.isStrike(status, data2);
        boolean echo = nanos < untilNanos[slot]
                && (release || values[slot] == data2)
                && (struck || looped || (Messages.isPedal(status, data1) && Messages.channel(status) > 0));
        if (echo) {
            untilNanos[slot] = 0;
            evidence += struck && !looped ? 2 : 0;
            looped |= evidence >= PROOF;
        }
        return echo;
    }

    /** True once, when a loop has been found. */
    public boolean shouldReport() {
        boolean report = looped && !reported;
        reported = looped;
        return report;
    }

    /** The kind of message in bits 11 to 13, its channel, and its first data byte. */
    private static int slot(int status, int data1, int data2) {
        int plain = Messages.isRelease(status, data2) ? Messages.NOTE_OFF | Messages.channel(status) : status;
        return (plain & 0x7F) << 7 | data1;
    }
}
