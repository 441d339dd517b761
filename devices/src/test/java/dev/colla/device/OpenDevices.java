package dev.colla.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.colla.device.common.Threads;
import dev.colla.score.CollaException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.function.Executable;

/** Opens devices for a test, collects their events, and unplugs and closes everything afterwards. */
final class OpenDevices implements Consumer<DeviceEvent>, AfterEachCallback {
    final HeardMessages heard = new HeardMessages();
    final List<DeviceEvent> events = new CopyOnWriteArrayList<>();
    private final List<AutoCloseable> opened = new ArrayList<>();

    MidiInput input(String choice) {
        return listen(MidiInput.open(choice, this));
    }

    MidiInput listen(MidiInput input) {
        opened.add(input);
        input.start(heard);
        return input;
    }

    MidiOutput output(String choice, MidiInput keyboard) {
        MidiOutput output = MidiOutput.open(choice, keyboard, SynthSettings.defaults(), this);
        opened.add(output);
        return output;
    }

    @Override
    public void accept(DeviceEvent event) {
        events.add(event);
    }

    /** Takes the first event of this kind, waiting for it if need be, and gives its message. */
    String await(DeviceEvent.Kind kind) {
        await(() -> events.stream().anyMatch(event -> event.kind() == kind), () -> kind + " among " + events);
        DeviceEvent found =
                events.stream().filter(each -> each.kind() == kind).findFirst().orElseThrow();
        events.remove(found);
        return found.message();
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        SimulatedPorts.PLUGGED.forEach(SimulatedPort::unplug);
        for (AutoCloseable device : opened) {
            device.close();
        }
    }

    /** The time limit only ends a test that would hang; it asserts nothing about speed. */
    static void await(BooleanSupplier condition, Supplier<String> what) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() - deadline < 0, () -> "never saw " + what.get());
            Threads.pause(2);
        }
    }

    static void assertSays(String message, String... parts) {
        for (String part : parts) {
            assertTrue(message.contains(part), () -> "'" + part + "' is not in: " + message);
        }
    }

    static void assertRefused(Executable attempt, String... parts) {
        assertSays(assertThrows(CollaException.class, attempt).getMessage(), parts);
    }

    static byte[] hex(String bytes) {
        return HexFormat.ofDelimiter(" ").parseHex(bytes);
    }

    static Path pipe(Path path) throws IOException, InterruptedException {
        assumeTrue(File.separatorChar == '/', "needs Unix named pipes");
        assertEquals(0, new ProcessBuilder("mkfifo", path.toString()).start().waitFor());
        return path;
    }

    /** The command that runs a test class's main method in a process of its own. */
    static List<String> java(Class<?> main, String argument) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return List.of(
                java, "-XX:-UsePerfData", "-cp", System.getProperty("java.class.path"), main.getName(), argument);
    }

    static long allocatedBytes() {
        return ((com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean())
                .getCurrentThreadAllocatedBytes();
    }
}
