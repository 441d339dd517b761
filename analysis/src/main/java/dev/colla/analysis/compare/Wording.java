package dev.colla.analysis.compare;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** How the analysing commands write notes, keys and places. */
public final class Wording {
    private static final List<String> NAMES = List.of("C", "C#", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B");

    private Wording() {}

    /** A key's name, such as "Eb4". */
    public static String note(int pitch) {
        return NAMES.get(pitch % 12) + (pitch / 12 - 1);
    }

    /** Names as {@code find} reads them, such as "C4 Eb4", cut short after so many. */
    public static String notes(List<Integer> pitches, int most) {
        return pitches.stream().limit(most).map(Wording::note).collect(Collectors.joining(" "))
                + (pitches.size() > most ? " ..." : "");
    }

    /** A transposition, such as "3 semitones higher". */
    public static String key(int semitones) {
        return semitones == 0
                ? "in the same key"
                : count(Math.abs(semitones), "semitone") + (semitones > 0 ? " higher" : " lower");
    }

    /** A number of things, such as "1 note". */
    public static String count(int count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }

    /** A place in a table. */
    public static String quarter(double quarter) {
        return String.format(Locale.ROOT, "%.4f", quarter);
    }
}
