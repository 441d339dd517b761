package dev.colla.app.page;

import dev.colla.device.bank.BundledBank;
import dev.colla.device.bank.Preset;
import dev.colla.device.bank.SoundFont;
import dev.colla.device.synth.Attacks;
import dev.colla.device.synth.Gervill;
import dev.colla.device.synth.SoundBanks;
import dev.colla.device.synth.Sounds;
import dev.colla.score.CollaException;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NoContentResponse;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the page's own sound fetches: its synth, and each instrument of the built-in synth's bank, decoded. */
final class SoundRoutes {
    private static final String SYNTH = "sound/spessasynth.js";

    private final PageSession page;
    private final Set<Integer> measured = new HashSet<>();
    private @Nullable SoundFont font;

    SoundRoutes(PageSession page) {
        this.page = page;
    }

    void addTo(RoutesConfig routes) {
        routes.get("/api/sound", request -> Routes.json(request, Json.of(Map.of("missing", whyNoInstruments()))));
        routes.get(
                "/" + SYNTH,
                request -> request.contentType("text/javascript; charset=utf-8")
                        .result(Routes.bytes(SYNTH).orElseThrow(NotFoundResponse::new)));
        routes.get("/sound/{instrument}.sf2", this::instrument);
    }

    /** Empty if the page can play the bank. */
    private String whyNoInstruments() throws IOException {
        if (SoundRoutes.class.getResource(SYNTH) == null) {
            return Routes.read("sound/missing.txt").orElse("Node was not installed");
        }
        return font().isPresent() ? "" : BundledBank.whyAbsent();
    }

    /** An instrument is a General MIDI program, or "drums". */
    private void instrument(Context request) throws IOException {
        String name = request.pathParam("instrument");
        boolean drums = name.equals("drums");
        if (!drums && !(name.matches("\\d{1,3}") && Integer.parseInt(name) < 128)) {
            throw new NotFoundResponse();
        }
        SoundFont bank = font().orElseThrow(NotFoundResponse::new);
        Preset preset = bank.preset(drums ? 0 : Integer.parseInt(name), drums).orElseThrow(NoContentResponse::new);
        prepare(bank, preset);
        request.contentType("application/octet-stream").result(bank.write(preset));
    }

    /** One at a time, so that a tab cannot take every processor from the music. */
    private synchronized void prepare(SoundFont bank, Preset preset) throws IOException {
        bank.prepare(List.of(preset), percent -> {});
        if (!preset.drums() && measured.add(preset.program())) {
            Sounds sounds = Sounds.of(bank, failure -> new CollaException("the sound bank cannot be read", failure));
            try (Gervill synth = new Gervill(sounds)) {
                page.speaker.measured(Attacks.measure(synth, List.of(preset.program())));
            }
        }
    }

    private synchronized Optional<SoundFont> font() {
        if (font == null) {
            font = SoundBanks.soundFont(page.synth.soundBank()).orElse(null);
        }
        return Optional.ofNullable(font);
    }
}
