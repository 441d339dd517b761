package dev.colla.analysis.rhythm;

/** Why a note is out of time. */
public enum Fault {
    /** It is the short note of a dotted pair, and came halfway. */
    EVENED(false),
    /** The note before it was not held for its length. */
    CUT_SHORT(false),
    /** The rest before it was left out. */
    REST_SKIPPED(false),
    /** It came early, and the pulse went on. */
    EARLY(false),
    /** It came late, and the pulse went on. */
    LATE(true),
    /** The note or rest before it was given a beat more, or twice its length. */
    HELD_TOO_LONG(true),
    /** The player stopped to find it, which is no misreading of the rhythm. */
    HESITATION(true),
    /** It came before a steady beat. */
    AHEAD(false),
    /** It came after a steady beat. */
    BEHIND(true);

    private final boolean late;

    Fault(boolean late) {
        this.late = late;
    }

    public boolean isLate() {
        return late;
    }
}
