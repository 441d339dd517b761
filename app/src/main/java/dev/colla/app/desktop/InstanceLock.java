package dev.colla.app.desktop;

import dev.colla.app.settings.DataFolder;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/**
 * Lets one app run for each data folder, and tells the others where its page is. The system frees the lock however the
 * process ends. The address has a file of its own, since Windows lets nobody else read a locked one.
 */
final class InstanceLock implements AutoCloseable {
    private final Path addressFile;
    private final FileChannel channel;
    private boolean held;

    InstanceLock(Path folder) {
        addressFile = folder.resolve("running.txt");
        try {
            channel = FileChannel.open(
                    Files.createDirectories(folder).resolve("running.lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
        } catch (IOException problem) {
            throw DataFolder.cannotWrite(folder, problem);
        }
    }

    /** Takes the lock, unless another has it. */
    boolean take() throws IOException {
        try {
            held = channel.tryLock() != null;
        } catch (OverlappingFileLockException inThisProcess) {
            return false;
        }
        withdraw();
        return held;
    }

    void announce(URI page) throws IOException {
        Files.writeString(addressFile, page + "\n");
    }

    /** Takes back the address, so that an app which is started now waits for this one to end. */
    void withdraw() throws IOException {
        if (held) {
            Files.deleteIfExists(addressFile);
        }
    }

    /** The page of the one that has the lock, once it has said so in full. */
    Optional<URI> announced() throws IOException {
        try {
            return Optional.of(Files.readString(addressFile))
                    .filter(text -> text.matches("http://127\\.0\\.0\\.1:\\d+/\n"))
                    .map(text -> URI.create(text.strip()));
        } catch (NoSuchFileException notYet) {
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            withdraw();
        }
    }
}
