package dev.colla.analysis.review;

import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import java.util.List;

/** What the player plays, in words that tell both hands from one. */
public final class SoloNames {
    private SoloNames() {}

    public static String of(Score score, Solo solo) {
        List<Part> played = score.parts().stream()
                .filter(part -> part.notes().stream().anyMatch(note -> solo.includes(part, note)))
                .toList();
        boolean bothHands = played.size() == 1 && played.get(0).hasTwoHands() && solo.equals(solo.instrument());
        // A track may be named after its hand.
        return solo.describe().replaceAll("(?i)((right|left) hand[^,]*), \\2 hand", "$1")
                + (bothHands ? ", both hands" : "");
    }
}
