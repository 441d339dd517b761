package dev.colla.analysis.review;

import java.util.Locale;
import java.util.StringJoiner;

/** The report's phrases, which the page and the terminal share. */
final class ReportWording {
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

    static String troubles(Tally tally) {
        StringJoiner words = new StringJoiner(", ").setEmptyValue("no mistakes");
        int[] counts = {tally.wrong, tally.missed, tally.extra};
        String[] kinds = {"wrong", "missed", "extra"};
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
