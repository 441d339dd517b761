package dev.colla.device;

/** The numbers of MIDI 1.0 that devices need. */
final class Midi {
    static final int CHANNELS = 16;
    static final int DRUM_CHANNEL = 9;

    static final int NOTE_OFF = 0x80;
    static final int NOTE_ON = 0x90;
    static final int KEY_PRESSURE = 0xA0;
    static final int CONTROL = 0xB0;
    static final int PROGRAM = 0xC0;
    static final int CHANNEL_PRESSURE = 0xD0;
    static final int BEND = 0xE0;
    static final int SYSTEM = 0xF0;
    static final int REAL_TIME = 0xF8;

    static final int BANK = 0;
    static final int VOLUME = 7;
    static final int BANK_FINE = 32;
    static final int SUSTAIN = 64;
    static final int HOLD_2 = 69;
    static final int ALL_SOUND_OFF = 120;
    static final int RESET_CONTROLLERS = 121;

    private Midi() {}

    static int kind(int status) {
        return status & 0xF0;
    }

    static int channel(int status) {
        return status & 0x0F;
    }

    static boolean hasTwoDataBytes(int status) {
        return kind(status) != PROGRAM && kind(status) != CHANNEL_PRESSURE;
    }

    static boolean isChannelMessage(int status, int data1, int data2) {
        return status >= NOTE_OFF && status < SYSTEM && ((data1 | data2) & ~0x7F) == 0;
    }

    static boolean isStrike(int status, int velocity) {
        return kind(status) == NOTE_ON && velocity > 0;
    }

    static boolean isRelease(int status, int velocity) {
        return kind(status) == NOTE_OFF || (kind(status) == NOTE_ON && velocity == 0);
    }
}
