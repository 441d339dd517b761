package dev.colla.device;

import dev.colla.device.DeviceEvent.Kind;
import dev.colla.device.common.Failures;
import dev.colla.device.common.Threads;
import dev.colla.problem.Problem;
import dev.colla.problem.Remedy;
import dev.colla.score.CollaException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Transmitter;
import org.jspecify.annotations.Nullable;

/** Listens to one named port, or to every keyboard. A thread takes up those that come and lets go of those that go. */
final class PortSource implements KeySource {
    private final @Nullable String wanted;
    private final KeyboardMerger merger;
    private final Notifier notifier;
    private final Thread watcher = Threads.daemon("midi-in-watch", this::watch);
    private final List<Connection> connections = new CopyOnWriteArrayList<>();
    private final Set<String> complaints = new HashSet<>();
    private volatile List<Port> lastUsed = List.of();
    private volatile boolean closed;

    PortSource(@Nullable String wanted, Ports ports, boolean patient, KeyboardMerger merger, Notifier notifier) {
        this.wanted = wanted;
        this.merger = merger;
        this.notifier = notifier;
        List<CollaException> refusals = new ArrayList<>();
        for (Ports.Found found : candidates(ports)) {
            try {
                connect(found);
            } catch (CollaException busy) {
                refusals.add(busy);
            }
        }
        if (connections.isEmpty() && !patient) {
            throw refusals.isEmpty() ? absent(ports) : refusals.get(0);
        }
        refusals.forEach(this::complain);
        if (connections.isEmpty()) {
            String what = wanted == null ? "a MIDI keyboard" : "'" + wanted + "'";
            notifier.tell(Kind.INPUT_WAITING, "waiting for " + what + " (" + ports.summary() + ")");
        } else if (connections.size() > 1) {
            notifier.tell(Kind.SEVERAL_INPUTS, "listening to " + name());
        }
    }

    @Override
    public String name() {
        List<Port> ports = lastUsed;
        if (ports.isEmpty()) {
            return wanted == null ? "any keyboard" : wanted;
        }
        return ports.stream().map(Port::name).collect(Collectors.joining(" and "));
    }

    @Override
    public boolean isConnected() {
        return !connections.isEmpty();
    }

    @Override
    public List<Port> ports() {
        return lastUsed;
    }

    @Override
    public Optional<Path> deviceFile() {
        return Optional.empty();
    }

    @Override
    public void start() {
        watcher.start();
    }

    @Override
    public void close() {
        closed = true;
        Thread closer = Threads.daemon("midi-in-close", () -> {
            Threads.finish(watcher);
            connections.forEach(this::disconnect);
        });
        closer.start();
        Threads.finish(closer);
    }

    private CollaException absent(Ports ports) {
        if (wanted != null) {
            return ports.noneCalled(wanted);
        }
        return new CollaException(
                new Problem("no MIDI keyboard is connected (" + ports.summary() + ")", Remedy.CONNECT_KEYBOARD));
    }

    private List<Ports.Found> candidates(Ports ports) {
        if (wanted == null) {
            return ports.all().stream()
                    .filter(found -> !found.port().isVirtual())
                    .toList();
        }
        if (!connections.isEmpty()) {
            return List.of();
        }
        return lastUsed.stream().findFirst().flatMap(ports::again).or(() -> ports.named(wanted)).stream()
                .toList();
    }

    private void watch() {
        PortScanner.wakeOnChange(watcher);
        for (; !closed; Threads.pause(PortScanner.pauseMillis())) {
            try {
                rescan(Ports.recentInputs());
            } catch (RuntimeException failure) {
                complain(failure);
            }
        }
        PortScanner.forget(watcher);
        connections.forEach(this::disconnect);
    }

    private void rescan(Ports ports) {
        for (Connection connection : connections) {
            if (!ports.has(connection.found.port())
                    || !connection.found.device().isOpen()) {
                disconnect(connection);
                notifier.tell(
                        Kind.INPUT_LOST, connection.found.name() + " was disconnected; waiting for it to come back");
            }
        }
        for (Ports.Found found : candidates(ports)) {
            if (connections.stream().noneMatch(each -> each.found.name().equals(found.name()))) {
                try {
                    connect(found);
                    complaints.clear();
                    notifier.tell(Kind.INPUT_CONNECTED, "listening to " + found.name());
                } catch (CollaException busy) {
                    complain(busy);
                }
            }
        }
    }

    private void connect(Ports.Found found) {
        Connection connection = new Connection(found, merger.plug());
        connection.transmitter.setReceiver(connection);
        connections.add(connection);
        lastUsed = connections.stream().map(each -> each.found.port()).toList();
    }

    private void disconnect(Connection connection) {
        if (connections.remove(connection)) {
            connection.close();
            connection.cable.unplug();
            Threads.closeQuietly(connection.transmitter);
            connection.found.close();
        }
    }

    /** Says each thing once, though it is met at every scan. */
    private void complain(RuntimeException failure) {
        String message = Failures.cause(failure);
        if (complaints.add(message)) {
            notifier.tell(Kind.NOTICE, message);
        }
    }

    private static final class Connection implements Receiver {
        final Ports.Found found;
        final KeyboardMerger.Cable cable;
        final Transmitter transmitter;
        private volatile boolean open = true;

        Connection(Ports.Found found, KeyboardMerger.Cable cable) {
            this.found = found;
            this.cable = cable;
            transmitter = found.open(MidiDevice::getTransmitter);
        }

        @Override
        public void send(MidiMessage message, long driverMicros) {
            if (open && message instanceof ShortMessage) {
                cable.receive(message.getMessage(), message.getLength());
            }
        }

        @Override
        public void close() {
            open = false;
        }
    }
}
