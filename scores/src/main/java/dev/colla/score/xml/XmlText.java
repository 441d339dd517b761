package dev.colla.score.xml;

import dev.colla.score.CollaException;
import dev.colla.score.read.InputFile;
import dev.colla.score.read.Limits;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Map;

/**
 * A MusicXML document from its root element on, in UTF-8. The parser never sees the DOCTYPE, so it can neither fetch
 * nor expand anything.
 */
public final class XmlText {
    private static final int LONGEST_ENTITY = 10;
    private static final int SMALL_BYTES = 5 << 20;
    /** The accents in the names of the Latin entities that MusicXML's DTD declares, such as "eacute". */
    private static final Map<String, String> ACCENTS = Map.of(
            "grave", "\u0300", "acute", "\u0301", "circ", "\u0302", "tilde", "\u0303", "uml", "\u0308", "ring",
            "\u030A", "caron", "\u030C", "cedil", "\u0327", "slash", "\u0338", "strok", "\u0335");

    private static final Map<String, String> LETTERS = Map.of(
            "szlig", "ß", "aelig", "æ", "AElig", "Æ", "oslash", "ø", "Oslash", "Ø", "lstrok", "ł", "Lstrok", "Ł",
            "nbsp", " ", "copy", "©", "oelig", "œ");

    private final byte[] bytes;
    private final int root;
    private final int end;

    private XmlText(byte[] bytes, int root, int end) {
        this.bytes = bytes;
        this.root = root;
        this.end = end;
    }

    /** The document in a plain or compressed file, or the one that an installed MuseScore makes of a file of its own. */
    public static XmlText of(byte[] file) {
        try {
            return ofMusicXml(file);
        } catch (CollaException refusal) {
            Path program = refusal.getCause() instanceof MuseScoreFile ? MuseScoreConverter.installed() : null;
            if (program == null) {
                throw refusal;
            }
            return ofMusicXml(
                    new MuseScoreConverter(program, MuseScoreConverter.TIME_LIMIT, MuseScoreConverter.cacheFolder())
                            .convert(file));
        }
    }

    private static XmlText ofMusicXml(byte[] file) {
        byte[] plain = MxlContainer.recognises(file) ? MxlContainer.score(file) : file;
        if (!XmlEncoding.startsWithTag(plain)) {
            throw OtherFormats.refusal(plain);
        }
        byte[] utf8 = XmlEncoding.toUtf8(plain);
        int root = rootAt(utf8);
        if (root < 0) {
            throw cutShort();
        }
        String name = nameAt(utf8, root + 1);
        if (name.equals("museScore")
                && InputFile.find(utf8, root, "</museScore") == utf8.length
                && !InputFile.has(utf8, root, "<museScore/>")) {
            // MuseScore would convert what there is, and say nothing.
            throw new CollaException("it is a MuseScore project that is cut short; download or save it again");
        }
        if (!name.equals("score-partwise") && !name.equals("score-timewise")) {
            throw root + 1 + name.length() == utf8.length ? cutShort() : OtherFormats.refusal(name);
        }
        XmlText text = mended(utf8, root, utf8 != file);
        if (text.lacksEnd()) {
            throw cutShort();
        }
        text.checkCounts();
        return text;
    }

    /** Whether a plain file is a MusicXML score. */
    static boolean isScore(byte[] file) {
        byte[] utf8 = XmlEncoding.startsWithTag(file) ? XmlEncoding.toUtf8(file) : new byte[0];
        return InputFile.has(utf8, rootAt(utf8), "<score-");
    }

    static CollaException cutShort() {
        return new CollaException("the MusicXML is cut short; download or export it again");
    }

    Reader reader() {
        return new InputStreamReader(new ByteArrayInputStream(bytes, root, end - root), StandardCharsets.UTF_8);
    }

    public String document() {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + new String(bytes, root, end - root, StandardCharsets.UTF_8);
    }

    /** How many lines the file has before its root element. */
    int linesBefore() {
        int lines = 0;
        for (int i = 0; i < root; i++) {
            lines += bytes[i] == '\n' || (bytes[i] == '\r' && bytes[i + 1] != '\n') ? 1 : 0;
        }
        return lines;
    }

    /** Counting tags is far quicker than parsing, so a file that is much too long is refused at once. */
    private void checkCounts() {
        int notes = 0;
        int directions = 0;
        for (int at = root; end - root > SMALL_BYTES && at < end; at++) {
            if (bytes[at] == '<') {
                notes += InputFile.has(bytes, at, "<pitch>") ? 1 : 0;
                directions += InputFile.has(bytes, at, "</direction>") ? 1 : 0;
            }
        }
        Limits.check(notes, Limits.NOTES, "notes");
        Limits.check(directions, Limits.DIRECTIONS, "directions");
    }

    /** Whether the root element has children and no end tag. */
    private boolean lacksEnd() {
        boolean children = false;
        for (int at = end - 1; at > root; at--) {
            if (bytes[at] == '<') {
                if (InputFile.has(bytes, at, "</score-partwise") || InputFile.has(bytes, at, "</score-timewise")) {
                    return false;
                }
                children = true;
            }
        }
        return children;
    }

    /** Whether it stops in the middle of a tag, or just after its first. */
    boolean endsAbruptly() {
        int last = end - 1;
        while (last > root && bytes[last] <= ' ') {
            last--;
        }
        return bytes[last] != '>' || InputFile.find(bytes, root + 1, "<") > last;
    }

    /** The first tag that is not a declaration, a comment or an instruction; or -1. */
    private static int rootAt(byte[] bytes) {
        boolean inDeclaration = false;
        for (int at = 0; at < bytes.length - 1; at++) {
            if (InputFile.has(bytes, at, "<!--")) {
                at = InputFile.find(bytes, at + 4, "-->");
            } else if (InputFile.has(bytes, at, "<?")) {
                at = InputFile.find(bytes, at + 2, "?>");
            } else if (InputFile.has(bytes, at, "<!")) {
                inDeclaration = true;
            } else if (inDeclaration && (bytes[at] == '"' || bytes[at] == '\'')) {
                at = InputFile.find(bytes, at + 1, bytes[at] == '"' ? "\"" : "'");
            } else if (bytes[at] == '>') {
                inDeclaration = false;
            } else if (bytes[at] == '<') {
                return at;
            }
        }
        return -1;
    }

    private static String nameAt(byte[] bytes, int from) {
        int to = from;
        while (to < Math.min(bytes.length, from + 40) && bytes[to] > ' ' && "/>;&<".indexOf(bytes[to]) < 0) {
            to++;
        }
        return new String(bytes, from, to - from, StandardCharsets.US_ASCII);
    }

    /**
     * Spells out the DTD's letters, and blanks the control characters that XML forbids and exporters leave in text.
     * Each replacement is no longer than what it replaces, so this works in place, on a copy of a caller's array.
     */
    private static XmlText mended(byte[] utf8, int root, boolean ours) {
        byte[] out = utf8;
        int to = root;
        for (int at = root; at < utf8.length; at++) {
            byte b = utf8[at];
            if (to == at && b >= ' ' && b != '&') {
                to++;
                continue;
            }
            String name = b == '&' ? entityAt(utf8, at + 1) : "";
            String text = b == '&' ? spelled(name) : b > 0 && isForbidden(b) ? " " : "";
            if (text.isEmpty()) {
                if (to != at) {
                    out[to] = b;
                }
                to++;
                continue;
            }
            out = ours || out != utf8 ? out : utf8.clone();
            for (byte next : text.getBytes(StandardCharsets.UTF_8)) {
                out[to++] = next;
            }
            at += b == '&' ? name.length() + 1 : 0;
        }
        return new XmlText(out, root, to);
    }

    private static String entityAt(byte[] bytes, int from) {
        for (int to = from; to < Math.min(bytes.length, from + LONGEST_ENTITY) && bytes[to] > '"'; to++) {
            if (bytes[to] == ';') {
                return new String(bytes, from, to - from, StandardCharsets.US_ASCII);
            }
        }
        return "";
    }

    private static boolean isForbidden(int character) {
        return character < ' ' && character != '\t' && character != '\n' && character != '\r';
    }

    /** What to write for an entity; nothing if it is left to the parser. */
    private static String spelled(String entity) {
        if (entity.length() < 2) {
            return "";
        }
        if (entity.charAt(0) == '#') {
            int radix = entity.charAt(1) == 'x' ? 16 : 10;
            int code = 0;
            for (int i = radix == 16 ? 2 : 1; i < entity.length() && code < ' '; i++) {
                int digit = Character.digit(entity.charAt(i), radix);
                code = digit < 0 ? ' ' : code * radix + digit;
            }
            return isForbidden(code) ? " " : "";
        }
        String accent = ACCENTS.get(entity.substring(1));
        return accent == null || LETTERS.containsKey(entity)
                ? LETTERS.getOrDefault(entity, "")
                : Normalizer.normalize(entity.charAt(0) + accent, Normalizer.Form.NFC);
    }
}
