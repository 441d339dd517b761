package dev.colla.analysis.review;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * One day's playing of a piece, or of a passage.
 *
 * @param takes how many takes reached it
 * @param seconds the time spent in it, without pauses
 * @param accuracy right notes as a share of right, wrong, missed and extra ones
 * @param speed the median tempo of its bars, as a factor of the written one; empty if no bar was played through
 */
public record PracticeDay(LocalDate date, int takes, double seconds, double accuracy, OptionalDouble speed) {
    /** Fewer notes than this say nothing about a day. */
    private static final int FEWEST_NOTES = 4;

    /** The days on which two measures or those between were played, the earliest first. */
    public static List<PracticeDay> of(Map<LocalDate, List<TakeResults>> takes, int first, int last) {
        List<PracticeDay> days = new ArrayList<>();
        new TreeMap<>(takes).forEach((date, results) -> {
            Tally total = new Tally();
            List<Double> speeds = new ArrayList<>();
            int reached = 0;
            for (TakeResults take : results) {
                Tally tally = take.tally(first, last);
                reached += tally.right + tally.wrong > 0 ? 1 : 0;
                total.add(tally);
                speeds.addAll(take.speeds(first, last));
            }
            if (total.right + total.wrong >= FEWEST_NOTES) {
                days.add(new PracticeDay(
                        date,
                        reached,
                        total.seconds,
                        (double) total.right / (total.right + total.mistakes()),
                        speeds.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Tally.median(speeds))));
            }
        });
        return days;
    }
}
