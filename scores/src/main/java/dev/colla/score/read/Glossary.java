package dev.colla.score.read;

import java.util.ArrayList;
import java.util.List;

/** Finds the number that a text's words stand for. Immutable. */
public final class Glossary {
    /** The answer for a text with no known word. */
    public static final int UNKNOWN = -1;

    private static final char FIRST_IDEOGRAPHIC = 0x2E80;

    private record Entry(String start, int value) {}

    private final List<Entry> entries = new ArrayList<>();

    /** Each row is a number and the starts of words that mean it. An underscore is a space, so "cor_" is a whole word. */
    public Glossary(String... rows) {
        for (String row : rows) {
            String[] columns = row.split(" ", -1);
            for (int i = 1; i < columns.length; i++) {
                entries.add(new Entry(start(columns[i]), Integer.parseInt(columns[0])));
            }
        }
    }

    /** Words in other scripts are folded as the text will be. Chinese, Japanese and Korean ones need no space before them. */
    private static String start(String word) {
        if (word.charAt(0) < 128) {
            return " ".concat(word.replace('_', ' '));
        }
        String folded = FileText.folded(word).strip().concat(word.endsWith("_") ? " " : "");
        return word.charAt(0) >= FIRST_IDEOGRAPHIC ? folded : " ".concat(folded);
    }

    /** The meaning of the first entry that some {@link FileText#folded} words contain. */
    public int firstListed(String words) {
        for (Entry entry : entries) {
            if (words.contains(entry.start)) {
                return entry.value;
            }
        }
        return UNKNOWN;
    }

    /** The meaning of the earliest known words, and the longest of those: "allegro moderato" over "allegro". */
    public int earliest(String words) {
        for (int at = 0; at >= 0; at = words.indexOf(' ', at + 1)) {
            Entry best = null;
            for (Entry entry : entries) {
                if (words.startsWith(entry.start, at) && (best == null || entry.start.length() > best.start.length())) {
                    best = entry;
                }
            }
            if (best != null) {
                return best.value;
            }
        }
        return UNKNOWN;
    }
}
