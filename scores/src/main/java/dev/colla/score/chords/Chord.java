package dev.colla.score.chords;

import dev.colla.score.ChordSymbol;

/**
 * What a chord symbol stands for.
 *
 * @param root the pitch class of its root, from 0 for C
 * @param bass the pitch class that goes in the bass
 * @param tones a bit for each of its notes, by semitones above the root and within an octave; 0 for "no chord"
 */
public record Chord(int root, int bass, int tones) {
    /** "N.C." */
    public static final Chord NONE = new Chord(0, 0, 0);

    private static final int LOWEST_BASS = 36;

    /** The chord of a symbol. */
    public static Chord of(ChordSymbol symbol) {
        return new Chord(symbol.root(), symbol.bass(), symbol.tones());
    }

    /** Whether nothing is played. */
    public boolean isSilent() {
        return tones == 0;
    }

    /** Whether it has the note that lies some semitones above its root. */
    public boolean has(int semitones) {
        return (tones >> semitones & 1) != 0;
    }

    /** Whether a pitch, in any octave, is one of its notes or its bass. */
    public boolean holds(int pitch) {
        return !isSilent() && (has(Math.floorMod(pitch - root, 12)) || pitch % 12 == bass);
    }

    /** Its bass note, in the octave up from the C below the bass staff. */
    public int bassPitch() {
        return LOWEST_BASS + bass;
    }
}
