package dev.colla.engine.follow;

import dev.colla.midi.HeldKeys;
import dev.colla.midi.Messages;
import java.util.Arrays;

/**
 * Tells the player's keys from what else a keyboard sends, and keeps those that are down.
 *
 * <p>A layered sound sends each key on two channels, and a rhythm section plays on channel 10. That channel counts as
 * keys only until another is heard, unless the piece has been followed on it.
 */
public final class KeyboardInput {
    /** What a message is. */
    public enum Kind {
        STRIKE,
        /** The first key on another channel, which shows that those on channel 10 were drums. */
        FIRST_STRIKE,
        RELEASE,
        /** Every key has been let go at once. */
        ALL_UP,
        PEDAL,
        /** A second layer, a drum, or a message that has no bearing on following. */
        OTHER
    }

    /** The layers of one key arrive within this many seconds. */
    private static final double LAYER_SECONDS = 0.03;

    /** So many right notes in a row on channel 10 show that the keys are there. */
    private static final int PROOF = 12;

    private final HeldKeys held = HeldKeys.ofKeyboard();
    private final double[] struck = new double[Messages.KEYS];
    private double releasedTime;
    private boolean heardDrumChannel;
    private boolean heardOthers;
    private int rightOnDrumChannel;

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
        int channel = Messages.channel(status);
        if (channel == Messages.DRUM_CHANNEL && heardOthers && rightOnDrumChannel < PROOF) {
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
        boolean onDrumChannel = channel == Messages.DRUM_CHANNEL;
        boolean first = !onDrumChannel && !heardOthers && heardDrumChannel && rightOnDrumChannel < PROOF;
        if (first) {
            releaseKeys(time);
        }
        heardDrumChannel |= onDrumChannel;
        heardOthers |= !onDrumChannel;
        boolean layer = held.isDown(pitch) && !held.isDown(channel, pitch) && time - struck[pitch] < LAYER_SECONDS;
        held.take(status, pitch, velocity);
        if (layer) {
            return Kind.OTHER;
        }
        struck[pitch] = time;
        return first ? Kind.FIRST_STRIKE : Kind.STRIKE;
    }

    /** Says whether the latest key was a note of the piece. */
    public void followed(boolean right) {
        if (!heardOthers && rightOnDrumChannel < PROOF) {
            rightOnDrumChannel = right ? rightOnDrumChannel + 1 : 0;
        }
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
