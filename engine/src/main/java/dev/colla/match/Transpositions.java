package dev.colla.match;

/**
 * A range of transpositions in semitones, within -127 to 127.
 *
 * @param lowest the first
 * @param highest the last
 */
public record Transpositions(int lowest, int highest) {
    /** The written key alone. */
    public static final Transpositions NONE = new Transpositions(0, 0);

    /** Every interval between two MIDI pitches. */
    public static final Transpositions ALL = new Transpositions(-127, 127);

    /** Checks the range. */
    public Transpositions {
        if (lowest < -127 || lowest > highest || highest > 127) {
            throw new IllegalArgumentException("not a range of transpositions: " + lowest + " to " + highest);
        }
    }

    /** How many there are. */
    public int count() {
        return highest - lowest + 1;
    }
}
