package dev.colla.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PortNamesTest {
    @RegisterExtension
    final OpenDevices devices = new OpenDevices();

    @BeforeEach
    void onlySimulatedKeyboards() {
        assumeTrue(Devices.inputs().isEmpty(), "this computer has MIDI inputs of its own");
    }

    @Test
    void theFirstCardIsOnePortThoughJavaListsItTwice() {
        SimulatedPort alias = SimulatedPort.input("Piano [default]").plug();
        SimulatedPort piano = SimulatedPort.input("Piano [hw:0,0,0]").plug();
        assertEquals(
                List.of("Piano [hw:0,0,0]"),
                Devices.inputs().stream().map(Port::name).toList());
        assertEquals("Piano [hw:0,0,0]", devices.input("piano").name());
        assertEquals("Piano [hw:0,0,0]", devices.input("Piano [default]").name());
        assertEquals("Piano [hw:0,0,0]", devices.input(null).name());
        assertTrue(piano.isOpen() && !alias.isOpen());
    }

    @Test
    void aRememberedPortIsFoundUnderAnotherNumber() {
        SimulatedPort.input("Organ [hw:1,0,0]").plug();
        SimulatedPort.input("Piano [hw:2,0,0]").plug();
        SimulatedPort.input("Piano [hw:2,0,1]").plug();
        SimulatedPort.input("Digital Piano").plug();
        SimulatedPort.output("FLUID Synth (77): Synth input port (77:0)").plug();
        assertEquals("Piano [hw:2,0,0]", devices.input("Piano [hw:1,0,0]").name());
        assertEquals("Piano [hw:2,0,1]", devices.input("Piano [hw:3,0,1]").name());
        assertEquals("Digital Piano", devices.input("2- Digital Piano").name());
        assertEquals(
                "FLUID Synth (77): Synth input port (77:0)",
                devices.output("FLUID Synth (5): Synth input port (5:0)", null).name());
    }

    @Test
    void cablesAndFurtherPortsAreUsedOnlyWhenNamed() {
        List<String> others = List.of(
                "MIDIIN2 (LKMK3 MIDI)", "MK3 [hw:1,0,1]", "Default App Loopback (A)", "Network", "Launchkey DAW Port");
        others.forEach(name -> SimulatedPort.input(name).plug());
        SimulatedPort.input("LKMK3 MIDI").plug();
        SimulatedPort.input("MK3 [hw:1,0,0]").plug();
        assertEquals("LKMK3 MIDI and MK3 [hw:1,0,0]", devices.input(null).name());
        others.forEach(name -> assertEquals(name, devices.input(name).name()));
    }

    @Test
    void theTwoEndsOfAVirtualPortAreNotOneInstrument() {
        SimulatedPort.input("Virtual Colla").plug();
        SimulatedPort.output("Virtual Colla").plug();
        assertFalse(devices.output("colla", null).isSameInstrumentAs(devices.input("colla")));
    }
}
