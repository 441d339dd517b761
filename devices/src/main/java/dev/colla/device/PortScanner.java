package dev.colla.device;

import dev.colla.device.alsa.AlsaProvider;
import dev.colla.device.alsa.AlsaSequencer;
import dev.colla.device.common.Threads;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Sequencer;
import javax.sound.midi.Synthesizer;
import javax.sound.midi.spi.MidiDeviceProvider;
import uk.co.xfactorylibrarians.coremidi4j.CoreMidiDeviceProvider;

/**
 * Lists the ports, each once, and knows when to look again: when Linux's sequencer announces a change, or elsewhere four
 * times a second. Scans run one at a time, as the providers require.
 */
final class PortScanner {
    private static final boolean MAC = System.getProperty("os.name", "").startsWith("Mac");
    private static final long FRESH_NANOS = TimeUnit.MILLISECONDS.toNanos(Threads.WATCH_MILLIS) * 9 / 10;

    /** Where changes are announced, it is left to look now and then at a busy port and at other providers. */
    private static final long UNHURRIED_MILLIS = 2000;

    /** MidiSystem searches the class path for providers on every call, which is too dear to do while idle. */
    private static final List<MidiDeviceProvider> POLLED = polledProviders();

    private static final Set<Thread> WAITING = ConcurrentHashMap.newKeySet();

    private static List<Object> listed = List.of();
    private static Map<MidiDevice.Info, MidiDevice> devices = Map.of();
    private static List<Ports.Found> latest = List.of();
    private static long scannedNanos = System.nanoTime() - FRESH_NANOS;
    private static volatile long scannedChanges = -1;

    static {
        AlsaSequencer.get().ifPresent(sequencer -> sequencer.watch(() -> WAITING.forEach(LockSupport::unpark)));
    }

    private PortScanner() {}

    /** Has a thread unparked at each announcement, until it is forgotten. */
    static void wakeOnChange(Thread thread) {
        WAITING.add(thread);
    }

    static void forget(Thread thread) {
        WAITING.remove(thread);
    }

    /** How long such a thread may sleep between looks. */
    static long pauseMillis() {
        return AlsaSequencer.get().isPresent() ? UNHURRIED_MILLIS : Threads.WATCH_MILLIS;
    }

    /** The ports as of a moment ago, so that the watchers of an input and an output share their scans. */
    static synchronized List<Ports.Found> recent() {
        if (changes() == scannedChanges && System.nanoTime() - scannedNanos < FRESH_NANOS) {
            return latest;
        }
        scannedNanos = System.nanoTime();
        return changes() == scannedChanges && listing().equals(listed) ? latest : scan();
    }

    static synchronized List<Ports.Found> scan() {
        scannedChanges = changes();
        listed = listing();
        Map<MidiDevice.Info, MidiDevice> present = new HashMap<>();
        List<Ports.Found> found = new ArrayList<>();
        // CoreMIDI4J's list leaves out the JDK's twins of its own ports, which do not notice plugging in.
        for (MidiDevice.Info info : MAC ? CoreMidiDeviceProvider.getMidiDeviceInfo() : MidiSystem.getMidiDeviceInfo()) {
            MidiDevice device = devices.get(info);
            try {
                device = device == null ? MidiSystem.getMidiDevice(info) : device;
            } catch (MidiUnavailableException | IllegalArgumentException unplugged) {
                continue; // It went between the listing and now.
            }
            present.put(info, device);
            if (!(device instanceof Synthesizer || device instanceof Sequencer)) {
                String name = String.valueOf(info.getName()).replaceFirst("^CoreMIDI4J - ", "");
                String description = info.getDescription() == null ? "" : info.getDescription();
                found.add(new Ports.Found(new Port(name.strip(), description.strip()), device));
            }
        }
        devices = present;
        latest = withoutTwins(found);
        scannedNanos = System.nanoTime();
        return latest;
    }

    /**
     * On Linux a card's port may be listed by the sequencer, as a raw port, and as the raw default. The first of these
     * is kept, and answers to the raw one's description too.
     */
    private static List<Ports.Found> withoutTwins(List<Ports.Found> all) {
        List<Ports.Found> kept = new ArrayList<>();
        for (Ports.Found each : all) {
            Port port = each.port();
            Optional<Ports.Found> twin = all.stream()
                    .filter(other -> isOfSequencer(other) != isOfSequencer(each)
                            && other.name().equals(each.name()))
                    .findFirst();
            boolean alias = port.isAlias()
                    && all.stream()
                            .anyMatch(other -> !other.port().isAlias()
                                    && other.port().lastingName().equals(port.lastingName()));
            if (twin.isEmpty() && !alias) {
                kept.add(each);
            } else if (twin.isPresent() && isOfSequencer(each)) {
                String both = Stream.of(twin.get().port(), port)
                        .flatMap(one -> Stream.of(one.description().split(", ")))
                        .distinct()
                        .collect(Collectors.joining(", "));
                kept.add(new Ports.Found(new Port(port.name(), both), each.device()));
            }
        }
        return List.copyOf(kept);
    }

    static boolean isOfSequencer(Ports.Found found) {
        return AlsaProvider.VENDOR.equals(found.device().getDeviceInfo().getVendor());
    }

    private static long changes() {
        return AlsaSequencer.get().map(AlsaSequencer::changes).orElse(0L);
    }

    /** Something that differs whenever the ports do. A raw port comes and goes a moment apart from its announcement. */
    private static List<Object> listing() {
        List<Object> signs = new ArrayList<>();
        AlsaSequencer.get().ifPresent(sequencer -> signs.add(new File("/dev/snd").lastModified()));
        POLLED.forEach(provider -> Collections.addAll(signs, (Object[]) provider.getDeviceInfo()));
        return signs;
    }

    private static List<MidiDeviceProvider> polledProviders() {
        List<MidiDeviceProvider> providers = new ArrayList<>();
        ServiceLoader.load(MidiDeviceProvider.class).stream().forEach(provider -> {
            boolean javas = provider.type().getModule().equals(MidiSystem.class.getModule());
            try {
                if (provider.type() != AlsaProvider.class
                        && !(javas && AlsaSequencer.get().isPresent())) {
                    providers.add(provider.get());
                }
            } catch (ServiceConfigurationError broken) {
                // MidiSystem passes over a provider that cannot start, too.
            }
        });
        return providers;
    }
}
