package dev.colla.score.chords;

import dev.colla.score.ChordSymbol;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and writes the names of chords, such as "F#m7b5" and "Eb6/9/G". */
public final class ChordNames {
    /** What {@link #tones} returns for a text that it does not understand. */
    public static final int UNKNOWN = -1;

    public static final String NO_CHORD = "N.C.";

    /** The semitones above the root of each degree of a dominant thirteenth, which altered degrees are measured against. */
    private static final int[] DEGREES = {0, 2, 4, 5, 7, 9, 10};

    private static final List<String> NOTES = List.of("C", "Db", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B");
    private static final Pattern NAME = Pattern.compile("([A-G][#b]?) ?(.*?)(?:/([A-G][#b]?))?");
    private static final Pattern QUALITY = Pattern.compile("(?<minor>min|mi|m(?!a)|-)?(?<dim>dim|o|°)?(?<half>ø|Ø|h)?"
            + "(?<aug>aug|\\+)?(?<major>[Mm]aj|[Mm]a|MA|M|j|(?<delta>[Δ∆△^]))?(?<top>6/?9|13|11|[245679])?");
    private static final Pattern CHANGE =
            Pattern.compile("sus([24])?|alt|aug|\\+(?!\\d)|(add|no|omit)?([#b+-])?(13|11|[2345679])");

    /** The usual suffixes, the plainer first. */
    private static final List<String> SUFFIXES =
            List.of(("|m|7|m7|maj7|6|m6|dim|dim7|m7b5|+|7#5|7b5|sus4|sus2|7sus4|9|m9"
                            + "|maj9|add9|madd9|6/9|m6/9|7b9|7#9|7#11|7b13|9#5|9b5|9#11|11|m11|maj11|13|m13|maj13|13b9|maj7#11"
                            + "|maj7#5|m(maj7)|m#5|7alt|5")
                    .split("\\|", -1));

    private static final String BY_FIFTHS = "FCGDAEB";

    private ChordNames() {}

    /** The chord that a name stands for, or null if the text is no chord's name. */
    public static @Nullable Chord parse(String text) {
        String plain = plain(text);
        if (plain.replace(".", "").replace(" ", "").equals("NC")) {
            return Chord.NONE;
        }
        Matcher name = NAME.matcher(plain);
        int tones = name.matches() ? tones(name.group(2)) : UNKNOWN;
        if (tones == UNKNOWN) {
            return null;
        }
        int root = pitchClass(name.group(1));
        return new Chord(root, name.group(3) == null ? root : pitchClass(name.group(3)), tones);
    }

    /** The notes that a suffix such as "m7b5" asks for, as in {@link Chord#tones}, or {@link #UNKNOWN}. */
    public static int tones(String suffix) {
        String text = plain(suffix).replaceAll("[ (),]", "");
        Matcher quality = QUALITY.matcher(text);
        int tones = quality.lookingAt() ? quality(quality) : UNKNOWN;
        Matcher change = CHANGE.matcher(text);
        for (int at = quality.end(); at < text.length(); at = change.end()) {
            if (!change.region(at, text.length()).lookingAt()) {
                return UNKNOWN;
            }
            tones = changed(tones, change);
        }
        return tones;
    }

    private static int quality(Matcher quality) {
        boolean half = quality.group("half") != null;
        boolean diminished = quality.group("dim") != null;
        boolean minor = quality.group("minor") != null || half || diminished;
        int fifth = half || diminished ? 6 : quality.group("aug") != null ? 8 : 7;
        int triad = bits(0, minor ? 3 : 4, fifth);
        int seventh = triad | bits(quality.group("major") != null ? 11 : diminished ? 9 : 10);
        String top = quality.group("top");
        return switch (top == null ? "" : top) {
            case "" -> half || quality.group("delta") != null ? seventh : triad;
            case "2" -> triad | bits(2);
            case "4" -> bits(0, 5, fifth);
            case "5" -> minor || fifth != 7 ? triad : bits(0, 7);
            case "6" -> triad | bits(9);
            case "7" -> seventh;
            case "9" -> seventh | bits(2);
            // An eleventh replaces the major third that it would clash with, and a thirteenth does without the
            // eleventh.
            case "11" -> (seventh & ~bits(4)) | bits(2, 5);
            case "13" -> seventh | bits(2, 9);
            default -> triad | bits(9, 2);
        };
    }

    private static int changed(int tones, Matcher change) {
        if (change.group().startsWith("sus")) {
            return (tones & ~bits(3, 4)) | bits("2".equals(change.group(1)) ? 2 : 5);
        }
        if (change.group(4) == null) {
            return (tones & ~bits(7)) | (change.group().equals("alt") ? bits(3, 8, 10) : bits(8));
        }
        int degree = Integer.parseInt(change.group(4));
        int alter = change.group(3) == null ? 0 : "#+".contains(change.group(3)) ? 1 : -1;
        if (change.group(2) != null) {
            return change.group(2).equals("add") ? added(tones, degree, alter) : without(tones, degree);
        }
        return alter == 0 ? added(tones, degree, 0) : altered(tones, degree, alter);
    }

    /** A chord with a further degree, some semitones from where a dominant thirteenth has it. */
    public static int added(int tones, int degree, int alter) {
        return tones | bits(Math.floorMod(DEGREES[step(degree)] + alter, 12));
    }

    /** A chord with one of its degrees moved by some semitones. One that it lacks is added. */
    public static int altered(int tones, int degree, int alter) {
        int own = own(tones, degree);
        return (tones & bits(own)) == 0
                ? added(tones, degree, alter)
                : (tones & ~bits(own)) | bits(Math.floorMod(own + alter, 12));
    }

    /** A chord less one of its degrees. */
    public static int without(int tones, int degree) {
        return tones & ~bits(own(tones, degree));
    }

    /** A chord's own third, fifth or seventh may be another than the dominant's. */
    private static int own(int tones, int degree) {
        int step = step(degree);
        if ((tones & bits(DEGREES[step])) != 0 || step % 2 == 1 || step == 0) {
            return DEGREES[step];
        }
        return step == 2 ? 3 : step == 6 ? 11 : (tones & bits(6)) != 0 ? 6 : 8;
    }

    private static int step(int degree) {
        return Math.floorMod(degree - 1, DEGREES.length);
    }

    /** The usual suffix for some notes. A rare chord gets the nearest, and its further notes in brackets. */
    public static String suffix(int tones) {
        String nearest = "";
        int nearestTones = 0;
        for (String suffix : Known.TONES.keySet()) {
            int known = Known.TONES.getOrDefault(suffix, 0);
            if ((known & ~tones) == 0 && Integer.bitCount(known) > Integer.bitCount(nearestTones)) {
                nearest = suffix;
                nearestTones = known;
            }
        }
        List<String> degrees = List.of("1", "b9", "9", "#9", "3", "11", "#11", "5", "b13", "13", "7", "maj7");
        StringBuilder further = new StringBuilder();
        for (int semitones = 1; semitones < 12; semitones++) {
            if ((tones & ~nearestTones & bits(semitones)) != 0) {
                further.append(further.isEmpty() ? "(" : ",").append(degrees.get(semitones));
            }
        }
        return nearest + (further.isEmpty() ? "" : further + ")");
    }

    /** A chord's name, with its notes spelled as charts most often have them. */
    public static String name(Chord chord) {
        return chord.isSilent()
                ? NO_CHORD
                : NOTES.get(chord.root())
                        + suffix(chord.tones())
                        + (chord.bass() == chord.root() ? "" : "/" + NOTES.get(chord.bass()));
    }

    /** A name from a key with so many sharps, or flats if negative, in a key that is some semitones higher. */
    public static String transposed(String name, int signature, int semitones) {
        Matcher parts = NAME.matcher(name);
        if (semitones % 12 == 0 || !parts.matches()) {
            return name;
        }
        int steps = fifths(signature, semitones);
        return moved(parts.group(1), steps)
                + parts.group(2)
                + (parts.group(3) == null ? "" : "/" + moved(parts.group(3), steps));
    }

    /** The steps along the line of fifths that transpose a key to one with at most six flats or five sharps. */
    public static int fifths(int signature, int semitones) {
        return semitones % 12 == 0 ? 0 : Math.floorMod(signature + 7 * semitones + 6, 12) - 6 - signature;
    }

    /** The key signature that a chart's chords suggest: that of the commonest, or of the last among equals. */
    public static int signature(List<ChordSymbol> symbols) {
        Map<Integer, Integer> counts = new HashMap<>();
        int commonest = 0;
        for (ChordSymbol symbol : symbols) {
            Matcher parts = NAME.matcher(symbol.name());
            if (parts.matches()) {
                Chord chord = Chord.of(symbol);
                int signature = sharpness(parts.group(1)) - (chord.has(3) && !chord.has(4) ? 3 : 0);
                int count = counts.merge(signature, 1, Integer::sum);
                commonest = count >= counts.getOrDefault(commonest, 0) ? signature : commonest;
            }
        }
        return commonest;
    }

    /** A note's place on the line of fifths, where C is 0. */
    private static int sharpness(String note) {
        return BY_FIFTHS.indexOf(note.charAt(0)) - 1 + (note.endsWith("#") ? 7 : note.endsWith("b") ? -7 : 0);
    }

    /** No name gets a double sharp or flat. */
    private static String moved(String note, int steps) {
        int place = sharpness(note) + steps + 1;
        place += place < -7 ? 12 : place >= 14 ? -12 : 0;
        return BY_FIFTHS.charAt(Math.floorMod(place, 7)) + (place < 0 ? "b" : place >= 7 ? "#" : "");
    }

    private static int pitchClass(String note) {
        int alter = note.endsWith("#") ? 1 : note.endsWith("b") ? -1 : 0;
        return Math.floorMod(NOTES.indexOf(note.substring(0, 1)) + alter, 12);
    }

    private static String plain(String text) {
        return text.strip()
                .replace('♭', 'b')
                .replace('♯', '#')
                .replace('−', '-')
                .replace('º', '°');
    }

    private static int bits(int... semitones) {
        int bits = 0;
        for (int semitone : semitones) {
            bits |= 1 << semitone;
        }
        return bits;
    }

    /** Kept apart, so that it is worked out only for a score that has chords. */
    private static final class Known {
        static final Map<String, Integer> TONES = new LinkedHashMap<>();

        static {
            for (String suffix : SUFFIXES) {
                TONES.put(suffix, tones(suffix));
            }
        }

        private Known() {}
    }
}
