package dev.colla.device;

import dev.colla.device.common.Failures;
import dev.colla.midi.Messages;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** Writes whole messages to a device file or a pipe. No running status, so that a reader may join at any time. */
final class StreamLink implements Link {
    private final StreamFile file;
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(3);
    private volatile boolean failed;

    StreamLink(StreamFile file) {
        this.file = file;
    }

    @Override
    public void send(long nanos, int status, int data1, int data2) {
        buffer.clear().put((byte) status).put((byte) data1);
        if (Messages.hasTwoDataBytes(status)) {
            buffer.put((byte) data2);
        }
        buffer.flip();
        try {
            while (buffer.hasRemaining()) {
                file.channel().write(buffer);
            }
        } catch (IOException failure) {
            // A pipe that has lost its reader works again as soon as it has another.
            failed = file.type() == StreamFile.Type.DEVICE;
            throw new UncheckedIOException(failed ? Failures.cause(failure) : cause(failure), failure);
        }
    }

    @Override
    public boolean isAlive() {
        return !failed && file.isCurrent();
    }

    @Override
    public void close() {
        file.close();
    }

    private String cause(IOException failure) {
        return file.type() == StreamFile.Type.REGULAR ? Failures.cause(failure) : "nothing is reading it";
    }
}
