package dev.colla.device;

import dev.colla.device.common.Threads;
import dev.colla.midi.Messages;
import dev.colla.score.CollaException;
import java.util.concurrent.TimeUnit;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** The built-in synth, sounding on the default audio device. */
final class SynthLink implements Link {
    private static final long STALLED_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final int DEFAULT_VOLUME = 100;
    private static final int WARM_UP_MILLIS = 100;

    private final Gervill synth;
    private final SourceDataLine line;
    private long frames;
    private long movedNanos;

    SynthLink(SynthSettings settings) {
        if (!hasAudio()) {
            throw noAudio(new LineUnavailableException());
        }
        try {
            line = AudioSystem.getSourceDataLine(Gervill.CD_FORMAT);
        } catch (LineUnavailableException | IllegalArgumentException absent) {
            throw noAudio(absent);
        }
        synth = new Gervill(SoundBanks.load(settings.soundBank()));
        try {
            synth.open(line, settings.bufferMillis());
            synth.preload(settings.programs(), settings.drums());
            warmUp(settings.bufferMillis());
        } catch (RuntimeException failure) {
            close();
            throw failure;
        }
        movedNanos = System.nanoTime();
    }

    static boolean hasAudio() {
        return AudioSystem.isLineSupported(new DataLine.Info(SourceDataLine.class, Gervill.CD_FORMAT));
    }

    @Override
    public void send(long nanos, int status, int data1, int data2) {
        synth.send(PortLink.NOW, status, data1, data2);
    }

    /** An audio device that is unplugged throws nothing: it just stops taking sound. */
    @Override
    public boolean isAlive() {
        long position = line.getLongFramePosition();
        if (position != frames) {
            frames = position;
            movedNanos = System.nanoTime();
        }
        return System.nanoTime() - movedNanos < STALLED_NANOS;
    }

    @Override
    public void close() {
        Threads.closeQuietly(synth);
        Threads.closeQuietly(line);
    }

    /** The first note loads classes for some 15 ms, so play a chord with the volume at zero. */
    private void warmUp(int bufferMillis) {
        send(0, Messages.CONTROL, Messages.VOLUME, 0);
        for (int key = 48; key < 84; key += 5) {
            send(0, Messages.NOTE_ON, key, 1);
        }
        Threads.pause(WARM_UP_MILLIS + bufferMillis);
        for (int key = 48; key < 84; key += 5) {
            send(0, Messages.NOTE_OFF, key, 0);
        }
        send(0, Messages.CONTROL, Messages.ALL_SOUND_OFF, 0);
        Threads.pause(2L * bufferMillis);
        send(0, Messages.CONTROL, Messages.VOLUME, DEFAULT_VOLUME);
    }

    private static CollaException noAudio(Exception cause) {
        return new CollaException(
                "there is no audio device for the built-in synth; connect one, or choose a MIDI port with --out",
                cause);
    }
}
