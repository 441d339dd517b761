package dev.colla.device.synth;

import dev.colla.device.SynthSettings;

/**
 * Decides how long the audio buffer should be. It is lengthened when the sound breaks up again and again. In a silence a
 * shorter one is tried, since a gap can be counted there and cannot be heard. Time is handed in.
 */
final class BufferPolicy {
    private static final long SECOND = 1_000_000_000;

    /** So many gaps within this time are a computer that cannot keep up, and fewer are bad luck. */
    private static final int GAPS = 3;

    private static final long GAPS_NANOS = 60 * SECOND;

    /** A longer buffer would be no use to play with. */
    private static final int MOST_MILLIS = 160;

    /** The shortest that is tried unasked. */
    private static final int SHORTEST_MILLIS = 13;

    /** A device that has just been opened is empty, which is no gap. */
    private static final long OPENING_NANOS = SECOND / 4;

    /** A shorter buffer is tried after so much silence and so long with no gap, and fails at two gaps in its trial. */
    private static final long SILENCE_NANOS = SECOND;

    private static final long TRIAL_NANOS = 2 * SECOND;

    /** How long a buffer that the music needed is kept, and how long one that failed is not tried again. */
    private static final long HOLD_NANOS = 15 * SECOND;

    private static final long FAILURE_NANOS = 300 * SECOND;

    /** Opening the device again is not worth less than this. */
    private static final int LEAST_GAIN_MILLIS = 3;

    private final int firstMillis;
    private final int leastMillis;
    private final long[] gapNanos = new long[GAPS];
    private int gaps;
    private int millis;
    private long changedAt;
    private long soundedAt;
    private long steadyFrom;

    /** What the buffer was before the one on trial, or 0 if none is. */
    private int provenMillis;

    private int trialGaps;
    private int failedMillis;
    private long failedAt;

    /** With the shortest buffer to use, or 0 to leave that open. */
    BufferPolicy(int given, long now) {
        firstMillis = given == 0 ? SynthSettings.DEFAULT_BUFFER_MILLIS : given;
        leastMillis = given == 0 ? SHORTEST_MILLIS : given;
        millis = firstMillis;
        changedAt = now;
        soundedAt = now;
        steadyFrom = now;
    }

    int millis() {
        return millis;
    }

    /**
     * Takes note of a block, and says whether the buffer should now have another length.
     *
     * @param gap whether the device ran dry before it
     * @param sounding whether there was sound to be interrupted
     */
    boolean changesAfter(long now, boolean gap, boolean sounding) {
        soundedAt = sounding ? now : soundedAt;
        provenMillis = now - changedAt < TRIAL_NANOS ? provenMillis : 0;
        int next = gap && now - changedAt > OPENING_NANOS ? afterGap(now, sounding) : inSilence(now);
        if (next == millis) {
            return false;
        }
        provenMillis = next < millis ? millis : 0;
        millis = next;
        changedAt = now;
        gaps = 0;
        trialGaps = 0;
        return true;
    }

    private int afterGap(long now, boolean heard) {
        steadyFrom = now + Math.max(TRIAL_NANOS, steadyFrom - now);
        if (provenMillis > 0 && ++trialGaps > 1) {
            fail(millis, now);
            return provenMillis;
        }
        if (!heard) {
            return millis;
        }
        gapNanos[gaps++ % GAPS] = now;
        if (gaps < GAPS || now - gapNanos[gaps % GAPS] >= GAPS_NANOS) {
            return millis;
        }
        // A long buffer that broke up met a passing stall, which is no reason to stay above it.
        fail(Math.min(millis, firstMillis - 1), now);
        steadyFrom = now + HOLD_NANOS;
        return Math.max(millis, Math.min(MOST_MILLIS, millis + Math.max(5, millis / 4)));
    }

    private void fail(int length, long now) {
        failedMillis = length;
        failedAt = now;
    }

    /** Half way to the length that last failed. */
    private int inSilence(long now) {
        if (now - soundedAt < SILENCE_NANOS || now - steadyFrom < 0 || provenMillis > 0) {
            return millis;
        }
        int floor = now - failedAt < FAILURE_NANOS ? failedMillis : 0;
        int shorter = Math.max(leastMillis, (millis + floor + 1) / 2);
        return millis - shorter >= LEAST_GAIN_MILLIS ? shorter : millis;
    }
}
