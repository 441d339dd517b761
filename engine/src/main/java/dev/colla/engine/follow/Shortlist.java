package dev.colla.engine.follow;

/** The few likeliest places to jump to, best first. */
final class Shortlist {
    private final long[] places;
    private final double[] costs;
    private final double[] ranks;
    private int size;
    private double limit;

    Shortlist(int capacity) {
        places = new long[capacity];
        costs = new double[capacity];
        ranks = new double[capacity];
    }

    void clear(double ceiling) {
        size = 0;
        limit = ceiling;
    }

    /** A place ranked at this or more is not taken. */
    double limit() {
        return limit;
    }

    /**
     * Offers a place.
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
        int at = size < places.length ? size++ : size - 1;
        for (; at > 0 && ranks[at - 1] > rank; at--) {
            places[at] = places[at - 1];
            costs[at] = costs[at - 1];
            ranks[at] = ranks[at - 1];
        }
        places[at] = (long) onset << 16 | hands << 8 | (key & 0xFF);
        costs[at] = cost;
        ranks[at] = rank;
        if (size == places.length) {
            limit = ranks[size - 1];
        }
    }

    int size() {
        return size;
    }

    int onset(int index) {
        return (int) (places[index] >>> 16);
    }

    int hands(int index) {
        return (int) (places[index] >>> 8 & 0xFF);
    }

    int key(int index) {
        return (byte) places[index];
    }

    double cost(int index) {
        return costs[index];
    }
}
