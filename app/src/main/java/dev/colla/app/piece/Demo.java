package dev.colla.app.piece;

import dev.colla.engine.sim.SimulatedPlayer;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The bundled piece, and a simulated performance of its solo. */
public final class Demo {
    public static final String FILE_NAME = "greensleeves.musicxml";

    private Demo() {}

    /** The piece's MusicXML. */
    public static byte[] bytes() {
        try (InputStream in = Objects.requireNonNull(Demo.class.getResourceAsStream(FILE_NAME))) {
            return in.readAllBytes();
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    public static Score score() {
        return Scores.read(FILE_NAME, bytes());
    }

    /** The melody, which the simulated player takes. */
    public static Solo solo(Score score) {
        return Solo.parse(score, "1");
    }

    /** The solo with rubato, slips and one restart. It enters after an introduction that is cued at time 0. */
    public static Take playing(Score score, Solo solo) {
        return new SimulatedPlayer(score, solo, 3)
                .rubato(0.12)
                .slips(0.06)
                .restarts(1)
                .perform();
    }
}
