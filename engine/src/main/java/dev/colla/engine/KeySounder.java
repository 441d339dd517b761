package dev.colla.engine;

import dev.colla.engine.chart.ChannelPlan;
import dev.colla.midi.HeldKeys;
import dev.colla.midi.Messages;

/** Sounds the player's own keys and pedals, for a keyboard that has no sound. */
final class KeySounder {
    private final HeldKeys.Releases output;
    private final HeldKeys held = HeldKeys.ofKeyboard();

    KeySounder(MidiSink output) {
        this.output = output::send;
    }

    /** Takes a message. What has been sounded is let go even if {@code sounds} is false by then. */
    void pass(long nanos, int status, int data1, int data2, boolean sounds) {
        if (Messages.isKey(status) && held.isDown(data1)) {
            boolean sensed = Messages.command(status) == Messages.NOTE_OFF && data2 > 0;
            send(nanos, Messages.NOTE_OFF, data1, sensed ? data2 : Messages.RELEASE_VELOCITY);
        }
        if (Messages.isPedal(status, data1)
                ? sounds || held.pedal(data1) > 0
                : sounds && Messages.isStrike(status, data2)) {
            send(nanos, status, data1, data2);
        } else if (Messages.releasesKeys(status, data1)) {
            held.releaseKeys(nanos, output);
        }
    }

    private void send(long nanos, int status, int data1, int data2) {
        held.take(Messages.onChannel(status, ChannelPlan.PLAYER), data1, data2);
        output.send(nanos, Messages.onChannel(status, ChannelPlan.PLAYER), data1, data2);
    }

    void silence(long nanos) {
        held.releaseAll(nanos, output);
    }
}
