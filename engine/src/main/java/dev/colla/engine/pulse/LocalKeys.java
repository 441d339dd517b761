package dev.colla.engine.pulse;

import dev.colla.score.chords.Chord;

/** Finds the key that a song is in at each beat, as the major scale that holds most of the nearby chords' notes. */
final class LocalKeys {
    private static final int MAJOR_SCALE = 0b1010_1011_0101;
    /** Chords count up to so many beats away, the nearest most. */
    private static final int REACH = 10;

    private LocalKeys() {}

    /** For the chord of each beat: the pitch classes of its key, as bits. */
    static int[] of(Chord[] chords) {
        int[] keys = new int[chords.length];
        for (int beat = 0; beat < chords.length; beat++) {
            int most = -1;
            for (int tonic = 0; tonic < 12; tonic++) {
                int scale = rotated(MAJOR_SCALE, tonic);
                // Between keys that hold as much, the one that the song is in already stays.
                int held = beat > 0 && keys[beat - 1] == scale ? 1 : 0;
                for (int near = Math.max(0, beat - REACH); near < Math.min(chords.length, beat + REACH); near++) {
                    int classes = rotated(chords[near].tones(), chords[near].root());
                    held += 2 * Integer.bitCount(scale & classes) * (REACH + 1 - Math.abs(near - beat));
                }
                keys[beat] = held > most ? scale : keys[beat];
                most = Math.max(most, held);
            }
        }
        return keys;
    }

    /** Some pitch classes, as bits, moved up by 0 to 11 semitones. */
    static int rotated(int classes, int semitones) {
        return (classes << semitones | classes >> (12 - semitones)) & 0xFFF;
    }
}
