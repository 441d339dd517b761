package dev.colla.device;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where a {@link MidiInput} gets its bytes. It looks after its own connection. */
interface KeySource {
    String name();

    boolean isConnected();

    /** The ports in use, or last in use. */
    List<Port> ports();

    /** The path, if it is that of an instrument that may also be played to. */
    Optional<Path> deviceFile();

    /** Begins to read and to watch the connection. */
    void start();

    void close();
}
