package dev.colla.analysis.review;

import dev.colla.score.Solo;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** How well and how fast each bar went in one take: what is kept of a report to show progress. Immutable. */
public final class TakeResults {
    /** Fewer notes than this say nothing about a passage. */
    private static final int FEWEST_NOTES = 4;

    private final List<Tally> bars;
    private final double[] writtenTempos;
    private final List<Report.WeakPassage> weak;
    private final Solo solo;
    private final boolean looped;

    TakeResults(Report report) {
        Review review = report.review;
        bars = review.bars;
        writtenTempos = IntStream.range(0, bars.size())
                .mapToDouble(review::writtenTempo)
                .toArray();
        weak = report.weakPassages();
        solo = report.solo();
        looped = review.lastSettings().loop().isPresent();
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

    public PlayingFigures figures() {
        return figures(0, bars.size() - 1);
    }

    public PlayingFigures figures(int first, int last) {
        return PlayingFigures.of(tally(first, last), speeds(first, last));
    }

    /** Whether enough of some measures was played to say how they went. */
    public boolean reaches(int first, int last) {
        Tally tally = tally(first, last);
        return tally.right + tally.wrong + tally.own >= FEWEST_NOTES;
    }

    /** Whether most of the bars of another take were played in this one, so that the two can be compared. */
    public boolean hasMostOf(TakeResults other) {
        return 4 * other.played().filter(bar -> bars.get(bar).passes() > 0).count()
                >= 3 * other.played().count();
    }

    /** Whether each of some measures was played. */
    public boolean covers(int first, int last) {
        return bars.subList(first, last + 1).stream().allMatch(bar -> bar.passes() > 0);
    }

    /** The index of the first measure that was played. */
    public int firstBar() {
        return played().min().orElse(0);
    }

    public int lastBar() {
        return played().max().orElse(0);
    }

    private IntStream played() {
        return IntStream.range(0, bars.size()).filter(bar -> bars.get(bar).passes() > 0);
    }

    public List<Report.WeakPassage> weakPassages() {
        return weak;
    }

    /** What was played last. */
    public Solo solo() {
        return solo;
    }

    /** Whether it ended in a loop. */
    public boolean looped() {
        return looped;
    }
}
