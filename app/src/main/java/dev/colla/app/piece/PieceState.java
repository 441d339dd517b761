package dev.colla.app.piece;

import dev.colla.app.takes.TakeHistory;
import dev.colla.app.takes.Takes;
import dev.colla.engine.Settings;
import dev.colla.score.Solo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The open piece.
 *
 * @param takes null where takes are not kept in a folder
 * @param history the reviews of those takes
 * @param solo what the player plays at present
 * @param settings those in force, with any key that was guessed
 * @param learned the names of the takes that are learned from
 * @param partner the name of the partner's take, or empty
 */
public record PieceState(
        ScoreFile file,
        @Nullable Takes takes,
        @Nullable TakeHistory history,
        Solo solo,
        SoloSource soloSource,
        boolean hasIntroduction,
        Settings settings,
        List<String> learned,
        String partner) {
    /** How it is known what the player plays. */
    public enum SoloSource {
        CHOSEN,
        /** It will be worked out from the playing, which has not begun. */
        EXPECTED,
        HEARD
    }
}
