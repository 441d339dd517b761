package dev.colla.engine.follow;

import dev.colla.midi.Messages;

/**
 * Tells the channels of a keyboard's own rhythm section from those of its keys.
 *
 * <p>A channel on which a drum kit has been chosen never has keys. Channels 9 and 10 are where arrangers put their drums,
 * and 11 to 16 where they put the bass and chords that go with them. Those count as keys only until another channel is
 * heard, unless the piece has been followed on them.
 */
final class RhythmChannels {
    /** So many right notes in a row on such channels show that the keys are there. */
    private static final int PROOF = 12;

    /** The banks of drum kits in General MIDI 2, and of effects and drum kits in Yamaha's XG. */
    private static final int GM2_DRUMS = 120;

    private static final int XG_EFFECTS = 126;

    private static final int DRUM_CHANNELS = 3 << (Messages.DRUM_CHANNEL - 1);

    // A bit for each channel.
    private int kits;
    private int programmed;
    private int heard;

    private boolean heardKeys;
    private int rightNotes;

    /** Takes note of the sounds that the keyboard chooses. */
    void take(int status, int data1, int data2) {
        int channel = 1 << Messages.channel(status);
        if (Messages.isControl(status, data1, Messages.BANK)) {
            kits = data2 == GM2_DRUMS || data2 >= XG_EFFECTS ? kits | channel : kits & ~channel;
        }
        programmed |= Messages.command(status) == Messages.PROGRAM ? channel : 0;
    }

    /** Whether a channel is known not to have the player's keys. */
    boolean isRhythm(int channel) {
        return (kits >> channel & 1) != 0 || (heardKeys && isSuspect(channel));
    }

    private boolean isSuspect(int channel) {
        // A controller that gives each key a channel of its own chooses no sounds.
        boolean style = channel > Messages.DRUM_CHANNEL
                && (programmed >> channel & 1) != 0
                && ((heard | kits) & DRUM_CHANNELS) != 0;
        return rightNotes < PROOF && (style || (DRUM_CHANNELS >> channel & 1) != 0);
    }

    /** Takes a strike on a channel that may have keys, and says whether it shows all earlier ones to have been rhythm. */
    boolean strike(int channel) {
        boolean keys = !isSuspect(channel);
        boolean first = keys && !heardKeys && heard != 0 && rightNotes < PROOF;
        heard |= 1 << channel;
        heardKeys |= keys;
        return first;
    }

    /** Says whether the latest key was a note of the piece. */
    void followed(boolean right) {
        if (!heardKeys && rightNotes < PROOF) {
            rightNotes = right ? rightNotes + 1 : 0;
        }
    }
}
