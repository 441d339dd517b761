package dev.colla.device;

import dev.colla.device.common.SoundDevice;

/**
 * One connection to something that makes sound. One thread at a time sends, and a send may block or throw. The other
 * methods are called by the watcher, perhaps during a send.
 */
interface Link extends SoundDevice, AutoCloseable {
    /** False once this connection is beyond hope and another must be made. */
    boolean isAlive();

    /** Gets a General MIDI program ready, without waiting for it. */
    default void prepare(int program) {}

    /** Waits for the programs that are being got ready. */
    default void awaitPrepared() {}

    @Override
    void close();
}
