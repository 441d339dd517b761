package dev.colla.engine;

import dev.colla.engine.Event.Kind;
import dev.colla.engine.Event.Notice;
import dev.colla.engine.accompany.AccompanimentOutput;
import dev.colla.engine.accompany.Accompanist;
import dev.colla.engine.accompany.Mixer;
import dev.colla.engine.accompany.PositionFilter;
import dev.colla.engine.accompany.WaitMode;
import dev.colla.engine.chart.Stroke;
import dev.colla.engine.follow.Follower;
import dev.colla.engine.follow.FollowerCosts;
import dev.colla.engine.follow.PositionEstimate;
import dev.colla.engine.review.Reading;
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
    private final Follower follower;
    private final Accompanist accompanist;
    private final PositionFilter filter;
    private final WaitMode waitMode;
    private final ControlHandler controls;
    private long nanos;
    private long deadline = NO_DEADLINE;
    private double lostUntil;
    private State state = State.WAITING;
    private int suggestedKey;
    private boolean toldOfDoubling;
    private boolean prepared;

    /** An engine that waits for the player at the start of the piece. */
    public Engine(Piece piece, MidiSink output, Listener listener) {
        this.piece = piece;
        this.output = output;
        reporter = new EventReporter(piece.line.route, listener);
        follower = new Follower(piece.line, piece.sections, new FollowerCosts(), false);
        Mixer mixer = new Mixer(piece.score().parts().size());
        accompanist = new Accompanist(piece.line, piece.backing, piece.plan, mixer, !piece.pianoOnly, new Outlet());
        filter = new PositionFilter(piece.line, accompanist, mixer);
        waitMode = new WaitMode(piece.line, accompanist, filter, mixer);
        controls = new ControlHandler(piece, follower, accompanist, filter, mixer);
    }

    /** Takes a message from the keyboard, on any channel. Anything but a well-formed channel message is ignored. */
    @Override
    public void send(long atNanos, int status, int data1, int data2) {
        take(atNanos, status, data1, data2);
    }

    /** Takes a message, and says whether it was the player's music, rather than a cue or the output come back. */
    boolean take(long atNanos, int status, int data1, int data2) {
        advance(atNanos);
        if (status < 0x80 || status > 0xEF || ((data1 | data2) & ~0x7F) != 0) {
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
        int command = status & 0xF0;
        boolean music = true;
        if (command == 0x90 && data2 > 0) {
            music = !controls.key(data1, seconds());
            if (music) {
                press(data1, data2);
            } else {
                reporter.solo(nanos, data1, data2, null, 0, false);
            }
        } else if (command == 0x80 || command == 0x90) {
            follower.release(seconds(), data1);
        } else if (command == 0xB0 && (data1 == 120 || data1 == 123)) {
            releaseKeys();
        } else if (command == 0xB0) {
            controls.controller(data1, data2, seconds());
        }
        settle();
        return music;
    }

    private void press(int pitch, int velocity) {
        double now = seconds();
        double spare = deadline == NO_DEADLINE ? Double.POSITIVE_INFINITY : (deadline - nanos) * 1e-9;
        PositionEstimate estimate = follower.press(now, pitch, velocity, spare);
        int key = accompanist.transposition();
        if (accompanist.mode() == Mode.WAIT) {
            boolean right = waitMode.hear(estimate, now, pitch, velocity);
            updateState();
            reporter.solo(nanos, pitch, velocity, piece.line.note[waitMode.note()], 1, !right);
        } else {
            filter.hear(estimate, now, velocity);
            lostUntil = filter.lost() ? now + LOST_SECONDS : 0;
            updateState();
            boolean mistake =
                    estimate.lost() || estimate.reading() == Reading.WRONG || estimate.reading() == Reading.EXTRA;
            reporter.solo(
                    nanos,
                    pitch,
                    velocity,
                    estimate.lost() ? null : piece.line.note[estimate.note()],
                    estimate.confidence(),
                    mistake);
        }
        if (accompanist.transposition() != key) {
            notice(Notice.KEY_FOUND, accompanist.transposition(), null);
        }
        if (follower.doubling() && !toldOfDoubling) {
            toldOfDoubling = true;
            notice(Notice.DOUBLING, 0, null);
        }
        int other = follower.suggestKey(spare);
        if (other != follower.key() && other != suggestedKey) {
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
            reporter.status(nanos, accompanist.position());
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
            if (ticks(accompanist.nextTime()) <= nanos) {
                accompanist.advance(seconds());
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
        accompanist.stop();
        releaseKeys();
        settle();
    }

    /** After a fault: silence, and a fresh start from the bar that was reached. */
    void recover(Throwable fault) {
        deadline = NO_DEADLINE;
        lostUntil = 0;
        controls.waitAt(piece.line.route.barAt(accompanist.position()));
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
        accompanist.loop().lastTime();
    }

    private void releaseKeys() {
        for (int pitch = 0; pitch < 128; pitch++) {
            follower.release(seconds(), pitch);
        }
    }

    void notice(Notice notice, long count, @Nullable Throwable fault) {
        reporter.notice(nanos, notice, count, fault);
    }

    private void settle() {
        accompanist.keysUpSince(follower.keysUpSince());
        lostUntil = filter.lost() ? lostUntil : 0;
        if (state != standing()) {
            updateState();
        }
        schedule();
        advanceThrough(nanos);
    }

    private void schedule() {
        deadline = ticks(Math.min(accompanist.nextTime(), lostUntil > 0 ? lostUntil : Double.POSITIVE_INFINITY));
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

    private State standing() {
        return lostUntil > 0 && filter.lost() ? State.LOST : accompanist.running() ? State.FOLLOWING : State.WAITING;
    }

    /** Brings the reporter up to date, and reports a change of state. Says whether there was one. */
    private boolean updateState() {
        State before = state;
        state = standing();
        double tempo = piece.line.route.quartersPerMinuteAt(accompanist.position()) / accompanist.pace();
        reporter.standing(state, tempo, accompanist.transposition());
        if (state != before) {
            reporter.status(nanos, accompanist.position());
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
        public void beat(double position) {
            if (!updateState()) {
                reporter.status(nanos, position);
            }
        }
    }
}
