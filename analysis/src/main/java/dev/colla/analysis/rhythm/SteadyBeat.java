package dev.colla.analysis.rhythm;

import dev.colla.engine.Event;
import dev.colla.engine.Listener;
import dev.colla.engine.Mode;
import dev.colla.engine.Settings;
import dev.colla.engine.State;
import dev.colla.score.Score;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** The beats that a player heard in steady mode. */
public final class SteadyBeat implements Listener {
    /** A player who is further from the accompaniment than this has left it, and keeps their own time. */
    private static final double FURTHEST_SECONDS = 1.5;

    private static final double LONGEST_BEAT_SECONDS = 4;

    private record Beat(double quarter, double quarters, double secondsAQuarter) {}

    private final NavigableMap<Double, Beat> beats = new TreeMap<>();

    private final Score score;
    private Settings settings = Settings.DEFAULTS;
    private long controlNanos = -1;

    /** It has no beats until it is given an engine's events. */
    public SteadyBeat(Score score) {
        this.score = score;
    }

    @Override
    public void on(Event event) {
        if (event.kind() == Event.Kind.CONTROL) {
            settings = settings.with(event.control());
            controlNanos = event.nanos();
        } else if (event.kind() == Event.Kind.STATUS
                && event.state() == State.FOLLOWING
                && event.nanos() != controlNanos
                && settings.mode() == Mode.STEADY) {
            double quarters = score.measures().get(event.measure()).beatQuarters();
            beats.put(
                    event.nanos() / 1e9 + settings.outputDelayMillis() / 1000,
                    new Beat(event.quarter(), quarters, 60 / event.quartersPerMinute()));
        }
    }

    /** The beats so far, for another thread. */
    public SteadyBeat copy() {
        SteadyBeat copy = new SteadyBeat(score);
        copy.beats.putAll(beats);
        return copy;
    }

    /** Drops the beats that no key from this time on could be judged by. */
    public void forgetBefore(long nanos) {
        beats.headMap(nanos / 1e9 - FURTHEST_SECONDS - LONGEST_BEAT_SECONDS).clear();
    }

    /** When the accompaniment reached an onset, if it did so near the player. */
    OptionalDouble due(PlayedOnset onset) {
        double played = onset.seconds();
        return beats
                .subMap(played - FURTHEST_SECONDS - LONGEST_BEAT_SECONDS, played + FURTHEST_SECONDS)
                .entrySet()
                .stream()
                .filter(beat -> onset.quarter() > beat.getValue().quarter - WrittenTiming.SAME
                        && onset.quarter() < beat.getValue().quarter + beat.getValue().quarters - WrittenTiming.SAME)
                .mapToDouble(beat ->
                        beat.getKey() + (onset.quarter() - beat.getValue().quarter) * beat.getValue().secondsAQuarter)
                .filter(due -> Math.abs(due - played) < FURTHEST_SECONDS)
                .reduce((one, other) -> Math.abs(one - played) <= Math.abs(other - played) ? one : other);
    }
}
