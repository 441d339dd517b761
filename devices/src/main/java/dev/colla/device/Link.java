package dev.colla.device;

import dev.colla.engine.MidiSink;

/**
 * One connection to something that makes sound. Only the sender thread sends, and a send may block or throw. The other
 * methods are called by the watcher, perhaps during a send.
 */
interface Link extends MidiSink, AutoCloseable {
    /** False once this connection is beyond hope and another must be made. */
    boolean isAlive();

    @Override
    void close();
}
