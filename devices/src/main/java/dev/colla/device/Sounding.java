package dev.colla.device;

import dev.colla.engine.MidiSink;

/** The keys and pedals that are down, so that each can be released by name. One thread at a time. */
final class Sounding {
    /** Some synths want a release for each strike of one key; this bounds the releases that are owed. */
    private static final int MOST_STRIKES = 8;

    private final byte[][] strikes = new byte[Midi.CHANNELS][128];
    private final boolean[][] pedals = new boolean[Midi.CHANNELS][128];

    /** Passes a message on. If the sink throws, a strike counts as having arrived and a release as not. */
    void pass(MidiSink sink, long nanos, int status, int data1, int data2) {
        int channel = Midi.channel(status);
        boolean pedal = Midi.kind(status) == Midi.CONTROL && data1 >= Midi.SUSTAIN && data1 <= Midi.HOLD_2;
        if (Midi.isStrike(status, data2) && strikes[channel][data1] < MOST_STRIKES) {
            strikes[channel][data1]++;
        } else if (pedal && data2 > 0) {
            pedals[channel][data1] = true;
        }
        sink.send(nanos, status, data1, data2);
        if (Midi.isRelease(status, data2) && strikes[channel][data1] > 0) {
            strikes[channel][data1]--;
        } else if (pedal && data2 == 0) {
            pedals[channel][data1] = false;
        }
    }

    /** Releases every key and then every pedal. Explicit note-offs, because many pianos ignore All Notes Off. */
    void release(MidiSink sink, long nanos) {
        for (int channel = 0; channel < Midi.CHANNELS; channel++) {
            for (int key = 0; key < 128; key++) {
                while (strikes[channel][key] > 0) {
                    pass(sink, nanos, Midi.NOTE_OFF | channel, key, 0);
                }
            }
            for (int pedal = Midi.SUSTAIN; pedal <= Midi.HOLD_2; pedal++) {
                if (pedals[channel][pedal]) {
                    pass(sink, nanos, Midi.CONTROL | channel, pedal, 0);
                }
            }
        }
    }
}
