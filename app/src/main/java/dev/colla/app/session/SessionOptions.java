package dev.colla.app.session;

import dev.colla.app.piece.PieceRequest;
import dev.colla.app.settings.DeviceChoices;
import dev.colla.device.SynthSettings;
import dev.colla.engine.MidiSink;
import org.jspecify.annotations.Nullable;

/**
 * What the command line says about a session. It overrules what is remembered, until the player changes it.
 *
 * @param page the output to use where no other can be had; null if a missing output is a failure
 * @param waitsForKeyboard whether a missing keyboard is waited for, and not a failure
 * @param spins whether the engine keeps a processor busy, to answer sooner
 * @param handsFree the pedals and keys that give commands, as {@link HandsFreeKeys#parse} reads them; null if not given
 */
public record SessionOptions(
        DeviceChoices devices,
        SynthSettings synth,
        @Nullable MidiSink page,
        boolean waitsForKeyboard,
        boolean spins,
        @Nullable String handsFree,
        PieceRequest piece) {

    /** These for a session that has a page to fall back on. */
    public SessionOptions withPage(MidiSink output) {
        return new SessionOptions(devices, synth, output, waitsForKeyboard, spins, handsFree, piece);
    }
}
