package dev.colla.midi;

/** The one decoder of MIDI 1.0 messages. They stay three ints, so that nothing is allocated. Channels count from 0. */
public final class Messages {
    public static final int CHANNELS = 16;
    public static final int KEYS = 128;
    public static final int DRUM_CHANNEL = 9;

    // Commands: a status byte without its channel.
    public static final int NOTE_OFF = 0x80;
    public static final int NOTE_ON = 0x90;
    public static final int KEY_PRESSURE = 0xA0;
    public static final int CONTROL = 0xB0;
    public static final int PROGRAM = 0xC0;
    public static final int CHANNEL_PRESSURE = 0xD0;
    public static final int BEND = 0xE0;
    public static final int SYSTEM = 0xF0;
    public static final int REAL_TIME = 0xF8;

    // Controllers.
    public static final int BANK = 0;
    public static final int MODULATION = 1;
    public static final int DATA_ENTRY = 6;
    public static final int VOLUME = 7;
    public static final int PAN = 10;
    public static final int EXPRESSION = 11;
    public static final int BANK_FINE = 32;
    public static final int DATA_ENTRY_FINE = 38;
    public static final int SUSTAIN = 64;
    public static final int PORTAMENTO = 65;
    public static final int SOSTENUTO = 66;
    public static final int SOFT = 67;
    public static final int HOLD_2 = 69;
    public static final int REVERB = 91;
    public static final int DATA_INCREMENT = 96;
    public static final int DATA_DECREMENT = 97;
    public static final int NRPN_FINE = 98;
    public static final int NRPN = 99;
    public static final int RPN_FINE = 100;
    public static final int RPN = 101;
    public static final int ALL_SOUND_OFF = 120;
    public static final int RESET_CONTROLLERS = 121;
    public static final int ALL_NOTES_OFF = 123;

    /** The velocity of a release from a keyboard that does not sense one. To a synth that does, 0 is the slowest. */
    public static final int RELEASE_VELOCITY = 64;

    private Messages() {}

    /** A status byte without its channel. */
    public static int command(int status) {
        return status & 0xF0;
    }

    public static int channel(int status) {
        return status & 0x0F;
    }

    /** The same command on another channel. */
    public static int onChannel(int status, int channel) {
        return command(status) | channel;
    }

    public static boolean hasTwoDataBytes(int status) {
        return command(status) != PROGRAM && command(status) != CHANNEL_PRESSURE;
    }

    /** Whether the bytes are a well-formed message for one channel. */
    public static boolean isChannelMessage(int status, int data1, int data2) {
        return status >= NOTE_OFF && status < SYSTEM && ((data1 | data2) & ~0x7F) == 0;
    }

    /** Whether a message is a strike or a release. */
    public static boolean isKey(int status) {
        return command(status) == NOTE_OFF || command(status) == NOTE_ON;
    }

    public static boolean isStrike(int status, int velocity) {
        return command(status) == NOTE_ON && velocity > 0;
    }

    /** A note-on of velocity 0 is a release too. */
    public static boolean isRelease(int status, int velocity) {
        return isKey(status) && !isStrike(status, velocity);
    }

    public static boolean isControl(int status) {
        return command(status) == CONTROL;
    }

    /** Whether a message moves one controller. */
    public static boolean isControl(int status, int data1, int controller) {
        return isControl(status) && data1 == controller;
    }

    /** Whether a message moves one of a piano's three pedals. */
    public static boolean isPedal(int status, int data1) {
        return isControl(status) && (data1 == SUSTAIN || data1 == SOSTENUTO || data1 == SOFT);
    }

    /** Whether a pedal's value is at least half-way down. */
    public static boolean isDown(int value) {
        return value >= 64;
    }

    /** Whether a message is a key or a pedal: the only ones of a player's that are sounded. */
    public static boolean isKeyOrPedal(int status, int data1) {
        return isKey(status) || isPedal(status, data1);
    }

    /** Whether a message lets go of every key of its channel, as All Notes Off does. The pedals stay as they are. */
    public static boolean releasesKeys(int status, int data1) {
        return isControl(status) && (data1 == ALL_SOUND_OFF || data1 >= ALL_NOTES_OFF);
    }
}
