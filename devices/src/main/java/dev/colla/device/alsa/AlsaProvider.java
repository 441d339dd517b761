package dev.colla.device.alsa;

import java.util.stream.Stream;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.spi.MidiDeviceProvider;

/** Offers the sequencer's ports to {@link MidiSystem}, which makes a new provider for each call. */
public final class AlsaProvider extends MidiDeviceProvider {
    /** What the devices of this provider give as their vendor. */
    public static final String VENDOR = "ALSA sequencer";

    /** For the service loader. */
    public AlsaProvider() {}

    @Override
    public MidiDevice.Info[] getDeviceInfo() {
        return devices().map(MidiDevice::getDeviceInfo).toArray(MidiDevice.Info[]::new);
    }

    @Override
    public MidiDevice getDevice(MidiDevice.Info info) {
        return devices()
                .filter(device -> device.getDeviceInfo().equals(info))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(info + " is not a port of the sequencer"));
    }

    private static Stream<AlsaDevice> devices() {
        return AlsaSequencer.get().stream().flatMap(sequencer -> sequencer.devices().stream());
    }
}
