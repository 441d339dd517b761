package dev.colla.device;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.colla.device.common.Failures;
import dev.colla.device.common.Threads;
import dev.colla.device.take.GrowingTrack;
import dev.colla.device.take.TrackEvents;
import dev.colla.engine.MidiSink;
import dev.colla.score.CollaException;
import dev.colla.score.Take;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Saves a take as it is played. The file is a valid MIDI file at all times and is brought up to date four times a
 * second by the recorder's own thread, so a killed process loses only the last moment.
 *
 * <p>Times count from 0 and are rounded to {@link Take#TICK_NANOS}; one that goes back is moved up to the one before.
 * Any thread may call, and none waits for the disk, but the calls take a lock: keep them off the engine's thread. They
 * never throw. A failure ends the recording, keeps what was written and is told to the listener.
 */
public final class Recorder implements MidiSink, AutoCloseable {
    private static final long FLUSH_MILLIS = 250;
    private static final int MOST_PENDING_BYTES = 16 << 20;

    private final Path path;
    private final GrowingTrack track;
    private final Notifier notifier;
    private final Thread writer = Threads.daemon("recorder", this::run);
    private final Object lock = new Object();
    private final TrackEvents pending = new TrackEvents();
    private volatile boolean recording = true;
    private volatile boolean overrun;

    Recorder(Path path, SeekableByteChannel file, Consumer<DeviceEvent> listener) throws IOException {
        this.path = path;
        this.notifier = new Notifier(listener);
        try {
            this.track = new GrowingTrack(file);
        } catch (IOException failure) {
            Threads.closeQuietly(file);
            throw failure;
        }
        writer.start();
    }

    /**
     * Begins a recording in a new file.
     *
     * @throws CollaException if the file exists or cannot be made
     */
    public static Recorder create(Path path, Consumer<DeviceEvent> listener) {
        try {
            return new Recorder(path, Files.newByteChannel(path, WRITE, CREATE_NEW), listener);
        } catch (FileAlreadyExistsException taken) {
            throw new CollaException(path + " exists and was left alone; record under another name", taken);
        } catch (IOException failure) {
            throw cannotRecord(path, failure);
        }
    }

    /**
     * Begins a recording in place of whatever file has this name.
     *
     * @throws CollaException if the file cannot be written, or is not an ordinary file
     */
    public static Recorder overwrite(Path path, Consumer<DeviceEvent> listener) {
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                throw new IOException("it is not an ordinary file");
            }
            return new Recorder(path, Files.newByteChannel(path, WRITE, CREATE, TRUNCATE_EXISTING), listener);
        } catch (IOException failure) {
            throw cannotRecord(path, failure);
        }
    }

    /** Records a channel message. Anything else is ignored. */
    @Override
    public void send(long nanos, int status, int data1, int data2) {
        synchronized (lock) {
            if (hasRoom()) {
                pending.send(nanos, status, data1, data2);
            }
        }
    }

    /** Records text as a marker, in order with the messages. */
    public void mark(long nanos, String text) {
        synchronized (lock) {
            if (hasRoom()) {
                pending.mark(nanos, text);
            }
        }
    }

    /** The file. */
    public Path path() {
        return path;
    }

    /** False once the recording has been closed or has failed. */
    public boolean isRecording() {
        return recording;
    }

    /** Writes the rest and closes the file, waiting at most a second for the disk. May be called more than once. */
    @Override
    public void close() {
        recording = false;
        if (!Threads.finish(writer) && !writer.equals(Thread.currentThread())) {
            fail("the disk does not answer");
        }
    }

    private boolean hasRoom() {
        if (recording && pending.size() > MOST_PENDING_BYTES) {
            overrun = true;
            recording = false;
        }
        return recording;
    }

    private void run() {
        try (track) {
            for (boolean last = false; !last; ) {
                if (recording) {
                    Threads.pause(FLUSH_MILLIS);
                }
                byte[] events;
                synchronized (lock) {
                    last = !recording;
                    events = pending.toByteArray();
                    pending.reset();
                }
                if (events.length > 0) {
                    track.append(events);
                }
            }
            if (overrun) {
                fail("the disk cannot keep up");
            }
        } catch (IOException failure) {
            recording = false;
            fail(Failures.cause(failure));
        }
    }

    private void fail(String cause) {
        notifier.tell(
                DeviceEvent.Kind.RECORDING_FAILED,
                "recording stopped (" + cause + "); what was played before is kept in " + path);
    }

    private static CollaException cannotRecord(Path path, IOException failure) {
        return new CollaException(
                "cannot record to " + path + " (" + Failures.cause(failure) + "); choose another file", failure);
    }
}
