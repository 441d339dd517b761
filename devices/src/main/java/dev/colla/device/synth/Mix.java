package dev.colla.device.synth;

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
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** Takes played together, a synth each, summed in floating point so that nothing clips before the level is set. */
public final class Mix {
    private static final int BLOCK_FRAMES = 44 * Gervill.BLOCK_FRAMES;

    /** Time for the last notes and their reverberation to die away. */
    private static final long TAIL_NANOS = 2_000_000_000L;

    private final FileChannel spool;
    private final ByteBuffer bytes =
            ByteBuffer.allocate(BLOCK_FRAMES * Gervill.FLOATS.getFrameSize()).order(ByteOrder.LITTLE_ENDIAN);
    private final FloatBuffer samples = bytes.asFloatBuffer();
    private long frames;
    private float peak;

    /** Plays the takes into {@code spool}. */
    public Mix(FileChannel spool, List<Take> takes, Sounds bank, long nanos) throws IOException {
        this.spool = spool;
        List<Player> players = new ArrayList<>();
        try {
            takes.forEach(take -> players.add(new Player(take, new Gervill(bank))));
            float[] sum = new float[samples.capacity()];
            float[] block = new float[sum.length];
            long end = (nanos + TAIL_NANOS) / 1000 * Gervill.FRAMES_PER_SECOND / 1_000_000;
            while (frames < end) {
                Arrays.fill(sum, 0);
                for (Player player : players) {
                    player.sendUntil((frames + 2 * BLOCK_FRAMES) * 1_000_000_000 / Gervill.FRAMES_PER_SECOND);
                    player.synth.render(block);
                    for (int i = 0; i < sum.length; i++) {
                        sum[i] += block[i];
                    }
                }
                keep(sum);
            }
            frames = end;
        } finally {
            players.forEach(player -> player.synth.close());
        }
    }

    /** The mix at its final level. */
    public AudioInputStream sixteenBits() throws IOException {
        float gain = Math.min(Gervill.GAIN, Limiter.CEILING / peak);
        for (long position = 0; position < spool.size(); position += bytes.capacity()) {
            Channels.newInputStream(spool.position(position)).readNBytes(bytes.array(), 0, bytes.capacity());
            for (int i = 0; i < samples.capacity(); i++) {
                samples.put(i, samples.get(i) * gain);
            }
            spool.position(position);
            writeBlock();
        }
        InputStream scaled = Channels.newInputStream(spool.position(0));
        return AudioSystem.getAudioInputStream(Gervill.CD_FORMAT, new AudioInputStream(scaled, Gervill.FLOATS, frames));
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
        private final MidiSink sink;
        private final HeldKeys sounding = HeldKeys.ofSynth();
        private int next;

        Player(Take take, Gervill synth) {
            this.take = take;
            this.synth = synth;
            this.sink = new Seating(synth);
        }

        /** Messages go a block ahead of the rendering, since the synth reads ahead. */
        void sendUntil(long nanos) {
            for (; next < take.size() && take.nanos(next) < nanos; next++) {
                sounding.take(take.status(next), take.data1(next), take.data2(next));
                sink.send(take.nanos(next), take.status(next), take.data1(next), take.data2(next));
                if (next == take.size() - 1) {
                    // A take that was cut off must not hold its last chord to the end of the file.
                    sounding.releaseAll(take.lengthNanos() + TAIL_NANOS / 4, sink::send);
                }
            }
        }
    }
}
