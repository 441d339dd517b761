package dev.colla.device;

import dev.colla.device.common.Failures;
import dev.colla.device.common.Threads;
import dev.colla.problem.Problem;
import dev.colla.problem.Remedy;
import dev.colla.score.CollaException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiUnavailableException;

/** The input or the output ports that one scan found. */
record Ports(String direction, List<Ports.Found> all) {
    private static final int MOST_NAMED = 8;

    /** How many users each open device has. Java closes a device for all of them at once, and two overlap in a change. */
    private static final Map<MidiDevice, Integer> USERS = Collections.synchronizedMap(new IdentityHashMap<>());

    /** A port with its device. */
    record Found(Port port, MidiDevice device) {
        String name() {
            return port.name();
        }

        /** Opens the device and takes its transmitter or receiver. */
        <T> T open(End<T> end) {
            USERS.merge(device, 1, Integer::sum);
            try {
                device.open();
                return end.of(device);
            } catch (MidiUnavailableException | RuntimeException failure) {
                close();
                throw new CollaException(
                        "cannot open MIDI port '" + name() + "' (" + Failures.cause(failure)
                                + "); close the other program that is using it, or choose another port",
                        failure);
            }
        }

        /** Undoes one {@link #open}. */
        void close() {
            if (USERS.computeIfPresent(device, (same, users) -> users > 1 ? users - 1 : null) == null) {
                Threads.closeQuietly(device);
            }
        }
    }

    /** One end of an open device. */
    interface End<T> {
        T of(MidiDevice device) throws MidiUnavailableException;
    }

    static Ports inputs() {
        return select("input", PortScanner.scan(), MidiDevice::getMaxTransmitters);
    }

    static Ports outputs() {
        return select("output", PortScanner.scan(), MidiDevice::getMaxReceivers);
    }

    static Ports recentInputs() {
        return select("input", PortScanner.recent(), MidiDevice::getMaxTransmitters);
    }

    static Ports recentOutputs() {
        return select("output", PortScanner.recent(), MidiDevice::getMaxReceivers);
    }

    List<Port> ports() {
        return all.stream().map(Found::port).toList();
    }

    boolean has(Port port) {
        return all.stream().anyMatch(found -> found.name().equals(port.name()));
    }

    /**
     * The port with this name, or else with this in its name or description, or else that had this name under another
     * card number. An instrument's first port wins, and an instrument wins over a program's port of a like name.
     */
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
        if (matches.isEmpty()) {
            return again(new Port(part, ""));
        }
        if (matches.stream().anyMatch(found -> !found.port().isCable())) {
            matches = matches.stream().filter(found -> !isProgramsPort(found)).toList();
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
                .filter(found -> found.name().equals(earlier.name()))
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
        return new CollaException(new Problem(
                "no MIDI " + direction + " or stream is called '" + part + "' (" + summary() + ")",
                Remedy.CHECK_CABLE));
    }

    private static boolean isProgramsPort(Found found) {
        return found.port().isCable() && PortScanner.isOfSequencer(found);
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
}
