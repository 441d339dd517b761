package dev.colla.device.common;

import dev.colla.engine.MidiSink;

/** Something that makes sound, and can say more of itself than a bare sink. */
public interface SoundDevice extends MidiSink {
    /** The time given to a device that {@link #schedules} with a message that answers a key. */
    long AT_ONCE = 0;

    /** Whether a send is brief, takes no lock and allocates nothing, so that the engine's own thread may make it. */
    default boolean neverBlocks() {
        return false;
    }

    /** Whether it wants each predicted message stamped with the {@link System#nanoTime} at which it was due. */
    default boolean schedules() {
        return false;
    }

    /** How long after a message its sound is heard, as far as that is known. It may change. */
    default long delayNanos() {
        return 0;
    }

    /** How much longer than that a General MIDI program takes to speak. */
    default int attackMillis(int program) {
        return 0;
    }
}
