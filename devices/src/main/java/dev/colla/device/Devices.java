package dev.colla.device;

import dev.colla.device.synth.SoundBanks;
import dev.colla.device.synth.Speaker;
import java.nio.file.Path;
import java.util.List;

/** What this computer has to play with. Any thread may ask. */
public final class Devices {
    private Devices() {}

    /** The ports that a keyboard can be heard on now. */
    public static List<Port> inputs() {
        return Ports.inputs().ports();
    }

    /** The ports that can be played to now. The built-in synth is not among them. */
    public static List<Port> outputs() {
        return Ports.outputs().ports();
    }

    /** Whether there is an audio device for the built-in synth. This loads no synth and no sound bank. */
    public static boolean hasAudio() {
        return Speaker.isPresent();
    }

    /** The sound banks installed on this computer. See {@link #defaultSounds()}. */
    public static List<Path> soundBanks() {
        return SoundBanks.installed();
    }

    /**
     * What the built-in synth plays unless it is given a bank, in words for people. That is a bank named "default" in
     * the user's own folder, or else the one that comes with Colla. A build without that takes the first installed bank
     * that it can read, and says why.
     */
    public static String defaultSounds() {
        return SoundBanks.describeDefault();
    }
}
