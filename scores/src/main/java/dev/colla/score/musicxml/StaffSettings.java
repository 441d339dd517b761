package dev.colla.score.musicxml;

import dev.colla.score.xml.XmlElement;
import java.util.Arrays;
import java.util.BitSet;

/** The key, transposition and accidentals in force on each staff of a part. Staves count from 0. */
final class StaffSettings {
    static final int MOST = 8;

    private static final String STEPS = "CDEFGAB";
    private static final int[] SEMITONES = {0, 2, 4, 5, 7, 9, 11};
    /** Where each step comes in the order of sharps. */
    private static final int[] SHARP_ORDER = {1, 3, 5, 0, 2, 4, 6};

    private static final int DEGREES = 12 * 7;
    private static final byte UNALTERED = Byte.MIN_VALUE;

    private final int[][] keys = new int[MOST][7];
    private final int[] transpositions = new int[MOST];
    private final int[] doublings = new int[MOST];
    private final byte[] accidentals = new byte[MOST * DEGREES];
    private final String[] types = new String[MOST];
    private final String[] clefs = new String[MOST];
    private final BitSet small = new BitSet();
    private boolean tablature;

    /** A staff's index from its number in the file. */
    static int index(String number) {
        return (int) Math.max(1, Math.min(MOST, XmlElement.parse(number, 1))) - 1;
    }

    /** How many steps of the scale a note lies above the C of octave -1. */
    static int degree(XmlElement step, double octave) {
        int index = step.text().length() == 1
                ? STEPS.indexOf(Character.toUpperCase(step.text().charAt(0)))
                : -1;
        if (index < 0) {
            throw step.invalid();
        }
        return 7 * ((int) octave + 1) + index;
    }

    /** Microtones go to the nearest key, and quarter tones to the one nearer the natural. */
    static int semitones(double alter) {
        return (int) (Math.signum(alter) * Math.ceil(Math.min(Math.abs(alter), 100) - 0.5));
    }

    void startBar() {
        Arrays.fill(accidentals, UNALTERED);
    }

    /** Takes in a key signature, and says whether it differs from the one before. */
    boolean setKey(XmlElement key) {
        int[] alters = new int[7];
        int fifths = semitones(XmlElement.parse(key.text("fifths"), 0));
        for (int step = 0; step < 7; step++) {
            alters[step] = Math.floorDiv(fifths + 6 - SHARP_ORDER[step], 7);
        }
        int step = 0;
        for (XmlElement child : key.children()) {
            if (child.is("key-step")) {
                step = degree(child, -1);
            } else if (child.is("key-alter")) {
                alters[step] = semitones(XmlElement.parse(child.text(), 0));
            }
        }
        boolean changed = !Arrays.equals(alters, keys[index(key.attribute("number"))]);
        for (int staff = 0; staff < MOST; staff++) {
            keys[staff] = applies(key, staff) ? alters : keys[staff];
        }
        return changed;
    }

    void setTransposition(XmlElement transpose) {
        XmlElement doubled = transpose.child("double");
        for (int staff = 0; staff < MOST; staff++) {
            if (applies(transpose, staff)) {
                transpositions[staff] = semitones(transpose.number("chromatic", 0))
                        + 12 * semitones(transpose.number("octave-change", 0));
                doublings[staff] =
                        !doubled.exists() ? 0 : doubled.attribute("above").equals("yes") ? 12 : -12;
            }
        }
    }

    void setClef(XmlElement clef) {
        tablature |= clef.text("sign").equals("TAB");
        clefs[index(clef.attribute("number"))] = clef.text("sign");
    }

    void setDetails(XmlElement details) {
        int staff = index(details.attribute("number"));
        types[staff] = details.has("staff-type") ? details.text("staff-type") : types[staff];
        if (details.has("staff-size")) {
            small.set(staff, XmlElement.parse(details.text("staff-size"), 100) < 90);
        }
    }

    /** Whether a staff has a type, such as "ossia". */
    boolean isOfType(int staff, String type) {
        return type.equals(types[staff]);
    }

    boolean isSmall(int staff) {
        return small.get(staff);
    }

    boolean hasPercussionClef(int staff) {
        return "percussion".equals(clefs[staff]);
    }

    /** Whether a degree of the scale is on the middle line, where a slash stands. */
    boolean isMiddleLine(int staff, int degree) {
        // B in the treble, D in the bass and C in the alto clef, in any octave since a clef may be moved by one.
        return Math.floorMod(degree, 7) == ("F".equals(clefs[staff]) ? 1 : "C".equals(clefs[staff]) ? 0 : 6);
    }

    /** Whether a staff is tablature, which shows the notes of another staff again and is no second hand. */
    boolean hasTablature() {
        return tablature;
    }

    /** The semitones from each note to its doubling, or 0. */
    int doubling(int staff) {
        return doublings[staff];
    }

    /** The sounding pitch. A file's pitches already include octave lines and octave clefs. */
    int pitch(int staff, int degree, int alter) {
        return 12 * Math.floorDiv(degree, 7) + SEMITONES[Math.floorMod(degree, 7)] + alter + transpositions[staff];
    }

    /** The sounding pitch of a note that would be written here without an accidental. */
    int plainPitch(int staff, int degree) {
        int accidental = degree >= 0 && degree < DEGREES ? accidentals[staff * DEGREES + degree] : UNALTERED;
        return pitch(staff, degree, accidental == UNALTERED ? keys[staff][Math.floorMod(degree, 7)] : accidental);
    }

    void remember(int staff, int degree, int alter) {
        if (degree >= 0 && degree < DEGREES) {
            accidentals[staff * DEGREES + degree] = (byte) alter;
        }
    }

    /** Whether a sign is for a staff, or for all. */
    static boolean applies(XmlElement sign, int staff) {
        return sign.attribute("number").isEmpty() || index(sign.attribute("number")) == staff;
    }
}
