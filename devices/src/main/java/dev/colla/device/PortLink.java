package dev.colla.device;

import dev.colla.device.common.JavaMessages;
import dev.colla.device.common.SoundDevice;
import dev.colla.device.common.Threads;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.Receiver;

/** Sends to a javax.sound.midi port. */
final class PortLink implements Link {
    /** The timestamp that means "at once". */
    private static final long NOW = -1;

    private final Ports.Found found;
    private final Receiver receiver;
    private volatile boolean failed;

    PortLink(Ports.Found found) {
        this.found = found;
        this.receiver = found.open(MidiDevice::getReceiver);
    }

    @Override
    public void send(long nanos, int status, int data1, int data2) {
        if (receiver instanceof SoundDevice direct) {
            direct.send(nanos, status, data1, data2); // It is closed when its port goes, so a refusal is passing.
            return;
        }
        try {
            receiver.send(JavaMessages.of(status, data1, data2), NOW);
            failed = false;
        } catch (RuntimeException failure) {
            failed = true;
            throw failure;
        }
    }

    @Override
    public boolean neverBlocks() {
        return receiver instanceof SoundDevice direct && direct.neverBlocks();
    }

    @Override
    public boolean isAlive() {
        return !failed && found.device().isOpen() && Ports.recentOutputs().has(found.port());
    }

    @Override
    public void close() {
        Threads.closeQuietly(receiver);
        found.close();
    }
}
