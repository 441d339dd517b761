package dev.colla.bench.match;

import dev.colla.match.Chords;
import dev.colla.match.Search;
import dev.colla.match.Transpositions;
import java.util.concurrent.TimeUnit;
import java.util.function.IntUnaryOperator;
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

/** A search of 50,000 notes, in which a quarter of the pattern may be missing. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 10, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class SearchBenchmark {
    /** The measure, the pattern's length, and how many transpositions. */
    @Param({"weighted 30 128", "indel 30 128", "unit 30 128", "unit 64 128", "unit 30 1", "unit 64 1", "unit 256 1"})
    public String job = "";

    private final int[] text = Melodies.text();
    private final Chords chords = Chords.melody(text);
    private int[] pattern = {0};
    private Search search = Search.unit(pattern, 0);
    private Transpositions range = Transpositions.NONE;
    private IntUnaryOperator bySemitones = apart -> apart;
    private int indel;
    private int limit;
    private long digest;

    @Setup
    public void compose() {
        String[] words = job.split(" ", -1);
        pattern = Melodies.pattern(text, Integer.parseInt(words[1]));
        int keys = Integer.parseInt(words[2]);
        range = new Transpositions(-keys / 2, (keys - 1) / 2);
        indel = words[0].equals("weighted") ? 2 : 1;
        limit = indel * pattern.length / 4;
        switch (words[0]) {
            case "weighted" -> search = Search.weighted(pattern, indel);
            case "indel" -> {
                search = Search.indel(pattern, 0);
                bySemitones = apart -> apart == 0 ? 0 : 2;
            }
            default -> {
                search = Search.unit(pattern, 0);
                bySemitones = apart -> apart == 0 ? 0 : 1;
            }
        }
        if (scalar() == 0 || scalar() != packed() || scalar() != scalarWithoutCutOff()) {
            throw new IllegalStateException("the algorithms disagree, or found nothing");
        }
    }

    @Benchmark
    public long scalar() {
        digest = 0;
        Scalar.search(pattern, text, range, indel, bySemitones, limit, true, this::found);
        return digest;
    }

    /** The textbook's whole columns, for comparison. */
    @Benchmark
    public long scalarWithoutCutOff() {
        digest = 0;
        Scalar.search(pattern, text, range, indel, bySemitones, limit, false, this::found);
        return digest;
    }

    /** By the packing that the library chooses. */
    @Benchmark
    public long packed() {
        digest = 0;
        search.find(chords, range, limit, this::found);
        return digest;
    }

    private void found(int end, int transposition, int distance) {
        digest += (end * 256L + transposition) * (distance + 1);
    }
}
