package dev.colla.bench.engine;

import dev.colla.app.latency.Etude;
import dev.colla.engine.Control;
import dev.colla.engine.Piece;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.nio.file.Path;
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

/** All the engine's work for one played note: its strike, its release, and the accompaniment until the next. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class NoteBenchmark {
    /** How many onsets to generate, or a score's file. */
    @Param({"500", "5000", "50000"})
    public String music = "";

    /** A take's file; simulated playing if empty. */
    @Param("")
    public String take = "";

    /** The solo, as for {@code --solo}. */
    @Param("1")
    public String solo = "";

    /** Straight through, or jumping every few notes, in the written key or with the key changing too. */
    @Param({"following", "searching", "searching-keys"})
    public String work = "";

    private Player player;

    @Setup
    public void prepare() {
        Score score = music.matches("\\d+") ? Etude.score(Integer.parseInt(music)) : Scores.read(Path.of(music));
        Piece piece = Piece.of(score, Solo.parse(score, solo));
        Take through = take.isEmpty() ? Playing.through(score, piece.solo()) : Take.read(Path.of(take));
        player = switch (work) {
            case "following" -> new Player(piece, List.of(), through);
            case "searching" -> new Player(piece, List.of(), Playing.scraps(through, 0));
            default -> new Player(piece, List.of(Control.transposeAuto()), Playing.scraps(through, 12));
        };
    }

    @Benchmark
    public long note() {
        player.approach();
        player.send();
        return player.sent();
    }
}
