package dev.colla.score.musicxml;

import dev.colla.score.read.Limits;
import java.util.ArrayList;
import java.util.List;

/** What the parts share while they are read: the bars, and the counts that the limits apply to. */
final class SharedBars {
    final List<WrittenBar> bars = new ArrayList<>();
    final List<Doubt> doubts = new ArrayList<>();

    /** How much has been kept for the engraver. */
    int printedElements;

    private final boolean forPrint;
    /** The words over the first two bars, each after a space. */
    final StringBuilder headWords = new StringBuilder();

    private int notes;
    private int marks;
    private int directions;
    private int work;

    SharedBars(boolean forPrint) {
        this.forPrint = forPrint;
    }

    /** Whether what the parts print is wanted, and is not yet too much to keep. */
    boolean keepsPrint() {
        return forPrint && printedElements <= Edition.MOST_ELEMENTS;
    }

    /** A bar by index, made if it is new. */
    WrittenBar bar(int index) {
        while (bars.size() <= index) {
            // This lets in one more than the limit, since a sign on the last bar line may speak of the bar after it.
            Limits.check(bars.size(), Limits.MEASURES, "bars");
            bars.add(new WrittenBar(bars.size()));
        }
        return bars.get(index);
    }

    void countNote() {
        Limits.check(++notes, Limits.NOTES, "notes");
    }

    /** Counts the notes that are searched to fill in repeat signs, which a file could make very many. */
    void countWork(int searched) {
        work += searched;
        Limits.check(work, 100 * Limits.NOTES, "notes under repeat signs");
    }

    void countMark() {
        Limits.check(++marks, Limits.DIRECTIONS, "directions");
    }

    void countDirection() {
        Limits.check(++directions, Limits.DIRECTIONS, "directions");
    }

    /** Lays the first {@code count} bars end to end. */
    void layOut(int count, boolean scanned) {
        Limits.check(count, Limits.MEASURES, "bars");
        bars.subList(count, bars.size()).clear();
        WrittenBar before = null;
        boolean metered = false;
        for (WrittenBar bar : bars) {
            metered |= bar.beats > 0;
            if (bar.beats == 0) {
                bar.beats = before == null ? 4 : before.beats;
                bar.beatType = before == null ? 4 : before.beatType;
                bar.groups = before == null ? List.of() : before.groups;
            }
            boolean alike = (before != null && before.filledQuarters == bar.filledQuarters)
                    || (bar.index + 1 < count && bars.get(bar.index + 1).filledQuarters == bar.filledQuarters);
            if (metered) {
                LongBars.mend(bar, scanned, alike, doubts);
            }
            bar.layOut(before == null ? 0 : before.endQuarter());
            bar.opensSection |=
                    before == null || before.closesSection || bar.signs.repeatStart || bar.signs.segno != null;
            before = bar;
        }
    }
}
