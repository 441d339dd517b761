package dev.colla.device;

import static dev.colla.device.OpenDevices.assertRefused;
import static dev.colla.device.OpenDevices.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.colla.device.DeviceEvent.Kind;
import dev.colla.device.common.Threads;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PortOutputTest {
    @RegisterExtension
    final OpenDevices devices = new OpenDevices();

    private final SimulatedPort module =
            SimulatedPort.output("Module [hw:71,0,0]").plug();

    @Test
    void closingReleasesEveryNoteAndPedalByName() {
        MidiOutput output = devices.output("module", null);
        output.warmUp();
        output.send(0, 0x91, 60, 80);
        output.send(0, 0x91, 60, 80);
        output.send(0, 0x91, 64, 80);
        output.send(0, 0x91, 64, 0);
        output.send(0, 0xB1, 64, 127);
        Thread.currentThread().interrupt();
        output.close();
        assertTrue(Thread.interrupted());
        output.send(0, 0x91, 67, 80);
        output.close();
        assertEquals(
                List.of("91 3C 50", "91 3C 50", "91 40 50", "91 40 00", "B1 40 7F", "81 3C 40", "81 3C 40", "B1 40 00"),
                module.heard.all());
        assertFalse(module.isOpen());
        assertEquals(List.of(), devices.events);
    }

    @Test
    void whatIsNotAChannelMessageIsCountedAndNotSent() {
        MidiOutput output = devices.output("module", null);
        output.send(0, 0xFE, 0, 0);
        output.send(0, 0x90, 128, 80);
        output.send(0, 0x90, 60, -1);
        output.close();
        assertEquals(List.of(), module.heard.all());
        assertEquals(3, output.lostMessages());
    }

    @Test
    void aBusyOrUnknownPortIsNamed() {
        module.busy = true;
        assertRefused(() -> devices.output("module", null), "Module", "busy");
        assertRefused(() -> devices.output("no such organ", null), "'no such organ'", "Module");
    }

    @Test
    void withNoAudioTheKeyboardItselfPlays() {
        assumeFalse(Devices.hasAudio(), "this computer has an audio device");
        assertRefused(() -> devices.output(null, null), "no audio device", "Module", "--out");
        assertRefused(() -> devices.output("synth", null), "no audio device");
        SimulatedPort.input("Upright [hw:72,0,0]").plug();
        SimulatedPort.output("Upright [hw:72,0,0]").plug();
        MidiInput keyboard = devices.input("upright");
        MidiOutput output = devices.output(null, keyboard);
        assertSays(devices.await(Kind.NOTICE), "Upright");
        assertTrue(output.isSameInstrumentAs(keyboard));
        assertFalse(output.isBuiltInSynth());
        assertEquals(0, output.delayNanos());
        assertFalse(devices.output("module", keyboard).isSameInstrumentAs(keyboard));
    }

    @Test
    void withNoAudioAKeyboardSwitchedOnLateGetsTheSound() {
        assumeFalse(Devices.hasAudio(), "this computer has an audio device");
        MidiInput keyboard = devices.listen(MidiInput.openOrWait("upright", devices));
        MidiOutput output = devices.output(null, keyboard);
        assertTrue(output.isSameInstrumentAs(keyboard));
        output.send(0, 0xC1, 40, 0);
        SimulatedPort.input("Upright").plug();
        SimulatedPort upright = SimulatedPort.output("Upright").plug();
        assertSays(devices.await(Kind.OUTPUT_RESTORED), "Upright");
        upright.heard.await("C1 28 00");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Piano [hw:1,0,0]|Piano [hw:1,0,1]|true",
                "Piano [hw:1,0,0]|Piano [hw:12,0,0]|false",
                "Stage MIDI Output|Stage MIDI Input|true",
                "MIDIIN2 (Stage)|Stage|true",
                "Stage|Microsoft GS Wavetable Synth|false"
            })
    void portsOfOneInstrumentAreKnownByTheirNames(String in, String out, boolean same) {
        assertEquals(same, new Port(in, "").instrument().equals(new Port(out, "").instrument()));
    }

    @Test
    void pluggedInAgainItIsSilencedAndSetUpAsBefore() {
        MidiOutput output = devices.output("module", null);
        output.send(0, 0xC2, 40, 0);
        output.send(0, 0xB2, 0, 1);
        output.send(0, 0x92, 60, 80);
        module.heard.await("92 3C 50");
        module.unplug();
        assertSays(devices.await(Kind.OUTPUT_LOST), "Module", "disconnected");
        output.send(0, 0xB2, 7, 90);
        output.send(0, 0x92, 64, 80);
        OpenDevices.await(() -> output.lostMessages() == 2, () -> "two lost messages");

        SimulatedPort again = SimulatedPort.output("Module [hw:73,0,0]").plug();
        assertSays(devices.await(Kind.OUTPUT_RESTORED), "2 messages");
        output.send(0, 0x92, 67, 80);
        again.heard.await("92 43 50");
        assertEquals(List.of("82 3C 40", "B2 00 01", "B2 07 5A", "C2 28 00", "92 43 50"), again.heard.all());
    }

    @Test
    void aReleaseThatFailedIsSentWhenThePortRecovers() {
        MidiOutput output = devices.output("module", null);
        output.send(0, 0x90, 60, 80);
        output.send(0, 0xB0, 64, 127);
        module.heard.await("B0 40 7F");
        module.failing = true;
        output.send(0, 0x80, 60, 0);
        output.send(0, 0xB0, 64, 0);
        assertSays(devices.await(Kind.OUTPUT_LOST), "driver error");
        module.failing = false;
        devices.await(Kind.OUTPUT_RESTORED);
        module.heard.await("B0 40 00");
        assertEquals(Set.of(), module.heard.keysDown());
    }

    @Test
    void aBlockedPortHoldsNobodyUpAndPlaysNoBacklog() {
        MidiOutput output = devices.output("module", null);
        output.send(0, 0x90, 30, 80);
        module.heard.await("90 1E 50");
        module.blocking = true;
        output.send(0, 0xB0, 7, 100);
        assertSays(devices.await(Kind.OUTPUT_LOST), "not taking");
        for (int i = 0; i < 100_000; i++) {
            output.send(0, 0x90, 40 + i % 50, 80);
        }
        output.send(0, 0x80, 30, 0);
        output.send(0, 0xC0, 19, 0);
        module.blocking = false;
        module.heard.await("C0 13 00");
        assertEquals(List.of("90 1E 50", "B0 07 64", "80 1E 40", "B0 07 64", "C0 13 00"), module.heard.all());
        assertEquals(100_002, output.lostMessages());
        assertSays(devices.await(Kind.OUTPUT_RESTORED), "missed");
    }

    @Test
    void notesThatWaitedTooLongAreNotPlayedLate() {
        MidiOutput output = devices.output("module", null);
        module.blocking = true;
        output.send(0, 0xB0, 7, 100);
        output.send(0, 0x90, 60, 80);
        devices.await(Kind.OUTPUT_LOST);
        Threads.pause(100);
        module.blocking = false;
        output.close();
        assertEquals(List.of("B0 07 64"), module.heard.all());
        assertEquals(1, output.lostMessages());
    }

    @Test
    void aBlockedPortDoesNotHangTheExit() {
        MidiOutput output = devices.output("module", null);
        module.blocking = true;
        output.send(0, 0x90, 60, 80);
        output.close();
        assertTrue(devices.events.stream().anyMatch(event -> event.message().contains("could not be released")));
    }

    @Test
    void aFloodLeavesNothingSounding() {
        MidiOutput output = devices.output("module", null);
        for (int i = 0; i < 100_000; i++) {
            output.send(0, 0x90 | i % 16, i % 127, 80);
            output.send(0, 0x80 | i % 16, i % 127, 0);
        }
        output.send(0, 0xC0, 1, 0);
        module.heard.await("C0 01 00");
        OpenDevices.await(() -> module.heard.keysDown().isEmpty(), () -> "silence");
        output.close();
        assertTrue(module.heard.all().size() + output.lostMessages() >= 200_001);
    }

    @Test
    void sendingAllocatesNothingEvenWhenTheRingIsFull() {
        MidiOutput output = devices.output("module", null);
        module.blocking = true;
        long[] bytes = new long[3];
        for (int round = 0; round < bytes.length; round++) {
            long before = OpenDevices.allocatedBytes();
            for (int i = 0; i < 2000; i++) {
                output.send(0, 0x90, 60, 80);
                output.send(0, 0xB0, 7, 80);
            }
            bytes[round] = OpenDevices.allocatedBytes() - before;
        }
        // The first two rounds load the classes of the free and of the full ring.
        assertTrue(bytes[2] < 2000, bytes[2] + " bytes for 4000 messages");
    }
}
