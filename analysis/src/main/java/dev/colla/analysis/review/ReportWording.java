package dev.colla.analysis.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.StringJoiner;

/** The report's phrases, which the page and the terminal share. */
final class ReportWording {
    private static final int MOST_RUNS = 5;

    private ReportWording() {}

    static String count(long count, String one) {
        return String.format(Locale.ROOT, "%,d %s%s", count, one, count == 1 ? "" : "s");
    }

    static String times(int count) {
        return count == 1 ? "once" : count == 2 ? "twice" : count(count, "time");
    }

    static String range(Review review, int first, int last) {
        String from = review.label(first);
        return from.equals(review.label(last)) ? from : from + "-" + review.label(last);
    }

    static String bars(Review review, int first, int last) {
        String range = range(review, first, last);
        return (range.equals(review.label(first)) ? "bar " : "bars ") + range;
    }

    /** Such as "bars 3, 7 and 9-12". A long list ends with how many more there are. */
    static String bars(Review review, SortedSet<Integer> bars) {
        List<String> runs = new ArrayList<>();
        int left = bars.size();
        for (int first : bars) {
            if (bars.contains(first - 1) || runs.size() >= MOST_RUNS) {
                continue;
            }
            int last = first;
            while (bars.contains(last + 1)) {
                last++;
            }
            runs.addAll(
                    last == first + 1
                            ? List.of(review.label(first), review.label(last))
                            : List.of(range(review, first, last)));
            left -= last - first + 1;
        }
        String end = left > 0 ? left + " more" : runs.remove(runs.size() - 1);
        return (bars.size() == 1 ? "bar " : "bars ") + (runs.isEmpty() ? "" : String.join(", ", runs) + " and ") + end;
    }

    static String troubles(Tally tally) {
        StringJoiner words = new StringJoiner(", ").setEmptyValue("no mistakes");
        int[] counts = {tally.wrong, tally.missed, tally.extra, tally.outOfTime};
        String[] kinds = {"wrong", "missed", "extra", "out of time"};
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0) {
                words.add(counts[i] + " " + kinds[i]);
            }
        }
        if (tally.stops > 0) {
            words.add(count(tally.stops, "stop"));
        }
        if (tally.hesitations > 0) {
            words.add(count(tally.hesitations, "hesitation"));
        }
        return words.toString();
    }
}
