package dev.colla.device.synth;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The feed on virtual time, into a device that plays at exactly its rate. */
class AudioFeedTest {
    private static final long MILLI = 1_000_000;

    private final List<Integer> opened = new ArrayList<>();
    private final ByteArrayOutputStream played = new ByteArrayOutputStream();
    private long now;
    private long emptyAt;

    private AudioFeed feed(Consumer<float[]> synth) {
        return new AudioFeed(synth, this::speaker, 20, () -> now);
    }

    private Speaker speaker(int millis) {
        opened.add(millis);
        emptyAt = now;
        return new Speaker() {
            @Override
            public int size() {
                return millis * 44_100 / 1000 * 4;
            }

            @Override
            public int room() {
                return size() - (int) (Math.max(0, emptyAt - now) * 176_400 / 1_000_000_000);
            }

            @Override
            public void write(byte[] sound) {
                emptyAt = Math.max(now, emptyAt) + sound.length * 1_000_000_000L / 176_400;
                played.writeBytes(sound);
            }

            @Override
            public void close() {}
        };
    }

    /** Feeds for some seconds, and is held up for a while after each. */
    private void run(AudioFeed feed, int seconds, int stallMillis) {
        for (int milli = 1; milli <= 1000 * seconds; milli++) {
            while (feed.feed()) {}
            now += MILLI * (milli % 1000 == 0 ? 1 + stallMillis : 1);
        }
    }

    @Test
    void theBufferGrowsUntilItCoversTheComputersStalls() {
        AudioFeed feed = feed(block -> Arrays.fill(block, 0.1f));
        run(feed, 10, 12);
        assertEquals(List.of(20), opened);
        run(feed, 20, 35);
        assertEquals(List.of(20, 25, 31, 38), opened);
        assertEquals(38, feed.bufferNanos() / 1e6, 0.1);
    }

    @Test
    void aBufferThatHasGrownComesDownInASilenceAndNeverInTheMusic() {
        float[] level = {0.1f};
        AudioFeed feed = feed(block -> Arrays.fill(block, level[0]));
        run(feed, 30, 110);
        assertEquals(140, opened.get(opened.size() - 1));
        opened.clear();

        run(feed, 60, 0);
        assertEquals(List.of(), opened);

        level[0] = 0;
        run(feed, 12, 0);
        assertEquals(List.of(80, 50, 35, 27, 23), opened);
        assertEquals(23, feed.bufferNanos() / 1e6, 0.1);
    }

    @Test
    void aShortBufferIsTriedInTheFirstSilenceAndKeptIfTheComputerKeepsUp() {
        run(new AudioFeed(block -> {}, this::speaker, 0, () -> now), 10, 5);

        assertEquals(List.of(20, 13), opened);
    }

    @Test
    void aShortBufferThatFailsItsTrialIsGivenUpBeforeAnyoneHearsIt() {
        AudioFeed feed = new AudioFeed(block -> {}, this::speaker, 0, () -> now);
        for (int step = 0; step < 1000; step++) {
            while (feed.feed()) {}
            now += 17 * MILLI + MILLI / 2;
        }

        assertEquals(List.of(20, 13, 20, 17, 20), opened);
    }

    @Test
    void aRareGapOrOneInSilenceChangesNothing() {
        run(feed(block -> {}), 10, 100);
        AudioFeed feed = feed(block -> Arrays.fill(block, 0.1f));
        for (int i = 0; i < 4; i++) {
            run(feed, 1, 100);
            run(feed, 31, 0);
        }
        assertEquals(List.of(20, 20), opened);
    }

    @Test
    void aTuttiDoesNotClipAndASoloAfterItIsAsLoudAsBefore() throws IOException {
        try (Gervill synth = new Gervill(Audition.bundled())) {
            AudioFeed feed = feed(synth::render);
            int solo = peakOf(feed, () -> synth.send(Gervill.NOW, 0x90, 60, 80), synth);
            int tutti = peakOf(
                    feed,
                    () -> {
                        int[] programs = {0, 48, 56, 57, 60, 47, 61};
                        for (int channel = 0; channel < programs.length; channel++) {
                            synth.send(Gervill.NOW, 0xC0 | channel, programs[channel], 0);
                            for (int key : new int[] {36, 43, 48, 52, 55, 60, 64, 67, 72, 76}) {
                                synth.send(Gervill.NOW, 0x90 | channel, key, 127);
                            }
                        }
                    },
                    synth);
            assertEquals(Limiter.CEILING * Short.MAX_VALUE, tutti, 50);
            assertEquals(solo, peakOf(feed, () -> synth.send(Gervill.NOW, 0x90, 60, 80), synth), solo / 20.0);
        }
    }

    @Test
    void theLimiterTurnsDownAndDoesNotFlatten() {
        int[] frame = {0};
        run(
                feed(block -> {
                    for (int i = 0; i < block.length; i++) {
                        block[i] = (float) (3 * Math.sin(2 * Math.PI * (frame[0]++ >> 1) / 400));
                    }
                }),
                1,
                0);
        var samples = ByteBuffer.wrap(played.toByteArray())
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        for (int i = 2000; i < samples.limit(); i++) {
            assertEquals(Limiter.CEILING * Math.sin(2 * Math.PI * (i >> 1) / 400), samples.get(i) / 32_767.0, 0.05);
        }
    }

    private int peakOf(AudioFeed feed, Runnable notes, Gervill synth) {
        played.reset();
        notes.run();
        run(feed, 1, 0);
        var samples = ByteBuffer.wrap(played.toByteArray())
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        IntStream.range(0, 16).forEach(channel -> synth.send(Gervill.NOW, 0xB0 | channel, 120, 0));
        run(feed, 3, 0);
        return IntStream.range(0, samples.limit())
                .map(i -> Math.abs(samples.get(i)))
                .max()
                .orElseThrow();
    }
}
