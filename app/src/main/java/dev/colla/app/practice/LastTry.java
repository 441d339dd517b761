package dev.colla.app.practice;

import dev.colla.app.piece.PlaceReport;
import dev.colla.engine.State;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The bars that the player has just played straight through: what "again" and "these bars" mean. */
public final class LastTry {
    /** After a silence this long, the player is making a new start even if they go straight on. */
    private static final long PAUSE_NANOS = 3_000_000_000L;

    /** Fewer notes than this are no try. */
    private static final int FEWEST_NOTES = 3;

    /** Indices of measures. */
    public record Span(int first, int last) {
        boolean leadsTo(int bar) {
            return bar >= last && bar <= last + 2;
        }
    }

    private @Nullable Span latest;
    private @Nullable Span candidate;
    private int candidateNotes;
    private long lastNanos;

    private boolean broken = true;
    private int reached;
    private @Nullable PlaceReport followed;

    public void take(PlaceReport place) {
        reached = place.settled() ? place.bar() : reached;
        if (place.pitch() < 0) {
            return;
        }
        broken |= place.nanos() - lastNanos > PAUSE_NANOS;
        lastNanos = place.nanos();
        int bar = place.bar();
        if (place.mistake() || bar != reached) {
            return;
        }
        if (place.state() == State.FOLLOWING && place.quartersPerMinute() > 0) {
            followed = place;
        }
        if (!broken && latest != null && latest.leadsTo(bar)) {
            latest = new Span(latest.first(), Math.max(bar, latest.last()));
            candidate = null;
        } else {
            boolean goesOn = candidate != null && candidate.leadsTo(bar);
            candidateNotes = goesOn ? candidateNotes + 1 : 1;
            candidate = new Span(goesOn && candidate != null ? Math.min(bar, candidate.first()) : bar, bar);
            if (candidateNotes >= FEWEST_NOTES) {
                latest = candidate;
                candidate = null;
                broken = false;
            }
        }
    }

    /** Makes the next notes a new try. */
    public void end() {
        broken = true;
        candidate = null;
    }

    public void forget() {
        end();
        latest = null;
        reached = 0;
        followed = null;
    }

    /** The latest key that was followed, with its tempo, unless a tempo has been set since. */
    public Optional<PlaceReport> followed() {
        return Optional.ofNullable(followed);
    }

    public void tempoSet() {
        followed = null;
    }

    /** The measure of the settled place, whether or not it was played. */
    public int bar() {
        return reached;
    }

    public Optional<Span> bars() {
        return Optional.ofNullable(latest);
    }
}
