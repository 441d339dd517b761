package dev.colla.device;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.spi.MidiDeviceProvider;

/** Puts simulated ports into the real MidiSystem, which makes a new provider for each call: hence the static state. */
public final class SimulatedPorts extends MidiDeviceProvider {
    static final List<SimulatedPort> PLUGGED = new CopyOnWriteArrayList<>();

    @Override
    public MidiDevice.Info[] getDeviceInfo() {
        return PLUGGED.stream().map(MidiDevice::getDeviceInfo).toArray(MidiDevice.Info[]::new);
    }

    @Override
    public MidiDevice getDevice(MidiDevice.Info info) {
        return PLUGGED.stream()
                .filter(port -> port.getDeviceInfo().equals(info))
                .findFirst()
                .orElseThrow(IllegalArgumentException::new);
    }
}
