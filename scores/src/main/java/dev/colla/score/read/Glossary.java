package dev.colla.score.read;

/**
 * Finds the number that a text's words stand for. Immutable. Its rows are searched as they are, since taking hundreds of
 * words apart would slow every start.
 */
public final class Glossary {
    /** The answer for a text with no known word. */
    public static final int UNKNOWN = -1;

    private static final char FIRST_IDEOGRAPHIC = 0x2E80;

    /** A line for each row. Every entry has a space before and after it. */
    private final String table;

    /**
     * Each row is a number and the starts of words that mean it. An underscore is a space, so "cor_" is a whole word.
     * Chinese, Japanese and Korean words need no space before them.
     */
    public Glossary(String... rows) {
        table = "\n".concat(String.join(" \n", rows)).concat(" ");
    }

    /** A glossary whose words are not ASCII, and so must be folded as the texts will be. */
    public static Glossary folding(String... rows) {
        String[] folded = new String[rows.length];
        for (int i = 0; i < rows.length; i++) {
            folded[i] = FileText.folded(rows[i].replace('_', 'q')).strip().replace('q', '_');
        }
        return new Glossary(folded);
    }

    /** The meaning of the first entry that some {@link FileText#folded} words contain. */
    public int firstListed(String words) {
        int first = table.length();
        for (int at = 1; at < words.length(); at++) {
            for (int entry = next(words, at, 0); entry > 0 && entry < first; entry = next(words, at, entry)) {
                first = matched(entry, words, at) > 0 ? entry : first;
            }
        }
        return first == table.length() ? UNKNOWN : meaning(first);
    }

    /** The meaning of the earliest known words, and the longest of those: "allegro moderato" over "allegro". */
    public int earliest(String words) {
        for (int at = 1; at < words.length(); at++) {
            int best = 0;
            int longest = 0;
            for (int entry = next(words, at, 0); entry > 0; entry = next(words, at, entry)) {
                if (matched(entry, words, at) > longest) {
                    longest = matched(entry, words, at);
                    best = entry;
                }
            }
            if (best > 0) {
                return meaning(best);
            }
        }
        return UNKNOWN;
    }

    /** The next entry that starts as the word at an index does; 0 if there is none, or no word starts there. */
    private int next(String words, int at, int after) {
        char first = words.charAt(at);
        return words.charAt(at - 1) == ' ' || first >= FIRST_IDEOGRAPHIC
                ? table.indexOf(" ".concat(String.valueOf(first)), after) + 1
                : 0;
    }

    /** An entry's length if the words have it at an index, or else 0. */
    private int matched(int entry, String words, int at) {
        for (int length = 0; ; length++) {
            char letter = table.charAt(entry + length);
            if (letter == ' ') {
                return length;
            }
            if (at + length == words.length() || words.charAt(at + length) != (letter == '_' ? ' ' : letter)) {
                return 0;
            }
        }
    }

    private int meaning(int entry) {
        int row = table.lastIndexOf('\n', entry) + 1;
        return Integer.parseInt(table, row, table.indexOf(' ', row), 10);
    }
}
