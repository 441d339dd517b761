package dev.colla.device;

import dev.colla.device.DeviceEvent.Kind;
import dev.colla.device.common.Threads;
import dev.colla.score.CollaException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a device file or a pipe on a thread of its own, with no allocation while bytes flow. */
final class StreamSource implements KeySource {
    /** A pipe with no writer cannot be waited on, so it is tried this often. One with a writer wakes us at once. */
    private static final long WRITER_POLL_MILLIS = 20;

    private static final int WARM_UP_READS = 500;

    private final Path path;
    private final KeyboardMerger.Cable cable;
    private final Notifier notifier;
    private final Thread reader = Threads.daemon("midi-in", this::run);
    private final byte[] bytes = new byte[1024];
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(bytes.length);
    private volatile @Nullable StreamFile file;
    private volatile boolean connected;
    private volatile boolean closed;
    private boolean everHeard;

    StreamSource(Path path, boolean patient, KeyboardMerger merger, Notifier notifier) {
        this.path = path;
        this.cable = merger.plug();
        this.notifier = notifier;
        if (patient && StreamFile.typeOf(path) == StreamFile.Type.MISSING) {
            notifier.tell(Kind.INPUT_WAITING, "waiting for " + path + " to appear");
        } else {
            file = StreamFile.forReading(path);
            connected = true;
        }
    }

    @Override
    public String name() {
        return path.toString();
    }

    @Override
    public boolean isConnected() {
        return connected;
    }

    @Override
    public List<Port> ports() {
        return List.of();
    }

    @Override
    public Optional<Path> deviceFile() {
        // Only a MIDI device: writing back to a terminal or a pipe would not reach an instrument.
        return Optional.of(path)
                .filter(each -> StreamFile.typeOf(each) == StreamFile.Type.DEVICE)
                .filter(each -> each.toString().contains("midi"));
    }

    @Override
    public void start() {
        warmUp();
        reader.start();
    }

    @Override
    public void close() {
        closed = true;
        StreamFile open = file;
        if (open != null) {
            open.close();
        }
        Threads.finish(reader);
        connected = false;
    }

    private void run() {
        while (!closed) {
            StreamFile open = file;
            if (open == null) {
                Threads.pause(Threads.WATCH_MILLIS);
                reopen();
            } else if (!follow(open)) {
                return;
            }
        }
        StreamFile late = file;
        if (late != null) {
            late.close();
        }
    }

    /** Reads until this file is of no more use. False if no other can take its place. */
    private boolean follow(StreamFile open) {
        try {
            boolean heard = drain(open);
            while (open.type() == StreamFile.Type.NAMED_PIPE && !closed && open.isCurrent()) {
                disconnect();
                for (long waited = 0; waited < Threads.WATCH_MILLIS && !connected; waited += WRITER_POLL_MILLIS) {
                    Threads.pause(WRITER_POLL_MILLIS);
                    drain(open);
                }
            }
            // A serial device that is pulled out reads as ended too, so one that has played gets another try.
            if (open.type() == StreamFile.Type.UNNAMED_PIPE || (open.type() == StreamFile.Type.DEVICE && !heard)) {
                connected = false;
                cable.unplug();
                notifier.tell(Kind.INPUT_ENDED, path + " has ended");
                return false;
            }
        } catch (IOException unplugged) {
            // Also how close() ends a read.
        } finally {
            open.close();
            file = null;
        }
        disconnect();
        return true;
    }

    /** Reads until there is no writer. True if there were any bytes. */
    private boolean drain(StreamFile open) throws IOException {
        boolean heard = false;
        for (int count; (count = read(open.channel())) >= 0; ) {
            connect();
            heard = true;
            everHeard = true;
            cable.receive(bytes, count);
        }
        return heard;
    }

    private int read(FileChannel channel) throws IOException {
        int count = channel.read(buffer.clear());
        buffer.get(0, bytes, 0, Math.max(0, count));
        return count;
    }

    /** Has the reading code compiled before the first key, where there is something endless to read. */
    private void warmUp() {
        try (FileChannel zeros = FileChannel.open(Path.of("/dev/zero"))) {
            for (int i = 0; i < WARM_UP_READS; i++) {
                read(zeros);
            }
        } catch (IOException notUnix) {
            // The first keys are then a little slower, and no worse.
        }
    }

    private void reopen() {
        if (closed || !StreamFile.typeOf(path).isStream()) {
            return;
        }
        try {
            StreamFile open = StreamFile.forReading(path);
            file = open;
            if (open.type() == StreamFile.Type.DEVICE) {
                connect();
            }
        } catch (CollaException notYet) {
            // A device file appears a moment before its permissions do.
        }
    }

    private void connect() {
        if (!connected) {
            connected = true;
            notifier.tell(Kind.INPUT_CONNECTED, "listening to " + path);
        }
    }

    private void disconnect() {
        if (connected && !closed) {
            connected = false;
            cable.unplug();
            if (everHeard) {
                notifier.tell(Kind.INPUT_LOST, path + " was disconnected; waiting for it to come back");
            } else {
                notifier.tell(Kind.INPUT_WAITING, "waiting for MIDI on " + path);
            }
        }
    }
}
