package dev.colla.device;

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
        return SynthLink.hasAudio();
    }

    /** The sound banks installed on this computer. The built-in synth takes the first that it can read. */
    public static List<Path> soundBanks() {
        return SoundBanks.installed();
    }
}
