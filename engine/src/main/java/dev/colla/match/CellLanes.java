package dev.colla.match;

import java.util.Arrays;

/**
 * Many independent unit-cost searches for a pattern of up to 64 notes, advanced by one loop that the compiler turns
 * into vector instructions. A lane is as a word of {@link CellColumn}, but moved up:
 *
 * <pre>
 *   bit 63                                                            bit 0
 *   | last note ... first note | rows that match everything, and so stay 0 |
 * </pre>
 *
 * With under 32 notes, a word holds two lanes: of w words, word i has lane i in its upper half and lane w + i in its
 * lower. The row at bit 32 swallows the lower lane's carries.
 *
 * <p>A test in the loop would spoil it. So the last row's rises and falls are only noted, two bits a step, and read
 * every few steps.
 */
final class CellLanes {
    /** Receives a lane's distance after some step, when it is within the limit. */
    interface Listener {
        void found(int lane, int step, int distance);
    }

    private static final int STEPS_NOTED = 16;
    private static final int RISES = 0xAAAA_AAAA;
    private static final int FALLS = 0x5555_5555;

    /** For four steps, the lowest that their running sum gets, and at most 0. */
    private static final byte[] DEEPEST = new byte[256];

    static {
        for (int changes = 1; changes < 256; changes++) {
            DEEPEST[changes] = (byte) Math.min(0, sum(changes & 3) + DEEPEST[changes >> 2]);
        }
    }

    final boolean paired;
    final int words;
    private final long[] up;
    private final long[] down;
    private final long[] noted;
    private final int[] distances;
    private final int limit;
    private final Listener listener;
    private int steps;
    private int stepsRead;

    CellLanes(int lanes, int length, int limit, Listener listener) {
        this.limit = limit;
        this.listener = listener;
        paired = length < 32;
        words = paired ? (lanes + 1) / 2 : lanes;
        up = new long[words];
        down = new long[words];
        noted = new long[words];
        distances = new int[lanes];
        long notes = ~padding(length);
        Arrays.fill(up, paired ? pair(notes, notes) : notes);
        Arrays.fill(distances, length);
    }

    /** The bits below a pattern of this length, which every lane's matches must have set. */
    static long padding(int length) {
        return (1L << (64 - length)) - 1;
    }

    /** One word from two lanes. */
    static long pair(long upper, long lower) {
        return (upper & -(1L << 32)) | lower >>> 32;
    }

    /** Moves each lane on by one symbol, which matches the places that are set in that lane. */
    void advance(long[] equal) {
        advance(equal, up, down, noted, paired ? pair(1L << 63, 1L << 63) : 1L << 63, paired ? ~(1L << 32) : -1);
        if (++steps - stepsRead == STEPS_NOTED) {
            report();
        }
    }

    private static void advance(long[] equal, long[] up, long[] down, long[] noted, long lastRows, long ownRows) {
        for (int word = 0; word < up.length; word++) {
            long same = equal[word];
            long wasUp = up[word];
            long wasDown = down[word];
            long free = (((same & wasUp) + wasUp) ^ wasUp) | same;
            long rise = wasDown | ~(free | wasUp);
            long fall = wasUp & free;
            noted[word] = (noted[word] >>> 1 | (fall & lastRows)) >>> 1 | (rise & lastRows);
            long level = same | wasDown;
            up[word] = (fall << 1 | ~(level | rise << 1)) & ownRows;
            down[word] = rise << 1 & level & ownRows;
        }
    }

    /** Reports the steps since the last report. Call it after the last step. */
    void report() {
        for (int lane = 0; lane < distances.length; lane++) {
            int changes = (int) (lane < words ? noted[lane] >>> 32 : noted[lane - words]);
            int lowest = distances[lane] - Integer.bitCount(changes & FALLS);
            if (lowest <= limit && distances[lane] + deepest(changes) <= limit) {
                replay(lane, changes);
            }
            distances[lane] = lowest + Integer.bitCount(changes & RISES);
        }
        Arrays.fill(noted, 0);
        stepsRead = steps;
    }

    private static int deepest(int changes) {
        int deepest = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            deepest = Math.min(deepest, sum(changes & ((1 << shift) - 1)) + DEEPEST[changes >>> shift & 255]);
        }
        return deepest;
    }

    private static int sum(int changes) {
        return Integer.bitCount(changes & RISES) - Integer.bitCount(changes & FALLS);
    }

    /** The latest step is in the top two bits. */
    private void replay(int lane, int changes) {
        int distance = distances[lane];
        for (int ago = steps - stepsRead - 1; ago >= 0; ago--) {
            distance += (changes >>> (31 - 2 * ago) & 1) - (changes >>> (30 - 2 * ago) & 1);
            if (distance <= limit) {
                listener.found(lane, steps - 1 - ago, distance);
            }
        }
    }
}
