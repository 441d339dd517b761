package dev.colla.engine;

/** Recognises the engine's own output when a cable or a MIDI thru setting brings it back. */
final class EchoFilter {
    /** What comes back does so within this time. */
    private static final long WINDOW_NANOS = 40_000_000;

    /** So many matches in a row are not chance. */
    private static final int PROOF = 3;

    // For each kind of message and first data byte: when it was last sent, and the whole message.
    private final long[] sentNanos = new long[8 * 128];
    private final int[] sent = new int[8 * 128];
    private int matches;
    private boolean looped;
    private boolean reported;

    void sent(long nanos, int status, int data1, int data2) {
        int slot = slot(status, data1, data2);
        sentNanos[slot] = nanos;
        sent[slot] = status << 8 | data2;
    }

    /** Whether an incoming message is one that was just sent. */
    boolean isEcho(long nanos, int status, int data1, int data2) {
        int slot = slot(status, data1, data2);
        boolean noteOn = slot >> 7 == 1;
        boolean release = slot >> 7 == 0;
        boolean alike =
                sent[slot] != 0 && nanos - sentNanos[slot] < WINDOW_NANOS && (release || (sent[slot] & 0xFF) == data2);
        if (noteOn && alike) {
            looped |= ++matches >= PROOF;
        } else if (noteOn && !looped) {
            matches = 0;
        }
        // Some instruments send everything back on their own channel, so once a loop is known the channel is no help.
        boolean echo = alike && (looped || (noteOn && sent[slot] >> 8 == status));
        if (echo) {
            sent[slot] = 0;
        }
        return echo;
    }

    /** True once, when a loop has been found. */
    boolean shouldReport() {
        boolean report = looped && !reported;
        reported = looped;
        return report;
    }

    private static int slot(int status, int data1, int data2) {
        int kind = (status & 0xF0) == 0x90 && data2 == 0 ? 0 : status >> 4 & 7;
        return kind << 7 | data1;
    }
}
