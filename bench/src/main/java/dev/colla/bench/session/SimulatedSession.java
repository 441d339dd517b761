package dev.colla.bench.session;

import dev.colla.app.piece.PieceRequest;
import dev.colla.app.piece.PieceState;
import dev.colla.app.piece.PlaceReport;
import dev.colla.app.session.Session;
import dev.colla.app.session.SessionListener;
import dev.colla.app.session.SessionOptions;
import dev.colla.app.session.SessionState;
import dev.colla.app.session.Surroundings;
import dev.colla.app.settings.DeviceChoices;
import dev.colla.device.SynthSettings;
import dev.colla.engine.Control;
import dev.colla.engine.LiveEngine;
import dev.colla.engine.Mode;
import dev.colla.engine.live.EngineHost;
import dev.colla.engine.live.EventLoop;
import dev.colla.problem.Problem;
import dev.colla.score.Part;
import dev.colla.score.Score;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One session from its launch to its exit, all decided by a seed, and the promises that are checked while it runs. */
final class SimulatedSession implements SessionListener {
    private static final long SECONDS = VirtualScheduler.SECONDS;

    /** How long silence may take: the engine's thread may be stalled, and every thread slow to wake. */
    private static final long SILENCE_NANOS = VirtualScheduler.LONGEST_STALL + 200 * VirtualScheduler.MILLIS;

    private static final long NEVER = Long.MAX_VALUE;
    private static final Pattern LOSS = Pattern.compile("(\\d+) (input messages|events|notes? is lost)");

    final SplittableRandom random;
    final Repertoire repertoire;
    final VirtualStorage storage;
    final VirtualDevices devices;
    final VirtualPlayer player;
    final Session session;

    /** What has happened, a line for each step, and how often each kind of thing did. */
    final List<String> story = new ArrayList<>();

    private final Map<String, Integer> tally;
    private final VirtualScheduler time;
    private final long start;

    /** The first broken promise that was met where throwing would not reach the simulation. */
    private String broken = "";

    /** From when nothing may sound, because of a Stop or the exit. */
    private long silentFrom = NEVER;

    private boolean exiting;
    private int reportedLost;
    private boolean takeLost;
    private int requests;
    private final BitSet heard = new BitSet();
    private SessionState before;
    private @Nullable Score shown;

    SimulatedSession(long seed, Repertoire repertoire, PlantedFault planted, Map<String, Integer> tally) {
        this.repertoire = repertoire;
        this.tally = tally;
        random = new SplittableRandom(seed);
        time = new VirtualScheduler(random.split());
        time.worksInSession = planted == PlantedFault.LOADS_ON_THE_SESSIONS_THREAD;
        start = time.nanoTime();
        storage = new VirtualStorage(time, random.split(), repertoire);
        devices = new VirtualDevices(time, random.split());
        SessionOptions options = new SessionOptions(
                DeviceChoices.AUTOMATIC,
                SynthSettings.defaults(),
                random.nextBoolean()
                        ? (nanos, status, data1, data2) -> {}
                        : null, // With a page, a take ends with its piece.
                true,
                false,
                random.nextBoolean() ? "finish=left,again=middle" : null,
                PieceRequest.NONE);
        session = new Session(
                options,
                storage,
                this,
                new Surroundings(time, news -> host(news, planted), (events, problems) -> devices.closed(events)));
        player = new VirtualPlayer(time, random.split(), devices, session, this::mayNowSound);
        before = session.state();
        time.beforeSession = () -> before = session.state();
        devices.strikes = pitch -> {
            heard.set(pitch);
            expect(time.nanoTime() < silentFrom, exiting ? "a note sounds after the exit" : "a note sounds after Stop");
        };
    }

    /** Some sessions have small rings, so that they overflow. */
    private EngineHost host(Runnable news, PlantedFault planted) {
        boolean cramped = random.nextInt(8) == 0;
        AtomicReference<EventLoop> loop = new AtomicReference<>();
        EngineHost host = LiveEngine.host(
                core -> loop.updateAndGet(none -> EventLoop.stepped(core, time::nanoTime, cramped ? 16 : 256)),
                cramped ? 64 : 1024);
        time.drive(Objects.requireNonNull(loop.get()), () -> {
            if (host.hasNews()) {
                time.in(random.nextLong(3 * VirtualScheduler.MILLIS), news);
            }
        });
        return new WatchedHost(host, time, storage, planted);
    }

    /** Throws {@link Broken} at the first promise that is not kept. */
    void run() {
        if (random.nextInt(4) == 0) {
            note("launch with a folder");
            var unused = session.recognise(Path.of("duets"));
            change("put the score away", session::putAway);
        } else {
            change(
                    "launch with a score",
                    () -> session.open(repertoire.scores.get(random.nextInt(repertoire.scores.size())), true));
        }
        Steps steps = new Steps(this);
        for (int left = random.nextInt(40); left > 0; left--) {
            pass(random.nextInt(4) == 0 ? time.lag() : random.nextLong(random.nextInt(8) == 0 ? 6 * SECONDS : SECONDS));
            steps.takeOne();
        }
        if (random.nextInt(3) == 0) {
            checkAccompanies();
        }
        pass(random.nextBoolean() ? time.lag() : random.nextLong(2 * SECONDS));
        exit();
        TakeAudit.checkKeys(storage, player, reportedLost);
        TakeAudit.checkFiles(storage);
        count("keys", player.owed.size());
        count("takes replayed", TakeAudit.checkReplays(storage, devices));
    }

    private void pass(long nanos) {
        time.run(nanos, () -> !broken.isEmpty());
        Broken.unless(broken.isEmpty(), broken);
        long now = time.nanoTime();
        if (now >= silentFrom && (exiting || (player.holdsNothing() && now - SILENCE_NANOS >= player.releasedAt))) {
            count("silences checked", 1);
            Broken.unless(devices.sounding().isEmpty(), "left sounding: " + devices.sounding());
        }
    }

    private void expect(boolean kept, String otherwise) {
        broken = kept || !broken.isEmpty() ? broken : otherwise;
    }

    private void count(String what, int more) {
        tally.merge(what, more, Integer::sum);
    }

    void note(String step) {
        story.add((time.nanoTime() - start) / VirtualScheduler.MILLIS + " ms: " + step);
    }

    /** Gives a command that starts no sound, unless it moves what is being listened to. */
    void command(String words, Runnable command) {
        submit(words, command, false);
    }

    /** Gives a command that changes nothing if it is refused. */
    void change(String words, Runnable command) {
        submit(words, command, true);
    }

    void sound(String words, Runnable command) {
        mayNowSound();
        command(words, command);
    }

    void stop(String words, Runnable command) {
        silentFrom = Math.min(silentFrom, time.nanoTime() + SILENCE_NANOS);
        command(words, command);
    }

    private void mayNowSound() {
        silentFrom = exiting ? silentFrom : NEVER;
    }

    private void submit(String words, Runnable command, boolean allOrNothing) {
        note(words);
        requests++;
        var unused = session.submit(command).whenComplete((done, failure) -> {
            requests--;
            if (failure != null && !exiting) {
                count("refusals", 1);
                problem(Problem.of(failure).after("refused " + words + ": "));
                expect(
                        !allOrNothing || setUp(before).equals(setUp(session.state())),
                        "a refused change changed things");
            }
        });
    }

    private static List<Object> setUp(SessionState state) {
        return List.of(Optional.ofNullable(state.piece()), state.devices().chosen(), state.activity());
    }

    /** Whatever has gone wrong, and is still wrong with the disks, the player is accompanied once the cables are in. */
    void checkAccompanies() {
        note("see whether it still accompanies");
        player.rest();
        player.useTab(false);
        devices.plug(true);
        devices.stall(false);
        stop("stop", () -> session.control(Control.stop()));
        pass(4 * SECONDS);
        Broken.unless(time.run(600 * SECONDS, () -> requests == 0 || waitsForADisk()), "a command never ends");
        PieceState piece = session.state().piece();
        if (requests > 0
                || piece == null
                || piece.solo().spec().contains("all")
                || piece.solo().spec().contains(",")) {
            return;
        }
        command("the usual settings", () -> USUAL.forEach(session::control));
        pass(SECONDS);
        SessionState state = session.state();
        if (state.piece() == null
                || !state.piece().file().equals(piece.file())
                || !state.piece().solo().equals(piece.solo())) {
            return;
        }
        boolean swapped = state.activity() == SessionState.Activity.RECORDING_PARTNER;
        int mine = piece.solo().spec().equals("1") != swapped ? 0 : 1;
        List<Part> parts = piece.file().score().parts();
        heard.clear();
        player.play(parts.get(mine).notes(), 0, 0);
        pass(4 * SECONDS);
        count("accompaniments checked", 1);
        boolean written = parts.get(1 - mine).notes().stream().anyMatch(note -> heard.get(note.pitch()));
        parts.get(mine).notes().forEach(note -> heard.clear(note.pitch()));
        // A band makes up its own notes.
        boolean band = Repertoire.hasChords(piece.file()) && !heard.isEmpty();
        Broken.unless(written || band, "the player is no longer accompanied");
    }

    private static final List<Control> USUAL = List.of(
            Control.mode(Mode.FOLLOW),
            Control.noLoop(),
            Control.metronome(false),
            Control.countIn(0),
            Control.transpose(0),
            Control.tempo(1),
            Control.balance(1),
            Control.volume(1, 1),
            Control.volume(2, 1),
            Control.mute(1, false),
            Control.mute(2, false),
            Control.keyRange(0, 127),
            Control.startAt(0));

    private boolean waitsForADisk() {
        return storage.disks.stream().noneMatch(disk -> disk.isSoundSince(time.nanoTime()));
    }

    private void exit() {
        note("exit");
        long asked = time.nanoTime();
        exiting = true;
        player.quit();
        silentFrom = asked + SILENCE_NANOS;
        CompletableFuture<?> ended = session.end();
        boolean inTime = time.run(Session.EXIT_NANOS + SILENCE_NANOS, ended::isDone);
        Broken.unless(inTime, "the exit waits");
        Broken.unless(devices.sounding().isEmpty(), "left sounding at the exit: " + devices.sounding());
        boolean allSound = storage.disks.stream().allMatch(disk -> disk.isSoundSince(asked)) && !devices.slowToClose;
        Broken.unless(!allSound || time.nanoTime() - asked < SILENCE_NANOS, "the exit waits, with nothing stuck");
        Broken.unless(
                !takeLost || storage.disks.stream().noneMatch(disk -> disk.isSoundSince(asked - SECONDS)),
                "a take is lost though a disk works");
        // A process would end here. In a program that embeds Colla, abandoned work comes back, and must be cleared
        // away.
        List<VirtualStorage.Kept> saved = List.copyOf(storage.kept);
        time.run(120 * SECONDS, time::isIdle);
        pass(SILENCE_NANOS);
        storage.kept.retainAll(saved);
        Broken.unless(devices.areAllClosed(), "a device is left open");
        Broken.unless(requests == 0, "a command is never answered");
    }

    @Override
    public void problem(Problem problem) {
        String words = problem.what();
        note("  says: " + words);
        expect(!words.contains("internal error"), words);
        Matcher loss = LOSS.matcher(words);
        if (loss.find()) {
            reportedLost += Integer.parseInt(loss.group(1));
            takeLost |= words.contains("is lost");
            count(words.contains("is lost") ? "takes reported lost" : "overflows reported", 1);
        }
        count("takes rescued", words.startsWith("recording failed") ? 1 : 0);
        count("pieces recognised", words.startsWith("that is") ? 1 : 0);
    }

    @Override
    public void changed(SessionState state) {}

    @Override
    public void opened(Score score) {
        shown = score;
    }

    @Override
    public void moved(PlaceReport place) {
        PieceState piece = session.state().piece();
        expect(piece != null && piece.file().score().equals(shown), "a place is shown in another score");
    }
}
