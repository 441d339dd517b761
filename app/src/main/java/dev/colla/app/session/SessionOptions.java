package dev.colla.app.session;

import dev.colla.app.settings.DeviceChoices;
import dev.colla.device.DeviceEvent;
import dev.colla.device.MidiOutput;
import dev.colla.device.SynthSettings;
import dev.colla.engine.Control;
import dev.colla.score.Score;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the command line says about a session. It overrules what is remembered, until the player changes it.
 *
 * @param pageOutput makes the output to use where no other can be had; null if a missing output is a failure
 * @param waitsForKeyboard whether a missing keyboard is waited for, and not a failure
 * @param spins whether the engine keeps a processor busy, to answer sooner
 * @param handsFree the pedals and keys that give commands, as {@link HandsFreeKeys#parse} reads them; null if not given
 */
public record SessionOptions(
        DeviceChoices devices,
        SynthSettings synth,
        @Nullable Function<Consumer<DeviceEvent>, MidiOutput> pageOutput,
        boolean waitsForKeyboard,
        boolean spins,
        @Nullable String handsFree,
        ForPiece piece) {

    /** These for a session that has a page to fall back on. */
    public SessionOptions withPage(Function<Consumer<DeviceEvent>, MidiOutput> output) {
        return new SessionOptions(devices, synth, output, waitsForKeyboard, spins, handsFree, piece);
    }

    /**
     * The options that are applied to a score when it is first opened.
     *
     * @param solo as for {@code --solo}; null if not given
     * @param learn takes, and folders of takes, whose timing to expect
     * @param partner a recording of the accompaniment
     */
    public record ForPiece(
            @Nullable String solo,
            List<Path> learn,
            @Nullable Path partner,
            Function<Score, List<Control>> controls) {
        public static final ForPiece NONE = new ForPiece(null, List.of(), null, score -> List.of());
    }
}
