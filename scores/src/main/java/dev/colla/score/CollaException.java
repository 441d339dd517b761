package dev.colla.score;

import dev.colla.problem.Problem;
import org.jspecify.annotations.Nullable;

/** A fault that the user can put right. Its message is one line that names the cause and the remedy. */
public final class CollaException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Problem problem;

    /** A fault with no underlying exception. */
    public CollaException(String message) {
        this(Problem.of(message));
    }

    /** A fault that {@code cause} brought to light. */
    public CollaException(String message, Throwable cause) {
        this(Problem.of(message), cause);
    }

    /** No part of the API, but for Colla's own modules. */
    @SuppressWarnings("exports")
    public CollaException(Problem problem) {
        super(problem.toString());
        this.problem = problem;
    }

    /** No part of the API, but for Colla's own modules. */
    @SuppressWarnings("exports")
    public CollaException(Problem problem, @Nullable Throwable cause) {
        super(problem.toString(), cause);
        this.problem = problem;
    }

    /** No part of the API, but for Colla's own modules: the cause and the remedy apart. */
    @SuppressWarnings("exports")
    public Problem problem() {
        return problem;
    }
}
