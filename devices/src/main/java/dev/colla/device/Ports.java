package dev.colla.device;

import dev.colla.device.common.Failures;
import dev.colla.device.common.Threads;
import dev.colla.score.CollaException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Sequencer;
import javax.sound.midi.Synthesizer;
import javax.sound.midi.spi.MidiDeviceProvider;
import uk.co.xfactorylibrarians.coremidi4j.CoreMidiDeviceProvider;

/** The input or the output ports that one scan found. Scans run one at a time, as the providers require. */
record Ports(String direction, List<Ports.Found> all) {
    private static final boolean MAC = System.getProperty("os.name", "").startsWith("Mac");
    private static final long FRESH_NANOS = TimeUnit.MILLISECONDS.toNanos(Threads.WATCH_MILLIS) * 9 / 10;
    private static final int MOST_NAMED = 8;

    /** MidiSystem searches the class path for providers on every call, which is too dear to do while idle. */
    private static final List<MidiDeviceProvider> PROVIDERS = providers();

    private static List<MidiDevice.Info> listed = List.of();
    private static Map<MidiDevice.Info, MidiDevice> devices = Map.of();
    private static List<Found> latest = List.of();
    private static long scannedNanos = System.nanoTime() - FRESH_NANOS;

    /** A port with its device. */
    record Found(Port port, MidiDevice device) {
        String name() {
            return port.name();
        }

        /** Opens the device and takes its transmitter or receiver. */
        <T> T open(End<T> end) {
            try {
                device.open();
                return end.of(device);
            } catch (MidiUnavailableException | RuntimeException failure) {
                Threads.closeQuietly(device);
                throw new CollaException(
                        "cannot open MIDI port '" + name() + "' (" + Failures.cause(failure)
                                + "); close the other program that is using it, or choose another port",
                        failure);
            }
        }
    }

    /** One end of an open device. */
    interface End<T> {
        T of(MidiDevice device) throws MidiUnavailableException;
    }

    static Ports inputs() {
        return select("input", scan(), MidiDevice::getMaxTransmitters);
    }

    static Ports outputs() {
        return select("output", scan(), MidiDevice::getMaxReceivers);
    }

    /** The inputs as of a moment ago, so that the watchers of an input and an output share their scans. */
    static Ports recentInputs() {
        return select("input", recent(), MidiDevice::getMaxTransmitters);
    }

    static Ports recentOutputs() {
        return select("output", recent(), MidiDevice::getMaxReceivers);
    }

    List<Port> ports() {
        return all.stream().map(Found::port).toList();
    }

    boolean has(Port port) {
        return ports().contains(port);
    }

    /** The port with this name, or else with this in its name or description; an instrument's first port wins. */
    Optional<Found> named(String part) {
        List<Found> matches = all.stream()
                .filter(found -> found.name().equalsIgnoreCase(part))
                .toList();
        if (matches.isEmpty()) {
            matches = containing(part, Port::name);
        }
        if (matches.isEmpty()) {
            matches = containing(part, Port::description);
        }
        if (matches.stream().map(found -> found.port().instrument()).distinct().count() > 1) {
            throw new CollaException("'" + part + "' fits several MIDI " + direction + "s (" + names(matches)
                    + "); give more of the name");
        }
        return matches.stream().findFirst();
    }

    /** The port that was {@code earlier} before it was unplugged. */
    Optional<Found> again(Port earlier) {
        return all.stream()
                .filter(found -> found.port().equals(earlier))
                .findFirst()
                .or(() -> all.stream()
                        .filter(found -> found.port().lastingName().equals(earlier.lastingName()))
                        .findFirst());
    }

    /** What was found, for a message. */
    String summary() {
        return all.isEmpty() ? "found no MIDI " + direction + "s" : "found " + names(all);
    }

    CollaException noneCalled(String part) {
        return new CollaException("no MIDI " + direction + " or stream is called '" + part + "' (" + summary()
                + "); check the cable and see 'colla devices'");
    }

    private List<Found> containing(String part, Function<Port, String> text) {
        String wanted = part.toLowerCase(Locale.ROOT);
        return all.stream()
                .filter(found ->
                        text.apply(found.port()).toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
    }

    private static String names(List<Found> ports) {
        String more = ports.size() > MOST_NAMED ? " and " + (ports.size() - MOST_NAMED) + " more" : "";
        return ports.stream()
                        .limit(MOST_NAMED)
                        .map(found -> "'" + found.name() + "'")
                        .collect(Collectors.joining(", "))
                + more;
    }

    private static Ports select(String direction, List<Found> found, Function<MidiDevice, Integer> ends) {
        return new Ports(
                direction,
                found.stream().filter(each -> ends.apply(each.device()) != 0).toList());
    }

    private static synchronized List<Found> recent() {
        if (System.nanoTime() - scannedNanos < FRESH_NANOS) {
            return latest;
        }
        scannedNanos = System.nanoTime();
        return listing().equals(listed) ? latest : scan();
    }

    private static List<MidiDeviceProvider> providers() {
        List<MidiDeviceProvider> providers = new ArrayList<>();
        ServiceLoader.load(MidiDeviceProvider.class).stream().forEach(provider -> {
            try {
                providers.add(provider.get());
            } catch (ServiceConfigurationError broken) {
                // MidiSystem passes over a provider that cannot start, too.
            }
        });
        return providers;
    }

    private static List<MidiDevice.Info> listing() {
        List<MidiDevice.Info> infos = new ArrayList<>();
        PROVIDERS.forEach(provider -> Collections.addAll(infos, provider.getDeviceInfo()));
        return infos;
    }

    private static synchronized List<Found> scan() {
        listed = listing();
        Map<MidiDevice.Info, MidiDevice> present = new HashMap<>();
        List<Found> found = new ArrayList<>();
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
                found.add(new Found(new Port(name.strip(), description.strip()), device));
            }
        }
        devices = present;
        latest = List.copyOf(found);
        scannedNanos = System.nanoTime();
        return latest;
    }
}
