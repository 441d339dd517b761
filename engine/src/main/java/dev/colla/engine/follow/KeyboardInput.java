package dev.colla.engine.follow;

import dev.colla.midi.HeldKeys;
import dev.colla.midi.Messages;
import java.util.Arrays;

/**
 * Tells the player's keys from what else a keyboard sends, and keeps those that are down.
 *
 * <p>A layered sound sends each key on two channels, a worn contact speaks twice, and a rhythm section has
 * {@link RhythmChannels}.
 */
public final class KeyboardInput {
    /** What a message is. */
    public enum Kind {
        STRIKE,
        /** The first key, which shows that the strikes before it were a rhythm section's. */
        FIRST_STRIKE,
        /** A key that speaks again sooner than a finger could strike it. */
        BOUNCE,
        RELEASE,
        /** Every key has been let go at once. */
        ALL_UP,
        PEDAL,
        /** A second layer, a drum, or a message that has no bearing on following. */
        OTHER
    }

    /** No finger strikes one key twice within this many seconds. */
    private static final double REPEAT_SECONDS = 0.045;

    private final HeldKeys held = HeldKeys.ofKeyboard();
    private final double[] struck = new double[Messages.KEYS];
    private final RhythmChannels channels = new RhythmChannels();
    private double releasedTime;

    public KeyboardInput() {
        Arrays.fill(struck, Double.NEGATIVE_INFINITY);
    }

    public HeldKeys held() {
        return held;
    }

    /** For how many seconds no key has been down. */
    public double silence(double now) {
        return held.count() > 0 ? 0 : now - releasedTime;
    }

    /** Takes a well-formed channel message. */
    public Kind take(double time, int status, int data1, int data2) {
        channels.take(status, data1, data2);
        if (channels.isRhythm(Messages.channel(status))) {
            return Kind.OTHER;
        }
        if (Messages.releasesKeys(status, data1)) {
            releaseKeys(time);
            return Kind.ALL_UP;
        }
        if (Messages.isStrike(status, data2)) {
            return strike(time, status, data1, data2);
        }
        boolean wasDown = Messages.isKey(status) && held.isDown(data1);
        held.take(status, data1, data2);
        if (wasDown && !held.isDown(data1)) {
            releasedTime = time;
            return Kind.RELEASE;
        }
        return Messages.isPedal(status, data1) ? Kind.PEDAL : Kind.OTHER;
    }

    private Kind strike(double time, int status, int pitch, int velocity) {
        int channel = Messages.channel(status);
        boolean first = channels.strike(channel);
        if (first) {
            releaseKeys(time);
        }
        boolean layer = held.isDown(pitch) && !held.isDown(channel, pitch);
        held.take(status, pitch, velocity);
        if (!first && time - struck[pitch] < REPEAT_SECONDS) {
            return layer ? Kind.OTHER : Kind.BOUNCE;
        }
        struck[pitch] = time;
        return first ? Kind.FIRST_STRIKE : Kind.STRIKE;
    }

    /** Says whether the latest key was a note of the piece. */
    public void followed(boolean right) {
        channels.followed(right);
    }

    private void releaseKeys(double time) {
        releasedTime = held.count() > 0 ? time : releasedTime;
        for (int channel = 0; channel < Messages.CHANNELS; channel++) {
            held.take(Messages.CONTROL | channel, Messages.ALL_NOTES_OFF, 0);
        }
    }

    /** Takes every key and pedal to be up. */
    public void releaseAll(double time) {
        releaseKeys(time);
        held.clear();
    }
}
