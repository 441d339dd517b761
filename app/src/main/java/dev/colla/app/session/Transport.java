package dev.colla.app.session;

import dev.colla.analysis.review.Report;
import dev.colla.app.piece.Demo;
import dev.colla.app.piece.OpenPiece;
import dev.colla.app.piece.PartChoice;
import dev.colla.app.piece.PieceRequest;
import dev.colla.app.piece.PieceSetup;
import dev.colla.app.piece.PieceSetup.StoredTake;
import dev.colla.app.piece.PlaceReport;
import dev.colla.app.piece.ScorePrograms;
import dev.colla.app.session.SessionState.Activity;
import dev.colla.app.storage.Storage;
import dev.colla.app.takes.Mixdown;
import dev.colla.app.takes.Takes;
import dev.colla.device.DeviceEvent;
import dev.colla.device.MidiOutput;
import dev.colla.device.Recorder;
import dev.colla.engine.Control;
import dev.colla.engine.LiveEngine;
import dev.colla.engine.Piece;
import dev.colla.engine.Settings;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Take;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Starts and stops what sounds: an engine with its take, and any playback. For the session's thread. */
final class Transport {
    private record Running(Performance performance, EventRouter events) {}

    private final DeviceSetup devices;
    private final KeyRouter keys;
    private final Storage storage;
    private final SessionListener view;
    private final EventRouter.Reactions reactions;
    private final Consumer<DeviceEvent> deviceListener;
    private final Consumer<Playback> playbackEnded;

    private volatile @Nullable Running running;
    private @Nullable Playback playback;
    private Activity activity = Activity.PLAYING;
    private String heardTake = "";

    Transport(
            DeviceSetup devices,
            KeyRouter keys,
            Storage storage,
            SessionListener view,
            EventRouter.Reactions reactions,
            Consumer<DeviceEvent> deviceListener,
            Consumer<Playback> playbackEnded) {
        this.devices = devices;
        this.keys = keys;
        this.storage = storage;
        this.view = view;
        this.reactions = reactions;
        this.deviceListener = deviceListener;
        this.playbackEnded = playbackEnded;
    }

    /** Opens the devices that have changed, with the sounds of a score or only a piano. */
    void connect(@Nullable Score score) {
        devices.connect(score == null ? Set.of(0) : ScorePrograms.of(score));
        keys.soundOn(devices.output(), devices.echoes());
        devices.output().onDelayChange(reactions::delayChanged);
    }

    /** Begins a take, for a player who has begun already if there is {@code recent} playing. */
    void play(OpenPiece open, Settings settings, @Nullable RecentKeys recent) {
        Performance.Opening opening = null;
        if (recent != null) {
            long start = recent.startNanoTime();
            opening = new Performance.Opening(start, () -> {
                keys.holdBack();
                return recent.drain(start);
            });
        }
        start(Activity.PLAYING, open.piece(), settings, record(open, open.setup(), null), opening);
    }

    /** Begins a take in which the player has the accompaniment, and Colla has what is usually theirs. */
    void recordPartner(OpenPiece open, Settings settings) {
        PieceSetup swapped = PieceSetup.of(open.score()).withSolo(PartChoice.complement(open.score(), open.solo()));
        Piece piece = swapped.prepare(view::notice);
        start(Activity.RECORDING_PARTNER, piece, settings, record(open, swapped, Takes.PARTNER), null);
    }

    /** Lets a simulated player take the solo. It plays the piece as written, so only the mixer's settings count. */
    void simulate(OpenPiece open, Settings settings) {
        Take playing = Demo.playing(open.score(), open.solo());
        Piece piece = open.setup().withSolo(Optional.of(open.solo())).prepare(line -> {});
        Recorder recorder = record(open, open.setup(), Report.SIMULATED);
        LiveEngine engine = start(Activity.SIMULATION, piece, settings.soundOnly(), recorder, null);
        if (piece.hasIntroduction()) {
            engine.control(Control.cue());
        }
        playback = new Playback(playing, engine, marker -> {}, playbackEnded);
    }

    /** Plays a score as written, from the starting bar. */
    void listen(Score heard, Settings settings) {
        start(Activity.LISTENING, Piece.forListening(heard), settings, null, null)
                .control(Control.cue());
    }

    /** Plays a take again with its accompaniment, beside the engine that waits for the player. */
    void hear(OpenPiece open, StoredTake take) {
        Piece then = PieceSetup.recorded(open.score(), take, PieceRequest.NONE, view::notice)
                .prepare(line -> {});
        List<PlaceReport> places = new ArrayList<>();
        Take mix = Mixdown.of(
                forOutput(then),
                take.take(),
                event -> PlaceReport.of(event)
                        .map(place -> {
                            places.add(place);
                            return List.of(Integer.toString(places.size() - 1));
                        })
                        .orElse(List.of()));
        view.placesCleared();
        activity = Activity.HEARING_TAKE;
        heardTake = Takes.name(take.file());
        playback = new Playback(
                mix, devices.output(), index -> view.moved(places.get(Integer.parseInt(index))), playbackEnded);
    }

    void testSound() {
        activity = Activity.SOUND_TEST;
        playback = new Playback(Playback.testChord(), devices.output(), marker -> {}, playbackEnded);
    }

    private @Nullable Recorder record(OpenPiece open, PieceSetup setup, @Nullable String kind) {
        Recorder recorder = storage.record(open.takes, deviceListener).orElse(null);
        if (recorder != null) {
            recorder.mark(0, Takes.RECORDED);
            setup.markers(recorder.path()).forEach(marker -> recorder.mark(0, marker));
            if (kind != null) {
                recorder.mark(0, kind);
            }
        }
        return recorder;
    }

    private LiveEngine start(
            Activity purpose,
            Piece piece,
            Settings settings,
            @Nullable Recorder recorder,
            Performance.@Nullable Opening opening) {
        MidiOutput output = devices.output();
        // The output's own timing comes first, so that a setting overrules it.
        List<Control> controls = new ArrayList<>(output.timing(ScorePrograms.of(piece.score())));
        controls.addAll(settings.controls());
        boolean soundKeys = purpose == Activity.SIMULATION || devices.echoes();
        EventRouter events = new EventRouter(view, reactions, purpose == Activity.LISTENING);
        LiveEngine engine = null;
        try {
            Performance performance =
                    new Performance(forOutput(piece), controls, output, soundKeys, recorder, opening, events);
            engine = performance.engine;
            engine.spin(devices.spins());
            events.startedAt(engine.startNanoTime());
            running = new Running(performance, events);
            activity = purpose;
            return engine;
        } finally {
            keys.sendTo(engine);
            if (engine == null && recorder != null) {
                recorder.close();
                storage.closed(recorder.path(), false, false);
            }
        }
    }

    private Piece forOutput(Piece piece) {
        return devices.isPianoOnly() ? piece.forPianoOnly() : piece;
    }

    void control(Control control) {
        Running now = running;
        if (now == null) {
            throw new CollaException("the engine has stopped; open the score again");
        }
        now.performance().engine.control(control);
    }

    /** Falls silent where it is, as when the keyboard has gone. Any thread may call. */
    void pause() {
        try {
            control(Control.pause());
        } catch (CollaException closed) {
            // A closed engine is silent already.
        }
    }

    /** Ends a take that is being heard, or the sound test, and leaves the engine as it is. */
    void stopPlayback() {
        if (playback != null) {
            playback.close();
            playback = null;
            heardTake = "";
            activity = Activity.PLAYING;
        }
    }

    /** Silences everything, and returns the take if there is one with notes. */
    Optional<Path> stop(boolean last) {
        stopPlayback();
        activity = Activity.PLAYING;
        Running ending = running;
        running = null;
        if (ending == null) {
            return Optional.empty();
        }
        keys.sendTo(null);
        ending.performance().close();
        boolean played = ending.events().played();
        Optional<Path> take = ending.performance().take();
        take.ifPresent(file -> storage.closed(file, played, last));
        return take.filter(file -> played);
    }

    Activity activity() {
        return activity;
    }

    boolean isCurrent(EventRouter events) {
        Running now = running;
        return now != null && now.events().equals(events);
    }

    boolean isCurrent(Playback other) {
        return other.equals(playback);
    }

    String heardTake() {
        return heardTake;
    }

    String takeName() {
        Running now = running;
        return now == null ? "" : now.performance().take().map(Takes::name).orElse("");
    }

    boolean isRecording() {
        Running now = running;
        return now != null && now.events().played() && now.performance().isRecording();
    }
}
