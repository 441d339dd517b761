package dev.colla.app.latency;

import java.util.Locale;
import org.HdrHistogram.Histogram;

/** Rows of a table of times, which are kept in nanoseconds and shown in microseconds. */
public final class Percentiles {
    private static final double[] SHOWN = {50, 90, 99, 99.9, 100};
    private static final String NAME = "%-26s";

    private Percentiles() {}

    /** The heading. */
    public static String heading(String title) {
        return String.format(
                Locale.ROOT, NAME + "%8s%10s%10s%10s%10s%10s", title, "notes", "p50", "p90", "p99", "p99.9", "most");
    }

    /** One histogram. */
    public static String row(String name, Histogram nanos) {
        StringBuilder row =
                new StringBuilder(String.format(Locale.ROOT, NAME + "%8d", "  " + name, nanos.getTotalCount()));
        for (double percentile : SHOWN) {
            row.append(cell("%10.1f", nanos.getValueAtPercentile(percentile) / 1e3, nanos.getTotalCount() > 0));
        }
        return row.toString();
    }

    /** One histogram over another, percentile by percentile. */
    public static String ratio(Histogram nanos, Histogram baseline) {
        StringBuilder row = new StringBuilder(String.format(Locale.ROOT, NAME + "%8s", "  ratio", ""));
        for (double percentile : SHOWN) {
            double below = (double) baseline.getValueAtPercentile(percentile);
            row.append(cell(
                    "%10.2f", nanos.getValueAtPercentile(percentile) / below, nanos.getTotalCount() > 0 && below > 0));
        }
        return row.toString();
    }

    private static String cell(String format, double value, boolean known) {
        return known ? String.format(Locale.ROOT, format, value) : " ".repeat(9) + "-";
    }
}
