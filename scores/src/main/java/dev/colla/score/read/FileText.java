package dev.colla.score.read;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Text from files: decoding it, keeping it to one line, and looking for words in it. */
public final class FileText {
    private static final int LONGEST_LINE = 200;

    private FileText() {}

    /** Text that does not declare its encoding: UTF-8 if it is valid as that, otherwise the code page that it seems to be in. */
    public static String decode(byte[] bytes, int from, int length) {
        String text = utf8(bytes, from, length);
        return text != null
                ? text
                : new String(
                        bytes,
                        from,
                        length,
                        LegacyText.charsetOf(
                                Arrays.copyOfRange(bytes, from, from + Math.min(length, LegacyText.SAMPLE_BYTES))));
    }

    /** Some bytes as UTF-8, if they are valid as that. */
    public static @Nullable String utf8(byte[] bytes, int from, int length) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, length))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return null;
        }
    }

    /** A title or name: visible text of a length that can be shown, with accents joined to their letters. */
    public static String line(String text) {
        String line = visible(text);
        for (int i = 0; i < line.length(); i++) {
            if (Character.getType(line.charAt(i)) == Character.NON_SPACING_MARK) {
                line = Normalizer.normalize(line, Normalizer.Form.NFC);
                break;
            }
        }
        return line.codePointCount(0, line.length()) <= LONGEST_LINE
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_LINE)).strip();
    }

    /** The text with each run of spaces, control characters and changes of writing direction as one space. */
    public static String visible(String text) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean direction = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
            boolean blank = Character.isISOControl(c) || Character.isSpaceChar(c) || direction || c == 0xFEFF;
            append(line, blank ? ' ' : c);
        }
        return line.toString().strip();
    }

    /**
     * The words of a text in lower case without accents or punctuation, with one space before and after each, so that
     * {@code " rit "} finds a whole word and {@code " rall"} the start of one.
     */
    public static String folded(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        for (int i = 0; i < lower.length(); i++) {
            if (lower.charAt(i) > 127) {
                lower = Normalizer.normalize(lower, Normalizer.Form.NFKD).replace("ß", "ss");
                break;
            }
        }
        StringBuilder words = new StringBuilder(" ");
        for (int i = 0; i < lower.length(); i++) {
            char c = lower.charAt(i);
            if (Character.getType(c) != Character.NON_SPACING_MARK) {
                append(words, Character.isLetterOrDigit(c) ? c : ' ');
            }
        }
        append(words, ' ');
        return words.toString();
    }

    /** Whether a text contains any of some pieces. */
    public static boolean hasAny(String text, String... pieces) {
        for (String piece : pieces) {
            if (text.contains(piece)) {
                return true;
            }
        }
        return false;
    }

    private static void append(StringBuilder text, char c) {
        if (c != ' ' || (!text.isEmpty() && text.charAt(text.length() - 1) != ' ')) {
            text.append(c);
        }
    }

    /** Whether a text has only ASCII characters. */
    public static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }
}
