package dev.colla.app.cli;

import dev.colla.engine.Piece;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say who plays what, and what is known of the player. */
final class PieceOptions {
    @Option(
            names = "--solo",
            paramLabel = "PARTS",
            description = "What you play: 'all', parts by name or number (1,2), or a hand (right, piano:left).")
    private @Nullable String solo;

    @Option(
            names = "--learn",
            paramLabel = "TAKE.mid",
            description = "An earlier take, or a folder of them, whose timing to expect. Repeatable.")
    private List<Path> learn = new ArrayList<>();

    @Option(
            names = "--piano-only",
            description = "The output is only a piano: use channel 1, with no drums, clicks or program changes."
                    + " The default when the keyboard is also the output.")
    private boolean pianoOnly;

    @Option(names = "--general-midi", description = "The output has General MIDI sounds, even if it is the keyboard.")
    private boolean generalMidi;

    /**
     * Prepares a score, saying what was chosen for the user.
     *
     * @param storedSolo the solo to use when none is given
     */
    Piece prepare(Score score, Optional<String> storedSolo, Consumer<String> say) {
        Optional<String> asked = Optional.ofNullable(solo).or(() -> storedSolo);
        Solo chosen = asked.map(spec -> Solo.parse(score, spec)).orElseGet(() -> Solo.choose(score));
        say.accept(score.title() + ": you play " + chosen.describe() + (solo == null ? "; --solo changes that" : ""));
        Piece piece = Piece.of(score, chosen);
        if (learn.isEmpty()) {
            return piece;
        }
        List<Take> takes = new ArrayList<>();
        learn.forEach(path -> read(path, takes, say));
        piece = piece.learning(takes);
        say.accept(
                piece.rehearsed()
                        ? "learned from " + takes.size() + (takes.size() == 1 ? " take" : " takes")
                        : "nothing of this piece was found in the takes given to --learn");
        return piece;
    }

    /** Fits a piece to its output, which is taken for a piano if {@code likelyPiano} and no option says otherwise. */
    Piece forOutput(Piece piece, boolean likelyPiano) {
        if (pianoOnly && generalMidi) {
            throw new CollaException("--piano-only and --general-midi contradict each other; give one");
        }
        return pianoOnly || (likelyPiano && !generalMidi) ? piece.forPianoOnly() : piece;
    }

    /** The files and folders that are read. */
    List<Path> inputs() {
        return learn;
    }

    private static void read(Path path, List<Take> takes, Consumer<String> say) {
        if (!Files.isDirectory(path)) {
            takes.add(Take.read(path));
            return;
        }
        for (Path file : Scores.filesIn(path)) {
            if (file.toString().toLowerCase(Locale.ROOT).matches(".*\\.midi?")) {
                try {
                    takes.add(Take.read(file));
                } catch (CollaException unreadable) {
                    say.accept("passed over: " + unreadable.getMessage());
                }
            }
        }
    }
}
