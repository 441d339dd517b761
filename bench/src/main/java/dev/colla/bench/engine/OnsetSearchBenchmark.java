package dev.colla.bench.engine;

import dev.colla.app.latency.Etude;
import dev.colla.engine.search.OnsetSearch;
import dev.colla.score.Note;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import java.util.Comparator;
import java.util.List;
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
        Solo solo = Etude.solo(score);
        List<Note> notes = score.parts().stream()
                .flatMap(part -> part.notes().stream().filter(note -> solo.includes(part, note)))
                .sorted(Comparator.comparingDouble(Note::quarter))
                .toList();
        int[] onsetOf = new int[notes.size()];
        for (int note = 1; note < onsetOf.length; note++) {
            onsetOf[note] = onsetOf[note - 1]
                    + (notes.get(note).quarter() > notes.get(note - 1).quarter() ? 1 : 0);
        }
        search = new OnsetSearch(notes.stream().mapToInt(Note::pitch).toArray(), onsetOf, note -> true);
        for (int i = 0, note = notes.size() / 2; i < pitches.length; i++, note++) {
            pitches[i] = notes.get(note).pitch() + PLAYED_KEY;
            gaps[i] = (notes.get(note).quarter() - notes.get(note - 1).quarter())
                    * 60
                    / score.tempos().get(0).quartersPerMinute();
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
