package dev.colla.device;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.colla.device.common.Failures;
import dev.colla.device.common.Threads;
import dev.colla.problem.Problem;
import dev.colla.problem.Remedy;
import dev.colla.score.CollaException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * An open device file or pipe that carries raw MIDI bytes. Closing the channel ends a blocked read or write.
 *
 * @param identity the file system's key, by which a path that was removed and made again is told from this one
 */
record StreamFile(
        Path path, Type type, FileChannel channel, @Nullable Object identity) {
    private static final int TYPE_BITS = 0xF000;
    private static final int FIFO = 0x1000;
    private static final int CHARACTER_DEVICE = 0x2000;
    private static final long OPENING_MILLIS = 1000;

    enum Type {
        MISSING,
        NAMED_PIPE,
        /** A shell's pipe, as {@code /dev/stdin} often is. Once its other end has gone, no other can come. */
        UNNAMED_PIPE,
        DEVICE,
        REGULAR,
        /** A folder, a disk or a socket. */
        UNFIT;

        boolean isStream() {
            return this == NAMED_PIPE || this == UNNAMED_PIPE || this == DEVICE;
        }
    }

    /** The path that the user's words spell, if it is a stream. Such a path is preferred to a port's name. */
    static Optional<Path> stream(String words) {
        return spelt(words).filter(path -> typeOf(path).isStream());
    }

    /** The path that the user's words spell, if it exists or is plainly meant as a path. */
    static Optional<Path> meant(String words) {
        return spelt(words).filter(path -> path.isAbsolute() || words.startsWith(".") || Files.exists(path));
    }

    static Type typeOf(Path path) {
        if (path.toString().startsWith("\\\\.\\pipe\\")) {
            return Type.DEVICE; // Asking Windows about a pipe would use up the connection.
        }
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (!attributes.isOther()) {
                return attributes.isRegularFile() ? Type.REGULAR : Type.UNFIT;
            }
            return switch ((int) Files.getAttribute(path, "unix:mode") & TYPE_BITS) {
                case FIFO -> hasName(path) ? Type.NAMED_PIPE : Type.UNNAMED_PIPE;
                case CHARACTER_DEVICE -> Type.DEVICE;
                default -> Type.UNFIT;
            };
        } catch (UnsupportedOperationException notUnix) {
            return Type.UNFIT;
        } catch (IOException absent) {
            return Type.MISSING;
        }
    }

    static StreamFile forReading(Path path) {
        Type type = typeOf(path);
        if (type == Type.REGULAR) {
            throw new CollaException(
                    new Problem(path + " is an ordinary file, not a live MIDI stream", Remedy.REPLAY_A_TAKE));
        }
        return open(path, type, READ);
    }

    /** An empty ordinary file is accepted too, to catch the bytes. No file is made or overwritten. */
    static StreamFile forWriting(Path path) {
        Type type = typeOf(path);
        if (type == Type.REGULAR && path.toFile().length() > 0) {
            throw new CollaException(
                    new Problem(path + " is an ordinary file and was left alone", Remedy.RECORD_A_TAKE));
        }
        return open(path, type, type == Type.REGULAR ? APPEND : WRITE);
    }

    /** Whether the path still leads to what was opened. */
    boolean isCurrent() {
        return Objects.equals(identity, identityOf(path));
    }

    void close() {
        Threads.closeQuietly(channel);
    }

    private static StreamFile open(Path path, Type type, OpenOption direction) {
        if (type == Type.MISSING || type == Type.UNFIT) {
            throw new CollaException(new Problem(
                    path + (type == Type.MISSING ? " does not exist" : " cannot carry MIDI"), Remedy.NAME_A_STREAM));
        }
        // A busy ALSA device makes open() wait, and Java cannot ask it not to, so another thread does the waiting.
        Object identity = identityOf(path);
        CompletableFuture<FileChannel> opening = new CompletableFuture<>();
        Threads.daemon("open", () -> connect(path, type, direction, opening)).start();
        try {
            return new StreamFile(path, type, await(opening), identity);
        } catch (ExecutionException failure) {
            String cause = failure.getCause() instanceof Exception reason ? Failures.cause(reason) : "unknown cause";
            throw new CollaException(
                    "cannot open " + path + " (" + cause + "); check its permissions, and that no other program has it",
                    failure);
        }
    }

    private static FileChannel await(CompletableFuture<FileChannel> opening) throws ExecutionException {
        try {
            return opening.get(OPENING_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException | TimeoutException late) {
            if (late instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            if (opening.cancel(false) || opening.isCompletedExceptionally()) {
                throw new ExecutionException(new IOException("it is busy", late));
            }
            return opening.join();
        }
    }

    private static void connect(Path path, Type type, OpenOption direction, CompletableFuture<FileChannel> opening) {
        FileChannel otherEnd = null;
        try {
            // Opening one end of a pipe waits for the other, so be the other end for a moment.
            if (type == Type.NAMED_PIPE && Files.isReadable(path) && Files.isWritable(path)) {
                otherEnd = FileChannel.open(path, READ, WRITE);
            }
            FileChannel channel;
            try {
                channel = FileChannel.open(path, direction);
            } finally {
                if (otherEnd != null) {
                    Threads.closeQuietly(otherEnd);
                }
            }
            if (!opening.complete(channel)) {
                channel.close();
            }
        } catch (IOException failure) {
            opening.completeExceptionally(failure);
        }
    }

    private static Optional<Path> spelt(String words) {
        try {
            return Optional.of(Path.of(words));
        } catch (InvalidPathException portName) {
            return Optional.empty();
        }
    }

    private static boolean hasName(Path pipe) {
        try {
            return !pipe.toRealPath().startsWith("/dev/fd");
        } catch (IOException nameless) {
            return false;
        }
    }

    private static @Nullable Object identityOf(Path path) {
        if (!path.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            return null;
        }
        try {
            return Files.readAttributes(path, BasicFileAttributes.class).fileKey();
        } catch (IOException absent) {
            return null;
        }
    }
}
