package dev.colla.app.session;

import dev.colla.analysis.find.Library;
import dev.colla.app.piece.OpenPiece;
import dev.colla.app.piece.PartChoice;
import dev.colla.app.piece.PieceSetup;
import dev.colla.app.piece.ScoreFile;
import dev.colla.app.practice.HandsFreeFilter;
import dev.colla.app.practice.KeyboardSetup;
import dev.colla.app.practice.PracticeCommand;
import dev.colla.app.practice.PracticeSteps;
import dev.colla.app.session.SessionState.Activity;
import dev.colla.app.session.SessionState.RecognitionStage;
import dev.colla.app.settings.DeviceChoices;
import dev.colla.app.storage.Storage;
import dev.colla.app.takes.Takes;
import dev.colla.engine.Control;
import dev.colla.engine.Settings;
import dev.colla.score.Part;
import dev.colla.score.Score;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * One rehearsal: the devices, the open piece, its settings and its takes. The terminal and the page only show it and
 * send it commands.
 *
 * <p>The commands run on the session's own thread, by way of {@link #post} and {@link #await}, which then tell the view
 * how things stand. Keys do not go through that thread, so neither reading a score nor saving a choice delays a note.
 */
public final class Session implements AutoCloseable {
    private final Storage storage;
    private final SessionListener view;
    private final SerialExecutor thread = new SerialExecutor("colla-session");
    private final KeyRouter router;
    private final HandsFreeFilter keys;
    private final KeyboardSetup keyboard;

    // For SessionEvents too.
    final DeviceSetup devices;
    final Transport transport;
    final PieceSwitcher pieces;

    private boolean closed;
    private volatile SessionState state;

    /** A session with no device and no score open yet. */
    public Session(SessionOptions options, Storage storage, SessionListener view) {
        this.storage = storage;
        this.view = view;
        SessionEvents reactions = new SessionEvents(this, options, view);
        router = new KeyRouter(reactions::unfollowed, view::notice);
        keys = new HandsFreeFilter(router, command -> post(() -> practise(command)));
        keyboard = new KeyboardSetup(storage, keys, view::notice);
        if (options.handsFree() != null) {
            keyboard.chooseHandsFree(options.handsFree());
        }
        devices = new DeviceSetup(options, keys, reactions::device);
        devices.restore(storage.devices());
        transport = new Transport(devices, router, storage, view, reactions, reactions::device, reactions::ended);
        pieces = new PieceSwitcher(options.piece(), storage, view, keyboard, devices, transport, this::publish);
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

    void post(Runnable commands) {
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
                publish();
            }
        }
    }

    private void publish() {
        state = snapshot();
        view.changed(state);
    }

    private SessionState snapshot() {
        Recognition listening = pieces.recognition();
        OpenPiece open = pieces.current();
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
        Recognition started = new Recognition(folder, view, hit -> post(() -> pieces.join(hit)));
        pieces.listenWith(started);
        return started.loaded.whenComplete((scores, failure) -> post(() -> {}));
    }

    /** Puts the score away, and listens for the folder's pieces if there is one. */
    public void putAway() {
        pieces.putAway();
    }

    /**
     * Opens a score. If that fails, the one before stays.
     *
     * @param strict whether an option of the command line that does not fit this score is a failure
     */
    public void open(ScoreFile file, boolean strict) {
        pieces.open(file, strict);
    }

    /** Sets what the player plays, or leaves that to Colla for {@link PieceSetup#AUTOMATIC}. */
    public void chooseSolo(String spec) {
        OpenPiece piece = pieces.opened();
        piece.change(piece.setup().withSolo(PieceSetup.parseSolo(piece.score(), spec)));
        transport.stop(false);
        pieces.show(piece);
        pieces.resume();
        pieces.remember();
    }

    public void learnFrom(String take, boolean on) {
        pieces.opened().learnFrom(take, on);
        pieces.newTake();
        pieces.remember();
    }

    /** Plays the accompaniment as in one of the piece's takes, or as written for an empty name. */
    public void choosePartner(String take) {
        OpenPiece piece = pieces.opened();
        piece.change(piece.setup().withPartner(take.isEmpty() ? Optional.empty() : Optional.of(piece.take(take))));
        pieces.newTake();
        pieces.remember();
    }

    /** Lets someone play the accompaniment. That take becomes the partner when it is finished. */
    public void recordPartner() {
        Settings settings = pieces.settings().soundOnly();
        transport.stop(false);
        view.placesCleared();
        transport.recordPartner(pieces.opened(), keyboard.addTo(settings));
    }

    public void chooseDevices(DeviceChoices asked) {
        devices.choose(asked);
        pieces.newTake();
        storage.remember(devices.lasting());
        pieces.remember();
    }

    public void scanDevices() {
        devices.scan();
    }

    /** Sets the pedals and keys that give commands, as {@link HandsFreeKeys#parse} reads them. */
    public void chooseHandsFree(String spec) {
        keyboard.chooseHandsFree(spec);
        keyboard.fit(pieces.current());
    }

    /** Carries out a control, and keeps what it sets. A move ends whatever Colla was playing back. */
    public void control(Control control) {
        if (!pieces.isOpen() && keyboard.choose(control)) {
            return;
        }
        OpenPiece piece = pieces.opened();
        Activity activity = transport.activity();
        boolean stops = control.equals(Control.stop()) || control.equals(Control.pause());
        boolean interrupts = switch (activity) {
            case LISTENING -> stops;
            case SIMULATION -> control.moves();
            default -> true;
        };
        if (interrupts) {
            endPlayback();
        }
        transport.control(control);
        if (!keyboard.choose(control)) {
            piece.choose(control);
        }
        if (control.moves()) {
            pieces.lastTry.end();
            if (transport.activity() == Activity.LISTENING && !control.equals(Control.cue())) {
                transport.control(Control.cue());
            }
        }
        keyboard.fit(piece);
        pieces.remember();
    }

    public void practise(PracticeCommand command) {
        OpenPiece piece = pieces.opened();
        PracticeSteps steps = switch (command) {
            case AGAIN -> PracticeSteps.again(piece, pieces.lastTry.bars());
            case LOOP -> PracticeSteps.loop(piece, pieces.lastTry.bars());
            case SLOWER -> PracticeSteps.tempo(piece, -1);
            case FASTER -> PracticeSteps.tempo(piece, 1);
            case FINISH -> new PracticeSteps(List.of(), finishTake() ? "the take is finished" : "stopped");
        };
        steps.controls().forEach(this::control);
        view.notice(steps.words());
    }

    /** Ends the take and begins the next. Says whether there was one with notes. */
    public boolean finishTake() {
        Score score = pieces.opened().score();
        boolean partner = transport.activity() == Activity.RECORDING_PARTNER;
        Optional<Path> take = transport.stop(false);
        pieces.resume();
        if (partner && take.isPresent()) {
            choosePartner(Takes.name(take.get()));
        } else {
            take.ifPresent(file -> view.takeFinished(score, file));
        }
        return take.isPresent();
    }

    /** Plays some of the parts as written, from the starting bar or round the loop. See {@link PartChoice#heard}. */
    public void listen(String parts) {
        OpenPiece piece = pieces.opened();
        Score heard = PartChoice.heard(piece.score(), piece.solo(), parts);
        Settings settings = pieces.settings();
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
        PieceSetup.StoredTake take = pieces.opened().take(name);
        pieces.newTake();
        transport.hear(pieces.opened(), take);
    }

    public void simulate() {
        Settings settings = pieces.settings();
        transport.stop(false);
        view.placesCleared();
        transport.simulate(pieces.opened(), settings);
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
            case LISTENING, HEARING_TAKE, SIMULATION -> pieces.newTake();
            case PLAYING, RECORDING_PARTNER -> {}
        }
    }

    /** The index of the measure where the player is, or is expected. */
    public int bar() {
        return pieces.lastTry.bar();
    }

    /** The open piece's score. */
    public Score score() {
        return pieces.opened().score();
    }

    /** Releases every note, completes the take and frees the devices. */
    @Override
    public void close() {
        thread.finishWith(() -> {
            closed = true;
            Optional.ofNullable(pieces.recognition()).ifPresent(Recognition::close);
            transport.stop(true);
            devices.close();
        });
    }
}
