package dev.colla.analysis.review;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** How well and how fast each bar went in one take: what is kept of a report to show progress. Immutable. */
public final class TakeResults {
    private final List<Tally> bars;
    private final double[] writtenTempos;

    TakeResults(Review review) {
        bars = review.bars;
        writtenTempos = IntStream.range(0, bars.size())
                .mapToDouble(review::writtenTempo)
                .toArray();
    }

    /** The counts of some measures, by their indices. */
    Tally tally(int first, int last) {
        Tally sum = new Tally();
        bars.subList(first, last + 1).forEach(sum::add);
        return sum;
    }

    /** The tempo of each time through each of those measures, as a factor of the written one. */
    List<Double> speeds(int first, int last) {
        List<Double> speeds = new ArrayList<>();
        for (int bar = first; bar <= last; bar++) {
            for (double tempo : bars.get(bar).tempos) {
                speeds.add(tempo / writtenTempos[bar]);
            }
        }
        return speeds;
    }
}
