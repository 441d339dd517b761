package dev.colla.device;

import dev.colla.engine.MidiSink;

/**
 * One connection to something that makes sound. Only the sender thread sends, and a send may block or throw. The other
 * methods are called by the watcher, perhaps during a send.
 */
interface Link extends MidiSink, AutoCloseable {
    /** False once this connection is beyond hope and another must be made. */
    boolean isAlive();

    /** How long after a message its sound is heard, as far as that is known. It may change. */
    default long delayNanos() {
        return 0;
    }

    /** How much longer than that a General MIDI program takes to speak. */
    default int attackMillis(int program) {
        return 0;
    }

    @Override
    void close();
}
