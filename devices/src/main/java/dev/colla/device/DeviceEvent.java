package dev.colla.device;

/**
 * Something that happened to a device. Listeners are called on the device's own threads, or on the one that opens or
 * closes it, never from within a {@code send}, and should return promptly.
 *
 * @param kind what happened
 * @param message one line for people; it may hold a device's name, which is not to be trusted as markup
 */
public record DeviceEvent(Kind kind, String message) {
    /** What happened. More kinds may be added. */
    public enum Kind {
        /** There is no keyboard yet. It is taken up when it appears. */
        INPUT_WAITING,
        /** A keyboard has appeared or come back. */
        INPUT_CONNECTED,
        /** A keyboard has gone. Its keys and pedals have been released, and it is taken up when it returns. */
        INPUT_LOST,
        /** The input has ended for good, as standard input does. */
        INPUT_ENDED,
        /** The output is unplugged, blocked or failing. It is tried again and again. */
        OUTPUT_LOST,
        /** The output works again, with nothing left sounding and its programs and controllers restored. */
        OUTPUT_RESTORED,
        /** The output could not keep up, and messages were dropped. */
        MESSAGES_LOST,
        /** The recording has stopped. What was written is kept. */
        RECORDING_FAILED,
        /** A choice that was made for the user, or a device that was passed over. */
        NOTICE,
        /** More than one keyboard is connected, and all are listened to. */
        SEVERAL_INPUTS
    }
}
