package dev.colla.app.piece;

import dev.colla.app.piece.PieceSetup.StoredTake;
import dev.colla.app.piece.PieceState.SoloSource;
import dev.colla.app.settings.DeviceChoices;
import dev.colla.app.settings.PieceChoices;
import dev.colla.app.takes.Takes;
import dev.colla.engine.Control;
import dev.colla.engine.Piece;
import dev.colla.engine.Settings;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The open score with what has been chosen for it, and apart from that, what has only been guessed: the key and the
 * solo that were heard. Only choices are remembered. For the session's thread.
 */
public final class OpenPiece {
    public final ScoreFile file;
    public final @Nullable Takes takes;
    private final Consumer<String> say;

    private PieceSetup setup;
    private @Nullable Piece piece;
    private Settings chosen = Settings.DEFAULTS;
    /** Whether the key has been set since the score was opened, so that no guess may overrule it. */
    private boolean keyIsSet;

    private List<Control> guessedKey = List.of();
    private @Nullable Solo heardSolo;

    public OpenPiece(ScoreFile file, @Nullable Takes takes, Optional<PieceChoices> remembered, Consumer<String> say) {
        this.file = file;
        this.say = say;
        this.takes = takes;
        setup = PieceSetup.of(file.score());
        remembered.ifPresent(this::restore);
    }

    /** Passes over what this release, or a score that has been edited, cannot follow. That then has its default. */
    private void restore(PieceChoices choices) {
        for (String text : choices.controls()) {
            attempt(() -> Control.parse(text)).ifPresent(control -> chosen = chosen.with(control));
        }
        chosen = chosen.fitting(score()).fromTheTop();
        setup = new PieceSetup(
                score(),
                choices.solo().isEmpty() ? Optional.empty() : attempt(() -> Solo.parseStored(score(), choices.solo())),
                choices.learn().stream().flatMap(name -> kept(name).stream()).toList(),
                choices.partner().isEmpty() ? Optional.empty() : kept(choices.partner()));
    }

    private Optional<StoredTake> kept(String name) {
        Optional<StoredTake> take = attempt(() -> take(name));
        if (take.isEmpty()) {
            say.accept("no longer using " + name + ", which is gone or damaged");
        }
        return take;
    }

    private static <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (CollaException unfit) {
            return Optional.empty();
        }
    }

    /**
     * Takes up the command line, and returns its controls. Its solo and controls count only the first time that a piece
     * is opened; after that, the player's later choices do.
     */
    public List<Control> apply(PieceRequest options, boolean first) {
        List<Control> given = first ? options.controls().apply(score()) : List.of();
        String solo = first ? options.solo() : null;
        change(setup.with(new PieceRequest(solo, options.learn(), options.partner(), options.controls()), say));
        return given;
    }

    public Score score() {
        return file.score();
    }

    public StoredTake take(String name) {
        if (takes == null) {
            throw new CollaException("no takes of this piece are kept");
        }
        return StoredTake.read(takes.file(name));
    }

    public PieceSetup setup() {
        return setup;
    }

    public Piece piece() {
        if (piece == null) {
            piece = setup.prepare(say);
        }
        return piece;
    }

    /** If the piece cannot be made that way, it stays as it was. */
    public void change(PieceSetup next) {
        piece = next.prepare(say);
        setup = next;
    }

    public void learnFrom(String name, boolean on) {
        List<StoredTake> learned = new ArrayList<>(setup.learned());
        learned.removeIf(take -> isKept(take) && Takes.name(take.file()).equals(name));
        if (on) {
            learned.add(take(name));
        }
        change(setup.withLearned(learned));
    }

    /** What the player plays at present. */
    public Solo solo() {
        return heardSolo == null || setup.solo().isPresent() ? piece().solo() : heardSolo;
    }

    /** Takes what the engine has understood. It stays on show from one take to the next. */
    public void heard(Solo solo) {
        heardSolo = solo;
    }

    public Settings settings() {
        Settings all = chosen;
        for (Control guess : guessedKey) {
            all = all.with(guess);
        }
        return all;
    }

    public void choose(Control control) {
        chosen = chosen.with(control);
        if (ControlKinds.setsKey(control)) {
            keyIsSet = !control.equals(Control.transposeAuto());
            guessedKey = List.of();
        }
    }

    /** Takes the key that was heard, and returns the controls that tell an engine. */
    public List<Control> guessKey(int semitones) {
        Settings now = settings();
        if (keyIsSet || semitones == now.transposition()) {
            return List.of();
        }
        // A few notes can fit a piece in two keys, so the follower goes on checking.
        guessedKey = List.of(Control.transpose(semitones), Control.transposeAuto());
        return guessedKey;
    }

    /** Those of the command line's takes that are elsewhere are not remembered, nor is today's loop. */
    public PieceChoices choices(DeviceChoices devices) {
        return new PieceChoices(
                file.location(),
                takes == null ? "" : Takes.name(takes.folder()),
                setup.solo().map(Solo::spec).orElse(""),
                devices,
                chosen.fromTheTop().controls().stream().map(Control::toString).toList(),
                keptNames(setup.learned().stream()),
                String.join("", keptNames(setup.partner().stream())));
    }

    private List<String> keptNames(Stream<StoredTake> some) {
        return some.filter(this::isKept)
                .map(take -> Takes.name(take.file()))
                .distinct()
                .sorted()
                .toList();
    }

    private boolean isKept(StoredTake take) {
        return takes != null && takes.folder().equals(take.file().getParent());
    }

    public PieceState state() {
        SoloSource source = setup.solo().isPresent()
                ? SoloSource.CHOSEN
                : heardSolo == null ? SoloSource.EXPECTED : SoloSource.HEARD;
        return new PieceState(
                file,
                takes,
                solo(),
                source,
                piece().hasIntroduction(),
                settings(),
                keptNames(setup.learned().stream()),
                setup.partner().map(take -> Takes.name(take.file())).orElse(""));
    }
}
