package dev.colla.problem;

import dev.colla.score.CollaException;
import java.io.Serializable;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;

/**
 * Something to tell the player.
 *
 * @param what words that are true wherever they are shown, and so name no flag and no button
 */
public record Problem(String what, Remedy remedy) implements Serializable {
    public static Problem of(String what) {
        return new Problem(what, Remedy.NONE);
    }

    /** What a failure has to say. One that the user cannot put right is called an internal error. */
    public static Problem of(Throwable failure) {
        if ((failure instanceof ExecutionException || failure instanceof CompletionException)
                && failure.getCause() != null) {
            return of(failure.getCause());
        }
        return failure instanceof CollaException known ? known.problem() : of("internal error: " + failure);
    }

    /** The same, after words that say where it was met. */
    public Problem after(String context) {
        return new Problem(context + what, remedy);
    }

    /** One line, with a view's words for the remedy, which may be none. */
    public String line(Function<Remedy, String> words) {
        String advice = words.apply(remedy);
        return advice.isEmpty() ? what : what + "; " + advice;
    }

    /** The command line's line. */
    @Override
    public String toString() {
        return line(Remedy::onTheCommandLine);
    }
}
