package dev.colla.score.xml;

import dev.colla.score.read.InputFile;
import dev.colla.score.read.LegacyText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds an XML file's encoding. The bytes outrank the declaration, which editors leave as it was when they save. */
final class XmlEncoding {
    private static final int HEAD_BYTES = 200;

    /** Text in a two-byte code page forms good UTF-8 sequences by chance, but never this many. */
    private static final int GOOD_FOR_EACH_STRAY = 3;

    private XmlEncoding() {}

    /** The text in UTF-8: the same array, if it is in that already. */
    static byte[] toUtf8(byte[] bytes) {
        Charset charset = of(bytes);
        if (charset.equals(StandardCharsets.UTF_8)) {
            return bytes;
        }
        ByteArrayOutputStream utf8 = new ByteArrayOutputStream(bytes.length + bytes.length / 16);
        try (Reader in = new InputStreamReader(new ByteArrayInputStream(bytes), charset);
                Writer out = new OutputStreamWriter(utf8, StandardCharsets.UTF_8)) {
            char[] buffer = new char[8192];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                out.write(buffer, 0, count);
                InputFile.checkSize(utf8.size());
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return utf8.toByteArray();
    }

    /** Whether the first character, after a byte-order mark and spaces, opens a tag in any encoding. */
    static boolean startsWithTag(byte[] bytes) {
        for (byte next : bytes) {
            int b = next & 0xFF;
            if (b > ' ' && b != 0xEF && b != 0xBB && b != 0xBF && b < 0xFE) {
                return b == '<';
            }
        }
        return false;
    }

    private static Charset of(byte[] bytes) {
        if (bytes.length >= 4) {
            if (bytes[0] == 0 && bytes[1] == 0) {
                return Charset.forName("UTF-32BE");
            } else if (bytes[2] == 0 && bytes[3] == 0) {
                return Charset.forName("UTF-32LE");
            } else if (bytes[0] == 0 || bytes[0] == (byte) 0xFE) {
                return StandardCharsets.UTF_16BE;
            } else if (bytes[1] == 0 || bytes[0] == (byte) 0xFF) {
                return StandardCharsets.UTF_16LE;
            }
        }
        return isUtf8(bytes) ? StandardCharsets.UTF_8 : declared(bytes);
    }

    /** A stray byte among good sequences is damage to one letter, and no sign of another encoding. */
    private static boolean isUtf8(byte[] bytes) {
        int good = 0;
        int stray = 0;
        for (int at = 0; at < bytes.length; at++) {
            if (bytes[at] < 0) {
                int lead = bytes[at] & 0xFF;
                int last = at + (lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1);
                boolean whole = lead >= 0xC2 && lead <= 0xF4 && last < bytes.length;
                for (int next = at + 1; whole && next <= last; next++) {
                    whole = (bytes[next] & 0xC0) == 0x80;
                }
                good += whole ? 1 : 0;
                stray += whole ? 0 : 1;
                at = whole ? last : at;
            }
        }
        return stray == 0 || good >= GOOD_FOR_EACH_STRAY * stray;
    }

    private static Charset declared(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        Matcher name =
                Pattern.compile("encoding\\s*=\\s*[\"'](\\p{Alnum}[\\w.-]*)").matcher(head);
        if (name.find() && Charset.isSupported(name.group(1))) {
            String known = Charset.forName(name.group(1)).name();
            if (!known.contains("UTF") && !known.equals("US-ASCII") && !known.equals("ISO-8859-1")) {
                return Charset.forName(known);
            }
            if (known.equals("ISO-8859-1")) {
                return Charset.forName("windows-1252");
            }
        }
        return LegacyText.charsetOf(texts(bytes));
    }

    /** The pieces of text between tags and quotation marks that are not all ASCII. */
    private static byte[] texts(byte[] bytes) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        boolean wanted = false;
        for (int from = 0, at = 0; at < bytes.length && sample.size() < LegacyText.SAMPLE_BYTES; at++) {
            wanted |= bytes[at] < 0;
            if (bytes[at] == '<' || bytes[at] == '>' || bytes[at] == '"') {
                if (wanted) {
                    sample.write(bytes, from, Math.min(at - from, LegacyText.SAMPLE_BYTES));
                    sample.write(' ');
                }
                wanted = false;
                from = at + 1;
            }
        }
        return sample.toByteArray();
    }
}
