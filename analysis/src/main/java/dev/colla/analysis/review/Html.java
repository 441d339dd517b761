package dev.colla.analysis.review;

import java.util.Locale;

/** Builds markup in which text stays text. */
final class Html {
    private final StringBuilder markup = new StringBuilder();

    /** Appends a format of our own. Every argument but a number or other {@code Html} is escaped. */
    @SuppressWarnings("AnnotateFormatMethod") // The arguments are changed before they are formatted.
    Html add(String format, Object... arguments) {
        Object[] safe = arguments.clone();
        for (int i = 0; i < safe.length; i++) {
            if (!(safe[i] instanceof Number || safe[i] instanceof Html)) {
                safe[i] = escape(safe[i].toString());
            }
        }
        markup.append(safe.length == 0 ? format : String.format(Locale.ROOT, format, safe));
        return this;
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    @Override
    public String toString() {
        return markup.toString();
    }
}
