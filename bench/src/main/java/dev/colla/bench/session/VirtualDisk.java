package dev.colla.bench.session;

import dev.colla.device.take.DiskFile;
import dev.colla.score.Take;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonReadableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** One folder on a disk of its own, which can fill up, stall or vanish. */
final class VirtualDisk {
    enum Fault {
        NONE,
        FULL,
        STALLED,
        VANISHED
    }

    final List<VirtualFile> files = new ArrayList<>();
    private final VirtualScheduler time;
    private final SplittableRandom random;
    private Fault fault = Fault.NONE;

    /** How many more bytes fit while it is full. */
    private int room;

    private long troubledUntil = Long.MIN_VALUE;

    VirtualDisk(VirtualScheduler time, SplittableRandom random) {
        this.time = time;
        this.random = random;
    }

    void set(Fault next) {
        if (fault != Fault.NONE) {
            troubledUntil = Math.max(troubledUntil, time.nanoTime());
        }
        fault = next;
        room = random.nextInt(200);
        files.forEach(file -> file.gone |= next == Fault.VANISHED);
    }

    /** Whether it has worked all the while since a time. */
    boolean isSoundSince(long nanoTime) {
        return fault == Fault.NONE && troubledUntil < nanoTime;
    }

    boolean refusesFiles() {
        return fault == Fault.VANISHED;
    }

    /** Takes as long as the disk does, and returns when the step that is running will be over. */
    long access() {
        if (fault != Fault.STALLED || time.block(0) > VirtualScheduler.SECONDS) {
            return time.nanoTime() + time.block(random.nextLong(VirtualScheduler.MILLIS));
        }
        long over = time.nanoTime() + time.block(random.nextLong(2, 40) * VirtualScheduler.SECONDS);
        troubledUntil = Math.max(troubledUntil, over);
        return over;
    }

    VirtualFile create(Path path) throws IOException {
        access();
        if (refusesFiles()) {
            throw new NoSuchFileException(path.toString());
        }
        VirtualFile file = new VirtualFile(path);
        files.add(file);
        return file;
    }

    /** A file in memory. Like a real one, it can still be written to when its folder has been deleted. */
    final class VirtualFile implements DiskFile, SeekableByteChannel {
        private final Path path;
        private byte[] bytes = {};
        private int position;
        private boolean open = true;
        boolean gone;

        /** Whether something was written to it that nobody can read. */
        boolean writtenInVain;

        /** When its last write reaches the disk. */
        long safeAt;

        VirtualFile(Path path) {
            this.path = path;
        }

        Take read() {
            return Take.read(path.toString(), bytes);
        }

        @Override
        public int write(ByteBuffer from) throws IOException {
            if (!open) {
                throw new ClosedChannelException();
            }
            safeAt = access();
            writtenInVain |= gone;
            int count = from.remaining();
            if (fault == Fault.FULL) {
                count = Math.min(count, bytes.length + room - position);
                if (count <= 0) {
                    throw new IOException("No space left on device");
                }
                room -= Math.max(0, position + count - bytes.length);
            }
            bytes = Arrays.copyOf(bytes, Math.max(bytes.length, position + count));
            from.get(bytes, position, count);
            position += count;
            return count;
        }

        @Override
        public SeekableByteChannel truncate(long size) {
            bytes = Arrays.copyOf(bytes, (int) Math.min(size, bytes.length));
            return this;
        }

        @Override
        public SeekableByteChannel position(long next) {
            position = (int) next;
            return this;
        }

        @Override
        public long position() {
            return position;
        }

        @Override
        public long size() {
            return bytes.length;
        }

        @Override
        public int read(ByteBuffer into) {
            throw new NonReadableChannelException();
        }

        @Override
        public boolean isOpen() {
            return open;
        }

        @Override
        public void close() {
            open = false;
        }

        @Override
        public Path path() {
            return path;
        }

        @Override
        public SeekableByteChannel channel() {
            return this;
        }

        @Override
        public boolean isInPlace() {
            return !gone;
        }

        @Override
        public void delete() {
            gone = true;
        }
    }
}
