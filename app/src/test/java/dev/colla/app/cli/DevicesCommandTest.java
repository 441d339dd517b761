package dev.colla.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.device.MidiInput;
import dev.colla.device.MidiOutput;
import dev.colla.score.CollaException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class DevicesCommandTest {
    @AfterEach
    void unplug() {
        SimulatedPiano.unplug();
    }

    @Test
    void aPianoIsListedAsInputAndOutputWithItsNameKeptHarmless() {
        SimulatedPiano.plug("Upright\u001B[2J");
        StringWriter text = new StringWriter();
        assertEquals(0, Colla.run(new PrintWriter(text), new PrintWriter(text), "devices"));
        String listing = text.toString();
        assertTrue(listing.matches("(?s)Inputs.*Upright.*Outputs.*Upright.*Audio.*Sound banks.*"), listing);
        assertFalse(listing.contains("\u001B") || listing.contains("Gervill") || listing.contains("Sequencer"));
    }

    @Test
    void theOptionsOpenPortsByPartOfAName() throws InvalidMidiDataException {
        SimulatedPiano.plug("Upright");
        InputOptions in = CommandLine.populateCommand(new InputOptions(), "--in", "upr");
        OutputOptions out = CommandLine.populateCommand(new OutputOptions(), "--out", "RIGHT");
        try (MidiInput keyboard = in.open(event -> {});
                MidiOutput sound = MidiOutput.open(out.choice(), keyboard, out.synth(), event -> {})) {
            assertTrue(sound.isSameInstrumentAs(keyboard));
            keyboard.start(sound);
            SimulatedPiano.play(0x90, 60, 80);
        }
        assertEquals(
                List.of(0x90, 0x80),
                SimulatedPiano.HEARD.stream().map(ShortMessage::getStatus).toList());
    }

    @Test
    void anAbsurdSynthBufferIsRefused() {
        OutputOptions out = CommandLine.populateCommand(new OutputOptions(), "--synth-buffer", "0");
        assertTrue(assertThrows(CollaException.class, out::synth).getMessage().contains("5 to 500"));
    }
}
