package dev.colla.device;

import static dev.colla.device.OpenDevices.assertRefused;
import static dev.colla.device.OpenDevices.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.device.DeviceEvent.Kind;
import dev.colla.device.common.Threads;
import dev.colla.device.take.GrowingTrack;
import dev.colla.score.Take;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import javax.sound.midi.MidiSystem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class RecorderTest {
    @RegisterExtension
    final OpenDevices devices = new OpenDevices();

    private Path file;

    @BeforeEach
    void name(@TempDir Path folder) {
        file = folder.resolve("take.mid");
    }

    @Test
    void messagesAndMarksComeBackExactlyAndInOrder() {
        Random random = new Random(1);
        Take.Builder played = Take.builder();
        try (Recorder recorder = Recorder.create(file, devices)) {
            long nanos = 0;
            for (int i = 0; i < 2000; i++) {
                nanos += random.nextInt(1 << random.nextInt(17)) * Take.TICK_NANOS;
                nanos += i == 1000 ? TimeUnit.HOURS.toNanos(8) : 0;
                if (random.nextInt(10) == 0) {
                    String text = "größer ".repeat(random.nextInt(30)) + i;
                    recorder.mark(nanos, text);
                    played.mark(nanos, text);
                } else {
                    int status = 0x80 + random.nextInt(0x70);
                    recorder.send(nanos, status, i % 128, i % 127);
                    played.add(nanos, status, i % 128, i % 127);
                }
            }
        }
        assertEquals(played.build().marks(), Take.read(file).marks());
        assertArrayEquals(played.build().toBytes(), Take.read(file).toBytes());
        assertEquals(List.of(), devices.events);
    }

    @Test
    void oddInputDoesNotDamageTheFile() {
        Recorder recorder = Recorder.create(file, devices);
        recorder.send(-5, 0x90, 60, 80);
        recorder.send(1_030_000, 0x90, 62, 80);
        recorder.send(0, 0x90, 64, 80);
        recorder.send(0, 0xF8, 0, 0);
        recorder.send(0, 0x90, 200, 0);
        recorder.close();
        recorder.send(0, 0x90, 65, 80);
        recorder.close();
        Take take = Take.read(file);
        assertEquals(3, take.size());
        assertEquals(List.of(0L, 1_050_000L, 1_050_000L), List.of(take.nanos(0), take.nanos(1), take.nanos(2)));
    }

    @Test
    void anEarlierTakeIsOverwrittenOnlyWhenAsked() throws IOException {
        Files.writeString(file, "an earlier take, which is longer than an empty one would be");
        assertRefused(() -> Recorder.create(file, devices), "exists");
        assertSays(Files.readString(file), "earlier");
        Recorder.overwrite(file, devices).close();
        assertEquals(0, Take.read(file).size());
        assertRefused(() -> Recorder.overwrite(file.getParent(), devices), "not an ordinary file");
        assertRefused(() -> Recorder.create(file.resolveSibling("absent/take.mid"), devices), "no such file or folder");
    }

    @Test
    void theFileOpensAfterEverySingleWrite() throws Exception {
        Disk disk = new Disk(1000);
        GrowingTrack track = new GrowingTrack(disk);
        for (int notes = 0; notes < 3; notes++) {
            disk.states.clear();
            track.append(OpenDevices.hex("10 90 3C 50"));
            assertEquals(3, disk.states.size());
            for (byte[] state : disk.states) {
                assertTrue(Take.read("take", state).size() >= notes);
                var theirs = MidiSystem.getSequence(new ByteArrayInputStream(state));
                assertTrue(theirs.getTracks()[0].size() >= 2 * notes + 2);
            }
        }
    }

    @Test
    void aFullDiskEndsTheRecordingAndKeepsWhatWasWritten() throws IOException {
        Disk disk = new Disk(100);
        try (Recorder recorder = new Recorder(file, disk, devices)) {
            recorder.send(0, 0x90, 60, 80);
            OpenDevices.await(() -> Take.read("take", disk.contents()).size() == 1, () -> "the first note");
            recorder.mark(0, "x".repeat(100));
            assertSays(devices.await(Kind.RECORDING_FAILED), "No space left", "take.mid");
            assertFalse(recorder.isRecording());
            recorder.send(0, 0x90, 62, 80);
        }
        assertEquals(1, Take.read("take", disk.contents()).size());
        assertEquals(List.of(), devices.events);
    }

    @Test
    void aKilledProcessLeavesItsTake() throws Exception {
        Process player = new ProcessBuilder(OpenDevices.java(EndlessPlayer.class, file.toString())).start();
        try {
            OpenDevices.await(() -> file.toFile().length() > 2000, () -> "the take growing by itself");
        } finally {
            player.destroyForcibly().waitFor();
        }
        Take take = Take.read(file);
        assertTrue(take.size() > 0);
        for (int i = 0; i < take.size(); i++) {
            assertEquals(i * 1_000_000L, take.nanos(i));
        }
    }

    /** Records a note every millisecond for a minute, and never closes the recorder. */
    static final class EndlessPlayer {
        public static void main(String[] args) {
            Recorder recorder = Recorder.create(Path.of(args[0]), System.err::println);
            for (int i = 0; i < 60_000; i++) {
                recorder.send(i * 1_000_000L, 0x90, i % 128, 80);
                Threads.pause(1);
            }
        }
    }

    /** A small disk that keeps what it held after each write. */
    private static final class Disk implements SeekableByteChannel {
        final List<byte[]> states = new ArrayList<>();
        private final byte[] bytes;
        private int position;
        private int size;

        Disk(int capacity) {
            bytes = new byte[capacity];
        }

        synchronized byte[] contents() {
            return Arrays.copyOf(bytes, size);
        }

        @Override
        public synchronized int write(ByteBuffer from) throws IOException {
            int count = Math.min(from.remaining(), bytes.length - position);
            if (count == 0) {
                throw new IOException("No space left on device");
            }
            from.get(bytes, position, count);
            position += count;
            size = Math.max(size, position);
            states.add(contents());
            return count;
        }

        @Override
        public synchronized Disk position(long next) {
            position = (int) next;
            return this;
        }

        @Override
        public synchronized long position() {
            return position;
        }

        @Override
        public synchronized Disk truncate(long next) {
            size = (int) next;
            return this;
        }

        @Override
        public synchronized long size() {
            return size;
        }

        @Override
        public int read(ByteBuffer into) {
            throw new UnsupportedOperationException();
        }

        @Override
        public boolean isOpen() {
            return true;
        }

        @Override
        public void close() {}
    }
}
