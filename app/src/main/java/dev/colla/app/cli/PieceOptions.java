package dev.colla.app.cli;

import dev.colla.app.piece.PieceRequest;
import dev.colla.score.CollaException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say who plays what, and what is known of the player. */
final class PieceOptions {
    @Option(
            names = "--solo",
            paramLabel = "PARTS",
            description = "What you play: 'all', parts by name or number (1,2), or a hand (right, piano:left)."
                    + " Default: auto, which works it out from your playing.")
    private @Nullable String solo;

    @Option(
            names = "--learn",
            paramLabel = "TAKE.mid",
            description = "An earlier take, or a folder of them, whose timing to expect. Repeatable.")
    private List<Path> learn = new ArrayList<>();

    @Option(
            names = "--partner",
            paramLabel = "TAKE.mid",
            description = "A recording of someone playing the accompaniment, whose touch and pedal to keep.")
    private @Nullable Path partner;

    @Option(
            names = "--piano-only",
            description = "The output is only a piano: use channel 1, with no drums, clicks or program changes."
                    + " The default when the keyboard is also the output.")
    private boolean pianoOnly;

    @Option(names = "--general-midi", description = "The output has General MIDI sounds, even if it is the keyboard.")
    private boolean generalMidi;

    /** These options, with those that become controls. */
    PieceRequest with(ControlOptions controls) {
        return new PieceRequest(solo, learn, partner, controls::controls);
    }

    /** What the output can play, as in {@link DeviceChoices#sounds}. */
    String sounds() {
        if (pianoOnly && generalMidi) {
            throw new CollaException("--piano-only and --general-midi contradict each other; give one");
        }
        return pianoOnly ? "piano" : generalMidi ? "general-midi" : "";
    }

    /** The files and folders that are read. */
    List<Path> inputs() {
        List<Path> inputs = new ArrayList<>(learn);
        if (partner != null) {
            inputs.add(partner);
        }
        return inputs;
    }
}
