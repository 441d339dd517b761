package dev.colla.app.live;

import dev.colla.engine.follow.Reading;
import dev.colla.engine.review.Alignment;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Tells from a few played notes which part or hand the player has taken. */
public final class SoloGuess {
    private static final int MOST_CHOICES = 12;

    private SoloGuess() {}

    /** The solo that explains the playing with the fewest wrong and missed notes; the usual one where several do. */
    public static Solo of(Score score, Take playing) {
        List<Solo> choices = new ArrayList<>(List.of(Solo.choose(score), Solo.parse(score, "all")));
        for (Part part : score.parts()) {
            if (!part.drums() && !part.notes().isEmpty()) {
                for (String hand : part.hasTwoHands() ? List.of("", ":right", ":left") : List.of("")) {
                    choices.add(Solo.parse(score, part.number() + hand));
                }
            }
        }
        record Fit(Solo solo, long faults) {}
        return choices.stream()
                .limit(MOST_CHOICES)
                .map(solo -> new Fit(solo, faults(Alignment.of(score, solo, playing))))
                .min(Comparator.comparingLong(Fit::faults))
                .orElseThrow()
                .solo();
    }

    private static long faults(Alignment alignment) {
        long wrong = alignment.played().stream()
                .filter(note -> note.reading() != Reading.RIGHT)
                .count();
        return 2 * wrong + alignment.missed().size();
    }
}
