package dev.colla.engine.follow;

/** The few likeliest positions to jump to, best first. */
final class Shortlist {
    private final long[] positions;
    private final double[] costs;
    private final double[] ranks;
    private int size;
    private double limit;

    Shortlist(int capacity) {
        positions = new long[capacity];
        costs = new double[capacity];
        ranks = new double[capacity];
    }

    void clear(double ceiling) {
        size = 0;
        limit = ceiling;
    }

    /** A position ranked at this or more is not taken. */
    double limit() {
        return limit;
    }

    /**
     * Offers a position.
     *
     * @param hands 0 for both, 1 for the right alone, 2 for the left
     * @param cost what it costs to start there
     * @param errors what its mismatches are expected to cost, which counts for its rank alone
     */
    void offer(int onset, int key, int hands, double cost, double errors) {
        double rank = cost + errors;
        if (rank >= limit) {
            return;
        }
        int at = size < positions.length ? size++ : size - 1;
        for (; at > 0 && ranks[at - 1] > rank; at--) {
            positions[at] = positions[at - 1];
            costs[at] = costs[at - 1];
            ranks[at] = ranks[at - 1];
        }
        positions[at] = (long) onset << 16 | hands << 8 | (key & 0xFF);
        costs[at] = cost;
        ranks[at] = rank;
        if (size == positions.length) {
            limit = ranks[size - 1];
        }
    }

    int size() {
        return size;
    }

    int onset(int index) {
        return (int) (positions[index] >>> 16);
    }

    int hands(int index) {
        return (int) (positions[index] >>> 8 & 0xFF);
    }

    int key(int index) {
        return (byte) positions[index];
    }

    double cost(int index) {
        return costs[index];
    }
}
