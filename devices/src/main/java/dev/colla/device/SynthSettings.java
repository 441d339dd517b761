package dev.colla.device;

import dev.colla.score.CollaException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How the built-in synth is set up. Immutable: begin with {@link #defaults()}. */
public final class SynthSettings {
    /** The audio buffer that the synth begins with. It tries a shorter one in silences, and a longer one if the sound breaks up. */
    public static final int DEFAULT_BUFFER_MILLIS = 20;

    private static final int LEAST_BUFFER_MILLIS = 5;
    private static final int MOST_BUFFER_MILLIS = 500;

    private final @Nullable Path soundBank;

    /** 0 where none has been given. */
    private final int bufferMillis;

    private final Set<Integer> programs;
    private final boolean drums;

    private SynthSettings(@Nullable Path soundBank, int bufferMillis, Set<Integer> programs, boolean drums) {
        this.soundBank = soundBank;
        this.bufferMillis = bufferMillis;
        this.programs = programs;
        this.drums = drums;
    }

    /** The default sounds, the default buffer, and only the piano loaded in advance. */
    public static SynthSettings defaults() {
        return new SynthSettings(null, 0, Set.of(), false);
    }

    /** With this .sf2, .sf3 or .dls file, or with null {@linkplain Devices#defaultSounds() the default}. */
    public SynthSettings withSoundBank(@Nullable Path file) {
        return new SynthSettings(file, bufferMillis, programs, drums);
    }

    /**
     * With an audio buffer that is never shorter than this. A longer one cures crackling and is heard later.
     *
     * @throws CollaException unless it is 5 to 500 ms
     */
    public SynthSettings withBufferMillis(int millis) {
        if (millis < LEAST_BUFFER_MILLIS || millis > MOST_BUFFER_MILLIS) {
            throw new CollaException("a synth buffer of " + millis + " ms is out of range; give " + LEAST_BUFFER_MILLIS
                    + " to " + MOST_BUFFER_MILLIS);
        }
        return new SynthSettings(soundBank, millis, programs, drums);
    }

    /**
     * With these General MIDI programs (0 to 127), and perhaps the drums, loaded in advance. Any other is loaded when
     * it is first asked for, and its channel keeps its former sound meanwhile.
     */
    public SynthSettings withInstruments(Collection<Integer> programs, boolean drums) {
        return new SynthSettings(soundBank, bufferMillis, Set.copyOf(programs), drums);
    }

    /** The bank that was asked for, or null for the default. */
    public @Nullable Path soundBank() {
        return soundBank;
    }

    int bufferMillis() {
        return bufferMillis;
    }

    Set<Integer> programs() {
        return programs;
    }

    boolean drums() {
        return drums;
    }
}
