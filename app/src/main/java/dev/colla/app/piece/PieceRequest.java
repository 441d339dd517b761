package dev.colla.app.piece;

import dev.colla.engine.Control;
import dev.colla.score.Score;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the command line asks of a score, which is applied when it is first opened.
 *
 * @param solo as for {@code --solo}; null if not given
 * @param learn takes, and folders of takes, whose timing to expect
 * @param partner a recording of the accompaniment
 */
public record PieceRequest(
        @Nullable String solo, List<Path> learn, @Nullable Path partner, Function<Score, List<Control>> controls) {
    public static final PieceRequest NONE = new PieceRequest(null, List.of(), null, score -> List.of());

    public PieceRequest withoutSolo() {
        return new PieceRequest(null, learn, partner, controls);
    }
}
