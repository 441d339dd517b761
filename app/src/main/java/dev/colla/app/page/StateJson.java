package dev.colla.app.page;

import dev.colla.analysis.review.SoloNames;
import dev.colla.app.piece.ControlKinds;
import dev.colla.app.piece.PartChoice;
import dev.colla.app.piece.PieceState;
import dev.colla.app.practice.HandsFreeKeys;
import dev.colla.app.rig.DeviceState;
import dev.colla.app.session.SessionState;
import dev.colla.app.settings.DeviceChoices;
import dev.colla.engine.Control;
import dev.colla.engine.Settings;
import dev.colla.score.Part;
import dev.colla.score.Solo;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How things stand, as the tabs are told after each change: the page's {@code State}. */
record StateJson(
        @Nullable OpenScore piece,
        String opening,
        DeviceView devices,
        KeyboardView keyboard,
        boolean recording,
        boolean recordingPartner,
        String take,
        String playback,
        String recognition,
        String launch) {

    record OpenScore(
            String id,
            String entry,
            String solo,
            List<String> controls,
            List<String> learn,
            String partner,
            String soloWords,
            String soloSource,
            SettingsView settings) {}

    /** The volumes and mutes are by the part's index. The delay is left out where the output sets its own. */
    record SettingsView(
            String mode,
            @Nullable LoopView loop,
            int start,
            double tempo,
            double strength,
            double balance,
            String transpose,
            boolean concert,
            boolean cleanPasses,
            boolean metronome,
            int countIn,
            boolean cuePedal,
            int cueKey,
            @Nullable Double outputDelay,
            List<Double> volumes,
            List<Boolean> mutes,
            String style,
            Map<String, Double> bandVolumes) {}

    record LoopView(int first, int last, double speedUp) {}

    record DeviceView(
            DeviceChoices chosen,
            List<String> inputs,
            List<String> outputs,
            String keyboard,
            String sound,
            boolean pageSounds,
            boolean hasAudio) {}

    /** The hands-free triggers are by their command's word. */
    record KeyboardView(int lowest, int highest, Map<String, String> handsFree) {}

    static StateJson of(SessionState state, ScoreCatalog catalog, String launch) {
        DeviceState devices = state.devices();
        Map<String, String> triggers = new TreeMap<>();
        state.handsFree()
                .commands()
                .forEach((trigger, command) -> triggers.put(command.word(), HandsFreeKeys.name(trigger)));
        PieceState piece = state.piece();
        return new StateJson(
                piece == null ? null : of(piece, soloOf(state, piece), catalog),
                state.opening(),
                new DeviceView(
                        devices.chosen(),
                        devices.inputs(),
                        devices.outputs(),
                        devices.connected() ? devices.keyboard() : "",
                        devices.sound(),
                        devices.pageSounds(),
                        devices.hasAudio()),
                new KeyboardView(state.keyboard().lowest(), state.keyboard().highest(), triggers),
                state.recording(),
                state.activity() == SessionState.Activity.RECORDING_PARTNER,
                state.take(),
                switch (state.activity()) {
                    case PLAYING, RECORDING_PARTNER -> "";
                    case HEARING_TAKE -> state.heardTake();
                    case LISTENING, SIMULATION, SOUND_TEST -> word(state.activity());
                },
                word(state.recognition()),
                launch);
    }

    /** Whoever records a partner plays all that is not the pupil's. */
    private static Solo soloOf(SessionState state, PieceState piece) {
        return state.activity() == SessionState.Activity.RECORDING_PARTNER
                ? PartChoice.complement(piece.file().score(), piece.solo()).orElse(piece.solo())
                : piece.solo();
    }

    private static OpenScore of(PieceState piece, Solo solo, ScoreCatalog catalog) {
        return new OpenScore(
                piece.file().id(),
                catalog.idOf(piece.file()),
                solo.spec(),
                piece.settings().controls().stream().map(Control::toString).toList(),
                piece.learned(),
                piece.partner(),
                SoloNames.of(piece.file().score(), solo),
                word(piece.soloSource()),
                of(piece.settings(), piece.file().score().parts()));
    }

    private static SettingsView of(Settings settings, List<Part> parts) {
        return new SettingsView(
                word(settings.mode()),
                settings.loop()
                        .map(loop -> new LoopView(loop.firstMeasure(), loop.lastMeasure(), loop.speedUp()))
                        .orElse(null),
                settings.startMeasure(),
                settings.tempo(),
                settings.strength(),
                settings.balance(),
                settings.findsKey() ? "auto" : Integer.toString(settings.transposition()),
                settings.concert(),
                settings.cleanPasses(),
                settings.metronome(),
                settings.countInBars(),
                settings.cuePedal(),
                settings.cueKey(),
                ControlKinds.hasOutputDelay(settings) ? settings.outputDelayMillis() : null,
                parts.stream().map(part -> settings.volume(part.number())).toList(),
                parts.stream().map(part -> settings.muted(part.number())).toList(),
                settings.style(),
                Control.bandInstruments().stream().collect(Collectors.toMap(name -> name, settings::bandVolume)));
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
