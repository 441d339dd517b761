package dev.colla.app.cli;

import dev.colla.app.session.SessionOptions;
import dev.colla.app.settings.DeviceChoices;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code play} and {@code open} share, which are all that a session takes. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class LiveOptions {
    @Mixin
    private InputOptions inputOptions;

    @Mixin
    private OutputOptions outputOptions;

    @Option(
            names = "--echo",
            paramLabel = "on|off",
            description = "Sound your own keys through the output. Default: on with the built-in synth or the page.")
    private @Nullable Switch echo;

    @Option(
            names = "--hands-free",
            paramLabel = "keys|COMMAND=KEY,...",
            description = "Let spare keys or the left, middle or right pedal mean again, loop, slower, faster,"
                    + " finish or next, as in again=left,loop=C8. 'keys' takes the five highest, and 'six-keys' six.")
    private @Nullable String handsFree;

    @Option(names = "--spin", description = "Answer keys a little sooner, by keeping one processor core busy.")
    private boolean spin;

    @Mixin
    private PieceOptions pieceOptions;

    @Mixin
    private ControlOptions controlOptions;

    SessionOptions session(boolean waitsForKeyboard) {
        DeviceChoices devices = new DeviceChoices(
                Objects.toString(inputOptions.choice(), ""),
                Objects.toString(outputOptions.choice(), ""),
                Objects.toString(echo, "").toLowerCase(Locale.ROOT),
                pieceOptions.sounds());
        return new SessionOptions(
                devices,
                outputOptions.synth(),
                null,
                waitsForKeyboard,
                spin,
                handsFree,
                pieceOptions.with(controlOptions));
    }

    /** The files and folders that are read. */
    List<Path> inputs() {
        return pieceOptions.inputs();
    }
}
