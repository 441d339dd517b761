/** MIDI ports and byte streams, the built-in synth, WAV rendering and the recorder. */
@SuppressWarnings("module") // The modules that are named below are compiled after this one.
module dev.colla.devices {
    requires transitive dev.colla.engine;
    requires com.lmax.disruptor;
    requires com.sun.jna;
    requires jorbis;
    requires java.desktop;
    requires java.logging;
    requires uk.co.xfactorylibrarians.coremidi4j;

    exports dev.colla.device;
    exports dev.colla.device.bank to
            dev.colla.app,
            dev.colla.bench;
    exports dev.colla.device.common to
            dev.colla.app,
            dev.colla.bench;
    exports dev.colla.device.take to
            dev.colla.app,
            dev.colla.bench;
    exports dev.colla.device.synth to
            dev.colla.app,
            dev.colla.bench;

    uses javax.sound.midi.spi.MidiDeviceProvider;

    provides javax.sound.midi.spi.MidiDeviceProvider with
            dev.colla.device.alsa.AlsaProvider;
}
