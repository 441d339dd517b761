package dev.colla.engine;

/** Receives MIDI channel messages. Keyboards send to one, and so does the accompanist. */
@FunctionalInterface
public interface MidiSink {
    /**
     * Takes one message. An implementation that the engine thread calls should return at once and allocate nothing.
     *
     * @param nanos when the message happened, on the sender's clock; a live output plays it now, whatever this says
     * @param status 0x80 to 0xEF: the kind of message and its channel
     * @param data1 0 to 127
     * @param data2 0 to 127; 0 for a message with one data byte
     */
    void send(long nanos, int status, int data1, int data2);

    /**
     * Says that the next messages are due at a {@link System#nanoTime}, under a millisecond away. A live engine works
     * that far ahead. This spins until then; a sink with a thread of its own can return at once and hold them there.
     */
    default void holdUntil(long nanoTime) {
        while (nanoTime - System.nanoTime() > 0) {
            Thread.onSpinWait();
        }
    }

    /** Says that the next messages answer a key or a control, and were not predicted for the time that was held to. */
    default void endHold() {}
}
