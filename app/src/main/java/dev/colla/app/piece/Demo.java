package dev.colla.app.piece;

import dev.colla.engine.Piece;
import dev.colla.engine.sim.SimulatedImproviser;
import dev.colla.engine.sim.SimulatedImproviser.Chorus;
import dev.colla.engine.sim.SimulatedPlayer;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.util.List;

/** The piece that {@code colla demo} plays unasked, and a simulated performance of any piece. */
public final class Demo {
    public static final Bundled PIECE = Bundled.GREENSLEEVES;
    public static final String FILE_NAME = PIECE.fileName();

    private static final long SEED = 3;

    private Demo() {}

    /** The piece's MusicXML. */
    public static byte[] bytes() {
        return PIECE.bytes();
    }

    public static Score score() {
        return PIECE.score();
    }

    /** Whether a score is a lead sheet or a chart, whose simulated player is an {@link #improvising} one. */
    public static boolean isImprovised(Score score) {
        return Piece.hasBand(score) && score.parts().stream().anyMatch(Part::fromChordSymbols);
    }

    /** A chorus each of the tune, a solo, chords, another solo and the tune again. It begins with no cue. */
    public static Take improvising(Score score) {
        return SimulatedImproviser.inStyle(score, SEED)
                .perform(List.of(Chorus.TUNE, Chorus.SOLO, Chorus.COMPING, Chorus.SOLO, Chorus.TUNE), 0.5);
    }

    /** The first part, which the simulated player takes; its right hand, if there is no other part. */
    public static Solo solo(Score score) {
        return Solo.parse(
                score, score.parts().size() == 1 && score.parts().get(0).hasTwoHands() ? "1:right" : "1");
    }

    /** The solo with rubato, slips and one restart. It enters after an introduction that is cued at time 0. */
    public static Take playing(Score score, Solo solo) {
        return new SimulatedPlayer(score, solo, SEED)
                .rubato(0.12)
                .slips(0.06)
                .restarts(1)
                .perform();
    }
}
