package dev.colla.app.session;

import dev.colla.analysis.review.NextStep;
import dev.colla.analysis.review.Report;
import dev.colla.app.piece.OpenPiece;
import dev.colla.app.storage.Storage;
import dev.colla.app.takes.TakeHistory;
import dev.colla.score.CollaException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds what the open piece's last real take suggests. It reads takes, and so is for a worker's thread. */
final class NextSteps {
    private NextSteps() {}

    /** Where the piece's takes have no folder, only {@code finished} is known. */
    static NextStep of(OpenPiece open, String recording, @Nullable Path finished, Storage storage) {
        TakeHistory history = open.history;
        Optional<NextStep> step = history != null
                ? history.latest(recording).flatMap(history::outcome).map(TakeHistory.Outcome::next)
                : Optional.ofNullable(finished)
                        .map(file -> Report.of(
                                open.score(),
                                Optional.empty(),
                                storage.take(file).take()))
                        .filter(report -> report.results().isPresent())
                        .map(report -> report.nextStep(report.solo()));
        return step.orElseThrow(() ->
                new CollaException("there is no recorded take to go by; play the piece or a few bars of it first"));
    }
}
