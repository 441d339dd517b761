package dev.colla.score.xml;

import dev.colla.score.CollaException;
import dev.colla.score.read.Limits;
import dev.colla.score.read.Source;
import dev.colla.score.read.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/**
 * A zip archive in memory, read through its directory. The JDK's ZipFile needs a file on disk, and its ZipInputStream
 * refuses the stored entries that streaming writers make, as an .mxl's first entry is.
 */
final class Archive {
    private static final int END_BYTES = 22;
    private static final int ENTRY_BYTES = 46;
    private static final int HEADER_BYTES = 30;
    private static final int STORED = 0;
    private static final int DEFLATED = 8;

    private final byte[] bytes;
    /** Where each file's directory entry is, by its name in lower case. */
    private final Map<String, Integer> entries = new LinkedHashMap<>();

    private long inflatedBytes;

    Archive(byte[] bytes) {
        this.bytes = bytes;
        int end = bytes.length - END_BYTES;
        while (end >= 0 && !Source.has(bytes, end, "PK\5\6")) {
            end--;
        }
        int at = int32(end < 0 ? -1 : end + 16);
        for (int count = int16(end + 10); count > 0; count--) {
            int nameLength = int16(at + 28);
            require(Source.has(bytes, at, "PK\1\2") && at + ENTRY_BYTES + nameLength <= bytes.length);
            String name = Words.decode(bytes, at + ENTRY_BYTES, nameLength);
            entries.putIfAbsent(name.replace('\\', '/').toLowerCase(Locale.ROOT), at);
            at += ENTRY_BYTES + nameLength + int16(at + 30) + int16(at + 32);
        }
    }

    /** The files' names in lower case. */
    Set<String> names() {
        return entries.keySet();
    }

    /** A file's content; none if it is absent. All that is read counts towards one limit, and sizes are checked. */
    byte[] read(String name) {
        Integer entry = entries.get(name);
        if (entry == null) {
            return new byte[0];
        }
        int method = int16(entry + 10);
        int header = int32(entry + 42);
        int from = header + HEADER_BYTES + int16(header + 26) + int16(header + 28);
        int size = int32(entry + 24);
        inflatedBytes += Integer.toUnsignedLong(size);
        Limits.check(inflatedBytes / (double) (1 << 20), Limits.MEGABYTES, "MB of data once it is inflated");
        require(header >= 0 && from <= bytes.length && (method == STORED || method == DEFLATED));
        byte[] content = new byte[size];
        Inflater inflater = new Inflater(true);
        InputStream packed = new ByteArrayInputStream(bytes, from, bytes.length - from);
        try (InputStream in = method == STORED ? packed : new InflaterInputStream(packed, inflater, 8192)) {
            require(in.readNBytes(content, 0, size) == size);
        } catch (IOException broken) {
            throw damaged();
        } finally {
            inflater.end();
        }
        CRC32 check = new CRC32();
        check.update(content);
        require((int) check.getValue() == int32(entry + 16));
        return content;
    }

    private int int16(int at) {
        return field(at, 2).getShort() & 0xFFFF;
    }

    private int int32(int at) {
        return field(at, 4).getInt();
    }

    private ByteBuffer field(int at, int size) {
        require(at >= 0 && at <= bytes.length - size);
        return ByteBuffer.wrap(bytes, at, size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw damaged();
        }
    }

    private static CollaException damaged() {
        return new CollaException(
                "the compressed file is cut short, damaged or encrypted; download or export it again");
    }
}
