package dev.colla.app.cli;

import dev.colla.device.SynthSettings;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose where the sound goes, for every command that plays live. */
final class OutputOptions {
    @Option(
            names = "--out",
            paramLabel = "PORT|PATH",
            description = "Where to play: 'synth', part of a port's name, a device file or a named pipe."
                    + " Default: the built-in synth, or the keyboard where there is no audio device.")
    private @Nullable String choice;

    @Option(
            names = "--soundfont",
            paramLabel = "FILE",
            description =
                    "The built-in synth's sounds, as .sf2, .sf3 or .dls. Default: FluidR3Mono, which comes with Colla.")
    private @Nullable Path soundBank;

    @Option(
            names = "--synth-buffer",
            paramLabel = "MS",
            description = "The built-in synth's shortest audio buffer. Default: as short as your computer allows.")
    private @Nullable Integer bufferMillis;

    /** What the user gave as {@code --out}, if anything. */
    @Nullable
    String choice() {
        return choice;
    }

    /** The synth as the user wants it, also for rendering a WAV. */
    SynthSettings synth() {
        SynthSettings synth = SynthSettings.defaults().withSoundBank(soundBank);
        return bufferMillis == null ? synth : synth.withBufferMillis(bufferMillis);
    }
}
