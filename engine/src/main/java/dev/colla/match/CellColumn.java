package dev.colla.match;

/**
 * A DP column of unit costs, 64 cells to a word, for a pattern of any length (Myers's algorithm).
 *
 * <p>Neighbouring cells differ by at most 1, so a column is two bits a cell:
 *
 * <pre>
 *   bit i of up[w]:    cell 64 w + i + 1 is one more than the cell above it
 *   bit i of down[w]:  it is one less
 * </pre>
 *
 * Changes along the rows travel down the column as the carries of an addition. Without substitutions a rise can travel
 * too, which takes a second addition. Words whose cells all exceed the limit are left alone (Ukkonen's cut-off).
 */
final class CellColumn {
    private final int length;
    private final boolean substitutions;
    private final int limit;
    private final long[] up;
    private final long[] down;
    /** The value of the last cell of each word. */
    private final int[] bottom;

    private int lastActive;

    CellColumn(int length, boolean substitutions, int limit) {
        this.length = length;
        this.substitutions = substitutions;
        this.limit = limit;
        up = new long[(length + 63) / 64];
        down = new long[up.length];
        bottom = new int[up.length];
        lastActive = Math.min(up.length - 1, limit / 64);
        for (int word = 0; word <= lastActive; word++) {
            activate(word);
        }
    }

    /**
     * Moves on by one symbol of the text.
     *
     * @param equal a bit for each place in the pattern that the symbol matches
     * @param topRise 1 to measure against the whole text, 0 to search it
     * @return the last cell, or any number above the limit if it is above the limit
     */
    int advance(long[] equal, int topRise) {
        int lastWord = up.length - 1;
        if (lastActive < lastWord && bottom[lastActive] <= limit) {
            activate(++lastActive);
        }
        long riseIn = topRise;
        long fallIn = 0;
        for (int word = 0; word <= lastActive; word++) {
            long same = equal[word];
            long wasUp = up[word];
            long wasDown = down[word];
            long free = same | fallIn;
            free |= ((free & wasUp) + wasUp) ^ wasUp;
            long rise = wasDown | ~(free | wasUp);
            long fall = wasUp & free;
            long passing = substitutions ? 0 : wasUp & ~same;
            rise |= passing & (((rise | passing) + rise + riseIn) ^ passing);
            int lastBit = word == lastWord ? length - 1 : 63;
            long riseOut = rise >>> lastBit & 1;
            long fallOut = fall >>> lastBit & 1;
            bottom[word] += (int) (riseOut - fallOut);
            rise = rise << 1 | riseIn;
            fall = fall << 1 | fallIn;
            long level = same | wasDown;
            up[word] = fall | ~(level | rise) | (rise & passing);
            down[word] = rise & level;
            riseIn = riseOut;
            fallIn = fallOut;
        }
        while (lastActive > 0 && bottom[lastActive] - Long.bitCount(up[lastActive]) > limit) {
            lastActive--;
        }
        return lastActive == lastWord ? bottom[lastWord] : Integer.MAX_VALUE;
    }

    private void activate(int word) {
        up[word] = -1;
        down[word] = 0;
        bottom[word] = (word == 0 ? 0 : bottom[word - 1]) + Math.min(64, length - 64 * word);
    }
}
