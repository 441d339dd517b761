package dev.colla.match;

/**
 * Arithmetic on many small counters in one {@code long}. Each has a spare top bit, which is 0 between operations and
 * stops a borrow from reaching the next counter. With 3 bits to a counter:
 *
 * <pre>
 *   ... | 0 c c c | 0 c c c | 0 c c c |
 *         counter 2 counter 1 counter 0
 * </pre>
 *
 * Words can be added and subtracted with {@code +} and {@code -} while every counter stays in range.
 */
public final class PackedCounters {
    private final int bits;
    private final long ones;
    private final long spares;

    /** Counters just wide enough to hold 0 to {@code largest}. */
    public PackedCounters(int largest) {
        if (largest < 1) {
            throw new IllegalArgumentException("a counter must be able to hold 1");
        }
        bits = Integer.SIZE - Integer.numberOfLeadingZeros(largest);
        long each = 0;
        for (int counter = 0; counter < count(); counter++) {
            each |= 1L << (counter * (bits + 1));
        }
        ones = each;
        spares = each << bits;
    }

    /** How many counters a word holds. */
    public int count() {
        return Long.SIZE / (bits + 1);
    }

    /** A word with the same value in every counter. */
    public long all(int value) {
        return ones * value;
    }

    /** A word with a value in one counter, and 0 in the others. */
    public long only(int counter, int value) {
        return (long) value << (counter * (bits + 1));
    }

    /** The value of one counter. */
    public int get(long word, int counter) {
        return (int) (word >>> (counter * (bits + 1)) & ((1L << bits) - 1));
    }

    /** The lesser of each pair of counters. */
    public long min(long x, long y) {
        return x - excess(x, y, spares, bits);
    }

    /** The greater of each pair of counters. */
    public long max(long x, long y) {
        return y + excess(x, y, spares, bits);
    }

    /** In each counter, x - y where that is positive, and else 0. The spare bit survives where x is at least y. */
    static long excess(long x, long y, long spares, int bits) {
        long difference = (x | spares) - y;
        long survivors = difference & spares;
        return difference & (survivors - (survivors >>> bits));
    }
}
