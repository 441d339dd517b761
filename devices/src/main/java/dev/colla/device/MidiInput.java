package dev.colla.device;

import dev.colla.engine.MidiSink;
import dev.colla.score.CollaException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A keyboard: one or more MIDI ports, or a raw byte stream. It reconnects by itself after being unplugged.
 *
 * <p>Notes, controllers, programs and bends on all channels are delivered as they came, so a release may be a note-on
 * of velocity 0. Clock, active sensing, SysEx and aftertouch are dropped. When a keyboard goes, the keys and pedals
 * that it held are released.
 */
public final class MidiInput implements AutoCloseable {
    private final KeyboardMerger merger = new KeyboardMerger();
    private final AtomicBoolean fresh = new AtomicBoolean(true);
    private final KeySource source;

    private MidiInput(@Nullable String choice, boolean patient, Consumer<DeviceEvent> listener) {
        source = find(choice == null || choice.isBlank() ? null : choice, patient, merger, new Notifier(listener));
    }

    /**
     * Opens an input. A pipe need not have a writer yet.
     *
     * @param choice part of a port's name, the path of a device file or named pipe, or null for every port that is not
     *     {@linkplain Port#isVirtual() virtual}, including those plugged in later
     * @throws CollaException if there is no such input, or it is busy
     */
    public static MidiInput open(@Nullable String choice, Consumer<DeviceEvent> listener) {
        return new MidiInput(choice, false, listener);
    }

    /**
     * As {@link #open}, but an input that is absent or busy is no error: this returns at once, having told the
     * listener, and the keyboard is taken up when it appears after {@link #start}.
     */
    public static MidiInput openOrWait(@Nullable String choice, Consumer<DeviceEvent> listener) {
        return new MidiInput(choice, true, listener);
    }

    /**
     * Begins to deliver messages, stamped with {@link System#nanoTime()} on arrival. The sink is called on device
     * threads, one call at a time, and must not block.
     *
     * @throws IllegalStateException if this input was started or closed before
     */
    public void start(MidiSink sink) {
        if (!fresh.getAndSet(false)) {
            throw new IllegalStateException("the input was started or closed before");
        }
        // Only now, since loading the sink's classes would have thrown the compiled code away.
        KeyboardMerger.warmUp();
        merger.deliverTo(sink);
        source.start();
    }

    /** The names of the ports, or the path, for people. */
    public String name() {
        return source.name();
    }

    /** Whether a keyboard is there now, as far as is known. */
    public boolean isConnected() {
        return source.isConnected();
    }

    /** Ends delivery and frees the device. Any thread may call this, more than once. */
    @Override
    public void close() {
        fresh.set(false);
        merger.deliverTo(null);
        source.close();
    }

    KeySource source() {
        return source;
    }

    private static KeySource find(@Nullable String choice, boolean patient, KeyboardMerger merger, Notifier notifier) {
        if (choice == null) {
            return new PortSource(null, Ports.inputs(), patient, merger, notifier);
        }
        Optional<Path> path = StreamFile.stream(choice);
        if (path.isEmpty()) {
            Ports ports = Ports.inputs();
            path = StreamFile.meant(choice);
            if (path.isEmpty() || ports.named(choice).isPresent()) {
                return new PortSource(choice, ports, patient, merger, notifier);
            }
        }
        return new StreamSource(path.get(), patient, merger, notifier);
    }
}
