package dev.colla.app.session;

import dev.colla.analysis.find.Hit;
import dev.colla.app.piece.OpenPiece;
import dev.colla.app.piece.PieceRequest;
import dev.colla.app.piece.ScoreFile;
import dev.colla.app.piece.ScorePrograms;
import dev.colla.app.practice.KeyboardSetup;
import dev.colla.app.practice.LastTry;
import dev.colla.app.session.SessionState.Activity;
import dev.colla.app.settings.PieceChoices;
import dev.colla.app.storage.Storage;
import dev.colla.engine.Control;
import dev.colla.engine.Settings;
import dev.colla.score.CollaException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds the open piece, changes it for one that is chosen or recognised, and starts its takes. For the session's thread. */
final class PieceSwitcher {
    final LastTry lastTry = new LastTry();

    private final PieceRequest options;
    private final Storage storage;
    private final SessionListener view;
    private final KeyboardSetup keyboard;
    private final DeviceSetup devices;
    private final Transport transport;
    private final Runnable publish;
    private final Set<String> openedBefore = new HashSet<>();

    private @Nullable OpenPiece open;
    private volatile @Nullable Recognition recognition;

    PieceSwitcher(
            PieceRequest options,
            Storage storage,
            SessionListener view,
            KeyboardSetup keyboard,
            DeviceSetup devices,
            Transport transport,
            Runnable publish) {
        this.options = options;
        this.storage = storage;
        this.view = view;
        this.keyboard = keyboard;
        this.devices = devices;
        this.transport = transport;
        this.publish = publish;
    }

    void listenWith(Recognition started) {
        recognition = started;
    }

    /** Null where there is no folder. Any thread may ask. */
    @Nullable
    Recognition recognition() {
        return recognition;
    }

    @Nullable
    OpenPiece current() {
        return open;
    }

    boolean isOpen() {
        return open != null;
    }

    void putAway() {
        transport.stop(false);
        show(null);
        Optional.ofNullable(recognition).ifPresent(listening -> listening.wanted(true));
        resume();
    }

    void open(ScoreFile file, boolean strict) {
        devices.expect(ScorePrograms.of(file.score()));
        OpenPiece next = restored(file);
        List<Control> given = prepare(next, strict);
        Optional.ofNullable(recognition).ifPresent(listening -> listening.wanted(false));
        transport.stop(false);
        storage.find(file).map(PieceChoices::devices).ifPresent(devices::restore);
        show(next);
        resume();
        if (given.contains(Control.cue())) {
            transport.control(Control.cue());
        }
        remember();
    }

    private List<Control> prepare(OpenPiece next, boolean strict) {
        next.score().warnings().forEach(view::notice);
        List<Control> given = List.of();
        try {
            given = next.apply(options, openedBefore.add(next.file.fingerprint()));
        } catch (CollaException unfit) {
            if (strict) {
                throw unfit;
            }
            view.notice("what Colla was started with does not fit this score: " + unfit.getMessage());
        }
        next.piece();
        given.stream().filter(control -> !keyboard.choose(control)).forEach(next::choose);
        return given;
    }

    void show(@Nullable OpenPiece next) {
        open = next;
        lastTry.forget();
        keyboard.fit(next);
        if (next != null) {
            view.opened(next.score());
        }
        // The view must know of the new score before the new engine names a place in it.
        publish.run();
        view.placesCleared();
    }

    /** The devices stay as they are, since the player is in mid-phrase. */
    void join(Hit hit) {
        Recognition listening = recognition;
        if (listening == null || !listening.isWanted() || transport.activity() != Activity.PLAYING) {
            return;
        }
        Path file = hit.piece().file();
        if (open != null && open.file.path().equals(Optional.of(file))) {
            open.guessKey(hit.transposition()).forEach(transport::control);
            return;
        }
        OpenPiece next = restored(storage.read(file));
        prepare(next, false);
        next.guessKey(hit.transposition());
        if (next.settings().loop().isEmpty()) {
            next.choose(Control.startAt(next.score().measureAt(hit.startQuarter())));
        }
        transport.stop(false);
        show(next);
        transport.play(next, settings(), listening.recent);
        view.notice("that is " + next.score().title() + ", bar " + hit.lastBar());
        remember();
    }

    void newTake() {
        transport.stop(false);
        resume();
    }

    void resume() {
        transport.connect(open == null ? null : open.score());
        if (open != null) {
            lastTry.end();
            transport.play(open, settings(), null);
        }
        devices.startInput();
    }

    Settings settings() {
        return keyboard.addTo(opened().settings());
    }

    void remember() {
        if (open != null) {
            storage.remember(open.file, open.choices(devices.lasting()));
        }
    }

    OpenPiece opened() {
        if (open == null) {
            throw new CollaException(
                    recognition == null
                            ? "no score is open; choose one first"
                            : "no score is open; play a few bars first");
        }
        return open;
    }

    private OpenPiece restored(ScoreFile file) {
        return new OpenPiece(file, storage.takes(file).orElse(null), storage.find(file), view::notice);
    }
}
