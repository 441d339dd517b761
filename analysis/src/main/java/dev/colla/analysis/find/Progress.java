package dev.colla.analysis.find;

/** Hears how a long job is going, on the thread that asked for the job. */
@FunctionalInterface
public interface Progress {
    /** Hears nothing. */
    Progress NONE = (doing, done, total) -> {};

    /** So many of the scores have been dealt with. {@code doing} is a word such as "reading". */
    void update(String doing, int done, int total);
}
