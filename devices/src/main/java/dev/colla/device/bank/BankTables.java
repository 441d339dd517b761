package dev.colla.device.bank;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The chunks of a SoundFont file: its tables, which are read whole, and where its samples lie. */
final class BankTables {
    /** A table's rows are numbered in 16 bits, and none is longer than 46 bytes. */
    private static final int MOST_TABLE_BYTES = 46 << 16;

    private static final int MOST_CHUNKS = 1000;
    private static final Set<String> TABLES =
            Set.of("phdr", "pbag", "pmod", "pgen", "inst", "ibag", "imod", "igen", "shdr");

    private final Map<String, ByteBuffer> tables = new HashMap<>();
    private long samplesOffset;
    private long samplesLength;
    private int chunks;

    BankTables(BankBytes file) throws IOException {
        long end = 8 + Integer.toUnsignedLong(littleEndian(file.read(4, 4)).getInt());
        if (end > file.size() + 8) {
            throw new IOException("it is cut short");
        }
        walk(file, 12, Math.min(end, file.size()), true);
        if (!tables.keySet().equals(TABLES) || samplesOffset == 0) {
            throw new IOException("parts of it are missing");
        }
    }

    static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private void walk(BankBytes file, long from, long end, boolean top) throws IOException {
        for (long at = from; at + 8 <= end && chunks++ < MOST_CHUNKS; ) {
            byte[] head = file.read(at, 8);
            String name = new String(head, 0, 4, StandardCharsets.ISO_8859_1);
            long length = Integer.toUnsignedLong(littleEndian(head).getInt(4));
            at += 8;
            if (at + length > end) {
                throw new IOException("it is cut short");
            } else if (top && name.equals("LIST")) {
                walk(file, at + 4, at + length, false);
            } else if (name.equals("smpl")) {
                samplesOffset = at;
                samplesLength = length;
            } else if (TABLES.contains(name) && length <= MOST_TABLE_BYTES) {
                tables.put(name, littleEndian(file.read(at, (int) length)));
            }
            at += length;
            // A chunk of odd length should be padded, but compressed banks often are not.
            if (length % 2 == 1 && at < end && file.read(at, 1)[0] == 0) {
                at++;
            }
        }
    }

    /** How many rows a table has, without the one that ends it. */
    int rows(String table, int rowBytes) {
        return table(table).limit() / rowBytes - 1;
    }

    /** The unsigned 16-bit number at a byte of a table. It throws {@link IndexOutOfBoundsException} past the end. */
    int word(String table, int at) {
        return Short.toUnsignedInt(table(table).getShort(at));
    }

    /** A row of the table of samples, or nothing for a sample that is empty or lies in a sound card's own memory. */
    Optional<Sample> sample(int index) throws IOException {
        ByteBuffer row = table("shdr").slice(46 * index + 20, 26).order(ByteOrder.LITTLE_ENDIAN);
        long start = Integer.toUnsignedLong(row.getInt());
        long end = Integer.toUnsignedLong(row.getInt());
        int type = row.getShort(24);
        if (type < 0 || end <= start) {
            return Optional.empty();
        }
        // A compressed sample is measured in bytes, and its loop from its own start.
        boolean compressed = (type & 0x10) != 0;
        int unit = compressed ? 1 : 2;
        if (unit * end > samplesLength + unit || unit * (end - start) > SampleStore.MOST_BYTES) {
            throw new IOException("sample " + index + " lies outside it or is too long");
        }
        int origin = compressed ? 0 : (int) start;
        int loopStart = row.getInt() - origin;
        int loopEnd = row.getInt() - origin;
        int rate = row.getInt();
        int key = row.get();
        return Optional.of(new Sample(
                samplesOffset + unit * start,
                (int) (unit * (Math.min(end, samplesLength / unit) - start)),
                compressed,
                loopStart,
                loopEnd,
                rate > 0 ? rate : 44_100,
                key < 0 ? 60 : key,
                row.get()));
    }

    private ByteBuffer table(String name) {
        return Objects.requireNonNull(tables.get(name));
    }
}
