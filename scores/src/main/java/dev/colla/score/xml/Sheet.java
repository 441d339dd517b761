package dev.colla.score.xml;

import dev.colla.score.read.Limits;
import java.util.ArrayList;
import java.util.List;

/** What the parts share while they are read: the bars, and the counts that the limits apply to. */
final class Sheet {
    final List<Bar> bars = new ArrayList<>();
    private int notes;
    private int marks;
    private int directions;

    /** A bar by index, made if it is new. */
    Bar bar(int index) {
        while (bars.size() <= index) {
            // This lets in one more than the limit, since a sign on the last bar line may speak of the bar after it.
            Limits.check(bars.size(), Limits.MEASURES, "bars");
            bars.add(new Bar(bars.size()));
        }
        return bars.get(index);
    }

    void countNote() {
        Limits.check(++notes, Limits.NOTES, "notes");
    }

    void countMark() {
        Limits.check(++marks, Limits.DIRECTIONS, "directions");
    }

    void countDirection() {
        Limits.check(++directions, Limits.DIRECTIONS, "directions");
    }

    /** Lays the first {@code count} bars end to end. */
    void layOut(int count) {
        Limits.check(count, Limits.MEASURES, "bars");
        bars.subList(count, bars.size()).clear();
        Bar before = null;
        for (Bar bar : bars) {
            if (bar.beats == 0) {
                bar.beats = before == null ? 4 : before.beats;
                bar.beatType = before == null ? 4 : before.beatType;
            }
            bar.place(before == null ? 0 : before.endQuarter());
            bar.opensSection |= before == null || before.closesSection || bar.repeatStart || bar.segno != null;
            before = bar;
        }
    }
}
