package dev.colla.app.cli;

import dev.colla.app.terminal.Text;
import dev.colla.device.Devices;
import dev.colla.device.MidiOutput;
import dev.colla.device.Port;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code colla devices}: what there is to play with. */
@Command(name = "devices", description = "Lists the MIDI ports, the audio device and the sound banks.")
final class DevicesCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        section(
                "Inputs (--in takes part of a name)",
                Devices.inputs().stream().map(DevicesCommand::line).toList(),
                "none: plug in a keyboard and switch it on, or give --in a device file or named pipe");

        boolean audio = Devices.hasAudio();
        List<String> outputs = new ArrayList<>();
        if (audio) {
            outputs.add(MidiOutput.SYNTH + "  (the built-in synth; the default)");
        }
        Devices.outputs().forEach(port -> outputs.add(line(port)));
        section("Outputs (--out takes part of a name)", outputs, "none");
        if (outputs.stream().anyMatch(line -> line.startsWith("Colla "))) {
            spec.commandLine()
                    .getOut()
                    .println(
                            "  For a synth that speaks only PipeWire or JACK, give --out Colla and join the two in a patchbay.");
        }

        section(
                "Audio",
                audio ? List.of("an audio device is available") : List.of(),
                "no audio device: the built-in synth can only write WAV files");

        List<String> banks = new ArrayList<>(List.of(Devices.defaultSounds() + "  (the default)"));
        Devices.soundBanks().stream()
                .map(Path::toString)
                .filter(bank -> !banks.get(0).startsWith(bank))
                .forEach(banks::add);
        section("Sound banks (--soundfont takes any .sf2, .sf3 or .dls file)", banks, "none");
        return 0;
    }

    private static String line(Port port) {
        String description = port.name().contains(port.description()) ? "" : "  " + port.description();
        return port.name() + description + (port.isVirtual() ? "  (used only when named)" : "");
    }

    private void section(String heading, List<String> lines, String otherwise) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(heading);
        for (String line : lines.isEmpty() ? List.of(otherwise) : lines) {
            out.println("  " + Text.plain(line));
        }
    }
}
