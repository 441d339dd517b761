package dev.colla.midi;

import java.util.Arrays;

/**
 * The keys and pedals that a stream of messages has left down, so that each can be asked about or let go by name. One
 * thread at a time; it allocates nothing after construction.
 */
public final class HeldKeys {
    /** Some synths want a release for each strike of one key; this bounds the releases that are owed. */
    private static final int MOST_STRIKES = 8;

    private static final int PEDALS = Messages.HOLD_2 - Messages.SUSTAIN + 1;

    /** Takes the messages that let go. */
    @FunctionalInterface
    public interface Releases {
        void send(long nanos, int status, int data1, int data2);
    }

    private final byte[] strikes = new byte[Messages.CHANNELS * Messages.KEYS];
    private final byte[] pedals = new byte[Messages.CHANNELS * PEDALS];

    /** For each pitch: a bit for each channel on which it is down. */
    private final char[] channels = new char[Messages.KEYS];

    private final int mostStrikes;
    private int pitchesDown;

    private HeldKeys(int mostStrikes) {
        this.mostStrikes = mostStrikes;
    }

    /** For what a keyboard sends: one release lifts a key, however often it was struck. */
    public static HeldKeys ofKeyboard() {
        return new HeldKeys(1);
    }

    /** For what a synth is sent: each strike is owed a release, and All Notes Off, which many ignore, settles none. */
    public static HeldKeys ofSynth() {
        return new HeldKeys(MOST_STRIKES);
    }

    /** Takes note of a well-formed channel message. */
    public void take(int status, int data1, int data2) {
        int channel = Messages.channel(status);
        if (Messages.isKey(status)) {
            int change = Messages.isStrike(status, data2) ? 1 : -1;
            set(channel, data1, Math.max(0, Math.min(mostStrikes, strikes[channel * Messages.KEYS + data1] + change)));
        } else if (Messages.isControl(status) && data1 >= Messages.SUSTAIN && data1 <= Messages.HOLD_2) {
            pedals[channel * PEDALS + data1 - Messages.SUSTAIN] = (byte) data2;
        } else if (mostStrikes == 1 && Messages.releasesKeys(status, data1)) {
            for (int pitch = 0; pitch < Messages.KEYS; pitch++) {
                set(channel, pitch, 0);
            }
        }
    }

    private void set(int channel, int pitch, int count) {
        strikes[channel * Messages.KEYS + pitch] = (byte) count;
        pitchesDown -= isDown(pitch) ? 1 : 0;
        channels[pitch] = (char) (count > 0 ? channels[pitch] | 1 << channel : channels[pitch] & ~(1 << channel));
        pitchesDown += isDown(pitch) ? 1 : 0;
    }

    /** Whether a key is down on any channel. */
    public boolean isDown(int pitch) {
        return channels[pitch] != 0;
    }

    public boolean isDown(int channel, int pitch) {
        return (channels[pitch] >> channel & 1) != 0;
    }

    /** How many pitches are down, each counted once. */
    public int count() {
        return pitchesDown;
    }

    /** The value of a controller from {@link Messages#SUSTAIN} to {@link Messages#HOLD_2} on a channel. */
    public int pedal(int channel, int controller) {
        return pedals[channel * PEDALS + controller - Messages.SUSTAIN];
    }

    /** The deepest value of such a controller on any channel. */
    public int pedal(int controller) {
        int deepest = 0;
        for (int channel = 0; channel < Messages.CHANNELS; channel++) {
            deepest = Math.max(deepest, pedal(channel, controller));
        }
        return deepest;
    }

    /** Lets go of every key, each by its own note-off. If {@code to} throws, that key still counts as down. */
    public void releaseKeys(long nanos, Releases to) {
        for (int pitch = 0; pitchesDown > 0 && pitch < Messages.KEYS; pitch++) {
            while (isDown(pitch)) {
                int status = Messages.NOTE_OFF | Integer.numberOfTrailingZeros(channels[pitch]);
                to.send(nanos, status, pitch, Messages.RELEASE_VELOCITY);
                take(status, pitch, 0);
            }
        }
    }

    /** Lets go of every key, and then of every pedal. */
    public void releaseAll(long nanos, Releases to) {
        releaseKeys(nanos, to);
        for (int i = 0; i < pedals.length; i++) {
            if (pedals[i] > 0) {
                to.send(nanos, Messages.CONTROL | i / PEDALS, Messages.SUSTAIN + i % PEDALS, 0);
                pedals[i] = 0;
            }
        }
    }

    /** Forgets everything, and sends nothing. */
    public void clear() {
        Arrays.fill(strikes, (byte) 0);
        Arrays.fill(pedals, (byte) 0);
        Arrays.fill(channels, (char) 0);
        pitchesDown = 0;
    }
}
