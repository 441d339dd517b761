package dev.colla.device;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.colla.device.common.Failures;
import dev.colla.device.synth.Mix;
import dev.colla.device.synth.SoundBanks;
import dev.colla.device.synth.Sounds;
import dev.colla.midi.Messages;
import dev.colla.score.CollaException;
import dev.colla.score.Take;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioSystem;

/** Renders takes to a sound file with the built-in synth. It needs no audio device. */
public final class Wav {
    /** Keeps the file under the 2 GB that many programs can read. */
    private static final int MOST_HOURS = 3;

    private Wav() {}

    /**
     * Writes takes, mixed, as 16-bit stereo at 44.1 kHz, replacing any file of that name. Each take has its own sixteen
     * channels. The whole is turned down as far as is needed to keep it from clipping.
     *
     * @throws CollaException if the sound bank cannot be read, the file cannot be written, or a take is over three hours
     */
    public static void render(List<Take> takes, Path file, SynthSettings settings) {
        render(takes, file, settings, event -> {});
    }

    /** As {@link #render(List, Path, SynthSettings)}, and tells of sounds that are decoded for the first time. */
    public static void render(List<Take> takes, Path file, SynthSettings settings, Consumer<DeviceEvent> listener) {
        long nanos = takes.stream().mapToLong(Take::lengthNanos).max().orElse(0);
        if (nanos > TimeUnit.HOURS.toNanos(MOST_HOURS)) {
            throw new CollaException("cannot write " + file + ": the music is over " + MOST_HOURS
                    + " hours long; save it as MIDI instead");
        }
        // The loudest moment is known only at the end, so the mix waits in a temporary file.
        try (FileChannel spool =
                FileChannel.open(Files.createTempFile("colla", ".mix"), READ, WRITE, DELETE_ON_CLOSE)) {
            Mix mix = new Mix(spool, takes, sounds(takes, settings, new Notifier(listener)), nanos);
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
                AudioSystem.write(mix.sixteenBits(), AudioFileFormat.Type.WAVE, out);
            }
        } catch (IOException failure) {
            throw new CollaException(
                    "cannot write " + file + " (" + Failures.cause(failure) + "); choose another file", failure);
        }
    }

    private static Sounds sounds(List<Take> takes, SynthSettings settings, Notifier notifier) {
        Set<Integer> programs = new TreeSet<>(Set.of(0));
        boolean drums = false;
        for (Take take : takes) {
            for (int i = 0; i < take.size(); i++) {
                if (Messages.channel(take.status(i)) == Messages.DRUM_CHANNEL) {
                    drums |= take.isNoteOn(i);
                } else if (Messages.command(take.status(i)) == Messages.PROGRAM) {
                    programs.add(take.data1(i));
                }
            }
        }
        return SoundBanks.load(settings.soundBank(), programs, drums, notifier::notice);
    }
}
