package dev.colla.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A polyphonic text, ready to be searched any number of times: at each position, a set of pitches. Immutable. */
public final class Chords {
    /** For each position, its index in {@link #kinds}. */
    final int[] symbols;
    /** The different chords, each from low to high. */
    final int[][] kinds;

    /** Copies the chords. One with no pitches matches nothing. */
    public Chords(List<int[]> chords) {
        symbols = new int[chords.size()];
        Map<Keys, Integer> known = new HashMap<>();
        List<int[]> distinct = new ArrayList<>();
        int at = 0;
        int[] previous = {};
        for (int[] chord : chords) {
            if (at > 0 && Arrays.equals(chord, previous)) {
                symbols[at] = symbols[at - 1];
                at++;
                continue;
            }
            previous = chord;
            Keys keys = new Keys(Pitches.checked(chord));
            Integer kind = known.get(keys);
            if (kind == null) {
                kind = distinct.size();
                known.put(keys, kind);
                distinct.add(keys.pitches());
            }
            symbols[at++] = kind;
        }
        kinds = distinct.toArray(new int[0][]);
    }

    /** A text of one voice. */
    public static Chords melody(int... pitches) {
        List<int[]> chords = new ArrayList<>();
        for (int pitch : pitches) {
            chords.add(new int[] {pitch});
        }
        return new Chords(chords);
    }

    /** How many positions there are. */
    public int length() {
        return symbols.length;
    }

    /** A set of pitches, a bit for each. */
    private static final class Keys {
        private long low;
        private long high;

        Keys(int[] pitches) {
            for (int pitch : pitches) {
                low |= pitch < 64 ? 1L << pitch : 0;
                high |= pitch < 64 ? 0 : 1L << pitch;
            }
        }

        int[] pitches() {
            int[] pitches = new int[Long.bitCount(low) + Long.bitCount(high)];
            int count = 0;
            for (long rest = low; rest != 0; rest &= rest - 1) {
                pitches[count++] = Long.numberOfTrailingZeros(rest);
            }
            for (long rest = high; rest != 0; rest &= rest - 1) {
                pitches[count++] = 64 + Long.numberOfTrailingZeros(rest);
            }
            return pitches;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Keys keys && keys.low == low && keys.high == high;
        }

        @Override
        public int hashCode() {
            return Long.hashCode((low * 0x9E3779B97F4A7C15L + high) * 0x9E3779B97F4A7C15L);
        }
    }
}
