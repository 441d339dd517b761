package dev.colla.app.session;

/**
 * A place that the engine named, kept beyond its event.
 *
 * @param bar the measure's index
 * @param quartersPerMinute 0 if it is not known
 * @param pitch the key that was struck, or -1 for the accompanist's own progress
 * @param part the number of the part that has {@code note}, or 0
 * @param note the written note that was played or sounded
 * @param awaited the keys that wait mode is waiting for
 */
public record PlaceReport(
        long nanos,
        int bar,
        double quarter,
        State state,
        double quartersPerMinute,
        int transposition,
        int pitch,
        boolean mistake,
        double confidence,
        int part,
        @Nullable Note note,
        List<Integer> awaited) {

    private static final double NEAR_QUARTERS = 1e-4;

    /** The place of a played note, a beat or a change of state. Other events give none. */
    public static Optional<PlaceReport> of(Event event) {
        boolean solo = event.kind() == Event.Kind.SOLO;
        if (!event.hasPlace() || !(solo || event.kind() == Event.Kind.STATUS)) {
            return Optional.empty();
        }
        List<Integer> awaited = new ArrayList<>();
        for (int pitch = 0; pitch < Messages.KEYS; pitch++) {
            if (event.awaits(pitch)) {
                awaited.add(pitch);
            }
        }
        return Optional.of(new PlaceReport(
                event.nanos(),
                event.measure(),
                event.quarter(),
                event.state(),
                Double.isFinite(event.quartersPerMinute()) ? event.quartersPerMinute() : 0,
                event.transposition(),
                solo ? event.data1() : -1,
                solo && event.mistake(),
                solo ? event.confidence() : 1,
                solo ? event.part() : 0,
                solo ? event.note() : null,
                awaited));
    }

    /** The place of a note that the accompanist sounded after this. */
    PlaceReport movedTo(Event sounded) {
        return new PlaceReport(
                sounded.nanos(),
                sounded.measure(),
                sounded.quarter(),
                State.FOLLOWING,
                quartersPerMinute,
                transposition,
                -1,
                false,
                1,
                sounded.part(),
                sounded.note(),
                List.of());
    }

    /** Whether the music has run out here: it stands on a closing bar line, and no key was struck there. */
    public boolean isEnd(Score score) {
        return pitch < 0 && state == State.WAITING && quarter >= score.measures().get(bar).endQuarter() - NEAR_QUARTERS;
    }

    /** The beat that a musician would count here, from 1. */
    public int beat(Score score) {
        Measure measure = score.measures().get(bar);
        double full = measure.meterQuarters();
        double offset = Math.min(quarter, measure.endQuarter() - 0.01) - measure.quarter();
        boolean completesABar = bar > 0
                && Math.abs(score.measures().get(bar - 1).lengthQuarters() + measure.lengthQuarters() - full)
                        < NEAR_QUARTERS;
        if (bar == 0 || completesABar) {
            offset += Math.max(0, full - measure.lengthQuarters());
        }
        return 1 + measure.beatAt(Math.max(0, offset));
    }
}
