package dev.colla.app.practice;

import dev.colla.app.piece.PlaceReport;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The bars that the player has just played straight through: what "again" and "these bars" mean. */
public final class LastTry {
    /** After a silence this long, the player is making a new start even if they go straight on. */
    private static final long PAUSE_NANOS = 3_000_000_000L;

    /** Fewer notes elsewhere are a slip, or the follower's own doubt. */
    private static final int FEWEST_NOTES = 3;

    /** Indices of measures. */
    public record Span(int first, int last) {
        boolean leadsTo(int bar) {
            return bar >= last && bar <= last + 2;
        }
    }

    private @Nullable Span believed;
    private @Nullable Span candidate;
    private int candidateNotes;
    private long lastNanos;
    private double lastQuarter;
    private boolean broken = true;
    private int reached;

    public void take(PlaceReport place) {
        reached = place.bar();
        if (place.pitch() < 0 || place.mistake()) {
            return;
        }
        broken |= place.nanos() - lastNanos > PAUSE_NANOS;
        lastNanos = place.nanos();
        int bar = place.bar();
        // One hand may lag a little behind the other, and so behind a bar line.
        boolean lags = lastQuarter - place.quarter() > 0 && lastQuarter - place.quarter() <= 1;
        if (!broken && believed != null && (believed.leadsTo(bar) || (lags && candidate == null))) {
            believed = new Span(believed.first(), Math.max(bar, believed.last()));
            candidate = null;
        } else {
            boolean goesOn = candidate != null && (candidate.leadsTo(bar) || lags);
            candidateNotes = goesOn ? candidateNotes + 1 : 1;
            candidate = new Span(goesOn && candidate != null ? Math.min(bar, candidate.first()) : bar, bar);
            if (candidateNotes >= FEWEST_NOTES) {
                believed = candidate;
                candidate = null;
                broken = false;
            }
        }
        lastQuarter = place.quarter();
    }

    /** Makes the next notes a new try. */
    public void end() {
        broken = true;
        candidate = null;
    }

    public void forget() {
        end();
        believed = null;
        reached = 0;
    }

    /** The measure that was last named, whether or not it was played. */
    public int bar() {
        return reached;
    }

    public Optional<Span> bars() {
        return Optional.ofNullable(believed);
    }
}
