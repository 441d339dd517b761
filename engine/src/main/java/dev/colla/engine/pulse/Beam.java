package dev.colla.engine.pulse;

import java.util.Arrays;

/** A bounded set of hypotheses, in which those that are nearly the same become one. */
final class Beam {
    /** Hypotheses are one if their places lie in the same tick, and their speeds in the same step of about 3%. */
    private static final int SPEED_BITS = 5;

    private static final int TABLE = 2048;

    private final Hypothesis[] members;
    private final long[] keys = new long[TABLE];
    private final short[] indices = new short[TABLE];
    private int size;

    Beam(int capacity) {
        members = new Hypothesis[capacity + 1];
        Arrays.setAll(members, i -> new Hypothesis());
    }

    int size() {
        return size;
    }

    Hypothesis get(int index) {
        return members[index];
    }

    void clear() {
        size = 0;
        Arrays.fill(indices, (short) 0);
    }

    /** A spare one, to be filled in and then kept or merged. */
    Hypothesis draft() {
        return members[size];
    }

    /** Adds the draft, if there is room. */
    void keep() {
        size = Math.min(size + 1, members.length - 1);
    }

    /** Adds the draft, or merges it with one that was merged in since the beam was cleared. */
    void merge() {
        Hypothesis draft = members[size];
        long speed = Double.doubleToRawLongBits(draft.speed) >>> (52 - SPEED_BITS) & 0xFFF;
        long key = ((long) draft.slot << 40)
                ^ (((long) draft.place & 0xFFFFF) << 16)
                ^ (speed << 4)
                ^ (draft.onGrid ? 8 : 0)
                ^ (draft.firmness == Firmness.FIRM ? 2 : draft.firmness == Firmness.FREE ? 4 : 0)
                ^ (draft.swung ? 1 : 0);
        int at = (int) ((key * 0x9E3779B97F4A7C15L) >>> 53);
        while (indices[at] != 0 && keys[at] != key) {
            at = (at + 1) % TABLE;
        }
        if (indices[at] == 0) {
            if (size + 1 < members.length) {
                keys[at] = key;
                indices[at] = (short) ++size;
            }
            return;
        }
        Hypothesis held = members[indices[at] - 1];
        if (held.weight >= draft.weight) {
            held.absorb(draft);
        } else {
            draft.absorb(held);
            members[indices[at] - 1] = draft;
            members[size] = held;
        }
    }

    /** Makes the weights add up to 1, and returns what they added up to. */
    double normalise() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += members[i].weight;
        }
        for (int i = 0; i < size; i++) {
            members[i].weight /= sum;
        }
        return sum;
    }

    Hypothesis heaviest() {
        int best = 0;
        for (int i = 1; i < size; i++) {
            best = members[i].weight > members[best].weight ? i : best;
        }
        return members[best];
    }
}
