package dev.colla.app.session;

import dev.colla.app.piece.OpenPiece;
import dev.colla.app.practice.HandsFreeFilter;
import dev.colla.app.practice.KeyboardSetup;
import dev.colla.app.rig.Rig;
import dev.colla.app.session.SessionState.Activity;
import dev.colla.app.storage.Storage;
import dev.colla.app.takes.Takes;
import dev.colla.device.common.Scheduler;
import dev.colla.device.take.DiskFile;
import dev.colla.device.take.TakeWriter;
import dev.colla.engine.Control;
import dev.colla.engine.MidiSink;
import dev.colla.engine.Piece;
import dev.colla.engine.live.EngineHost;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What sounds at present: the engine with its take, the rig and any playback. {@link #swap} is the one place where they
 * change. For the session's thread, but for {@link #prepare}.
 */
final class Transport {
    private final Scheduler scheduler;
    private final EngineHost engine;
    private final HandsFreeFilter keys;
    private final Storage storage;
    private final KeyboardSetup keyboard;
    private final SessionListener view;
    private final SessionEvents reactions;
    private final Runnable publish;

    final OutputDelays delays;

    /** The takes that are not yet safe, and the rigs that are still being closed. */
    private final List<TakeWriter> unsaved = new ArrayList<>();

    private final List<CompletableFuture<?>> closing = new ArrayList<>();
    private Performance performance;
    private Runnable afterPlayback = () -> {};
    private @Nullable Playback playback;
    private Activity activity = Activity.PLAYING;
    private boolean ended;

    Transport(
            Plan first,
            Scheduler scheduler,
            EngineHost engine,
            HandsFreeFilter keys,
            Storage storage,
            KeyboardSetup keyboard,
            SessionListener view,
            SessionEvents reactions,
            Runnable publish) {
        this.scheduler = scheduler;
        this.engine = engine;
        this.keys = keys;
        this.storage = storage;
        this.keyboard = keyboard;
        this.view = view;
        this.reactions = reactions;
        this.publish = publish;
        delays = new OutputDelays(storage);
        performance = new Performance(first, null, view, reactions);
    }

    Performance performance() {
        return performance;
    }

    @Nullable
    OpenPiece open() {
        return performance.plan.open;
    }

    Rig rig() {
        return performance.plan.rig;
    }

    Activity activity() {
        return activity;
    }

    /** A plan for a new take of the same music. */
    Plan plan() {
        return new Plan(open(), performance.plan.devices, rig());
    }

    /** Does all that is slow or may fail, on a worker's thread, and disturbs nothing that is in use. */
    Performance prepare(Plan plan, @Nullable OpenPiece before) {
        OpenPiece open = plan.open;
        Piece music = plan.piece != null || open == null ? plan.piece : open.piece();
        // A player who is joined is in mid-phrase, and waits for no device.
        boolean joins = plan.joinNanoTime != EngineHost.NEVER;
        if (!joins) {
            plan.rig = plan.rig.connect(plan.devices.wanted(), plan.programs(), plan.choosesDevices);
        }
        storage.checkRecording();
        TakeWriter take = null;
        if (open != null && music != null) {
            plan.piece = plan.forOutput(music);

            List<DiskFile.Place> places = storage.places(open.takes);
            if (plan.activity != Activity.LISTENING && !places.isEmpty()) {
                take = new TakeWriter(scheduler, places, plan::heading, view::notice, publish);
            }
        }
        Performance next = new Performance(plan, take, view, reactions);
        boolean soundKeys = plan.activity == Activity.SIMULATION || plan.rig.echoes();
        next.engine = engine.prepare(plan.piece, plan.rig.output(), soundKeys, next);
        if (open != null && plan.piece != null && !open.isSameScoreAs(before) && !joins) {
            engine.warmUp(plan.piece, open.settings().controls());
            plan.rig.warmUp();
        }
        return next;
    }

    /** Silences what is playing, ends its take and begins the next, all at one place in the ring. */
    void swap(Performance next) {
        Plan plan = next.plan;
        Plan old = performance.plan;
        plan.before.run();
        List<Control> controls = new ArrayList<>();
        List<Control> timing = delays.use(plan.rig, plan.programs());
        if (plan.open != null) {
            // The output's own timing comes first, so that a setting overrules it.
            controls.addAll(timing);
            controls.addAll(
                    keyboard.addTo(plan.settings.apply(plan.open.settings())).controls());
        }
        stopPlayback();
        engine.swap(Objects.requireNonNull(next.engine), controls, plan.joinNanoTime);
        next.replace(performance, scheduler.nanoTime());
        performance = next;
        activity = plan.activity;
        if (next.take != null) {
            keep(next.take);
        }
        plan.rig.takeOver(old.rig, keys, reactions::delayChanged);
        keyboard.fit(plan.open, keys);
        reactions.swapped(!Objects.equals(plan.open, old.open));
        plan.notices.forEach(view::problem);
        if (plan.open != null && !plan.open.isSameScoreAs(old.open)) {
            view.opened(plan.open.score());
        }
        // A take that has just been finished keeps its marks on the page.
        if (!Objects.equals(plan.open, old.open) || plan.activity != Activity.PLAYING) {
            publish.run();
            view.placesCleared();
        }
        if (plan.choosesDevices) {
            storage.remember(plan.devices.lasting());
        }
        remember();
        plan.after.run();
    }

    private void keep(TakeWriter take) {
        unsaved.add(take);
        var unused = take.saved().thenAccept(file -> {
            unsaved.remove(take);
            file.ifPresent(storage::kept);
            publish.run();
        });
    }

    /** Closes the take of an engine that has made way, and the devices that only it used. */
    void release(Performance over) {
        if (over.take != null) {
            boolean last = ended && unsaved.stream().noneMatch(TakeWriter::hasNotes);
            over.take.close(last && over.equals(performance) && storage.wantsAFile());
        }
        discardUnlessInUse(over.plan);
    }

    /** Closes the devices of a plan, but for those that are in use. */
    void discardUnlessInUse(Plan plan) {
        Rig kept = ended ? null : rig();
        if (!plan.rig.equals(kept)) {
            CompletableFuture<Boolean> closed = new CompletableFuture<>();
            closing.removeIf(CompletableFuture::isDone);
            closing.add(closed);
            scheduler.inBackground(() -> plan.rig.closeApartFrom(kept), () -> closed.complete(true));
        }
    }

    void remember() {
        OpenPiece open = open();
        if (open != null) {
            storage.remember(open.file, open.choices(performance.plan.devices.lasting()));
        }
    }

    /** Plays something beside the engine, or into it. */
    void play(Take take, MidiSink to, Consumer<String> marker) {
        Performance from = performance;
        playback = new Playback(scheduler, take, to, marker, () -> reactions.ranOut(from));
    }

    void testSound() {
        activity = Activity.SOUND_TEST;
        play(Playback.testChord(), rig().output(), marker -> {});
    }

    /** Plays a test's clicks, and then tells that they have ended or been cut short. */
    void playClicks(TapTest test, Runnable then) {
        stopPlayback();
        activity = Activity.SOUND_TEST;
        play(TapTest.clicks(), test.noting(rig().output()), marker -> {});
        afterPlayback = then;
    }

    /** Ends a playback. One that played beside the engine leaves that as it is, ready for the player. */
    void stopPlayback() {
        if (playback != null) {
            playback.stop();
            playback = null;
            afterPlayback.run();
            afterPlayback = () -> {};
        }
        if (activity == Activity.HEARING_TAKE || activity == Activity.SOUND_TEST) {
            activity = Activity.PLAYING;
        }
    }

    /** The name of the earliest take that is not finished and saved, or empty. */
    String takeName() {
        return unsaved.stream()
                .filter(take -> !take.saved().isDone())
                .flatMap(take -> take.path().stream())
                .map(Takes::name)
                .findFirst()
                .orElse("");
    }

    /** Falls silent at once. What is returned completes when the takes are saved and the devices closed. */
    CompletableFuture<?> end() {
        stopPlayback();
        engine.close();
        ended = true;
        engine.deliver();
        List<CompletableFuture<?>> all = new ArrayList<>();
        // In case the engine thread is stuck, and so has not said that it has ended.
        performance.ended(EngineHost.NEVER);
        for (TakeWriter take : List.copyOf(unsaved)) {
            all.add(take.saved());
            take.hurry();
        }
        all.addAll(closing);
        return CompletableFuture.allOf(all.toArray(CompletableFuture<?>[]::new));
    }
}
