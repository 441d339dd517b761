package dev.colla.app.terminal;

/** Keeps text from files and devices harmless where it is shown. */
public final class Text {
    private Text() {}

    /** One line for a terminal: control characters and changes of writing direction become spaces. */
    public static String plain(String text) {
        char[] line = text.toCharArray();
        for (int i = 0; i < line.length; i++) {
            char c = line[i];
            // From 0x2028: the line and paragraph separators, then the embeddings and overrides. From 0x2066: the
            // isolates.
            if (Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069)) {
                line[i] = ' ';
            }
        }
        return new String(line);
    }

    /** One cell of a tab-separated table, which a spreadsheet will not take for a formula or a quotation. */
    public static String cell(String text) {
        String line = plain(text);
        return line.matches("\\s*[=+@\"-].*") ? "'" + line : line;
    }
}
