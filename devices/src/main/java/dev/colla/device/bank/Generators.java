package dev.colla.device.bank;

/** The numbers by which a SoundFont names the settings of a zone, and how a preset's add to an instrument's. */
public final class Generators {
    public static final int ENVELOPE_TO_PITCH = 7;
    public static final int FILTER_CUTOFF = 8;
    public static final int ENVELOPE_TO_FILTER = 11;
    public static final int MOD_LFO_TO_VOLUME = 13;
    public static final int REVERB_SEND = 16;
    public static final int KEY_RANGE = 43;
    public static final int VELOCITY_RANGE = 44;
    public static final int ATTENUATION = 48;

    static final int INSTRUMENT = 41;
    static final int FINE_TUNE = 52;
    static final int SAMPLE = 53;
    static final int COUNT = 59;

    private static final int FULL_RANGE = 127 << 8;

    private Generators() {}

    /** The value where a zone gives none. */
    public static int unset(int generator) {
        return switch (generator) {
            case FILTER_CUTOFF -> 13_500;
            case 21, 23, 25, 26, 27, 28, 30, 33, 34, 35, 36, 38 -> -12_000; // Delays and envelope times.
            case KEY_RANGE, VELOCITY_RANGE -> FULL_RANGE;
            case 46, 47, 58 -> -1; // A fixed key, a fixed velocity, and the root key.
            case 56 -> 100; // Cents to a key.
            default -> 0;
        };
    }

    /** False for those that only an instrument may set, such as sample offsets, and for ranges. */
    static boolean adds(int generator) {
        return switch (generator) {
            case 0, 1, 2, 3, 4, 12, INSTRUMENT, KEY_RANGE, VELOCITY_RANGE, 45, 46, 47, 50, SAMPLE, 54, 57, 58 -> false;
            default -> true;
        };
    }

    public static int lowest(int range) {
        return range & 0xFF;
    }

    public static int highest(int range) {
        return Math.min(127, range >> 8 & 0xFF);
    }

    static int overlap(int range, int other) {
        return Math.max(lowest(range), lowest(other)) | Math.min(highest(range), highest(other)) << 8;
    }
}
