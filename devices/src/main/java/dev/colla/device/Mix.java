package dev.colla.device;

import dev.colla.engine.MidiSink;
import dev.colla.midi.HeldKeys;
import dev.colla.score.Take;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.sound.midi.Soundbank;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** Takes played together, a synth each, summed in floating point so that nothing clips before the level is set. */
final class Mix {
    private static final float RATE = Gervill.FRAMES_PER_SECOND;
    private static final AudioFormat FLOATS =
            new AudioFormat(AudioFormat.Encoding.PCM_FLOAT, RATE, 32, 2, 2 * Float.BYTES, RATE, false);
    private static final long BLOCK_NANOS = 100_000_000;
    private static final int BLOCK_FRAMES = (int) RATE / 10;

    /** Time for the last notes and their reverberation to die away. */
    private static final long TAIL_NANOS = 2_000_000_000L;

    /** One decibel below full scale. */
    private static final float CEILING = 0.89f;

    /** The synth leaves a lot of headroom, so quiet music is turned up, but only so far that it stays quiet. */
    private static final float MOST_GAIN = 2;

    private final FileChannel spool;
    private final ByteBuffer bytes =
            ByteBuffer.allocate(BLOCK_FRAMES * FLOATS.getFrameSize()).order(ByteOrder.LITTLE_ENDIAN);
    private final FloatBuffer samples = bytes.asFloatBuffer();
    private long frames;
    private float peak;

    /** Plays the takes into {@code spool}. */
    Mix(FileChannel spool, List<Take> takes, Optional<Soundbank> bank, long nanos) throws IOException {
        this.spool = spool;
        List<Player> players = new ArrayList<>();
        try {
            takes.forEach(take -> players.add(new Player(take, new Gervill(bank))));
            float[] sum = new float[samples.capacity()];
            for (long start = 0; start < nanos + TAIL_NANOS; start += BLOCK_NANOS) {
                Arrays.fill(sum, 0);
                for (Player player : players) {
                    player.playUntil(start + BLOCK_NANOS, bytes.array());
                    for (int i = 0; i < sum.length; i++) {
                        sum[i] += samples.get(i);
                    }
                }
                keep(sum);
            }
        } finally {
            players.forEach(player -> player.synth.close());
        }
    }

    /** The mix at its final level. */
    AudioInputStream sixteenBits() throws IOException {
        float gain = Math.min(MOST_GAIN, CEILING / peak);
        for (long position = 0; position < spool.size(); position += bytes.capacity()) {
            Channels.newInputStream(spool.position(position)).readNBytes(bytes.array(), 0, bytes.capacity());
            for (int i = 0; i < samples.capacity(); i++) {
                samples.put(i, samples.get(i) * gain);
            }
            spool.position(position);
            writeBlock();
        }
        InputStream scaled = Channels.newInputStream(spool.position(0));
        return AudioSystem.getAudioInputStream(Gervill.CD_FORMAT, new AudioInputStream(scaled, FLOATS, frames));
    }

    private void keep(float[] block) throws IOException {
        for (float sample : block) {
            peak = Math.max(peak, Math.abs(sample));
        }
        samples.put(0, block);
        writeBlock();
        frames += BLOCK_FRAMES;
    }

    private void writeBlock() throws IOException {
        for (bytes.clear(); bytes.hasRemaining(); ) {
            spool.write(bytes);
        }
    }

    private static final class Player {
        final Gervill synth;
        private final Take take;
        private final AudioInputStream sound;
        private final MidiSink sink;
        private final HeldKeys sounding = HeldKeys.ofSynth();
        private int next;

        Player(Take take, Gervill synth) {
            this.take = take;
            this.synth = synth;
            this.sound = synth.openStream(FLOATS);
            this.sink = (nanos, status, data1, data2) -> synth.send(nanos / 1000, status, data1, data2);
        }

        /** Renders the block that ends at {@code nanos}. Messages go a block ahead, since the synth reads ahead. */
        void playUntil(long nanos, byte[] block) throws IOException {
            for (; next < take.size() && take.nanos(next) < nanos + BLOCK_NANOS; next++) {
                sounding.take(take.status(next), take.data1(next), take.data2(next));
                sink.send(take.nanos(next), take.status(next), take.data1(next), take.data2(next));
                if (next == take.size() - 1) {
                    // A take that was cut off must not hold its last chord to the end of the file.
                    sounding.releaseAll(take.lengthNanos() + TAIL_NANOS / 4, sink::send);
                }
            }
            sound.readNBytes(block, 0, block.length);
        }
    }
}
