package dev.colla.device.synth;

import dev.colla.device.common.Failures;
import dev.colla.engine.MidiSink;
import dev.colla.midi.Messages;
import dev.colla.score.CollaException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/**
 * Stands before a synth that is being listened to, and loads on another thread any sound that it lacks, which can take
 * a second. So the other parts go on, and that one keeps its former sound until the new one is there. Any thread.
 */
public final class BackgroundLoader implements MidiSink {
    private final Gervill synth;
    private final Sounds sounds;
    private final Executor loader;
    private final Consumer<String> notices;
    private final Set<Integer> asked = new HashSet<>();
    private final Set<Integer> loaded = new HashSet<>();
    private final int[] wanted = new int[Messages.CHANNELS];
    private final Map<Integer, Integer> attacks = new ConcurrentHashMap<>();

    /** Takes a synth that has these programs. */
    public BackgroundLoader(LoadedSynth first, Set<Integer> programs, Executor loader, Consumer<String> notices) {
        this.synth = first.synth();
        this.sounds = first.sounds();
        this.loader = loader;
        this.notices = notices;
        attacks.putAll(first.attacks());
        asked.addAll(programs);
        loaded.addAll(programs);
    }

    @Override
    public synchronized void send(long nanos, int status, int data1, int data2) {
        if (Messages.command(status) == Messages.PROGRAM && Messages.channel(status) != Messages.DRUM_CHANNEL) {
            wanted[Messages.channel(status)] = data1;
            if (!loaded.contains(data1)) {
                prepare(data1);
                return;
            }
        }
        synth.send(Gervill.NOW, status, data1, data2);
    }

    /** Begins to load a program, unless that has been done. */
    public synchronized void prepare(int program) {
        if (asked.add(program)) {
            loader.execute(() -> load(program));
        }
    }

    /** How long a program takes to speak; 0 until it has been loaded. */
    public int attackMillis(int program) {
        return attacks.getOrDefault(program, 0);
    }

    private void load(int program) {
        try {
            synth.preload(List.of(program), false);
            apply(program);
            try (Gervill unheard = new Gervill(sounds)) {
                attacks.putAll(Attacks.measure(unheard, List.of(program)));
            }
        } catch (CollaException damaged) {
            notices.accept(Failures.cause(damaged));
        }
    }

    private synchronized void apply(int program) {
        loaded.add(program);
        for (int channel = 0; channel < wanted.length; channel++) {
            if (wanted[channel] == program) {
                synth.send(Gervill.NOW, Messages.PROGRAM | channel, program, 0);
            }
        }
    }
}
