package dev.colla.engine;

import dev.colla.engine.Event.Kind;
import dev.colla.engine.Event.Notice;
import dev.colla.engine.accompany.AccompanimentOutput;
import dev.colla.engine.accompany.Accompanist;
import dev.colla.engine.accompany.Ensemble;
import dev.colla.engine.accompany.Verdict;
import dev.colla.engine.band.BandLeader;
import dev.colla.engine.chart.Stroke;
import dev.colla.engine.follow.Follower;
import dev.colla.engine.follow.KeyboardInput;
import dev.colla.engine.follow.PositionEstimate;
import dev.colla.engine.follow.SoloFinder;
import dev.colla.engine.live.EchoFilter;
import dev.colla.midi.Messages;
import dev.colla.score.Take;
import org.jspecify.annotations.Nullable;

/**
 * The follower and accompanist as a state machine that is handed time. It reads no clock, does no I/O and, once made,
 * allocates nothing; the same calls always give the same results. Use it from one thread at a time.
 *
 * <p>Its clock starts at 0. A time earlier than one it has seen counts as that one. The output and the listener are
 * called from within its methods. {@link LiveEngine} drives it in real time.
 */
public final class Engine implements MidiSink {
    /** What {@link #nextDeadlineNanos} returns when nothing is due until the player does something. */
    public static final long NO_DEADLINE = Long.MAX_VALUE;

    /** After this long without a note, a player who was lost has stopped. */
    private static final double LOST_SECONDS = 2.5;

    private final Piece piece;
    private final MidiSink output;
    private final EventReporter reporter;
    private final EchoFilter echoes = new EchoFilter();
    private final KeyboardInput keyboard = new KeyboardInput();
    private final Verdict verdict = new Verdict();
    private final SoloFinder finder;
    private final Ensemble ensemble;
    private final Pipeline[] pipelines;
    private final ControlHandler controls;
    private final @Nullable BandStand band;
    private Pipeline present;
    private boolean toldOfSolo;
    private long nanos;
    private long deadline = NO_DEADLINE;
    private double planned;
    private double lostUntil;
    private State state = State.WAITING;
    private int suggestedKey;
    private boolean toldOfDoubling;
    private boolean prepared;

    /** An engine that waits for the player at the start of the piece. */
    public Engine(Piece piece, MidiSink output, Listener listener) {
        this.piece = piece;
        this.output = output;
        Outlet outlet = new Outlet();
        finder = new SoloFinder(piece.choices, piece.layout.sections, piece.tuning.follower());
        ensemble = new Ensemble(
                piece.layout.shaping, keyboard.held(), !piece.pianoOnly, outlet, piece.tuning.accompanist());
        pipelines = new Pipeline[piece.choices.size()];
        for (int i = 0; i < pipelines.length; i++) {
            pipelines[i] = new Pipeline(
                    piece.choices.get(i), finder.follower(i), piece.timing, ensemble, piece.tuning.accompanist());
        }
        present = pipelines[0];
        band = piece.band == null ? null : new BandStand(piece.band, ensemble, finder, pipelines, outlet::reached);
        reporter = new EventReporter(piece.route, listener, band);
        controls = new ControlHandler(piece, finder, pipelines, ensemble, band);
    }

    /** Takes a message from the keyboard, on any channel. Anything but a well-formed channel message is ignored. */
    @Override
    public void send(long atNanos, int status, int data1, int data2) {
        take(atNanos, status, data1, data2);
    }

    /** Takes a message, and says whether it was the player's music, rather than a cue or the output come back. */
    boolean take(long atNanos, int status, int data1, int data2) {
        advance(atNanos);
        if (!Messages.isChannelMessage(status, data1, data2)) {
            return false;
        }
        boolean echo = echoes.isEcho(nanos, status, data1, data2);
        if (echoes.shouldReport()) {
            notice(Notice.LOOPED_BACK, 0, null);
        }
        if (echo) {
            return false;
        }
        reporter.message(Kind.INPUT, nanos, status, data1, data2);
        if (piece.listening) {
            return true;
        }
        double silence = keyboard.silence(seconds());
        KeyboardInput.Kind kind = keyboard.take(seconds(), status, data1, data2);
        // A drum that was sounded as a key before it was known for a drum still has to be let go.
        boolean music = kind != KeyboardInput.Kind.OTHER
                || (Messages.isRelease(status, data2) && !keyboard.held().isDown(data1));
        switch (kind) {
            case STRIKE, FIRST_STRIKE -> {
                if (kind == KeyboardInput.Kind.FIRST_STRIKE) {
                    controls.forgetPlaying();
                }
                music = !controls.key(data1, seconds());
                if (music) {
                    press(data1, data2, silence);
                } else {
                    reporter.solo(nanos, data1, data2, null, 0, false);
                }
            }
            case BOUNCE -> tellOfKey(data1, data2);
            case RELEASE -> ensemble.keyUp(data1, seconds());
            case ALL_UP -> ensemble.keysUp(seconds());
            case PEDAL -> controls.pedal(data1, data2, seconds(), silence);
            case OTHER -> {}
        }
        settle();
        return music;
    }

    private void press(int pitch, int velocity, double silence) {
        double now = seconds();
        double spare = deadline == NO_DEADLINE ? Double.POSITIVE_INFINITY : (deadline - nanos) * 1e-9;
        PositionEstimate estimate = finder.press(now, pitch, velocity, silence, spare);

        int key = ensemble.transposition();
        boolean changed = present != pipelines[finder.present()];
        Accompanist before = present.accompanist;
        present = pipelines[finder.present()];
        if (band != null && band.takes(before, estimate, now, pitch, velocity)) {
            pressInTime(band.leader, pitch, velocity, key);
            return;
        }
        keyboard.followed(estimate.isRight());
        if (changed) {
            present.accompanist.takeOver(before, estimate, now, velocity, verdict);
        } else {
            present.accompanist.hear(estimate, now, pitch, velocity, verdict);
        }
        lostUntil = present.accompanist.lost() ? now + LOST_SECONDS : 0;
        updateState();
        if (changed || (!toldOfSolo && piece.findsSolo() && finder.confirmed())) {
            tellOfSolo();
        }
        tellOfKey(pitch, velocity);
        tellOfPlaying(key);
    }

    /** Reports a key with the latest verdict, which is the band's while that keeps the time. */
    private void tellOfKey(int pitch, int velocity) {
        if (band != null && band.leader.keepsTime()) {
            reporter.soloInTime(nanos, pitch, velocity, band.leader);
        } else {
            boolean mistake = verdict.mistake() && !(band != null && band.leader.ownNotes());
            reporter.solo(nanos, pitch, velocity, verdict.note(), verdict.confidence(), mistake);
        }
    }

    /** The rest of a first chord has not come, so the player has less of the score than was expected. */
    private void chordStayedIncomplete() {
        Accompanist before = present.accompanist;
        PositionEstimate estimate = finder.timeReached();
        present = pipelines[finder.present()];
        if (band == null || !band.leader.keepsTime()) {
            present.accompanist.takeOver(before, estimate, seconds(), finder.lastTime());
            tellOfSolo();
        }
    }

    private void tellOfSolo() {
        toldOfSolo = true;
        updateState();
        reporter.part(nanos);
    }

    /** Reports a key while the band keeps the time. */
    private void pressInTime(BandLeader leader, int pitch, int velocity, int key) {
        keyboard.followed(!leader.isLost());
        lostUntil = leader.isLost() ? seconds() + LOST_SECONDS : 0;
        updateState();
        tellOfKey(pitch, velocity);
        tellOfTransposition(
                key,
                leader.fits()
                        ? ensemble.transposition()
                        : leader.isLost() ? leader.suggestedKey() : present.follower.suggestedKey());
    }

    /** Tells the player what the latest note has shown, where the key before it was {@code key}. */
    private void tellOfPlaying(int key) {
        Follower follower = present.follower;

        if (follower.doubling() && !toldOfDoubling) {
            toldOfDoubling = true;
            notice(Notice.DOUBLING, 0, null);
        }
        tellOfTransposition(key, follower.suggestedKey());
    }

    /** Tells of a change from the key before, and of another that the playing suggests. */
    private void tellOfTransposition(int key, int other) {
        if (ensemble.transposition() != key) {
            notice(Notice.KEY_FOUND, ensemble.transposition(), null);
        }
        if (other != present.follower.key() && other != suggestedKey) {
            suggestedKey = other;
            notice(Notice.OTHER_KEY, other, null);
        }
    }

    /**
     * Carries out a control.
     *
     * @throws dev.colla.score.CollaException if it names a measure or part that the score does not have
     */
    public void control(long atNanos, Control control) {
        control.check(piece.score());
        advance(atNanos);
        reporter.control(nanos, control);
        controls.apply(control, seconds());
        boolean wantsClicks = control.mode == Mode.STEADY
                || (control.kind == Control.Kind.METRONOME && control.value != 0)
                || (control.kind == Control.Kind.COUNT_IN && control.first > 0);
        if (piece.pianoOnly && wantsClicks) {
            notice(Notice.NO_CLICKS, 0, null);
        }
        if (!updateState()) {
            reporter.status(nanos, controls.position());
        }
        settle();
    }

    /** Lets time reach {@code toNanos}. Everything that falls due on the way happens at its own time. */
    public void advance(long toNanos) {
        advanceThrough(toNanos);
        nanos = Math.max(nanos, toNanos);
    }

    /** Like {@link #advance}, but leaves the clock at the last thing done, for a message that is still on its way. */
    void advanceThrough(long toNanos) {
        if (!prepared) {
            prepared = true;
            controls.waitAt(0);
            updateState();
            reporter.status(nanos, 0);
        }
        while (deadline <= toNanos && deadline != NO_DEADLINE) {
            nanos = Math.max(nanos, deadline);
            if (ticks(planned) <= nanos) {
                present.accompanist.advance(seconds());
            } else if (ticks(finder.nextTime()) <= nanos) {
                chordStayedIncomplete();
            } else if (band != null && ticks(band.leader.nextTime()) <= nanos) {
                band.advance(seconds());
            } else {
                lostUntil = 0;
            }
            if (state != standing()) {
                updateState();
            }
            schedule();
        }
    }

    /** When {@link #advance} next has something to do, or {@link #NO_DEADLINE}. */
    public long nextDeadlineNanos() {
        return deadline;
    }

    /** Releases every note and pedal now. The accompaniment comes in again when the player does. */
    public void silence(long atNanos) {
        advance(atNanos);
        if (band != null) {
            band.waitAt(controls.position());
        }
        present.accompanist.stop();
        releaseKeys();
        settle();
    }

    /** After a fault: silence, and a fresh start from the bar that was reached. */
    void recover(Throwable fault) {
        deadline = NO_DEADLINE;
        lostUntil = 0;
        controls.waitAt(piece.route.barAt(controls.position()));
        releaseKeys();
        notice(Notice.FAULT, 0, fault);
        updateState();
    }

    /** Sends a message that is not the accompaniment's, so that it too is recognised if it comes back. */
    void sendOwn(long atNanos, int status, int data1, int data2) {
        output.send(Math.max(nanos, atNanos), status, data1, data2);
        echoes.sent(nanos, status, data1, data2);
    }

    /** Lets a loop end when it next comes round. */
    void lastTimeRound() {
        for (Pipeline pipeline : pipelines) {
            pipeline.accompanist.loop().lastTime();
        }
        schedule();
    }

    /** Takes the player to hold nothing, so that no release waits for them and no pedal is held for them. */
    private void releaseKeys() {
        keyboard.releaseAll(seconds());
        ensemble.keysUp(seconds());
    }

    void notice(Notice notice, long count, @Nullable Throwable fault) {
        reporter.notice(nanos, notice, count, fault);
    }

    private void settle() {
        if (present != pipelines[finder.present()]) {
            // A cue has shown what the player has.
            present = pipelines[finder.present()];
            tellOfSolo();
        }
        if (controls.wasCuedInVain()) {
            notice(Notice.NO_INTRODUCTION, 0, null);
        }

        if (band != null) {
            band.leader.keysHeld(
                    keyboard.held().count() > 0
                            || Messages.isDown(keyboard.held().pedal(Messages.SUSTAIN)),
                    seconds());
        }
        lostUntil = lost() ? lostUntil : 0;
        if (state != standing()) {
            updateState();
        }
        schedule();
        advanceThrough(nanos);
    }

    private void schedule() {
        planned = present.accompanist.plan();
        double next = Math.min(planned, finder.nextTime());
        next = band == null ? next : Math.min(next, band.leader.nextTime());
        deadline = ticks(Math.min(next, lostUntil > 0 ? lostUntil : Double.POSITIVE_INFINITY));
    }

    /** Deadlines fall on a take's grid, so that what is written to a file is exactly what was played. */
    private static long ticks(double seconds) {
        return seconds > 1e9
                ? NO_DEADLINE
                : (long) Math.ceil(seconds * (1e9 / Take.TICK_NANOS) - 1e-4) * Take.TICK_NANOS;
    }

    private double seconds() {
        return nanos * 1e-9;
    }

    private boolean lost() {
        return (band != null && band.leader.keepsTime()) ? band.leader.isLost() : present.accompanist.lost();
    }

    private State standing() {
        if (lostUntil > 0 && lost()) {
            return State.LOST;
        }
        return controls.running() ? State.FOLLOWING : State.WAITING;
    }

    /** Brings the reporter up to date, and reports a change of state. Says whether there was one. */
    private boolean updateState() {
        State before = state;
        state = standing();
        reporter.standing(state, present);
        if (state != before) {
            reporter.status(nanos, controls.position());
        }
        return state != before;
    }

    private final class Outlet implements AccompanimentOutput {
        @Override
        public void send(int status, int data1, int data2) {
            sendOwn(nanos, status, data1, data2);
            reporter.message(Kind.OUTPUT, nanos, status, data1, data2);
        }

        @Override
        public void sounded(Stroke stroke, int pitch, int velocity) {
            reporter.accomp(nanos, stroke, pitch, velocity);
        }

        @Override
        public void settled(double position) {
            reporter.settled(nanos, position);
        }

        @Override
        public void beat(double position) {
            if (band != null) {
                band.accompanistsBeat(position, seconds());
            }
            reached(position);
        }

        void reached(double position) {
            reporter.settled(nanos, position);
            if (!updateState()) {
                reporter.status(nanos, position);
            }
        }
    }
}
