package dev.colla.match;

/** Small facts about arrays of pitches. */
final class Pitches {
    static final int COUNT = 128;

    private Pitches() {}

    /** A copy, once every pitch is known to be a MIDI number. */
    static int[] checked(int[] pitches) {
        int[] copy = pitches.clone();
        for (int pitch : copy) {
            if (pitch < 0 || pitch >= COUNT) {
                throw new IllegalArgumentException("not a MIDI pitch: " + pitch);
            }
        }
        return copy;
    }

    static int lowest(int[] pitches) {
        int lowest = COUNT - 1;
        for (int pitch : pitches) {
            lowest = Math.min(lowest, pitch);
        }
        return lowest;
    }

    static int highest(int[] pitches) {
        int highest = 0;
        for (int pitch : pitches) {
            highest = Math.max(highest, pitch);
        }
        return highest;
    }

    /** For each pitch, the places in the pattern that are within δ of it: bit i of word w is place 64 w + i. */
    static long[][] places(int[] pattern, int delta, int lowestPitch, int highestPitch) {
        long[][] places = new long[highestPitch - lowestPitch + 1][(pattern.length + 63) / 64];
        for (int i = 0; i < pattern.length; i++) {
            int last = Math.min(highestPitch, pattern[i] + delta);
            for (int pitch = Math.max(lowestPitch, pattern[i] - delta); pitch <= last; pitch++) {
                places[pitch - lowestPitch][i / 64] |= 1L << i;
            }
        }
        return places;
    }

    static int checkedDelta(int delta) {
        if (delta < 0 || delta >= COUNT) {
            throw new IllegalArgumentException("a tolerance is 0 to 127 semitones, not " + delta);
        }
        return delta;
    }
}
