package dev.colla.score;

/**
 * A sign that turns one written note into several.
 *
 * @param kind the sign
 * @param upperPitch the sounding neighbour above, with the key and accidentals applied; 0 for {@link #NONE}
 * @param lowerPitch the sounding neighbour below; 0 for {@link #NONE}
 * @param strokeQuarters the length of one stroke of a measured tremolo; otherwise 0
 * @param fromQuarters how long the note is held before the ornament begins, as when the sign stands after a tie
 * @param toQuarters how far into the note a trill or tremolo lasts, after which it is held; or {@link #TO_THE_END}
 */
public record Ornament(
        Kind kind, int upperPitch, int lowerPitch, double strokeQuarters, double fromQuarters, double toQuarters) {
    /** The {@link #toQuarters} of most ornaments. */
    public static final double TO_THE_END = Double.POSITIVE_INFINITY;

    /** A plain note. */
    public static final Ornament NONE = new Ornament(Kind.NONE, 0, 0, 0);

    /** An ornament that covers its whole note. */
    public Ornament(Kind kind, int upperPitch, int lowerPitch, double strokeQuarters) {
        this(kind, upperPitch, lowerPitch, strokeQuarters, 0, TO_THE_END);
    }

    /** The signs. */
    public enum Kind {
        NONE,
        TRILL,
        /** Main note, lower neighbour, main note. */
        MORDENT,
        /** Main note, upper neighbour, main note. */
        INVERTED_MORDENT,
        TURN,
        INVERTED_TURN,
        /** The same note, struck again and again. */
        TREMOLO,
        /** In the first of two chords that alternate. Each is written for half of the time that they fill. */
        ALTERNATION_FIRST,
        /** In the second of two chords that alternate; it stands where the first one ends. */
        ALTERNATION_SECOND
    }
}
