package dev.colla.engine.accompany;

import dev.colla.engine.chart.Backing;
import dev.colla.engine.chart.ChannelPlan;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.Stroke;
import dev.colla.engine.chart.Stroke.Kind;

/** Moves through the backing and plays it. It is told where to be; it decides only what to do about notes it passes. */
final class Playhead {
    /** However late it is, a note sounds for this long, or for its written length if that is less. */
    private static final double SHORTEST_SECONDS = 0.06;

    /** When the player has gone ahead, at most so many overdue chords are still played. */
    private static final int OWED_CHORDS = 2;

    /** They are played this far apart. */
    private static final double OWED_SPACING_SECONDS = 0.05;

    /** An overdue note that ended longer ago than this belongs to another harmony, and is dropped. */
    private static final double STALE_SECONDS = 0.6;

    /** On coming in, a note that began earlier is struck if it has this long still to sound. */
    private static final double HELD_SECONDS = 0.2;

    private final Backing backing;
    private final SoundingNotes voices;
    private final AccompanimentOutput output;
    private int next;
    private double position;
    private boolean metronome;

    // The overdue strokes that are still to be played, and when the next of them is.
    private int owed;
    private int owedEnd;
    private double owedStale;
    private double owedUntil;
    private double owedTime;

    Playhead(Backing backing, SoundingNotes voices, AccompanimentOutput output) {
        this.backing = backing;
        this.voices = voices;
        this.output = output;
    }

    void metronome(boolean on) {
        metronome = on;
    }

    /** The furthest position that has been played. */
    double position() {
        return position;
    }

    /** The next position at which a stroke is played or a note ends. */
    double nextPosition() {
        return Math.min(
                next < backing.positions.length ? backing.positions[next] : Double.POSITIVE_INFINITY, voices.nextEnd());
    }

    /** The next time at which something is due wherever the player is. */
    double nextTime() {
        return Math.min(owed < owedEnd ? owedTime : Double.POSITIVE_INFINITY, voices.nextRelease());
    }

    /** Does what {@link #nextTime} was for. */
    void settle(double now) {
        if (owed < owedEnd && owedTime <= now) {
            playOwedChord(now);
        }
        voices.pass(position, now);
    }

    /** Plays everything up to and at a position, now. */
    void playTo(double target, double now, double pace) {
        position = Math.max(position, target);
        voices.pass(position, now);
        for (; next < backing.positions.length && backing.positions[next] <= target + Route.SAME; next++) {
            Stroke stroke = backing.strokes[next];
            switch (stroke.kind()) {
                case MESSAGE -> voices.set(stroke.status(), stroke.data1(), stroke.data2());
                case NOTE -> {
                    // What is still owed when the music has gone on is better left out than played out of order.
                    owed = stroke.position() > owedUntil ? owedEnd : owed;
                    voices.strike(stroke, now + Math.min(SHORTEST_SECONDS, (stroke.end() - stroke.position()) * pace));
                }
                case BEAT -> {
                    if (metronome) {
                        voices.click(stroke, stroke.data1() == 1, now);
                    }
                    output.beat(stroke.position());
                }
            }
        }
    }

    /** The player is at a position: plays what is there at once, and the last few overdue chords one after another. */
    void catchUp(double target, double now, double pace) {
        int end = Math.max(next, backing.strokeFrom(target));
        double stale = target - STALE_SECONDS / pace;
        int from = end;
        for (int i = end - 1, chords = 0; i >= next; i--) {
            Stroke stroke = backing.strokes[i];
            if (stroke.kind() == Kind.NOTE && stroke.end() > stale) {
                if ((from == end || backing.positions[i] < backing.positions[from] - Route.SAME)
                        && ++chords > OWED_CHORDS) {
                    break;
                }
                from = i;
            }
        }
        for (; next < end; next++) {
            Stroke stroke = backing.strokes[next];
            if (stroke.kind() == Kind.MESSAGE) {
                voices.set(stroke.status(), stroke.data1(), stroke.data2());
            }
        }
        if (from < end) {
            // Notes that are owed from before keep their turn only if nothing newer is.
            owed = from;
            owedEnd = end;
            owedStale = stale;
            owedUntil = target + Route.SAME;
            playOwedChord(now);
        }
        playTo(target, now, pace);
    }

    private void playOwedChord(double now) {
        double chord = Double.POSITIVE_INFINITY;
        for (; owed < owedEnd; owed++) {
            Stroke stroke = backing.strokes[owed];
            if (stroke.kind() == Kind.NOTE && stroke.end() > owedStale) {
                if (stroke.position() > chord + Route.SAME) {
                    break;
                }
                chord = stroke.position();
                voices.strike(stroke, now + SHORTEST_SECONDS);
            }
        }
        owedTime = now + OWED_SPACING_SECONDS;
    }

    void silence() {
        owed = owedEnd;
        voices.silence();
    }

    /** Goes to a position in silence, with what is at it still to be played. */
    void moveTo(double target) {
        silence();
        next = backing.strokeFrom(target);
        position = target;
    }

    /** Sets the sounds and pedals for a position, and strikes the earlier notes that are held through it. */
    void comeIn(double target, double now, double pace) {
        voices.chase(target, true);
        double enough = target + HELD_SECONDS / pace;
        for (int i = Math.min(next, backing.strokeFrom(target)) - 1; i >= 0 && backing.latestEnd[i] > enough; i--) {
            Stroke stroke = backing.strokes[i];
            if (stroke.kind() == Kind.NOTE && stroke.end() > enough && stroke.status() != ChannelPlan.DRUMS) {
                voices.strike(stroke, now + SHORTEST_SECONDS);
            }
        }
    }
}
