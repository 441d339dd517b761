package dev.colla.app.piece;

import dev.colla.score.CollaException;
import dev.colla.score.Hand;
import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Parts and hands to listen to, or to play as a partner. */
public final class PartChoice {
    public static final String ALL = "all";
    public static final String MINE = "mine";
    public static final String OTHERS = "others";

    private PartChoice() {}

    /**
     * The score with only some of its notes.
     *
     * @param which {@link #ALL}, {@link #MINE}, {@link #OTHERS}, or parts and hands as {@link Solo#parse} reads them
     * @throws CollaException if that leaves no note
     */
    public static Score heard(Score score, Solo solo, String which) {
        if (which.equalsIgnoreCase(ALL)) {
            return score;
        }
        boolean others = which.equalsIgnoreCase(OTHERS);
        Solo named = others || which.equalsIgnoreCase(MINE) ? solo : Solo.parse(score, which);
        List<Part> parts = score.parts().stream()
                .map(part -> only(part, note -> named.includes(part, note) != others))
                .toList();
        if (parts.stream().allMatch(part -> part.notes().isEmpty())) {
            throw new CollaException("you play every part, so there are no others to listen to");
        }
        return new Score(
                score.title(),
                parts,
                score.measures(),
                score.tempos(),
                score.fermatas(),
                score.jumps(),
                score.playOrder(),
                score.composer(),
                score.movements(),
                score.markings(),
                score.warnings());
    }

    private static Part only(Part part, Predicate<Note> kept) {
        return new Part(
                part.number(),
                part.name(),
                part.program(),
                part.drums(),
                part.notes().stream().filter(kept).toList(),
                part.events(),
                part.player(),
                List.of(),
                part.fromChordSymbols());
    }

    /** Everything that can be followed and is not in a solo; empty if there is nothing else. */
    public static Optional<Solo> complement(Score score, Solo solo) {
        Set<String> items = new LinkedHashSet<>();
        for (Part part : score.parts()) {
            boolean twoHands = part.hasTwoHands();
            for (Note note : part.drums() ? List.<Note>of() : part.notes()) {
                if (!solo.includes(part, note)) {
                    items.add(part.number() + (!twoHands ? "" : note.hand() == Hand.LEFT ? ":left" : ":right"));
                }
            }
        }
        return items.isEmpty() ? Optional.empty() : Optional.of(Solo.parse(score, String.join(",", items)));
    }
}
