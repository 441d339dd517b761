package dev.colla.bench.engine;

import dev.colla.app.latency.Etude;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.follow.OnsetSearch;
import dev.colla.score.Score;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The follower's search of a whole score for its longest pattern, in 25 transpositions, with the matches read out. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class OnsetSearchBenchmark {
    private static final int KEYS_EACH_WAY = 12;
    private static final int PLAYED_KEY = 5;

    @Param({"500", "5000", "50000"})
    public int onsets;

    private final int[] pitches = new int[OnsetSearch.LONGEST];
    private final double[] gaps = new double[OnsetSearch.LONGEST];
    private OnsetSearch search;

    @Setup
    public void prepare() {
        Score score = Etude.score(onsets);
        SoloLine line = new SoloLine(new Route(score), Etude.solo(score));
        search = new OnsetSearch(line, note -> true);
        for (int i = 0, note = line.firstNote[line.onsets / 2]; i < pitches.length; i++, note++) {
            pitches[i] = line.pitch[note] + PLAYED_KEY;
            gaps[i] = line.position[line.onsetOf[note]] - line.position[line.onsetOf[note - 1]];
        }
        if (search() == 0) {
            throw new IllegalStateException("the search does not find a passage of its own score");
        }
    }

    @Benchmark
    public int search() {
        int matches = 0;
        for (int key = -KEYS_EACH_WAY; key <= KEYS_EACH_WAY; key++) {
            search.run(pitches, gaps, pitches.length, key, 2);
            for (int mismatches = 0; mismatches <= 2; mismatches++) {
                for (int word = search.nextWord(0, mismatches);
                        word < search.words();
                        word = search.nextWord(word + 1, mismatches)) {
                    matches += Long.bitCount(search.starts(word, mismatches));
                }
            }
        }
        return matches;
    }
}
