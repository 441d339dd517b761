package dev.colla.device;

import static dev.colla.device.OpenDevices.assertRefused;
import static dev.colla.device.OpenDevices.assertSays;
import static dev.colla.device.OpenDevices.hex;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.device.DeviceEvent.Kind;
import dev.colla.device.common.Threads;
import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StreamTest {
    @RegisterExtension
    final OpenDevices devices = new OpenDevices();

    @TempDir
    Path folder;

    private Path pipe;

    @BeforeEach
    void makePipe() throws Exception {
        pipe = OpenDevices.pipe(folder.resolve("pipe"));
    }

    @Test
    void aPipesWriterMayComeLateGoAndComeBack() throws IOException {
        devices.input(pipe.toString());
        devices.await(Kind.INPUT_WAITING);
        write("90 F8 3C 2D 40");
        devices.await(Kind.INPUT_CONNECTED);
        devices.await(Kind.INPUT_LOST);
        write("30 91 43 2D 43 00");
        devices.await(Kind.INPUT_CONNECTED);
        devices.await(Kind.INPUT_LOST);
        assertEquals(List.of("90 3C 2D", "80 3C 40", "91 43 2D", "91 43 00"), devices.heard.all());
        assertEquals(List.of(), devices.events);
    }

    @Test
    void aPathThatAppearsLateOrIsMadeAgainIsTakenUp() throws Exception {
        Files.delete(pipe);
        assertRefused(() -> devices.input(pipe.toString()), "does not exist");
        devices.listen(MidiInput.openOrWait(pipe.toString(), devices));
        assertSays(devices.await(Kind.INPUT_WAITING), "to appear");
        OpenDevices.pipe(pipe);
        write("C0 01");
        devices.heard.await("C0 01 00");
        Files.delete(pipe);
        OpenDevices.pipe(pipe);
        write("C0 02");
        devices.heard.await("C0 02 00");
    }

    @Test
    void aDeviceThatEndsSaysSo() {
        devices.input("/dev/null");
        assertSays(devices.await(Kind.INPUT_ENDED), "/dev/null");
    }

    @Test
    void aFloodIsReadInFullWithNoAllocation() throws IOException {
        AtomicLong count = new AtomicLong();
        long[] allocated = new long[2];
        try (MidiInput input = MidiInput.open(pipe.toString(), devices);
                OutputStream keys = new FileOutputStream(pipe.toFile())) {
            input.start((nanos, status, data1, data2) -> {
                long seen = count.get() + 1;
                if (seen % 100_000 == 0) {
                    allocated[(int) (seen / 100_000) - 1] = OpenDevices.allocatedBytes();
                }
                count.set(seen);
            });
            byte[] note = hex("90 3C 2D 3C 00");
            for (int i = 0; i < 100_000; i++) {
                keys.write(note);
            }
            OpenDevices.await(() -> count.get() == 200_000, () -> "every message, only " + count);
        }
        assertTrue(allocated[1] - allocated[0] < 4000, allocated[1] - allocated[0] + " bytes for 100,000 messages");
    }

    @Test
    void aPipesReaderMayComeLateAndGetsTheSettings() throws IOException {
        MidiOutput output = devices.output(pipe.toString(), null);
        output.send(0, 0xC0, 40, 0);
        output.send(0, 0x90, 60, 80);
        assertSays(devices.await(Kind.OUTPUT_LOST), "nothing is reading");
        try (DataInputStream sound = new DataInputStream(new FileInputStream(pipe.toFile()))) {
            devices.await(Kind.OUTPUT_RESTORED);
            output.send(0, 0x90, 64, 80);
            output.close();
            byte[] heard = new byte[8];
            sound.readFully(heard);
            assertArrayEquals(hex("C0 28 90 40 50 80 40 40"), heard);
            assertEquals(-1, sound.read());
        }
        assertEquals(2, output.lostMessages());
    }

    @Test
    void aReaderThatStopsReadingHangsNothing() throws IOException {
        MidiOutput output = devices.output(pipe.toString(), null);
        try (FileInputStream idle = new FileInputStream(pipe.toFile())) {
            while (devices.events.stream().noneMatch(event -> event.kind() == Kind.OUTPUT_LOST)) {
                for (int i = 0; i < 1000; i++) {
                    output.send(0, 0x90, 60, i % 2 * 80);
                }
                Threads.pause(2);
            }
            output.close();
            assertTrue(idle.available() > 0 && output.lostMessages() > 0);
        }
    }

    @Test
    void anOrdinaryFileIsNeitherPlayedNorOverwritten() throws IOException {
        Path take = Files.writeString(folder.resolve("take.mid"), "MThd");
        assertRefused(() -> devices.input(take.toString()), "colla replay");
        assertRefused(() -> devices.output(take.toString(), null), "left alone");
        assertEquals("MThd", Files.readString(take));

        Path absent = folder.resolve("absent");
        assertRefused(() -> devices.output(absent.toString(), null), "does not exist");
        assertFalse(Files.exists(absent));
        assertRefused(() -> devices.output(folder.toString(), null), "cannot carry MIDI");
    }

    @Test
    void anEmptyFileCatchesTheBytes() throws IOException {
        Path capture = Files.createFile(folder.resolve("capture"));
        try (MidiOutput output = devices.output(capture.toString(), null)) {
            output.send(0, 0x90, 60, 80);
        }
        assertArrayEquals(hex("90 3C 50 80 3C 40"), Files.readAllBytes(capture));
    }

    private void write(String bytes) throws IOException {
        try (OutputStream keys = new FileOutputStream(pipe.toFile())) {
            keys.write(hex(bytes));
        }
    }
}
