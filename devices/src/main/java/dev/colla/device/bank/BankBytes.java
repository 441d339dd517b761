package dev.colla.device.bank;

import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The bytes of a bank, read in pieces, since a bank may be larger than memory. Any thread may read. */
public interface BankBytes {
    long size() throws IOException;

    /** Reads exactly so many bytes. */
    byte[] read(long offset, int length) throws IOException;

    /** The file is opened for each read, so there is nothing to close. */
    static BankBytes of(Path file) {
        return new BankBytes() {
            @Override
            public long size() throws IOException {
                return Files.size(file);
            }

            @Override
            public byte[] read(long offset, int length) throws IOException {
                try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
                    if (offset + length > in.length()) {
                        throw new EOFException("it is cut short");
                    }
                    byte[] bytes = new byte[length];
                    in.seek(offset);
                    in.readFully(bytes);
                    return bytes;
                }
            }
        };
    }

    static BankBytes of(byte[] bytes) {
        return new BankBytes() {
            @Override
            public long size() {
                return bytes.length;
            }

            @Override
            public byte[] read(long offset, int length) throws IOException {
                if (offset + length > bytes.length) {
                    throw new EOFException("it is cut short");
                }
                return Arrays.copyOfRange(bytes, (int) offset, (int) offset + length);
            }
        };
    }
}
