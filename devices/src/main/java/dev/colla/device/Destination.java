package dev.colla.device;

import dev.colla.device.common.SoundDevice;
import dev.colla.engine.MidiSink;
import dev.colla.problem.Problem;
import dev.colla.problem.Remedy;
import dev.colla.score.CollaException;
import java.nio.file.Path;
import java.util.Optional;

/** What a {@link MidiOutput} plays to, and how to connect to it, at first and after it was lost. */
interface Destination {
    String name();

    /** Makes a new connection, or throws {@link CollaException}. */
    Link connect();

    default boolean isSameInstrumentAs(KeySource source) {
        return false;
    }

    /** What the user's words name. */
    static Destination named(String choice, SynthSettings settings, Notifier notifier) {
        if (choice.equalsIgnoreCase(MidiOutput.SYNTH)) {
            return new ToSynth(settings, notifier);
        }
        return StreamFile.stream(choice).<Destination>map(ToStream::new).orElseGet(() -> {
            Ports ports = Ports.outputs();
            return ports.named(choice)
                    .<Destination>map(found -> new ToPort(found.port()))
                    .or(() -> StreamFile.meant(choice).map(ToStream::new))
                    .orElseThrow(() -> ports.noneCalled(choice));
        });
    }

    /** The way back to the keyboard that {@code source} listens to. */
    static Optional<Destination> keyboardOf(KeySource source) {
        return source.deviceFile()
                .<Destination>map(ToStream::new)
                .or(() -> Ports.recentOutputs().ports().stream()
                        // The other end of a virtual cable is our own input.
                        .filter(port -> !port.isVirtual())
                        .<Destination>map(ToPort::new)
                        .filter(port -> port.isSameInstrumentAs(source))
                        .findFirst());
    }

    /** Whichever keyboard an input is waiting for. */
    record ToKeyboard(KeySource keyboard) implements Destination {
        @Override
        public String name() {
            return keyboard.ports().isEmpty() ? "the keyboard" : keyboard.name();
        }

        @Override
        public Link connect() {
            return keyboardOf(keyboard)
                    .orElseThrow(() -> new CollaException(
                            new Problem("the keyboard has no port to play to", Remedy.CHOOSE_OUTPUT)))
                    .connect();
        }

        @Override
        public boolean isSameInstrumentAs(KeySource source) {
            return source.equals(keyboard);
        }
    }

    /** The built-in synth. */
    record ToSynth(SynthSettings settings, Notifier notifier) implements Destination {
        @Override
        public String name() {
            return "the built-in synth";
        }

        @Override
        public Link connect() {
            return new SynthLink(settings, notifier);
        }
    }

    /** The caller's own code, which is always there. */
    final class ToSink implements Destination, Link {
        private final String name;
        private final MidiSink device;

        ToSink(String name, MidiSink device) {
            this.name = name;
            this.device = device;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public Link connect() {
            return this;
        }

        @Override
        public void send(long nanos, int status, int data1, int data2) {
            device.send(nanos, status, data1, data2);
        }

        @Override
        public boolean neverBlocks() {
            return device instanceof SoundDevice known && known.neverBlocks();
        }

        @Override
        public boolean schedules() {
            return device instanceof SoundDevice known && known.schedules();
        }

        @Override
        public long delayNanos() {
            return device instanceof SoundDevice known ? known.delayNanos() : 0;
        }

        @Override
        public int attackMillis(int program) {
            return device instanceof SoundDevice known ? known.attackMillis(program) : 0;
        }

        @Override
        public boolean isAlive() {
            return true;
        }

        @Override
        public void close() {}
    }

    /** A device file or a pipe. */
    record ToStream(Path path) implements Destination {
        @Override
        public String name() {
            return path.toString();
        }

        @Override
        public Link connect() {
            return new StreamLink(StreamFile.forWriting(path));
        }

        @Override
        public boolean isSameInstrumentAs(KeySource source) {
            Path own = path.toAbsolutePath().normalize();
            return source.deviceFile()
                    .filter(file -> file.toAbsolutePath().normalize().equals(own))
                    .isPresent();
        }
    }

    /** A port, which may come back under another card number. */
    final class ToPort implements Destination {
        private volatile Port port;

        ToPort(Port port) {
            this.port = port;
        }

        @Override
        public String name() {
            return port.name();
        }

        @Override
        public Link connect() {
            Ports ports = Ports.recentOutputs();
            Ports.Found found = ports.again(port).orElseThrow(() -> ports.noneCalled(name()));
            port = found.port();
            return new PortLink(found);
        }

        @Override
        public boolean isSameInstrumentAs(KeySource source) {
            return !port.isCable()
                    && source.ports().stream()
                            .anyMatch(input -> input.instrument().equals(port.instrument()));
        }
    }
}
