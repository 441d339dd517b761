package dev.colla.engine.accompany;

import dev.colla.engine.chart.Arrangement;
import dev.colla.engine.chart.Backing;
import dev.colla.engine.chart.ChannelPlan;
import dev.colla.engine.chart.NoteRole;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.chart.Sorted;
import dev.colla.engine.chart.Stroke;
import dev.colla.engine.chart.Stroke.Kind;
import dev.colla.engine.tuning.AccompanistTuning;

/** Moves through the backing and plays it. It is told where to be; it decides only what to do about notes it passes. */
final class Playhead {

    /** However late it is, a note sounds for this long, or for its written length if that is less. */
    private static final double SHORTEST_SECONDS = 0.06;

    /** How many strokes ahead of the playhead one may be struck early. */
    static final int LOOK_AHEAD = Long.SIZE;

    private final AccompanistTuning tuning;
    private final Arrangement arrangement;
    private final Backing backing;
    private final SoloLine line;
    private final Ensemble ensemble;
    private int next;

    /** The strokes that have been struck early: bit 0 is the next. */
    private long early;

    private double position;
    private double playedTime;
    private boolean metronome;

    // The overdue strokes that are still to be played, and when the next of them is.
    private int owed;
    private int owedEnd;
    private double owedStale;
    private double owedPace;
    private double owedUntil;
    private double owedTime;

    Playhead(Arrangement arrangement, Ensemble ensemble, AccompanistTuning tuning) {
        this.tuning = tuning;
        this.arrangement = arrangement;
        this.ensemble = ensemble;
        backing = arrangement.backing();
        line = arrangement.line();
    }

    void metronome(boolean on) {
        metronome = on;
    }

    /** The furthest position that has been played. */
    double position() {
        return position;
    }

    /** When that was played. */
    double playedTime() {
        return playedTime;
    }

    /** Counts its position as reached at a time. */
    void playedAt(double now) {
        playedTime = now;
    }

    /** The next position at which a stroke is played or a note ends. */
    double nextPosition() {
        double stroke = next < backing.positions.length ? backing.positions[next] : Double.POSITIVE_INFINITY;
        return Math.min(stroke, ensemble.notes.nextEnd());
    }

    /** The next time at which something is due wherever the player is. */
    double nextTime() {
        return Math.min(owed < owedEnd ? owedTime : Double.POSITIVE_INFINITY, ensemble.notes.nextRelease());
    }

    /** Does what {@link #nextTime} was for. */
    void settle(double now) {
        if (owed < owedEnd && owedTime <= now) {
            playOwedChord(now);
        }
        ensemble.notes.pass(position, now);
    }

    /** How many strokes are left. */
    int remaining() {
        return backing.strokes.length - next;
    }

    /** A stroke that is so many ahead. */
    Stroke ahead(int count) {
        return backing.strokes[next + count];
    }

    boolean struckEarly(int count) {
        return (early >>> count & 1) != 0;
    }

    /** Strikes the note that is so many strokes ahead, and stays where it is. */
    void strikeEarly(int count, double now) {
        early |= 1L << count;
        strike(ahead(count), now, SHORTEST_SECONDS);
    }

    /** Plays everything up to and at a position, now. */
    void playTo(double target, double now, double pace) {
        playedTime = target > position ? now : playedTime;
        position = Math.max(position, target);
        ensemble.notes.pass(position, now);
        for (; next < backing.positions.length && backing.positions[next] <= target + Route.SAME; step()) {
            Stroke stroke = backing.strokes[next];
            switch (stroke.kind()) {
                case MESSAGE -> ensemble.controllers.set(stroke.status(), stroke.data1(), stroke.data2());
                case NOTE -> {
                    // What is still owed when the music has gone on is better left out than played out of order.
                    owed = stroke.position() > owedUntil ? owedEnd : owed;
                    if (!struckEarly(0)) {
                        strike(stroke, now, Math.min(SHORTEST_SECONDS, (stroke.end() - stroke.position()) * pace));
                    }
                }
                case BEAT -> {
                    if (metronome) {
                        ensemble.notes.click(stroke, stroke.data1() == 1, now);
                    }
                    ensemble.output.beat(stroke.position());
                }
            }
        }
    }

    private void step() {
        next++;
        early >>>= 1;
    }

    private void strike(Stroke note, double now, double seconds) {
        int onset = Sorted.lastAtMost(line.position, line.onsets, note.position() + Route.SAME);
        ensemble.strike(note, line.top[onset], now, seconds);
    }

    /** The player is at a position: plays what is there at once, and the overdue chords that are still fresh one after another. */
    void catchUp(double target, double now, double pace) {
        int end = Math.max(next, backing.strokeFrom(target));
        owedStale = target - tuning.stale / pace;
        owedPace = pace;
        owedUntil = target + Route.SAME;
        int from = end;
        int first = next + Long.SIZE - Long.numberOfLeadingZeros(early);
        for (int i = end - 1; i >= first; i--) {
            from = isOwed(backing.strokes[i]) ? i : from;
        }
        skipTo(end);
        if (from < end) {
            // Notes that are owed from before keep their turn only if nothing newer is.
            owed = from;
            owedEnd = end;
            playOwedChord(now);
        }
        playTo(target, now, pace);
    }

    /** Passes the strokes before one with only their controllers. */
    private void skipTo(int end) {
        for (; next < end; step()) {
            Stroke stroke = backing.strokes[next];
            if (stroke.kind() == Kind.MESSAGE) {
                ensemble.controllers.set(stroke.status(), stroke.data1(), stroke.data2());
            }
        }
    }

    /** Ends now what is written to end at a position, and waits just before it. */
    void cutOff(double end, double now) {
        skipTo(backing.strokeFrom(end));
        ensemble.notes.pass(end, now);
        ensemble.controllers.liftPedals();
        position = Route.justBefore(end);
        playedTime = now;
    }

    private boolean isOwed(Stroke stroke) {
        return stroke.kind() == Kind.NOTE && (stroke.position() > owedStale || isHeld(stroke, owedUntil, owedPace));
    }

    /** Whether enough of a note is left at a position for it to be struck late. */
    private boolean isHeld(Stroke note, double at, double pace) {
        boolean otherHand = (backing.pedalChannels >> note.status() & 1) != 0;
        return (note.end() - at) * pace > (otherHand ? tuning.heldInOtherHand : tuning.held);
    }

    private void playOwedChord(double now) {
        double chord = Double.POSITIVE_INFINITY;
        for (; owed < owedEnd; owed++) {
            Stroke stroke = backing.strokes[owed];
            if (isOwed(stroke)) {
                if (stroke.position() > chord + Route.SAME) {
                    break;
                }
                chord = stroke.position();
                strike(stroke, now, SHORTEST_SECONDS);
            }
        }
        owedTime = now + tuning.owedSpacing;
    }

    void silence() {
        owed = owedEnd;
        ensemble.silence();
    }

    /** Goes to a position without a sound, with what is at it still to be played. */
    void moveTo(double target) {
        owed = owedEnd;
        next = backing.strokeFrom(target);
        early = 0;
        position = target;
    }

    /** Goes from the end of a stretch back to its start, and ends the notes that are in it. */
    void goBack(double start, double end, double now) {
        ensemble.notes.pass(end, now);
        moveTo(start);
    }

    /** Sets the programs, controllers and, if asked, pedals that are in force at a position. */
    void chase(double target, boolean pedals) {
        ensemble.controllers.pedalChannels(backing.pedalChannels);
        ensemble.controllers.chase(backing.lanes, target, pedals);
    }

    /**
     * Sets the sounds and pedals for a position, and strikes the earlier notes that are held through it.
     *
     * @param since notes from this position on are struck even on the player's own instrument
     */
    void comeIn(double target, double now, double pace, double since) {
        playedTime = now;
        chase(target, true);
        double enough = target + tuning.held / pace;
        for (int i = Math.min(next, backing.strokeFrom(target)) - 1; i >= 0 && backing.latestEnd[i] > enough; i--) {
            Stroke stroke = backing.strokes[i];
            boolean wanted =
                    stroke.position() > since - Route.SAME ? stroke.end() > enough : isHeld(stroke, target, pace);
            if (stroke.kind() == Kind.NOTE && wanted && stroke.status() != ChannelPlan.DRUMS) {
                strike(stroke, now, SHORTEST_SECONDS);
            }
        }
    }

    /**
     * Goes on from another playhead of the same ensemble, when the player has changed parts at {@code target}. From
     * there, it makes up the notes that the other took for the player's.
     */
    void takeOver(Playhead other, double target, double now) {
        moveTo(Math.min(target, other.position));
        chase(other.position, true);
        position = other.position;
        boolean played = other.remaining() == 0 || other.ahead(0).position() > position + Route.SAME;
        double end = position + (played ? Route.SAME : -Route.SAME);
        for (; remaining() > 0 && backing.positions[next] <= end; step()) {
            NoteRole role = ahead(0).role();
            if (role != null && other.arrangement.isPlayers(role) && backing.positions[next] > target - Route.SAME) {
                strike(ahead(0), now, SHORTEST_SECONDS);
            }
        }
    }
}
