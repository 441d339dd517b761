package dev.colla.notation.print;

import dev.colla.score.xml.XmlElement;

/**
 * A pitch with its spelling.
 *
 * @param fifth its place on the line of fifths: 0 for C, 1 for G, -2 for B flat, 6 for F sharp
 * @param key its MIDI key, as written
 */
public record SpelledPitch(int fifth, int key) {
    private static final String STEPS = "CDEFGAB";
    private static final String BY_FIFTHS = "FCGDAEB";
    private static final int[] SEMITONES = {0, 2, 4, 5, 7, 9, 11};

    /** From a {@code pitch} element. A microtone goes to the nearest key, and a quarter tone towards the natural. */
    public static SpelledPitch of(XmlElement pitch) {
        char letter = Character.toUpperCase((pitch.text("step") + "C").charAt(0));
        double exact = pitch.numberOr("alter", 0);
        int alter = (int) (Math.signum(exact) * Math.ceil(Math.abs(exact) - 0.5));
        int natural = 12 * ((int) pitch.numberOr("octave", 4) + 1) + SEMITONES[Math.max(0, STEPS.indexOf(letter))];
        return new SpelledPitch(BY_FIFTHS.indexOf(letter) - 1 + 7 * alter, natural + alter);
    }

    /** The spelling of a key among the twelve that start at a place on the line of fifths. */
    public static SpelledPitch from(int lowestFifth, int key) {
        return new SpelledPitch(lowestFifth + Math.floorMod(7 * key - lowestFifth, 12), key);
    }

    public char step() {
        return BY_FIFTHS.charAt(Math.floorMod(fifth + 1, 7));
    }

    public int alter() {
        return Math.floorDiv(fifth + 1, 7);
    }

    public int octave() {
        return Math.floorDiv(key - alter(), 12) - 1;
    }

    /** Its line or space: steps of the scale above the C of octave 0. */
    public int degree() {
        return 7 * octave() + STEPS.indexOf(step());
    }

    /** What a key signature does to its step. */
    public int alterIn(int signature) {
        return Math.floorDiv(signature + 6 - Math.floorMod(fifth + 1, 7), 7);
    }

    /** Moved by an interval, and respelled if that would take more than a double sharp or flat. */
    public SpelledPitch moved(int fifths, int semitones) {
        SpelledPitch moved = new SpelledPitch(fifth + fifths, key + semitones);
        return Math.abs(moved.alter()) <= 2 ? moved : from(moved.alter() > 0 ? 1 : -8, moved.key);
    }

    public void writeTo(XmlElement pitch) {
        pitch.children().clear();
        pitch.put("step", step());
        if (alter() != 0) {
            pitch.put("alter", alter());
        }
        pitch.put("octave", octave());
    }
}
