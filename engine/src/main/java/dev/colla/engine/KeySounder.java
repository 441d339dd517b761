package dev.colla.engine;

import dev.colla.engine.chart.ChannelPlan;

/** Sounds the player's own keys and pedals, for a keyboard that has no sound. */
final class KeySounder {
    private static final int SUSTAIN = 64;
    private static final int SOSTENUTO = 66;
    private static final int SOFT = 67;

    private final MidiSink output;
    private final boolean[] down = new boolean[128];
    private final boolean[] pedals = new boolean[128];

    KeySounder(MidiSink output) {
        this.output = output;
    }

    void pass(long nanos, int status, int data1, int data2) {
        int command = status & 0xF0;
        if (command == 0x80 || command == 0x90) {
            release(nanos, data1);
            if (command == 0x90 && data2 > 0) {
                down[data1] = true;
                output.send(nanos, 0x90 | ChannelPlan.PLAYER, data1, data2);
            }
        } else if (command == 0xB0 && (data1 == SUSTAIN || data1 == SOSTENUTO || data1 == SOFT)) {
            pedals[data1] = data2 > 0;
            output.send(nanos, 0xB0 | ChannelPlan.PLAYER, data1, data2);
        } else if (command == 0xB0 && (data1 == 120 || data1 == 123)) {
            silence(nanos);
        }
    }

    void silence(long nanos) {
        for (int number = 0; number < 128; number++) {
            release(nanos, number);
            if (pedals[number]) {
                pedals[number] = false;
                output.send(nanos, 0xB0 | ChannelPlan.PLAYER, number, 0);
            }
        }
    }

    private void release(long nanos, int pitch) {
        if (down[pitch]) {
            down[pitch] = false;
            output.send(nanos, 0x80 | ChannelPlan.PLAYER, pitch, 0);
        }
    }
}
