package dev.colla.device;

import static dev.colla.device.OpenDevices.assertRefused;
import static dev.colla.device.OpenDevices.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.colla.device.DeviceEvent.Kind;
import java.util.ArrayList;
import java.util.List;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.SysexMessage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PortInputTest {
    @RegisterExtension
    final OpenDevices devices = new OpenDevices();

    @BeforeEach
    void onlySimulatedKeyboards() {
        assumeTrue(Devices.inputs().isEmpty(), "this computer has MIDI inputs of its own");
    }

    @Test
    void theOnlyKeyboardNeedsNoName() {
        SimulatedPort.input("Midi Through").plug();
        SimulatedPort piano = SimulatedPort.input("Piano [hw:1,0,0]").plug();
        MidiInput input = devices.input(null);
        piano.play(0x90, 60, 45);
        assertEquals("Piano [hw:1,0,0]", input.name());
        assertEquals(List.of("90 3C 2D"), devices.heard.all());
        input.close();
        piano.play(0x90, 62, 45);
        assertEquals(List.of("90 3C 2D"), devices.heard.all());
        assertFalse(piano.isOpen());
    }

    @Test
    void messagesAreStampedOnArrival() {
        SimulatedPort piano = SimulatedPort.input("Piano").plug();
        List<Long> stamps = new ArrayList<>();
        try (MidiInput input = MidiInput.open("piano", devices)) {
            input.start((nanos, status, data1, data2) -> stamps.add(nanos));
            long before = System.nanoTime();
            piano.play(0x90, 60, 45);
            assertTrue(stamps.get(0) - before >= 0 && System.nanoTime() - stamps.get(0) >= 0);
        }
    }

    @Test
    void onlyPlayingIsDelivered() throws InvalidMidiDataException {
        SimulatedPort piano = SimulatedPort.input("Piano").plug();
        devices.input("PIA");
        piano.play(new ShortMessage(ShortMessage.ACTIVE_SENSING));
        piano.play(0xB3, 64, 127);
        piano.play(new SysexMessage(OpenDevices.hex("F7 01 02 F7"), 4));
        piano.play(0xA0, 60, 10);
        piano.play(0xD0, 10, 0);
        assertEquals(List.of("B3 40 7F"), devices.heard.all());
    }

    @Test
    void severalKeyboardsAreAllHeardAndNamed() {
        SimulatedPort piano = SimulatedPort.input("Piano").plug();
        SimulatedPort pedals = SimulatedPort.input("Pedalboard").plug();
        devices.input(null);
        assertSays(devices.await(Kind.SEVERAL_INPUTS), "Piano and Pedalboard");
        piano.play(0x90, 60, 45);
        pedals.play(0x92, 36, 45);
        assertEquals(List.of("90 3C 2D", "92 24 2D"), devices.heard.all());
    }

    @Test
    void withNoKeyboardItSaysWhatWasFoundAndWhatToDo() {
        assertRefused(() -> devices.input(null), "found no MIDI inputs", "switch it on");
        SimulatedPort.input("IAC Driver Bus 1").plug();
        assertRefused(() -> devices.input(null), "'IAC Driver Bus 1'", "--in");
        assertRefused(() -> devices.input("organ"), "'organ'", "'IAC Driver Bus 1'");
        assertEquals("IAC Driver Bus 1", devices.input("iac").name());
    }

    @Test
    void aNameMustFitOneInstrument() {
        SimulatedPort.input("Stage 2 [hw:1,0,0]").plug();
        SimulatedPort.input("Stage 2 [hw:1,0,1]").plug();
        SimulatedPort.input("Stage").plug();
        SimulatedPort.input("In/Out box").plug();
        assertRefused(() -> devices.input("sta"), "several", "'Stage'");
        assertEquals("Stage", devices.input("stage").name());
        assertEquals("Stage 2 [hw:1,0,0]", devices.input("stage 2").name());
        assertEquals("In/Out box", devices.input("in/out").name());
        assertEquals("In/Out box", devices.input("box usb").name());
    }

    @Test
    void aBusyPortIsNamedOrWaitedFor() {
        SimulatedPort piano = SimulatedPort.input("Piano").plug();
        piano.busy = true;
        assertRefused(() -> devices.input(null), "'Piano'", "busy", "close the other program");
        devices.listen(MidiInput.openOrWait("piano", devices));
        assertSays(devices.await(Kind.NOTICE), "busy");
        piano.busy = false;
        assertSays(devices.await(Kind.INPUT_CONNECTED), "Piano");
    }

    @Test
    void aKeyboardSwitchedOnLateIsTakenUp() {
        MidiInput input = devices.listen(MidiInput.openOrWait(null, devices));
        assertSays(devices.await(Kind.INPUT_WAITING), "waiting for a MIDI keyboard");
        assertFalse(input.isConnected());
        SimulatedPort piano = SimulatedPort.input("Piano").plug();
        devices.await(Kind.INPUT_CONNECTED);
        piano.play(0x90, 60, 45);
        assertEquals(List.of("90 3C 2D"), devices.heard.all());
        assertTrue(input.isConnected());
    }

    @Test
    void anUnpluggedKeyboardIsReleasedAndFoundAgainOnAnotherCard() {
        SimulatedPort piano = SimulatedPort.input("Piano [hw:1,0,0]").plug();
        devices.input("hw:1");
        piano.play(0xB0, 64, 127);
        piano.play(0x90, 60, 45);
        piano.unplug();
        assertSays(devices.await(Kind.INPUT_LOST), "Piano");
        assertEquals(List.of("B0 40 7F", "90 3C 2D", "80 3C 40", "B0 40 00"), devices.heard.all());
        assertFalse(piano.isOpen());

        SimulatedPort again = SimulatedPort.input("Piano [hw:2,0,0]").plug();
        devices.await(Kind.INPUT_CONNECTED);
        again.play(0x90, 62, 45);
        devices.heard.await("90 3E 2D");
    }
}
