package dev.colla.analysis.review;

import dev.colla.analysis.rhythm.Step;
import dev.colla.engine.review.Reading;
import dev.colla.engine.review.TakeAlignment.Played;
import dev.colla.score.Note;
import dev.colla.score.Score;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Playing that goes straight on through the written score: it ends at a restart, a repeat sign or a skip. */
final class StraightRun {
    /** Notes this little behind the furthest place are one hand lagging, not a return. */
    private static final double LAG_QUARTERS = 1.5;

    /** When a written place was first reached. */
    record Place(double quarter, int bar, double seconds) {
        /** In seconds a quarter. */
        double paceSince(Place before) {
            return (seconds - before.seconds) / (quarter - before.quarter);
        }
    }

    /** A played note with its place. */
    record Stroke(Note note, Reading reading, int velocity, double seconds) {}

    final int stretch;

    /** Whether the player made up their own notes here. */
    final boolean own;

    final List<Played> keys = new ArrayList<>();

    /** What the judge of rhythm says of it. */
    List<Step> judged = List.of();

    final List<Place> places = new ArrayList<>();
    final List<Stroke> strokes = new ArrayList<>();

    private StraightRun(int stretch, boolean own) {
        this.own = own;
        this.stretch = stretch;
    }

    /**
     * Cuts the placed notes into lines.
     *
     * @param soloBars the bars in which the player has notes; passing over the others is no skip
     */
    static List<StraightRun> of(Score score, BitSet soloBars, List<Played> played, boolean own) {
        List<StraightRun> lines = new ArrayList<>();
        for (Played key : played) {
            Note note = key.note();
            if (note == null) {
                continue;
            }
            Stroke stroke = new Stroke(note, key.reading(), key.velocity(), key.nanos() / 1e9);
            if (lines.isEmpty() || lines.get(lines.size() - 1).endsBefore(key.stretch(), stroke, score, soloBars)) {
                lines.add(new StraightRun(key.stretch(), own));
            }
            lines.get(lines.size() - 1).add(stroke);
            lines.get(lines.size() - 1).keys.add(key);
        }
        return lines;
    }

    private boolean endsBefore(int nextStretch, Stroke next, Score score, BitSet soloBars) {
        if (nextStretch != stretch) {
            return true;
        }
        double back = last().quarter() - next.note().quarter();
        double bar = score.measures().get(last().bar()).lengthQuarters();
        int skipped = soloBars.nextSetBit(last().bar() + 1);
        return next.reading() != Reading.EXTRA
                && (back >= Math.max(LAG_QUARTERS, 0.6 * bar)
                        || (skipped >= 0 && skipped < next.note().measure()));
    }

    private void add(Stroke stroke) {
        strokes.add(stroke);
        Note note = stroke.note();
        boolean keepsTime = stroke.reading() != Reading.EXTRA && note.grace() == 0;
        if (places.isEmpty() || (keepsTime && note.quarter() > last().quarter())) {
            places.add(new Place(note.quarter(), note.measure(), stroke.seconds()));
        }
    }

    Place first() {
        return places.get(0);
    }

    Place last() {
        return places.get(places.size() - 1);
    }
}
