package dev.colla.device;

import dev.colla.device.common.JavaMessages;
import dev.colla.device.common.Threads;
import java.util.List;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Transmitter;

/** A port that can be busy, block or fail. As on Linux, it stays open and throws nothing when it is unplugged. */
final class SimulatedPort implements MidiDevice {
    final HeardMessages heard = new HeardMessages();
    volatile boolean busy;
    volatile boolean failing;
    volatile boolean blocking;

    private final Info info;
    private final boolean input;
    private volatile boolean open;
    private volatile Receiver listener;

    private SimulatedPort(String name, boolean input) {
        this.info = new Info(name, "Colla", "Simulated " + name.replaceAll(" \\[.*", "") + " USB", "1") {};
        this.input = input;
    }

    /** Makes an input that is not plugged in yet. */
    static SimulatedPort input(String name) {
        return new SimulatedPort(name, true);
    }

    static SimulatedPort output(String name) {
        return new SimulatedPort(name, false);
    }

    SimulatedPort plug() {
        SimulatedPorts.PLUGGED.add(this);
        return this;
    }

    void unplug() {
        SimulatedPorts.PLUGGED.remove(this);
        blocking = false;
    }

    void play(int status, int data1, int data2) {
        play(JavaMessages.of(status, data1, data2));
    }

    void play(MidiMessage message) {
        listener.send(message, -1);
    }

    @Override
    public Info getDeviceInfo() {
        return info;
    }

    @Override
    public void open() throws MidiUnavailableException {
        if (busy) {
            throw new MidiUnavailableException("Device or resource busy");
        }
        open = true;
    }

    @Override
    public void close() {
        open = false;
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public long getMicrosecondPosition() {
        return -1;
    }

    @Override
    public int getMaxReceivers() {
        return input ? 0 : -1;
    }

    @Override
    public int getMaxTransmitters() {
        return input ? -1 : 0;
    }

    @Override
    public Receiver getReceiver() {
        return new Receiver() {
            @Override
            public void send(MidiMessage message, long micros) {
                while (blocking) {
                    Threads.pause(1);
                }
                if (failing || !open) {
                    throw new IllegalStateException("driver error");
                }
                if (SimulatedPorts.PLUGGED.contains(SimulatedPort.this)) {
                    byte[] bytes = message.getMessage();
                    heard.send(0, message.getStatus(), bytes[1], bytes.length > 2 ? bytes[2] : 0);
                }
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public Transmitter getTransmitter() {
        return new Transmitter() {
            @Override
            public void setReceiver(Receiver receiver) {
                listener = receiver;
            }

            @Override
            public Receiver getReceiver() {
                return listener;
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public List<Receiver> getReceivers() {
        return List.of();
    }

    @Override
    public List<Transmitter> getTransmitters() {
        return List.of();
    }
}
