package dev.colla.app.cli;

import dev.colla.device.DeviceEvent;
import dev.colla.device.MidiInput;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that chooses the keyboard, for every command that listens to one. */
final class InputOptions {
    @Option(
            names = "--in",
            paramLabel = "PORT|PATH",
            description = "The keyboard: part of a port's name, a device file or a named pipe."
                    + " Default: every keyboard that is connected.")
    private @Nullable String choice;

    /** What the user gave, if anything. */
    @Nullable
    String choice() {
        return choice;
    }

    /** Opens the keyboard, or says what was found and what to do. */
    MidiInput open(Consumer<DeviceEvent> listener) {
        return MidiInput.open(choice, listener);
    }
}
