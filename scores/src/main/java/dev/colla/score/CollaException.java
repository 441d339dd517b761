package dev.colla.score;

/** A fault that the user can put right. Its message is one line that names the cause and the remedy. */
public final class CollaException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** A fault with no underlying exception. */
    public CollaException(String message) {
        super(message);
    }

    /** A fault that {@code cause} brought to light. */
    public CollaException(String message, Throwable cause) {
        super(message, cause);
    }
}
