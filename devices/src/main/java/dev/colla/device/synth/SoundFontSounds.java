package dev.colla.device.synth;

import dev.colla.device.bank.Preset;
import dev.colla.device.bank.SoundFont;
import dev.colla.score.CollaException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import javax.sound.midi.Instrument;

/** Hands a SoundFont's presets to Java's synth one by one, so that only those in use are decoded and in memory. */
final class SoundFontSounds implements Sounds {
    private final SoundFont font;
    private final Function<IOException, CollaException> refusal;
    private final Map<Integer, Optional<Instrument>> found = new ConcurrentHashMap<>();

    SoundFontSounds(SoundFont font, Function<IOException, CollaException> refusal) {
        this.font = font;
        this.refusal = refusal;
    }

    @Override
    public Optional<Instrument> find(int program, boolean drums) {
        int key = drums ? ~program : program;
        if (!found.containsKey(key)) {
            found.putIfAbsent(key, read(program, drums)); // Read under no lock, so that it holds up no other sound.
        }
        return found.getOrDefault(key, Optional.empty());
    }

    @Override
    public void prepare(Collection<Integer> programs, boolean drums, IntConsumer progress) {
        try {
            List<Preset> presets = new ArrayList<>();
            for (int program : programs) {
                font.preset(program, false).ifPresent(presets::add);
            }
            if (drums) {
                font.preset(0, true).ifPresent(presets::add);
            }
            font.prepare(presets, progress);
        } catch (IOException damaged) {
            throw refusal.apply(damaged);
        }
    }

    private Optional<Instrument> read(int program, boolean drums) {
        try {
            Optional<Preset> preset = font.preset(program, drums);
            if (preset.isEmpty()) {
                return Optional.empty();
            }
            InputStream file = new BufferedInputStream(font.writeForJava(GervillQuirks.adapt(preset.get())));
            return Optional.of(Gervill.readSoundFont(file).getInstruments()[0]);
        } catch (IOException damaged) {
            throw refusal.apply(damaged);
        } catch (OutOfMemoryError huge) {
            throw refusal.apply(new IOException("one of its sounds is too large for memory", huge));
        }
    }
}
