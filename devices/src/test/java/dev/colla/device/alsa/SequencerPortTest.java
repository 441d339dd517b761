package dev.colla.device.alsa;

import static dev.colla.device.alsa.Libasound.APPLICATION;
import static dev.colla.device.alsa.Libasound.CONNECTOR;
import static dev.colla.device.alsa.Libasound.HARDWARE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.device.Port;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What is made of ports that the virtual machine has none of. The drivers themselves are tested there. */
class SequencerPortTest {
    private static final int BOTH_WAYS = SequencerPort.OWN.allows();

    private static Port shown(SequencerPort port) {
        return new Port(port.name(), port.description());
    }

    @Test
    void aCardsPortIsNamedAsItsRawTwinIs() {
        SequencerPort port = new SequencerPort(24, 33, "Box", "Box MIDI 2", 2, "B4x4", BOTH_WAYS, HARDWARE | CONNECTOR);
        assertEquals("B4x4 [hw:2,1,1]", port.name());
    }

    @Test
    void aBluetoothKeyboardNeedsNoNameAndASoftwarePianoDoes() {
        Port keyboard = shown(new SequencerPort(128, 0, "FP-30", "FP-30 Bluetooth", -1, "", BOTH_WAYS, HARDWARE));
        Port piano = shown(new SequencerPort(129, 0, "Pianoteq", "Midi In", -1, "", BOTH_WAYS, APPLICATION));
        assertEquals(List.of("FP-30 Bluetooth", "Pianoteq: Midi In"), List.of(keyboard.name(), piano.name()));
        assertFalse(keyboard.isVirtual());
        assertTrue(piano.isVirtual());
    }

    @Test
    void privatePortsAndTheSystemsAreNotOffered() {
        assertFalse(new SequencerPort(0, 1, "System", "Announce", -1, "", BOTH_WAYS, 0).isInput());
        assertFalse(new SequencerPort(130, 0, "DAW", "in", -1, "", BOTH_WAYS | Libasound.PRIVATE, 0).isOutput());
    }
}
