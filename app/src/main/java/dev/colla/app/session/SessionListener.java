package dev.colla.app.session;

import dev.colla.analysis.review.LoopPasses;
import dev.colla.app.piece.PlaceReport;
import dev.colla.engine.Event;
import dev.colla.problem.Problem;
import dev.colla.score.Score;
import java.nio.file.Path;

/**
 * A view of a session. It is called on the session's thread, and for notices on others too. It must not block: the
 * recording and Stop share that thread.
 */
public interface SessionListener {
    /** How things stand, after each command and each change that the playing brings about. */
    void changed(SessionState state);

    /** The places from now on are in this score. */
    void opened(Score score);

    /** One line for the player. */
    default void notice(String line) {
        problem(Problem.of(line));
    }

    /** Something for the player to know, with a remedy that the view puts into its own words. */
    void problem(Problem problem);

    /** The player or the accompanist has reached a place. */
    void moved(PlaceReport place);

    /** The places so far no longer count: there is another score, or other playing. */
    default void placesCleared() {}

    /** A key or a pedal has arrived. */
    default void key(int status, int data1, int data2) {}

    /** Each of the engine's events, as it is. */
    default void event(Event event) {}

    /** The player has finished a take on purpose, and it is in this file. */
    default void takeFinished(Score score, Path take) {}

    /** The player has been round the loop once more. */
    default void passed(LoopPasses.Pass pass) {
        notice(pass.words());
    }

    /** What the last take suggested is being set up. */
    default void stepTaken() {}

    /** A file of the folder cannot be read, for the reason in this line. */
    default void passedOver(String line) {}

    /** So many of the folder's files have been read. */
    default void readingFolder(int done, int total) {}

    /** The keyboard has ended for good, as standard input does. */
    default void inputEnded() {}
}
