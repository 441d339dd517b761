package dev.colla.bench.session;

/** A promise that a simulated session did not keep. It is an error, so that nothing in the session takes it for its own. */
final class Broken extends AssertionError {
    private static final long serialVersionUID = 1;

    private Broken(String promise) {
        super(promise);
    }

    static void unless(boolean kept, String otherwise) {
        if (!kept) {
            throw new Broken(otherwise);
        }
    }
}
