package dev.colla.analysis.review;

import dev.colla.engine.review.Reading;
import dev.colla.engine.review.TakeAlignment;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells from a few played notes which part or hand the player has taken. */
public final class SoloGuess {
    private static final int MOST_CHOICES = 8;

    private SoloGuess() {}

    /** The solo that explains the playing with the fewest wrong and missed notes; the usual one where several do. */
    public static Solo of(Score score, Take playing) {

        record Fit(Solo solo, long faults) {}
        return choices(score).stream()
                .map(solo -> new Fit(solo, faults(TakeAlignment.of(score, solo, playing))))
                .min(Comparator.comparingLong(Fit::faults))
                .orElseThrow()
                .solo();
    }

    /** What one person is likely to be playing, the usual solo first. */
    public static List<Solo> choices(Score score) {
        List<String> specs = new ArrayList<>(List.of(Solo.choose(score).spec(), "all"));
        for (Part part : score.parts()) {
            if (!part.drums() && !part.notes().isEmpty()) {
                specs.add(Integer.toString(part.number()));
                if (part.hasTwoHands()) {
                    specs.addAll(List.of(part.number() + ":right", part.number() + ":left"));
                }
            }
        }
        Set<String> seen = new HashSet<>();
        return specs.stream()
                .map(spec -> Solo.parse(score, spec))
                .filter(solo -> seen.add(solo.spec()))
                .limit(MOST_CHOICES)
                .toList();
    }

    private static long faults(TakeAlignment alignment) {
        long wrong = alignment.played().stream()
                .filter(note -> note.reading() != Reading.RIGHT)
                .count();
        return 2 * wrong + alignment.missed().size();
    }
}
