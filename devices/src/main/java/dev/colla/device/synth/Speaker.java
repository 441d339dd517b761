package dev.colla.device.synth;

import dev.colla.device.common.Failures;
import dev.colla.device.common.Threads;
import dev.colla.problem.Problem;
import dev.colla.problem.Remedy;
import dev.colla.score.CollaException;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** An open audio device that takes {@link Gervill#CD_FORMAT}. Sizes are in bytes. */
public interface Speaker extends AutoCloseable {
    /** How much its buffer holds. */
    int size();

    /** How much it will take without waiting. */
    int room();

    void write(byte[] sound);

    @Override
    void close();

    static boolean isPresent() {
        return AudioSystem.isLineSupported(new DataLine.Info(SourceDataLine.class, Gervill.CD_FORMAT));
    }

    /**
     * Opens the default audio device.
     *
     * @throws CollaException if it is absent or busy
     */
    static Speaker open(int bufferMillis) {
        SourceDataLine line;
        try {
            line = AudioSystem.getSourceDataLine(Gervill.CD_FORMAT);
            line.open(
                    Gervill.CD_FORMAT,
                    bufferMillis * Gervill.FRAMES_PER_SECOND / 1000 * Gervill.CD_FORMAT.getFrameSize());
        } catch (LineUnavailableException | IllegalArgumentException failure) {
            throw new CollaException(
                    new Problem(
                            "the built-in synth cannot use the audio device (" + Failures.cause(failure) + ")",
                            Remedy.FREE_AUDIO),
                    failure);
        }
        line.start();
        return new Speaker() {
            @Override
            public int size() {
                return line.getBufferSize();
            }

            @Override
            public int room() {
                return line.available();
            }

            @Override
            public void write(byte[] sound) {
                line.write(sound, 0, sound.length);
            }

            @Override
            public void close() {
                Threads.closeQuietly(line);
            }
        };
    }
}
