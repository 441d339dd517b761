package dev.colla.app.session;

import dev.colla.analysis.find.Hit;
import dev.colla.analysis.find.Library;
import dev.colla.app.session.SessionState.Activity;
import dev.colla.app.session.SessionState.RecognitionStage;
import dev.colla.app.settings.DeviceChoices;
import dev.colla.app.settings.PieceChoices;
import dev.colla.app.takes.Takes;
import dev.colla.device.DeviceEvent;
import dev.colla.engine.Control;
import dev.colla.engine.Settings;
import dev.colla.midi.Messages;
import dev.colla.score.CollaException;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One rehearsal: the devices, the open piece, its settings and its takes. The terminal and the page only show it and
 * send it commands.
 *
 * <p>The commands run on the session's own thread, by way of {@link #post} and {@link #await}, which then tell the view
 * how things stand. Keys do not go through that thread, so neither reading a score nor saving a choice delays a note.
 */
public final class Session implements AutoCloseable {
    private final SessionOptions options;
    private final Storage storage;
    private final SessionListener view;
    private final SerialExecutor thread = new SerialExecutor("colla-session");
    private final Set<String> openedBefore = new HashSet<>();
    private final LastTry lastTry = new LastTry();
    private final KeyRouter router;
    private final HandsFreeFilter keys;
    private final KeyboardSetup keyboard;
    private final DeviceSetup devices;
    private final Transport transport;

    private @Nullable OpenPiece open;
    private boolean closed;
    private volatile @Nullable Recognition recognition;
    private volatile SessionState state;
    private volatile int bar;

    /** A session with no device and no score open yet. */
    public Session(SessionOptions options, Storage storage, SessionListener view) {
        this.options = options;
        this.storage = storage;
        this.view = view;
        Reactions reactions = new Reactions();
        router = new KeyRouter(reactions::unfollowed, view::notice);
        keys = new HandsFreeFilter(router, command -> post(() -> practise(command)));
        keyboard = new KeyboardSetup(storage, keys, view::notice);
        if (options.handsFree() != null) {
            keyboard.chooseHandsFree(options.handsFree());
        }
        devices = new DeviceSetup(options, keys, reactions::device);
        devices.restore(storage.devices());
        transport = new Transport(devices, router, storage, view, reactions, reactions::device, reactions::ended);
        state = snapshot();
    }

    /** Runs commands later. A failure goes to {@code refusal} as one line. Any thread may call. */
    public void post(Runnable commands, Consumer<String> refusal) {
        thread.post(() -> {
            try {
                perform(commands);
            } catch (RuntimeException problem) {
                refusal.accept(SerialExecutor.describe(problem));
            }
        });
    }

    private void post(Runnable commands) {
        post(commands, view::notice);
    }

    /** Runs commands, waits for them, and throws what they throw. Any thread but the session's may call. */
    public void await(Runnable commands) {
        thread.await(() -> perform(commands));
    }

    private void perform(Runnable commands) {
        if (!closed) {
            try {
                commands.run();
            } finally {
                state = snapshot();
                view.changed(state);
            }
        }
    }

    private SessionState snapshot() {
        Recognition listening = recognition;
        return new SessionState(
                open == null ? null : open.state(),
                devices.state(),
                keyboard.choices(),
                keyboard.handsFree(),
                transport.activity(),
                transport.takeName(),
                transport.isRecording(),
                transport.heardTake(),
                listening == null ? RecognitionStage.OFF : listening.stage());
    }

    /** How things stood after the last command. Any thread may ask. */
    public SessionState state() {
        return state;
    }

    /** Takes a message from a keyboard that is not one of the session's devices. Any thread may call. */
    public void key(long nanoTime, int status, int data1, int data2) {
        keys.send(nanoTime, status, data1, data2);
    }

    /** As {@link #key}, for a key that has no sound of its own and so is always sounded. */
    public void silentKey(long nanoTime, int status, int data1, int data2) {
        if (keys.isMusic(nanoTime, status, data1, data2)) {
            router.send(nanoTime, status, data1, data2);
            router.sound(nanoTime, status, data1, data2);
        }
    }

    /** Begins to read a folder, whose pieces are then known by ear. */
    public CompletableFuture<Library> recognise(Path folder) {
        Recognition started = new Recognition(folder, view, hit -> post(() -> join(hit)));
        recognition = started;
        return started.loaded.whenComplete((scores, failure) -> post(() -> {}));
    }

    /** Puts the score away, and listens for the folder's pieces if there is one. */
    public void putAway() {
        transport.stop(false);
        show(null);
        Optional.ofNullable(recognition).ifPresent(listening -> listening.wanted(true));
        resume();
    }

    /**
     * Opens a score. If that fails, the one before stays.
     *
     * @param strict whether an option of the command line that does not fit this score is a failure
     */
    public void open(ScoreFile file, boolean strict) {
        OpenPiece next = new OpenPiece(file, storage, view::notice);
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
            given = next.apply(options.piece(), openedBefore.add(next.file.fingerprint()));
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

    private void show(@Nullable OpenPiece next) {
        open = next;
        bar = 0;
        lastTry.forget();
        keyboard.fit(next);
        if (next != null) {
            view.opened(next.score());
        }
        view.placesCleared();
    }

    /** The devices stay as they are, since the player is in mid-phrase. */
    private void join(Hit hit) {
        Recognition listening = recognition;
        if (listening == null || !listening.isWanted() || transport.activity() != Activity.PLAYING) {
            return;
        }
        Path file = hit.piece().file();
        if (open != null && open.file.path().equals(Optional.of(file))) {
            open.guessKey(hit.transposition()).forEach(transport::control);
            return;
        }
        OpenPiece next = new OpenPiece(storage.read(file), storage, view::notice);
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

    /** Sets what the player plays, or leaves that to Colla for {@link PieceSetup#AUTOMATIC}. */
    public void chooseSolo(String spec) {
        OpenPiece piece = opened();
        piece.change(piece.setup().withSolo(PieceSetup.parseSolo(piece.score(), spec)));
        transport.stop(false);
        show(piece);
        resume();
        remember();
    }

    public void learnFrom(String take, boolean on) {
        opened().learnFrom(take, on);
        newTake();
        remember();
    }

    /** Plays the accompaniment as in one of the piece's takes, or as written for an empty name. */
    public void choosePartner(String take) {
        OpenPiece piece = opened();
        piece.change(piece.setup().withPartner(take.isEmpty() ? Optional.empty() : Optional.of(piece.take(take))));
        newTake();
        remember();
    }

    /** Lets someone play the accompaniment. That take becomes the partner when it is finished. */
    public void recordPartner() {
        Settings settings = settings().soundOnly();
        transport.stop(false);
        view.placesCleared();
        transport.recordPartner(opened(), keyboard.addTo(settings));
    }

    public void chooseDevices(DeviceChoices asked) {
        devices.choose(asked);
        newTake();
        storage.remember(devices.lasting());
        remember();
    }

    public void scanDevices() {
        devices.scan();
    }

    /** Sets the pedals and keys that give commands, as {@link HandsFreeKeys#parse} reads them. */
    public void chooseHandsFree(String spec) {
        keyboard.chooseHandsFree(spec);
        keyboard.fit(open);
    }

    /** Carries out a control, and keeps what it sets. A move ends whatever Colla was playing back. */
    public void control(Control control) {
        if (open == null && keyboard.choose(control)) {
            return;
        }
        OpenPiece piece = opened();
        Activity activity = transport.activity();
        boolean stops = control.equals(Control.stop()) || control.equals(Control.pause());
        if (activity == Activity.LISTENING ? stops : activity == Activity.SIMULATION ? control.moves() : true) {
            endPlayback();
        }
        transport.control(control);
        if (!keyboard.choose(control)) {
            piece.choose(control);
        }
        if (control.moves()) {
            lastTry.end();
            if (transport.activity() == Activity.LISTENING && !control.equals(Control.cue())) {
                transport.control(Control.cue());
            }
        }
        keyboard.fit(piece);
        remember();
    }

    public void practise(PracticeCommand command) {
        OpenPiece piece = opened();
        PracticeSteps steps = switch (command) {
            case AGAIN -> PracticeSteps.again(piece, lastTry.bars());
            case LOOP -> PracticeSteps.loop(piece, lastTry.bars());
            case SLOWER -> PracticeSteps.tempo(piece, -1);
            case FASTER -> PracticeSteps.tempo(piece, 1);
            case FINISH -> new PracticeSteps(List.of(), finishTake() ? "the take is finished" : "stopped");
        };
        steps.controls().forEach(this::control);
        view.notice(steps.words());
    }

    /** Ends the take and begins the next. Says whether there was one with notes. */
    public boolean finishTake() {
        Score score = opened().score();
        boolean partner = transport.activity() == Activity.RECORDING_PARTNER;
        Optional<Path> take = transport.stop(false);
        resume();
        if (partner && take.isPresent()) {
            choosePartner(Takes.name(take.get()));
        } else {
            take.ifPresent(file -> view.takeFinished(score, file));
        }
        return take.isPresent();
    }

    /** Plays some of the parts as written, from the starting bar or round the loop. See {@link PartChoice#heard}. */
    public void listen(String parts) {
        OpenPiece piece = opened();
        Score heard = PartChoice.heard(piece.score(), piece.solo(), parts);
        Settings settings = settings();
        for (Part part : parts.equalsIgnoreCase(PartChoice.ALL) ? List.<Part>of() : heard.parts()) {
            settings = settings.muted(part.number()) ? settings.with(Control.mute(part.number(), false)) : settings;
        }
        transport.stop(false);
        view.placesCleared();
        transport.connect(piece.score());
        transport.listen(heard, settings);
    }

    /** Plays one of the piece's takes again, with its accompaniment. */
    public void hear(String name) {
        PieceSetup.StoredTake take = opened().take(name);
        newTake();
        transport.hear(opened(), take);
    }

    public void simulate() {
        Settings settings = settings();
        transport.stop(false);
        view.placesCleared();
        transport.simulate(opened(), settings);
    }

    public void testSound() {
        endPlayback();
        if (transport.activity() == Activity.PLAYING) {
            transport.testSound();
        }
    }

    /** Ends listening, a take that is heard again, the simulated player or the sound test. */
    public void endPlayback() {
        switch (transport.activity()) {
            case SOUND_TEST -> transport.stopPlayback();
            case LISTENING, HEARING_TAKE, SIMULATION -> newTake();
            case PLAYING, RECORDING_PARTNER -> {}
        }
    }

    private void newTake() {
        transport.stop(false);
        resume();
    }

    private void resume() {
        transport.connect(open == null ? null : open.score());
        if (open != null) {
            lastTry.end();
            transport.play(open, settings(), null);
        }
        devices.startInput();
    }

    /** The index of the measure where the player is, or is expected. */
    public int bar() {
        return bar;
    }

    /** The open piece's score. */
    public Score score() {
        return opened().score();
    }

    private Settings settings() {
        return keyboard.addTo(opened().settings());
    }

    private void remember() {
        if (open != null) {
            storage.remember(open.file, open.choices(devices.lasting()));
        }
    }

    private OpenPiece opened() {
        if (open == null) {
            throw new CollaException(
                    recognition == null
                            ? "no score is open; choose one first"
                            : "no score is open; play a few bars first");
        }
        return open;
    }

    /** Releases every note, completes the take and frees the devices. */
    @Override
    public void close() {
        thread.finishWith(() -> {
            closed = true;
            Optional.ofNullable(recognition).ifPresent(Recognition::close);
            transport.stop(true);
            devices.close();
        });
    }

    /** What other threads tell the session. */
    private final class Reactions implements EventRouter.Reactions {
        void unfollowed(long nanoTime, int status, int data1, int data2) {
            if (Messages.isKeyOrPedal(status, data1)) {
                view.key(status, data1, data2);
            }
            played(nanoTime, status, data1, data2);
        }

        @Override
        public void played(long nanoTime, int status, int data1, int data2) {
            Recognition listening = recognition;
            if (listening != null) {
                listening.send(nanoTime, status, data1, data2);
            }
        }

        @Override
        public void reached(PlaceReport place) {
            bar = place.bar();
            lastTry.take(place);
            Recognition listening = recognition;
            if (listening != null) {
                listening.reached(place);
            }
        }

        /** A player who starts has heard enough of a take. */
        @Override
        public void firstNote(EventRouter from) {
            post(() -> {
                if (transport.isCurrent(from) && transport.activity() != Activity.SIMULATION) {
                    transport.stopPlayback();
                }
            });
        }

        @Override
        public void soloHeard(EventRouter from, Solo solo) {
            post(() -> {
                if (transport.isCurrent(from) && transport.activity() != Activity.RECORDING_PARTNER) {
                    opened().heard(solo);
                }
            });
        }

        @Override
        public void ranOut(EventRouter from) {
            post(() -> {
                if (transport.isCurrent(from)) {
                    endPlayback();
                }
            });
        }

        /** The engine is told, and so the take, but it is no choice of the player's. */
        @Override
        public void delayChanged(Control delay) {
            post(() -> {
                if (open != null && !ControlKinds.hasOutputDelay(open.settings())) {
                    transport.control(delay);
                }
            });
        }

        void ended(Playback playback) {
            post(() -> {
                if (transport.isCurrent(playback)) {
                    endPlayback();
                }
            });
        }

        void device(DeviceEvent event) {
            // A page with no keyboard says so itself, and offers its own keys.
            boolean shown = event.kind() == DeviceEvent.Kind.INPUT_WAITING
                    && options.pageOutput() != null
                    && options.devices().input().isEmpty();
            if (!shown) {
                view.notice(event.message());
            }
            if (event.kind() == DeviceEvent.Kind.INPUT_LOST) {
                transport.pause();
            } else if (event.kind() == DeviceEvent.Kind.INPUT_ENDED) {
                view.inputEnded();
            }
            if (event.kind() != DeviceEvent.Kind.NOTICE) {
                post(devices::scanAgain);
            }
        }
    }
}
