/** MIDI ports and byte streams, the built-in synth, WAV rendering and the recorder. */
module dev.colla.devices {
    requires transitive dev.colla.engine;
    requires com.lmax.disruptor;
    requires com.sun.jna;
    requires jorbis;
    requires java.desktop;
    requires java.logging;
    requires uk.co.xfactorylibrarians.coremidi4j;

    exports dev.colla.device;

    uses javax.sound.midi.spi.MidiDeviceProvider;
}
