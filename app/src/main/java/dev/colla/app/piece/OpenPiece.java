package dev.colla.app.piece;

import dev.colla.app.piece.PieceSetup.StoredTake;
import dev.colla.app.piece.PieceState.SoloSource;
import dev.colla.app.settings.DeviceChoices;
import dev.colla.app.settings.PieceChoices;
import dev.colla.app.takes.TakeHistory;
import dev.colla.app.takes.Takes;
import dev.colla.engine.Control;
import dev.colla.engine.Piece;
import dev.colla.engine.Settings;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The open score with what has been chosen for it, and apart from that, what has only been guessed: the key and the
 * solo that were heard. Only choices are remembered.
 *
 * <p>Another solo, partner or list of takes makes another of these, which shares the rest. Once that is in use, only the
 * session's thread may choose or guess.
 */
public final class OpenPiece {
    /** What outlasts a change of set-up. */
    private static final class Lasting {
        volatile Settings chosen = Settings.DEFAULTS;

        /** Whether the key has been set since the score was opened, so that no guess may overrule it. */
        boolean keyIsSet;

        volatile List<Control> guessedKey = List.of();
        volatile @Nullable Solo heardSolo;
    }

    public final ScoreFile file;
    public final @Nullable Takes takes;
    public final @Nullable TakeHistory history;
    private final Function<String, StoredTake> reader;
    private final Lasting lasting;
    private final PieceSetup setup;
    private final @Nullable Piece piece;

    /** A score with nothing chosen, which is not ready to be played. {@code reader} gives one of its takes by name. */
    public OpenPiece(ScoreFile file, @Nullable Takes takes, Function<String, StoredTake> reader) {
        this.file = file;
        this.takes = takes;
        history = takes == null ? null : new TakeHistory(file.written(), takes);
        this.reader = reader;
        lasting = new Lasting();
        setup = PieceSetup.of(file.score());
        piece = null;
    }

    private OpenPiece(OpenPiece before, PieceSetup setup, Piece piece) {
        file = before.file;
        takes = before.takes;
        history = before.history;
        reader = before.reader;
        lasting = before.lasting;
        this.setup = setup;
        this.piece = piece;
    }

    /** The same score, made ready to be played in this way. That takes time, and may fail. */
    public OpenPiece with(PieceSetup next, Consumer<String> say) {
        return new OpenPiece(this, next, next.prepare(say));
    }

    /** Whether one came from the other by {@link #with}. */
    public boolean isSameScoreAs(@Nullable OpenPiece other) {
        return other != null && lasting.equals(other.lasting);
    }

    /**
     * Takes up remembered settings, and returns the remembered set-up. What this release, or a score that has been edited,
     * cannot follow is passed over, and has its default.
     */
    public PieceSetup restore(PieceChoices choices, Consumer<String> say) {
        List<Control> controls = choices.controls().stream()
                .flatMap(text -> attempt(() -> Control.parse(text)).stream())
                .toList();
        lasting.chosen = Settings.of(controls).fitting(score()).fromTheTop();
        return new PieceSetup(
                score(),
                choices.solo().isEmpty() ? Optional.empty() : attempt(() -> Solo.parseStored(score(), choices.solo())),
                choices.learn().stream()
                        .flatMap(name -> kept(name, say).stream())
                        .toList(),
                choices.partner().isEmpty() ? Optional.empty() : kept(choices.partner(), say));
    }

    private Optional<StoredTake> kept(String name, Consumer<String> say) {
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

    public Score score() {
        return file.score();
    }

    /** Reads one of its takes. */
    public StoredTake take(String name) {
        return reader.apply(name);
    }

    public PieceSetup setup() {
        return setup;
    }

    public Piece piece() {
        return Objects.requireNonNull(piece, "the piece has not been made ready");
    }

    /** The set-up with one more take to learn from, or one fewer. */
    public PieceSetup learning(String name, boolean on) {
        List<StoredTake> learned = new ArrayList<>(setup.learned());
        learned.removeIf(take -> isKept(take) && Takes.name(take.file()).equals(name));
        if (on) {
            learned.add(take(name));
        }
        return setup.withLearned(learned);
    }

    /** What the player plays at present. */
    public Solo solo() {
        Solo heard = lasting.heardSolo;
        return heard == null || setup.solo().isPresent() ? piece().solo() : heard;
    }

    /** Takes what the engine has understood. It stays on show from one take to the next. */
    public void heard(Solo solo) {
        lasting.heardSolo = solo;
    }

    public Settings settings() {
        Settings all = lasting.chosen;
        for (Control guess : lasting.guessedKey) {
            all = all.with(guess);
        }
        return all;
    }

    public void choose(Control control) {
        lasting.chosen = lasting.chosen.with(control);
        if (ControlKinds.setsKey(control)) {
            lasting.keyIsSet = !control.equals(Control.transposeAuto());
            lasting.guessedKey = List.of();
        }
    }

    /** Takes the key that was heard, and returns the controls that tell an engine. */
    public List<Control> guessKey(int semitones) {
        Settings now = settings();
        if (lasting.keyIsSet || semitones == now.transposition()) {
            return List.of();
        }
        // A few notes can fit a piece in two keys, so the follower goes on checking.
        lasting.guessedKey = List.of(Control.transpose(semitones), Control.transposeAuto());
        return lasting.guessedKey;
    }

    /** Those of the command line's takes that are elsewhere are not remembered, nor is today's loop. */
    public PieceChoices choices(DeviceChoices devices) {
        return new PieceChoices(
                file.location(),
                takes == null ? "" : Takes.name(takes.folder()),
                setup.solo().map(Solo::spec).orElse(""),
                devices,
                lasting.chosen.fromTheTop().controls().stream()
                        .map(Control::toString)
                        .toList(),
                keptNames(setup.learned().stream()),
                String.join("", keptNames(setup.partner().stream())),
                file.corrections().texts());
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
                : lasting.heardSolo == null ? SoloSource.EXPECTED : SoloSource.HEARD;
        return new PieceState(
                file,
                takes,
                history,
                solo(),
                source,
                piece().hasIntroduction(),
                settings(),
                keptNames(setup.learned().stream()),
                setup.partner().map(take -> Takes.name(take.file())).orElse(""));
    }
}
