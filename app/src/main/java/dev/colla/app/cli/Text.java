package dev.colla.app.cli;

/** Keeps text from files and devices harmless where it is shown. */
public final class Text {
    private Text() {}

    /** One line for a terminal: control characters and changes of writing direction become spaces. */
    public static String plain(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]", " ");
    }

    /** One cell of a tab-separated table, which a spreadsheet will not take for a formula or a quotation. */
    public static String cell(String text) {
        String line = plain(text);
        return line.matches("\\s*[=+@\"-].*") ? "'" + line : line;
    }
}
