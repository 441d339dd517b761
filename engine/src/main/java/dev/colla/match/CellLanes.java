package dev.colla.match;

import java.util.Arrays;

/**
 * Many independent unit-cost searches for a pattern of up to 64 notes, one word each, advanced by one loop that the
 * compiler turns into vector instructions. A word is as in {@link CellColumn}, but moved up:
 *
 * <pre>
 *   bit 63                      bit 0
 *   | last note ... first note | rows that match everything, and so stay 0 |
 * </pre>
 *
 * A test in the loop would spoil it. So the last row's rises and falls are only noted, two bits a step, and read every
 * few steps.
 */
final class CellLanes {
    /** Receives a lane's distance after some step, when it is within the limit. */
    interface Listener {
        void found(int lane, int step, int distance);
    }

    private static final int STEPS_NOTED = 16;
    private static final long RISES = 0xAAAA_AAAAL;
    private static final long FALLS = 0x5555_5555L;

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
        up = new long[lanes];
        down = new long[lanes];
        noted = new long[lanes];
        distances = new int[lanes];
        Arrays.fill(up, ~padding(length));
        Arrays.fill(distances, length);
    }

    /** The bits below a pattern of this length, which every word of matches must have set. */
    static long padding(int length) {
        return (1L << (64 - length)) - 1;
    }

    /** Moves each lane on by one symbol, which matches the places that are set in the lane's word. */
    void advance(long[] equal) {
        advance(equal, up, down, noted);
        if (++steps - stepsRead == STEPS_NOTED) {
            report();
        }
    }

    private static void advance(long[] equal, long[] up, long[] down, long[] noted) {
        for (int lane = 0; lane < up.length; lane++) {
            long same = equal[lane];
            long wasUp = up[lane];
            long wasDown = down[lane];
            long free = (((same & wasUp) + wasUp) ^ wasUp) | same;
            long rise = wasDown | ~(free | wasUp);
            long fall = wasUp & free;
            noted[lane] = (noted[lane] << 1 | rise >>> 63) << 1 | fall >>> 63;
            long level = same | wasDown;
            up[lane] = fall << 1 | ~(level | rise << 1);
            down[lane] = rise << 1 & level;
        }
    }

    /** Reports the steps since the last report. Call it after the last step. */
    void report() {
        int count = steps - stepsRead;
        long fresh = (1L << (2 * count)) - 1;
        for (int lane = 0; lane < noted.length; lane++) {
            long changes = noted[lane] & fresh;
            int lowest = distances[lane] - Long.bitCount(changes & FALLS);
            if (lowest <= limit) {
                replay(lane, changes, count);
            }
            distances[lane] = lowest + Long.bitCount(changes & RISES);
        }
        stepsRead = steps;
    }

    private void replay(int lane, long changes, int count) {
        int distance = distances[lane];
        for (int ago = count - 1; ago >= 0; ago--) {
            distance += (int) ((changes >>> (2 * ago + 1) & 1) - (changes >>> (2 * ago) & 1));
            if (distance <= limit) {
                listener.found(lane, steps - 1 - ago, distance);
            }
        }
    }
}
