package dev.colla.device;

import dev.colla.device.DeviceEvent.Kind;
import dev.colla.device.common.FineTimer;
import dev.colla.device.common.Threads;
import dev.colla.engine.Control;
import dev.colla.engine.MidiSink;
import dev.colla.midi.Messages;
import dev.colla.problem.Problem;
import dev.colla.problem.Remedy;
import dev.colla.score.CollaException;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Something that makes sound: a MIDI port, a raw byte stream or the built-in synth.
 *
 * <p>{@link #send} hands over to a thread of the output's own, unless the device is one that cannot block. So one that
 * blocks, fails or is unplugged never holds up the caller. What it misses is counted, and when it works again its notes are released and its programs and
 * controllers restored.
 */
public final class MidiOutput implements MidiSink, AutoCloseable {
    /** The choice that names the built-in synth. */
    public static final String SYNTH = "synth";

    /** Enough to have the code compiled, and too few to have it optimised for the wrong kind of device. */
    private static final int WARM_UP_MESSAGES = 1000;

    private static final long MOST_DELAY_MILLIS = 500;

    private static final AtomicBoolean WARM = new AtomicBoolean();

    private final Destination destination;
    private final Notifier notifier;
    private final Sender sender;
    private final FineTimer timer;
    private final Thread watcher = Threads.daemon("midi-out-watch", this::watch);
    private final AtomicBoolean closed = new AtomicBoolean();

    /** The programs in use that have no attack, as far as the engine has been told. */
    private final Set<Integer> quick = ConcurrentHashMap.newKeySet();

    private volatile Consumer<Control> delayListener = control -> {};
    private volatile long delayNanos;
    private long longestNanos;
    private volatile boolean down;
    private volatile long lostReported;

    private MidiOutput(Destination destination, Notifier notifier) {
        this.destination = destination;
        this.notifier = notifier;
        // A keyboard that is yet to be switched on begins as one that was unplugged.
        this.down = destination instanceof Destination.ToKeyboard;
        Link first = down ? null : destination.connect();
        this.delayNanos = first == null ? 0 : first.delayNanos();
        longestNanos = delayNanos;
        this.sender = new Sender(first);
        timer = FineTimer.open();
        watcher.start();
    }

    /**
     * Opens an output. A pipe need not have a reader yet.
     *
     * @param choice part of a port's name, the path of a device file or named pipe, {@link #SYNTH}, or null for the
     *     built-in synth where there is audio and otherwise the keyboard's own port
     * @param keyboard the input that is being played, if any
     * @param synth used if the output is the built-in synth
     * @throws CollaException if there is no such output, or it is busy
     */
    public static MidiOutput open(
            @Nullable String choice,
            @Nullable MidiInput keyboard,
            SynthSettings synth,
            Consumer<DeviceEvent> listener) {
        Notifier notifier = new Notifier(listener);
        if (choice != null && !choice.isBlank()) {
            return new MidiOutput(Destination.named(choice, synth, notifier), notifier);
        }
        // Whoever names a sound bank wants the synth, or to be told why not.
        if (synth.soundBank() != null || Devices.hasAudio()) {
            return new MidiOutput(new Destination.ToSynth(synth, notifier), notifier);
        }
        Ports ports = Ports.outputs();
        Destination own = Optional.ofNullable(keyboard)
                .map(MidiInput::source)
                .flatMap(source -> source.isConnected()
                        ? Destination.keyboardOf(source)
                        : Optional.of(new Destination.ToKeyboard(source)))
                .orElseThrow(() -> new CollaException(new Problem(
                        "nothing to play on: there is no audio device, and no keyboard"
                                + " with a MIDI port of its own (" + ports.summary()
                                + ")",
                        Remedy.CONNECT_OUTPUT)));
        MidiOutput output = new MidiOutput(own, notifier);
        notifier.tell(Kind.NOTICE, "there is no audio device, so the sound goes to " + own.name());
        return output;
    }

    /**
     * An output to code of your own, such as another synth, which may then block or throw like any device. It is called
     * on the output's thread, with 0 for the time.
     *
     * @param name for people
     */
    public static MidiOutput to(String name, MidiSink device, Consumer<DeviceEvent> listener) {
        return new MidiOutput(new Destination.ToSink(name, device), new Notifier(listener));
    }

    /**
     * Plays a message now. Any thread may call this; it allocates nothing, takes no lock and never throws. A message
     * that is out of range counts as lost, and one sent after {@link #close} is ignored.
     */
    @Override
    public void send(long nanos, int status, int data1, int data2) {
        sender.send(nanos, status, data1, data2);
    }

    /** Returns at once: it is the output's thread that waits, for a millisecond at most. */
    @Override
    public void holdUntil(long nanoTime) {
        sender.holdUntil(nanoTime);
    }

    @Override
    public void endHold() {
        sender.endHold();
    }

    /** The port's name, the path or "the built-in synth", for people. */
    public String name() {
        return destination.name();
    }

    /** How long after a message the built-in synth's sound is heard, and 0 for a port or a stream. */
    public long delayNanos() {
        return delayNanos;
    }

    /**
     * The controls that tell an engine how late this output is: its delay, and the attack of each of these General MIDI
     * programs that is slow to speak, as measured in the bank in use. A port or a stream has none.
     *
     * @param programs any that were not {@linkplain SynthSettings#withInstruments loaded in advance} are loaded now, in
     *     the background
     */
    public List<Control> timing(Collection<Integer> programs) {
        List<Control> controls = new ArrayList<>();
        if (delayNanos > 0) {
            controls.add(delayControl());
        }
        Link link = sender.link();
        quick.clear();
        for (int program : new TreeSet<>(programs)) {
            if (link != null && link.attackMillis(program) > 0) {
                controls.add(Control.attack(program, link.attackMillis(program)));
            } else {
                quick.add(program);
            }
            if (link != null) {
                link.prepare(program);
            }
        }
        return controls;
    }

    /** Has the built-in synth load those of these General MIDI programs that it lacks, and waits. It plays on meanwhile. */
    public void load(Collection<Integer> programs) {
        Link link = sender.link();
        if (link != null) {
            programs.forEach(link::prepare);
            link.awaitPrepared();
        }
    }

    /**
     * Has the new output delay handed to {@code listener}, in place of any earlier listener, whenever it changes, as
     * when the synth changes its buffer; and any attack that is measured after {@link #timing}. It is called on a device thread.
     */
    public void onDelayChange(Consumer<Control> listener) {
        delayListener = listener;
    }

    private Control delayControl() {
        return Control.outputDelay((double) Math.min(MOST_DELAY_MILLIS, Math.round(delayNanos / 1e6)));
    }

    /** Whether this is the built-in synth. */
    public boolean isBuiltInSynth() {
        return destination instanceof Destination.ToSynth;
    }

    /** Whether this leads to an instrument that {@code input} listens to, going by the ports' names. */
    public boolean isSameInstrumentAs(MidiInput input) {
        return destination.isSameInstrumentAs(input.source());
    }

    /** How many messages have not reached the device. */
    public long lostMessages() {
        return sender.lost();
    }

    /** Runs the sending code until it is compiled, so that the first note is on time. The device gets nothing. */
    public void warmUp() {
        if (WARM.getAndSet(true)) {
            return;
        }
        Path nowhere = Path.of(File.separatorChar == '/' ? "/dev/null" : "NUL");
        try (Link link = new StreamLink(StreamFile.forWriting(nowhere))) {
            Sender twin = new Sender(link);
            for (int i = 0; i < WARM_UP_MESSAGES; i++) {
                twin.send(0, Messages.NOTE_OFF + i % 5 * 0x10, i % 128, i % 127);
                if (i % 4 == 0) {
                    LockSupport.parkNanos(1); // So that the twin's thread sleeps and is woken, as in playing.
                }
            }
            twin.finish();
        } catch (CollaException noNullDevice) {
            // The first notes are then a little slower, and no worse.
        }
    }

    /**
     * Sends what is queued, releases every sounding note and pedal, and frees the device. Any thread may call this, a
     * shutdown hook too, and more than once. A device that does not answer is given up after about two seconds.
     */
    @Override
    public void close() {
        boolean released = sender.finish();
        boolean first = !closed.getAndSet(true);
        Threads.finish(watcher);
        timer.close();
        if (first && !released) {
            notifier.tell(Kind.OUTPUT_LOST, name() + " is blocked, so its last notes could not be released");
        } else if (first && sender.lost() > lostReported) {
            notifier.tell(Kind.MESSAGES_LOST, name() + " missed " + newlyLost());
        }
    }

    private void watch() {
        boolean port = destination instanceof Destination.ToPort || destination instanceof Destination.ToKeyboard;
        if (port) {
            PortScanner.wakeOnChange(watcher);
        }
        for (Threads.pause(Threads.WATCH_MILLIS); !closed.get(); Threads.pause(Threads.WATCH_MILLIS)) {
            report();
            try {
                reconnect();
                followDelay();
            } catch (RuntimeException stillAway) {
                report();
            }
        }
        if (port) {
            PortScanner.forget(watcher);
        }
        Link last = sender.link();
        if (last != null) {
            last.close();
        }
    }

    private void followDelay() {
        Link link = sender.link();
        long before = delayNanos;
        long now = link == null ? before : link.delayNanos();
        if (now != before) {
            delayNanos = now;
            // Going back from a shorter buffer that was only tried is no news.
            if (isBuiltInSynth() && now > longestNanos) {
                longestNanos = now;
                notifier.tell(
                        Kind.NOTICE,
                        "the sound broke up, so the synth has lengthened its buffer, and is now heard after "
                                + Math.round(now / 1e6) + " ms");
            }
            delayListener.accept(delayControl());
        }
        for (int program : List.copyOf(quick)) {
            if (link != null && link.attackMillis(program) > 0 && quick.remove(program)) {
                delayListener.accept(Control.attack(program, link.attackMillis(program)));
            }
        }
    }

    private void reconnect() {
        Link link = sender.link();
        if (link != null && link.isAlive()) {
            if (down) {
                sender.wake();
            }
            return;
        }
        if (link != null) {
            sender.use(null);
            report();
            link.close();
        }
        sender.use(destination.connect());
    }

    private void report() {
        String failure = sender.failure();
        String trouble;
        if (failure != null) {
            trouble = "failed (" + failure + ")";
        } else if (sender.link() == null) {
            trouble = "was disconnected";
        } else {
            trouble = sender.isBlocked() ? "is not taking messages" : null;
        }
        if (trouble != null && !down) {
            down = true;
            notifier.tell(Kind.OUTPUT_LOST, name() + " " + trouble + "; waiting for it to come back");
        } else if (trouble == null && down) {
            down = false;
            String missed = sender.lost() > lostReported ? "; it missed " + newlyLost() : "";
            notifier.tell(Kind.OUTPUT_RESTORED, name() + " is connected" + missed);
        } else if (trouble == null && sender.lost() > lostReported) {
            notifier.tell(Kind.MESSAGES_LOST, name() + " could not keep up, and missed " + newlyLost());
        }
    }

    private String newlyLost() {
        long total = sender.lost();
        long count = total - lostReported;
        lostReported = total;
        return count + (count == 1 ? " message" : " messages");
    }
}
