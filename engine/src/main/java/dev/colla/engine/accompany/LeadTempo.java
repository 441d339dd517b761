package dev.colla.engine.accompany;

/** The pace to lead at: the one that was set, and within a loop what its speed-up has made of that. */
final class LeadTempo {
    /** The limits of a set tempo, 400% and 10%, hold for a speed-up too. */
    private static final double FASTEST_PACE = 0.25;

    private static final double SLOWEST_PACE = 10;

    private double set;
    private double pace;

    LeadTempo(double pace) {
        set(pace);
    }

    static double limited(double pace) {
        return Math.max(FASTEST_PACE, Math.min(SLOWEST_PACE, pace));
    }

    void set(double newPace) {
        set = newPace;
        pace = newPace;
    }

    void speedUp(double factor) {
        pace = limited(pace / factor);
    }

    /** Goes back to the pace that was set. Says whether that is a change. */
    boolean reset() {
        boolean changed = pace != set;
        pace = set;
        return changed;
    }

    double pace() {
        return pace;
    }
}
