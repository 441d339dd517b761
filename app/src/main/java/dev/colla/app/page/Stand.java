package dev.colla.app.page;

import dev.colla.analysis.review.SoloGuess;
import dev.colla.app.session.Demo;
import dev.colla.app.session.FolderListener;
import dev.colla.app.session.Performance;
import dev.colla.app.settings.ChoicesFile;
import dev.colla.app.settings.DeviceChoices;
import dev.colla.app.settings.PieceChoices;
import dev.colla.app.takes.Mixdown;
import dev.colla.app.takes.ReleasingSink;
import dev.colla.device.DeviceEvent;
import dev.colla.engine.Control;
import dev.colla.engine.MidiSink;
import dev.colla.engine.Piece;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Take;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The music stand: the one rehearsal that every tab shows.
 *
 * <p>It changes only on its own thread, by way of {@link #post} and {@link #await}, which then tell the tabs how things
 * stand. Keys do not go through that thread, so neither loading a score nor saving a choice can delay a note.
 */
final class Stand implements AutoCloseable {
    private static final String SIMULATION = "simulation";
    private static final String SOUND_TEST = "sound-test";

    final ScoreCatalog shelf;

    private final SessionOptions launch;
    private final Tabs tabs;
    private final SerialExecutor errands = new SerialExecutor("colla-stand");
    private final SerialExecutor terminal = new SerialExecutor("colla-terminal");
    private final Set<String> openedBefore = new HashSet<>();
    private final ChoicesFile choices;
    private final DeviceSetup rig;

    private @Nullable Playback playback;
    private boolean closed;
    private volatile @Nullable OpenPiece open;
    private volatile @Nullable Run run;
    private volatile @Nullable Recognition recognition;
    private volatile MidiSink sound = (nanos, status, data1, data2) -> {};

    Stand(SessionOptions launch, Tabs tabs) {
        this.launch = launch;
        this.tabs = tabs;
        shelf = new ScoreCatalog(launch.place(), launch.data());
        choices = new ChoicesFile(launch.data(), this::say);
        rig = new DeviceSetup(launch, this::key, tabs::sound, this::on);
        rig.restore(choices.devices());
    }

    /** Changes the stand later. A failure goes to {@code refusal} as one line. */
    void post(Runnable change, Consumer<String> refusal) {
        errands.post(() -> {
            try {
                perform(change);
            } catch (RuntimeException problem) {
                refusal.accept(SerialExecutor.describe(problem));
            }
        });
    }

    /** Changes the stand and waits for that. */
    void await(Runnable change) {
        errands.await(() -> perform(change));
    }

    private void perform(Runnable change) {
        try {
            if (!closed) {
                change.run();
            }
        } finally {
            tabs.state(StandView.of(open, rig, run, playback, recognition));
        }
    }

    /** The piece that is open. Any thread may ask. */
    Optional<OpenPiece> piece() {
        return Optional.ofNullable(open);
    }

    /** The name of the take that is not finished yet, or empty. Any thread may ask. */
    String currentTake() {
        Run now = run;
        return now == null ? "" : now.takeName();
    }

    /** Takes a message from a keyboard, on its thread. */
    private void key(long nanoTime, int status, int data1, int data2) {
        Run now = run;
        Recognition listening = recognition;
        if (now != null) {
            now.performance().send(nanoTime, status, data1, data2);
        } else if (ReleasingSink.isKeyOrPedal(status, data1)) {
            tabs.key(status, data1, data2);
            if (listening != null) {
                listening.send(nanoTime, status, data1, data2);
            }
        }
    }

    /** Takes a key of the page's, on any thread. It has no sound of its own, so it is always sounded. */
    void pageKey(long nanoTime, int status, int data1, int data2) {
        Run now = run;
        key(nanoTime, status, data1, data2);
        // A release is sent in any case: its key may have been struck before this run began.
        if (now == null || !now.echoes || data2 == 0) {
            sound.send(nanoTime, status, data1, data2);
        }
    }

    /** Puts the score away, and listens for the pieces of the folder if there is one. */
    void clear() {
        stop();
        open = null;
        tabs.forgetPlaces();
        resume();
        Path folder = launch.place();
        if (recognition == null && folder != null && Files.isDirectory(folder)) {
            recognition = new Recognition(folder, this::refresh, hit -> post(() -> join(hit), this::say), this::say);
        }
    }

    private void join(FolderListener.Found hit) {
        Optional<ScoreCatalog.Entry> entry = shelf.chosen().stream()
                .filter(each -> hit.file().equals(each.file()))
                .findFirst();
        if (open == null && entry.isPresent()) {
            open(entry.get(), false);
            OpenPiece found = opened();
            Score score = found.sheet.score();
            String solo = SoloGuess.of(score, hit.opening()).spec();
            if (launch.solo().isEmpty() && !solo.equals(found.piece().solo().spec())) {
                chooseSolo(solo);
            }
            int measure = score.measureAt(hit.quarter());
            apply(Control.startAt(measure));
            if (!found.settings.all().contains(Control.transposeAuto())) {
                apply(Control.transpose(hit.transposition()));
            }
            say("that is " + score.title() + ", bar "
                    + score.measures().get(measure).label());
        }
    }

    /**
     * Opens a score. If that fails, the one before stays.
     *
     * @param strict whether an option of the command line that does not fit this score is a failure
     */
    void open(ScoreCatalog.Entry entry, boolean strict) {
        ScoreFile sheet = ScoreFile.read(entry);
        Optional<PieceChoices> remembered = choices.find(sheet.fingerprint(), sheet.path());
        OpenPiece next = new OpenPiece(sheet, remembered, launch.data(), this::say);
        List<Control> given = List.of();
        try {
            given = next.obey(launch, openedBefore.add(sheet.fingerprint()), this::say);
        } catch (CollaException unfit) {
            if (strict) {
                throw unfit;
            }
            say("the command line does not fit this score: " + unfit.getMessage());
        }
        stop();
        open = next;
        remembered.map(PieceChoices::devices).ifPresent(rig::restore);
        tabs.forgetPlaces();
        resume();
        if (given.contains(Control.cue())) {
            apply(Control.cue());
        }
        remember();
    }

    void chooseSolo(String spec) {
        opened().chooseSolo(spec, this::say);
        stop();
        tabs.forgetPlaces();
        resume();
        remember();
    }

    void learnFrom(String take, boolean on) {
        opened().learnFrom(take, on, this::say);
        newTake();
        remember();
    }

    void chooseDevices(DeviceChoices asked) {
        rig.choose(asked);
        newTake();
        choices.remember(rig.lasting());
        remember();
    }

    void scanDevices() {
        rig.scan();
    }

    void control(Control control) {
        boolean moves = control.toString().matches("(cue|stop|start-at|loop)( .*)?");
        if (playback != null && (moves || !playback.name.equals(SIMULATION))) {
            endPlayback();
        }
        apply(control);
        remember();
    }

    private void apply(Control control) {
        running().performance().control(control);
        opened().settings.apply(control);
    }

    /** Ends the take, and begins the next. */
    void newTake() {
        stop();
        resume();
    }

    void hear(String name) {
        OpenPiece piece = opened();
        Take take = Take.read(piece.takes.file(name));
        Piece then = piece.asRecorded(take);
        Take mix = Mixdown.of(rig.isPianoOnly() ? then.forPianoOnly() : then, take, Tabs::places);
        newTake();
        tabs.forgetPlaces();
        play(name, mix, sound);
    }

    /** Lets a simulated player take the solo. It plays the piece as written, so only the mixer's settings count. */
    void simulate() {
        OpenPiece piece = opened();
        Take playing = Demo.playing(piece.sheet.score(), piece.piece().solo());
        stop();
        tabs.forgetPlaces();
        Run simulated = new Run(piece, rig, true, tabs, this::on, this::refresh);
        run = simulated;
        simulated.performance().control(Control.cue());
        play(SIMULATION, playing, simulated.performance());
    }

    void testSound() {
        endPlayback();
        play(SOUND_TEST, Playback.testChord(), sound);
    }

    private void play(String name, Take take, MidiSink sink) {
        playback = new Playback(name, take, sink, tabs::place, ended -> post(() -> end(ended), this::say));
    }

    private void end(Playback ended) {
        if (ended.equals(playback)) {
            endPlayback();
        }
    }

    void endPlayback() {
        if (playback != null && playback.name.equals(SOUND_TEST)) {
            hush();
        } else if (playback != null) {
            newTake();
        }
    }

    private void hush() {
        if (playback != null) {
            playback.close();
            playback = null;
        }
    }

    private void stop() {
        hush();
        Run ending = run;
        run = null;
        if (ending != null) {
            ending.close();
        }
    }

    private void resume() {
        OpenPiece piece = open;
        rig.connect(piece == null ? Set.of(0) : Performance.programs(piece.sheet.score()));
        sound = rig.output();
        if (piece != null) {
            run = new Run(piece, rig, false, tabs, this::on, this::onFirstNote);
        }
    }

    /** A player who starts has heard enough of a take. */
    private void onFirstNote() {
        post(
                () -> {
                    if (playback != null && !playback.name.equals(SIMULATION)) {
                        hush();
                    }
                },
                this::say);
    }

    private void remember() {
        piece().ifPresent(piece -> choices.remember(piece.sheet.fingerprint(), piece.choices(rig.lasting())));
    }

    private OpenPiece opened() {
        return piece().orElseThrow(() -> new CollaException("no score is open; choose one first"));
    }

    private Run running() {
        opened();
        return Optional.ofNullable(run)
                .orElseThrow(() -> new CollaException("the engine has stopped; open the score again"));
    }

    private void on(DeviceEvent event) {
        // With no keyboard the page says so itself, and offers its own keys.
        if (event.kind() != DeviceEvent.Kind.INPUT_WAITING
                || !launch.devices().input().isEmpty()) {
            say(event.message());
        }
        Run now = run;
        if (event.kind() == DeviceEvent.Kind.INPUT_LOST && now != null) {
            now.performance().pause();
        }
        if (event.kind() != DeviceEvent.Kind.NOTICE) {
            post(this::scanDevices, this::say);
        }
    }

    private void say(String line) {
        tabs.notice(line);
        terminal.post(() -> launch.terminal().accept(line));
    }

    private void refresh() {
        post(() -> {}, this::say);
    }

    /** Releases every note, completes the take and frees the devices. */
    @Override
    public void close() {
        errands.finishWith(() -> {
            closed = true;
            Optional.ofNullable(recognition).ifPresent(Recognition::close);
            stop();
            rig.close();
        });
        terminal.finish();
    }
}
