package dev.colla.analysis.review;

import java.util.ArrayList;
import java.util.List;

/**
 * A few bars that stand out in a take.
 *
 * @param first the index of its first bar
 * @param last the index of its last
 * @param passes how often it was played, going by its middle bar in that respect
 */
record Passage(int first, int last, int passes, Tally tally) {
    private static final int MOST = 6;

    /** Mistakes count as a share of a bar's notes plus this many, so that one slip in a thin bar does not lead. */
    private static final double PRIOR_NOTES = 6;

    private static final double LEAST_TROUBLE = 0.05;

    /** The passages that were played most often beyond what their repeat signs ask for, the most drilled first. */
    static List<Passage> drilled(Review review) {
        int[] written = new int[review.bars.size()];
        review.score.playOrder().forEach(bar -> written[bar]++);
        // Playing the whole piece twice drills nothing: count from how often the least played bars came round.
        double[] rounds = new double[written.length];
        List<Double> reached = new ArrayList<>();
        for (int bar = 0; bar < written.length; bar++) {
            rounds[bar] = (double) review.bars.get(bar).passes() / Math.max(1, written[bar]);
            if (rounds[bar] > 0) {
                reached.add(rounds[bar]);
            }
        }
        double usual =
                Math.max(1, reached.stream().mapToDouble(count -> count).min().orElse(1));
        double[] beyond = new double[written.length];
        for (int bar = 0; bar < written.length; bar++) {
            beyond[bar] = review.bars.get(bar).passes() - usual * Math.max(1, written[bar]);
        }
        return peaks(review, beyond, 1, 0.7, 16);
    }

    /** The passages with the most mistakes for their notes, wrong rhythms, stops and hesitations, the worst first. */
    static List<Passage> needingWork(Review review) {
        double[] trouble = review.bars.stream()
                .mapToDouble(bar -> bar.mistakes() / (bar.right + bar.own + bar.mistakes() + PRIOR_NOTES)
                        + bar.outOfTime / (bar.timed + PRIOR_NOTES)
                        + (bar.stops + bar.hesitations) / (4.0 * (bar.passes() + 1)))
                .toArray();
        return peaks(review, trouble, LEAST_TROUBLE, 0.6, 4);
    }

    /** Takes the highest bar that is left, with its neighbours as far as they reach a share of it; and again. */
    private static List<Passage> peaks(Review review, double[] heights, double least, double share, int longest) {
        List<Passage> passages = new ArrayList<>();
        while (passages.size() < MOST) {
            int peak = 0;
            for (int bar = 1; bar < heights.length; bar++) {
                peak = heights[bar] > heights[peak] ? bar : peak;
            }
            if (heights[peak] < least) {
                break;
            }
            int first = peak;
            int last = peak;
            while (last - first + 1 < longest) {
                double before = first > 0 ? heights[first - 1] : 0;
                double after = last + 1 < heights.length ? heights[last + 1] : 0;
                if (Math.max(before, after) < share * heights[peak]) {
                    break;
                }
                first -= before > after ? 1 : 0;
                last += before > after ? 0 : 1;
            }
            Tally tally = new Tally();
            List<Double> passes = new ArrayList<>();
            for (int bar = first; bar <= last; bar++) {
                tally.add(review.bars.get(bar));
                passes.add((double) review.bars.get(bar).passes());
                heights[bar] = 0;
            }
            passages.add(new Passage(first, last, (int) Math.round(Tally.median(passes)), tally));
        }
        return passages;
    }
}
