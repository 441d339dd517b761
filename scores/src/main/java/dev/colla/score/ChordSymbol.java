package dev.colla.score;

/**
 * A chord symbol, which holds until the next.
 *
 * @param quarter where it stands
 * @param name as a chart prints it, such as "Bbm7/Ab" or "N.C."
 * @param root the sounding pitch class of its root, from 0 for C
 * @param bass the sounding pitch class that goes in the bass
 * @param tones a bit for each of its notes, by semitones above the root and within an octave; 0 for "no chord"
 */
public record ChordSymbol(double quarter, String name, int root, int bass, int tones) {}
