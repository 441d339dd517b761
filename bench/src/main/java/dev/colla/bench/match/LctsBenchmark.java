package dev.colla.bench.match;

import dev.colla.match.Lcts;
import dev.colla.match.Transpositions;
import java.util.Arrays;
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

/** The LCTS of two melodies in every transposition. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 10, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class LctsBenchmark {
    @Param({"30", "100", "1000"})
    public int notes;

    private int[] one = {};
    private int[] other = {};

    @Setup
    public void compose() {
        one = Melodies.melody(notes, 1);
        other = Melodies.melody(notes, 2);
        if (!Arrays.equals(scalar(), counters())
                || !Arrays.equals(steps(), cells())
                || !Arrays.equals(scalar(), cells())) {
            throw new IllegalStateException("the algorithms disagree");
        }
    }

    @Benchmark
    public int[] scalar() {
        return Scalar.lcs(one, other, Transpositions.ALL);
    }

    @Benchmark
    public int[] counters() {
        return Lcts.lengths(one, other, 0, Transpositions.ALL, Lcts.Packing.COUNTERS);
    }

    @Benchmark
    public int[] steps() {
        return Lcts.lengths(one, other, 0, Transpositions.ALL, Lcts.Packing.STEPS);
    }

    @Benchmark
    public int[] cells() {
        return Lcts.lengths(one, other, 0, Transpositions.ALL, Lcts.Packing.CELLS);
    }
}
