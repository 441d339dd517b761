package dev.colla.device.take;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;

/** An open file for a take. Any method but {@link #path} may wait for the disk. */
public interface DiskFile {
    /** Somewhere that a take can be saved. */
    interface Place {
        /** Makes an empty file there. */
        DiskFile create() throws IOException;
    }

    Path path();

    SeekableByteChannel channel();

    /** Whether the path still leads to this file. Writing to one that has been deleted does not fail. */
    boolean isInPlace();

    void delete();

    /** Opens a real file for writing. */
    static DiskFile open(Path path, OpenOption... options) throws IOException {
        SeekableByteChannel channel = Files.newByteChannel(path, options);
        Object key = keyOf(path);
        return new DiskFile() {
            @Override
            public Path path() {
                return path;
            }

            @Override
            public SeekableByteChannel channel() {
                return channel;
            }

            @Override
            public boolean isInPlace() {
                return Files.exists(path) && key.equals(keyOf(path));
            }

            @Override
            public void delete() {
                // If it cannot be removed, it has no notes and is left out of any list.
                path.toFile().delete();
            }
        };
    }

    /** Windows has no keys for files, but neither does it let an open file's folder go. */
    private static Object keyOf(Path path) {
        try {
            return Objects.requireNonNullElse(
                    Files.readAttributes(path, BasicFileAttributes.class).fileKey(), path);
        } catch (IOException gone) {
            return path;
        }
    }
}
