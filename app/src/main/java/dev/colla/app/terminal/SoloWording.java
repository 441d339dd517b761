package dev.colla.app.terminal;

import dev.colla.analysis.review.SoloNames;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import java.util.Optional;

/** How the terminal says what the player plays. */
public final class SoloWording {
    private SoloWording() {}

    /** The first line about a piece. The solo is empty where it will be worked out. */
    public static String opening(Score score, Optional<Solo> chosen) {
        return score.title()
                + chosen.map(solo -> ": you play " + SoloNames.of(score, solo))
                        .orElse(": play any part or hand, and Colla plays the rest");
    }
}
