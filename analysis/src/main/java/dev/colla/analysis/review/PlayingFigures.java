package dev.colla.analysis.review;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How some playing went, in whole per cents that are rounded down. Each is null where there is nothing to judge.
 *
 * @param notes right notes as a share of right, wrong, missed and extra ones
 * @param rhythm the share of onsets with no wrong rhythm
 * @param steadiness the share of the time that was near the player's usual tempo, and no hesitation
 * @param tempo the usual tempo, as a share of the written one and to the nearest
 */
public record PlayingFigures(
        @Nullable Integer notes,
        @Nullable Integer rhythm,
        @Nullable Integer steadiness,
        @Nullable Integer tempo) {

    static PlayingFigures of(Tally tally, List<Double> speeds) {
        return new PlayingFigures(
                percent(tally.right, tally.right + tally.mistakes()),
                percent(tally.timed - tally.outOfTime, tally.timed),
                percent(tally.steadySeconds, tally.timedSeconds),
                speeds.isEmpty() ? null : (int) Math.round(100 * Tally.median(speeds)));
    }

    private static @Nullable Integer percent(double part, double whole) {
        return whole > 0 ? (int) (100 * part / whole + 1e-6) : null;
    }

    /** Such as "notes 96%, rhythm 91%, steadiness 100%". */
    public String words() {
        return "notes " + text(notes) + ", rhythm " + text(rhythm) + ", steadiness " + text(steadiness);
    }

    static String text(@Nullable Integer percent) {
        return percent == null ? "–" : percent + "%";
    }
}
