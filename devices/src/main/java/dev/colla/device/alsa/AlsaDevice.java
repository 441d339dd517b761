package dev.colla.device.alsa;

import com.jcraft.jorbis.Info;
import java.util.List;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Transmitter;

/** One direction of a sequencer port. Opening it makes a port of our own, and connects the two. */
abstract sealed class AlsaDevice implements MidiDevice permits AlsaInput, AlsaOutput {
    static final int CLOSED = -1;

    final AlsaSequencer sequencer;
    final SequencerPort far;

    private final Info info;
    private volatile int ownPort = CLOSED;
    private volatile boolean lost;

    private static final class PortInfo extends Info {
        PortInfo(SequencerPort port) {
            super(port.name(), AlsaProvider.VENDOR, port.description(), "1");
        }
    }

    AlsaDevice(AlsaSequencer sequencer, SequencerPort far) {
        this.sequencer = sequencer;
        this.far = far;
        info = new PortInfo(far);
    }

    /** Makes our end. Others may connect only to the ends that are offered to them. */
    abstract int createPort() throws MidiUnavailableException;

    abstract void connect(int port) throws MidiUnavailableException;

    /** Removes our end. */
    abstract void disconnect(int port);

    @Override
    public synchronized void open() throws MidiUnavailableException {
        if (isOpen()) {
            return;
        }
        close();
        lost = false;
        ownPort = createPort();
        try {
            connect(ownPort);
        } catch (MidiUnavailableException refused) {
            close();
            throw refused;
        }
    }

    @Override
    public synchronized void close() {
        int port = ownPort;
        ownPort = CLOSED;
        if (port != CLOSED) {
            disconnect(port);
        }
    }

    /** False too once the far port has gone. */
    @Override
    public boolean isOpen() {
        return ownPort != CLOSED && !lost;
    }

    void lose() {
        lost = true;
    }

    int ownPort() {
        return ownPort;
    }

    @Override
    public Info getDeviceInfo() {
        return info;
    }

    @Override
    public long getMicrosecondPosition() {
        return -1;
    }

    @Override
    public int getMaxReceivers() {
        return 0;
    }

    @Override
    public int getMaxTransmitters() {
        return 0;
    }

    @Override
    public Receiver getReceiver() throws MidiUnavailableException {
        throw new MidiUnavailableException("it is an input");
    }

    @Override
    public Transmitter getTransmitter() throws MidiUnavailableException {
        throw new MidiUnavailableException("it is an output");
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
