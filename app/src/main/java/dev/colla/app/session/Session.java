package dev.colla.app.session;

import dev.colla.analysis.find.Hit;
import dev.colla.analysis.find.Library;
import dev.colla.analysis.review.NextStep;
import dev.colla.app.piece.ControlKinds;
import dev.colla.app.piece.Demo;
import dev.colla.app.piece.OpenPiece;
import dev.colla.app.piece.PieceSetup;
import dev.colla.app.piece.PlaceReport;
import dev.colla.app.piece.ScoreFile;
import dev.colla.app.practice.HandsFreeFilter;
import dev.colla.app.practice.KeyboardSetup;
import dev.colla.app.practice.LastTry;
import dev.colla.app.practice.PracticeCommand;
import dev.colla.app.practice.PracticeSteps;
import dev.colla.app.rig.DeviceWishes;
import dev.colla.app.session.SessionState.Activity;
import dev.colla.app.settings.DeviceChoices;
import dev.colla.app.storage.Storage;
import dev.colla.correct.Corrections;
import dev.colla.device.common.Scheduler;
import dev.colla.device.take.TakeWriter;
import dev.colla.engine.Control;
import dev.colla.engine.live.EngineHost;
import dev.colla.midi.Messages;
import dev.colla.problem.Problem;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Take;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One rehearsal: the devices, the open piece, its settings and its takes. The terminal and the page only show it and
 * send it commands.
 *
 * <p>The commands run on the session's own thread, by way of {@link #post} and {@link #await}. That thread never waits. A
 * control takes effect at once, and whatever needs another engine is a change: see {@link ChangeQueue}. Keys go straight
 * to the engine's ring.
 */
public final class Session implements AutoCloseable {
    /** The longest that an exit takes, with every disk and device stuck. It is silent from the first moment. */
    public static final long EXIT_NANOS = 4 * TakeWriter.HURRIED_NANOS;

    private final Storage storage;
    private final SessionListener view;
    private final Requests requests;
    private final HandsFreeFilter keys;
    private final KeyboardSetup keyboard;
    private final ScoreOpener opener;
    private final SessionEvents events;
    private final AtomicBoolean newsDue = new AtomicBoolean();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private CompletableFuture<Boolean> saving = CompletableFuture.completedFuture(true);
    private volatile SessionState state;
    private @Nullable Path lastFinished;

    /** The test that takes every struck key for a tap, while one runs. */
    private volatile @Nullable TapTest tapTest;

    // For SessionEvents too.
    final Scheduler scheduler;
    final EngineHost engine;
    final Transport transport;
    final ChangeQueue changes;
    final Recognition recognition;
    final LastTry lastTry = new LastTry();

    /** A session with no device and no score open yet. */
    public Session(SessionOptions options, Storage storage, SessionListener view, Surroundings surroundings) {
        this.storage = storage;
        this.view = view;
        scheduler = surroundings.scheduler();
        requests = new Requests(scheduler, this::publish);
        keyboard = new KeyboardSetup(storage, view::notice, options.handsFree());
        engine = surroundings.engine().apply(this::deliverSoon);
        keys = new HandsFreeFilter(
                (nanoTime, status, data1, data2) -> {
                    if (!isTap(nanoTime, status, data1, data2)) {
                        engine.send(nanoTime, status, data1, data2);
                    }
                },
                command -> post(() -> practise(command)));
        events = new SessionEvents(this, options, view);
        DeviceWishes wishes = new DeviceWishes(options.devices(), options.devices(), storage.devices());
        Plan first = new Plan(null, wishes, surroundings.rig().apply(events::device, view::problem));
        transport = new Transport(first, scheduler, engine, keys, storage, keyboard, view, events, this::publish);
        changes = new ChangeQueue(scheduler, requests, transport);
        opener = new ScoreOpener(options.piece(), storage, keyboard);
        recognition = new Recognition(scheduler, hit -> post(() -> join(hit)));
        state = snapshot();
    }

    private void deliverSoon() {
        if (!newsDue.getAndSet(true)) {
            scheduler.post(() -> {
                newsDue.set(false);
                engine.deliver();
            });
        }
    }

    /** Runs commands later. The result completes when all that they ask for is done or dropped. Any thread may call. */
    public CompletableFuture<?> submit(Runnable commands) {
        return requests.run(commands);
    }

    /** As {@link #submit}, with a failure going to {@code refusal}. */
    public void post(Runnable commands, Consumer<Problem> refusal) {
        var unused = submit(commands).whenComplete((done, failure) -> {
            if (failure != null && !requests.hasEnded()) {
                refusal.accept(Problem.of(failure));
            }
        });
    }

    void post(Runnable commands) {
        post(commands, view::problem);
    }

    /** As {@link #submit}, but waits, and throws what the commands throw. Any thread but the session's may call. */
    public void await(Runnable commands) {
        try {
            submit(commands).join();
        } catch (CompletionException failed) {
            throw new CollaException(Problem.of(failed), failed);
        }
    }

    private void publish() {
        state = snapshot();
        view.changed(state);
        save();
    }

    private void save() {
        if (saving.isDone() && storage.hasUnsavedChoices()) {
            CompletableFuture<Boolean> saved = new CompletableFuture<>();
            saving = saved;
            scheduler.inBackground(storage::saveChoices, () -> {
                saving = CompletableFuture.completedFuture(true);
                save();
                var unused = saving.thenAccept(saved::complete);
            });
        }
    }

    private SessionState snapshot() {
        OpenPiece open = transport.open();
        Activity activity = transport.activity();
        return new SessionState(
                open == null ? null : open.state(),
                changes.opening(),
                transport.rig().state(),
                keyboard.choices(),
                keyboard.handsFree(),
                activity,
                transport.takeName(),
                transport.performance().isRecording(),
                activity == Activity.HEARING_TAKE ? transport.performance().plan.heardTake : "",
                recognition.stage());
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
        if (keys.isMusic(nanoTime, status, data1, data2) && !isTap(nanoTime, status, data1, data2)) {
            engine.sendSounded(nanoTime, status, data1, data2);
        }
    }

    /** A tap is not sounded, since the player would then tap early to make it fit the click. */
    private boolean isTap(long nanoTime, int status, int data1, int data2) {
        TapTest test = tapTest;
        if (test == null || !Messages.isStrike(status, data2)) {
            return false;
        }
        scheduler.post(() -> {
            test.tap(nanoTime);
            view.key(Messages.NOTE_OFF, data1, 0);
        });
        return true;
    }

    /** Begins to read a folder, whose pieces are then known by ear. Any thread may call. */
    public CompletableFuture<Library> recognise(Path folder) {
        CompletableFuture<Library> library = new CompletableFuture<>();
        Callable<Library> reader = () -> {
            Library read =
                    storage.library(folder, view::passedOver, (doing, done, all) -> view.readingFolder(done, all));
            engine.warmUp(null, List.of());
            return read;
        };
        post(() -> recognition.read(reader, library, this::publish));
        return library;
    }

    /** Puts the score away, and listens for the folder's pieces if there is one. */
    public void putAway() {
        changes.stopReading();
        changes.add(changes.untilCancelled(), plan -> {
            plan.open = null;
            plan.after = () -> recognition.wanted(true);
        });
    }

    /** Reads a score and opens it. Until then, and if that fails or is cancelled, the one before plays on. */
    public void open(String name, Callable<ScoreFile> reader) {
        changes.read(name, reader, file -> open(file, false));
    }

    /**
     * Opens a score that has been read.
     *
     * @param strict whether an option of the command line that does not fit this score is a failure
     */
    public void open(ScoreFile file, boolean strict) {
        changes.stopReading();
        BooleanSupplier maySound = changes.untilStopped();
        changes.add(file.score().title(), changes.untilCancelled(), plan -> {
            boolean cued = opener.open(plan, file, strict);
            plan.after = () -> {
                recognition.wanted(false);
                if (cued && maySound.getAsBoolean()) {
                    engine.control(Control.cue());
                }
            };
        });
    }

    private void join(Hit hit) {
        Performance from = transport.performance();
        OpenPiece open = transport.open();
        Path path = hit.piece().file();
        if (transport.activity() != Activity.PLAYING || !changes.opening().isEmpty()) {
            return;
        }
        if (open != null && open.file.path().equals(Optional.of(path))) {
            open.guessKey(hit.transposition()).forEach(engine::control);
            return;
        }
        long since = recognition.start(open != null);
        BooleanSupplier going = changes.untilStopped();
        BooleanSupplier wanted = () -> going.getAsBoolean() && from.equals(transport.performance());
        changes.read(
                hit.piece().title(),
                () -> storage.read(path),
                file -> changes.add(hit.piece().title(), wanted, plan -> {
                    opener.join(plan, file, hit, since);
                    plan.after = recognition::forget;
                }));
    }

    /** Gives up opening a score, and any other change that is still being prepared. */
    public void cancel() {
        changes.cancel();
    }

    /** Changes who plays what in the open piece, and with whom. {@code setup} is called on a worker's thread. */
    public void recast(Function<OpenPiece, PieceSetup> setup) {
        changes.add(changes.untilCancelled(), plan -> plan.recast(setup));
    }

    /** Changes what is corrected in the open score. {@code next} is called on a worker's thread. */
    public void correct(Function<ScoreFile, Corrections> next) {
        changes.add(changes.untilCancelled(), plan -> opener.correct(plan, next.apply(plan.opened().file)));
    }

    /** Sets what the player plays, or leaves that to Colla for {@link PieceSetup#AUTOMATIC}. */
    public void chooseSolo(String spec) {
        recast(open -> open.setup().withSolo(PieceSetup.parseSolo(open.score(), spec)));
    }

    public void learnFrom(String take, boolean on) {
        recast(open -> open.learning(take, on));
    }

    /** Plays the accompaniment as in one of the piece's takes, or as written for an empty name. */
    public void choosePartner(String take) {
        recast(open -> open.setup().withPartner(take.isEmpty() ? Optional.empty() : Optional.of(open.take(take))));
    }

    /** Lets someone play the accompaniment. That take becomes the partner when it is finished. */
    public void recordPartner() {
        changes.add(changes.untilCancelled(), Plan::recordPartner);
    }

    public void chooseDevices(DeviceChoices asked) {
        changes.add(changes.untilCancelled(), plan -> {
            plan.rig.scan();
            plan.devices = plan.devices.choosing(asked, plan.rig.state());
            plan.choosesDevices = true;
        });
    }

    public void scanDevices() {
        Consumer<Runnable> request = requests.later();
        scheduler.inBackground(transport.rig()::scan, () -> request.accept(() -> {}));
    }

    /** Sets the pedals and keys that give commands, as {@link HandsFreeKeys#parse} reads them. */
    public void chooseHandsFree(String spec) {
        keyboard.chooseHandsFree(spec);
        keyboard.fit(transport.open(), keys);
    }

    /** Carries out a control, and keeps what it sets. A move ends whatever Colla was playing back. */
    public void control(Control control) {
        boolean stops = control.equals(Control.stop()) || control.equals(Control.pause());
        if (stops) {
            requests.stop();
            recognition.forget();
            changes.review();
        }
        OpenPiece piece = transport.open();
        if (piece == null && keyboard.choose(control)) {
            return;
        }
        if (switch (transport.activity()) {
            case LISTENING -> stops;
            case SIMULATION -> control.moves();
            default -> true;
        }) {
            endPlayback();
        }
        if (piece == null && stops) {
            return;
        }
        piece = opened();
        boolean cues = control.equals(Control.cue());
        if (!cues) {
            engine.control(control);
        }
        if (!keyboard.choose(control)) {
            piece.choose(control);
        }
        if (ControlKinds.setsTempo(control)) {
            lastTry.tempoSet();
        }
        if (control.moves()) {
            lastTry.end();
            // A cue is for the engine that a change under way will bring.
            changes.then(changes.untilStopped(), () -> {
                if (cues || (!stops && transport.activity() == Activity.LISTENING)) {
                    engine.control(Control.cue());
                }
            });
        }
        keyboard.fit(piece, keys);
        transport.remember();
    }

    /** Stops, and silences every channel, for a note that an instrument has been left holding. */
    public void panic() {
        control(Control.stop());
        engine.silenceEveryChannel();
    }

    public void practise(PracticeCommand command) {
        OpenPiece piece = opened();
        switch (command) {
            case AGAIN -> take(PracticeSteps.again(piece, lastTry.bars()));
            case LOOP -> take(PracticeSteps.loop(piece, lastTry.bars()));
            case SLOWER -> take(PracticeSteps.tempo(piece, -1, lastTry.followed()));
            case FASTER -> take(PracticeSteps.tempo(piece, 1, lastTry.followed()));
            case FINISH -> finishTake(kept -> view.notice(kept ? "the take is finished" : "stopped"));
            case NEXT -> takeNextStep();
        }
    }

    /** Goes slower or faster by some steps, as {@link #practise} does, but says nothing. */
    public void stepTempo(int steps) {
        PracticeSteps.tempo(opened(), steps, lastTry.followed()).controls().forEach(this::control);
    }

    /** Sets up what the last real take suggests. What has been played since it is a take of its own, and comes first. */
    private void takeNextStep() {
        if (transport.performance().isRecording()) {
            finishTake(kept -> setUpNextStep());
        } else {
            setUpNextStep();
        }
    }

    private void setUpNextStep() {
        String recording = transport.takeName();
        Path finished = lastFinished;
        BooleanSupplier maySound = changes.untilStopped();
        changes.add(changes.untilCancelled(), plan -> {
            NextStep step = NextSteps.of(plan.opened(), recording, finished, storage);
            if (!step.solo().equals(plan.opened().solo())) {
                plan.recast(open -> open.setup().withSolo(Optional.of(step.solo())));
            }
            plan.after = () -> {
                if (maySound.getAsBoolean()) {
                    view.stepTaken();
                    take(PracticeSteps.next(opened(), step));
                }
            };
        });
    }

    private void take(PracticeSteps steps) {
        steps.controls().forEach(this::control);
        view.notice(steps.words());
    }

    /** Ends the take and begins the next. Once it is saved, {@code then} is told whether there was one with notes. */
    public void finishTake(Consumer<Boolean> then) {
        changes.add(() -> true, plan -> {
            OpenPiece piece = plan.opened();
            plan.before = () -> {
                Performance ending = transport.performance();
                Consumer<Runnable> request = requests.later();
                var unused = ending.saved()
                        .thenAccept(file -> request.accept(() -> {
                            if (ending.plan.activity != Activity.RECORDING_PARTNER) {
                                lastFinished = file.orElse(lastFinished);
                                file.ifPresent(take -> view.takeFinished(piece.score(), take));
                            } else if (piece.isSameScoreAs(transport.open())) {
                                file.ifPresent(take ->
                                        recast(open -> open.setup().withPartner(Optional.of(storage.take(take)))));
                            }
                            then.accept(file.isPresent());
                        }));
            };
        });
    }

    /** Plays some of the parts as written, from the starting bar or round the loop. See {@link PartChoice#heard}. */
    public void listen(String parts) {
        changes.add(changes.untilStopped(), plan -> {
            plan.listen(parts);
            plan.after = () -> engine.control(Control.cue());
        });
    }

    /** Plays one of the piece's takes again with its accompaniment, beside an engine that waits for the player. */
    public void hear(String name) {
        changes.add(changes.untilStopped(), plan -> {
            List<PlaceReport> places = new ArrayList<>();
            Take mix = plan.hear(name, places);
            plan.after = () ->
                    transport.play(mix, plan.rig.output(), index -> view.moved(places.get(Integer.parseInt(index))));
        });
    }

    public void simulate() {
        changes.add(changes.untilStopped(), plan -> {
            Take playing = plan.simulate();
            plan.after = () -> {
                if (Objects.requireNonNull(plan.piece).hasIntroduction() && !Demo.isImprovised(score())) {
                    engine.control(Control.cue());
                }
                transport.play(playing, engine, marker -> {});
            };
        });
    }

    public void testSound() {
        endPlayback();
        changes.then(changes.untilStopped(), () -> {
            if (transport.activity() == Activity.PLAYING && transport.performance().engine != null) {
                transport.testSound();
            }
        });
    }

    /**
     * Plays clicks for the player to tap along to, and from then on allows for the output's delay. Unless they are cut
     * short, {@code then} is told that delay in milliseconds, or {@code refusal} why it could not be measured.
     */
    public void measureDelay(IntConsumer then, Consumer<Problem> refusal) {
        control(Control.stop());
        changes.then(changes.untilStopped(), () -> {
            if (transport.activity() == Activity.PLAYING && transport.performance().engine != null) {
                TapTest test = new TapTest();
                transport.playClicks(test, () -> {
                    tapTest = null;
                    if (test.isComplete()) {
                        post(() -> then.accept(setDelay(test.delayMillis())), refusal);
                    }
                });
                tapTest = test;
            }
        });
    }

    /** Goes by what the output says of its own delay again, and returns that in milliseconds. */
    public int forgetDelay() {
        return setDelay(0);
    }

    private int setDelay(int heardMillis) {
        transport.delays.measured(heardMillis);
        events.tellDelay(transport.delays.control());
        return transport.delays.millis();
    }

    /** Ends listening, a take that is heard again, the simulated player or the sound test, at once. */
    public void endPlayback() {
        Activity was = transport.activity();
        Performance ending = transport.performance();
        transport.stopPlayback();
        if (was == Activity.LISTENING || was == Activity.HEARING_TAKE || was == Activity.SIMULATION) {
            engine.control(Control.stop());
            changes.add(() -> ending.equals(transport.performance()), plan -> {});
        }
    }

    /** The index of the measure where the player is, or is expected. */
    public int bar() {
        return lastTry.bar();
    }

    /** The open piece's score. */
    public Score score() {
        return opened().score();
    }

    private OpenPiece opened() {
        return transport.performance().plan.opened();
    }

    /** Falls silent, saves the takes and the choices, and frees the devices, without waiting. Any thread may call. */
    public CompletableFuture<?> end() {
        scheduler.post(() -> {
            if (!requests.hasEnded()) {
                requests.end();
                changes.cancel();
                CompletableFuture<?> released = transport.end();
                CompletableFuture<Boolean> choices = saving.copy();
                scheduler.after(TakeWriter.HURRIED_NANOS, () -> choices.complete(false));
                scheduler.after(EXIT_NANOS, () -> ended.complete(false));
                var unused = CompletableFuture.allOf(released, choices).thenRun(() -> ended.complete(true));
            }
        });
        return ended;
    }

    /** As {@link #end}, and waits for it. */
    @Override
    public void close() {
        end().orTimeout(2 * EXIT_NANOS, TimeUnit.NANOSECONDS)
                .handle((done, late) -> true)
                .join();
        scheduler.retire();
    }
}
