package dev.colla.engine.pulse;

/**
 * Keeps a band near the tempo that it set out at. A player who listens is usually a little ahead of the beat that they
 * hear, or behind it, so a band that only followed would rush or drag with them for ever.
 *
 * <p>The band's beats therefore stay between two metronomes, one a little quicker than the home tempo and one a little
 * slower. A player who listens falls in with that. One who keeps pulling away moves the home tempo, and if they pull hard gets more room.
 */
final class HomeTempo {
    /** The share by which the metronomes differ from the home tempo at first, and at most. */
    private static final double ROOM = 0.022;

    private static final double MOST_ROOM = 0.16;
    /** How far each may be from the band's own next beat, so that one beat is still free to lean. */
    private static final double SLACK_SECONDS = 0.04;
    /** With no count-in, the home tempo is that which the first so many beats arrive at. */
    private static final int SETTLING_BEATS = 10;

    private int beats;

    /** Played seconds for each written second: at home, and over the last few bars. */
    private double home = 1;

    private double usual = 1;
    private double room = ROOM;
    private double earliest = Double.NEGATIVE_INFINITY;
    private double latest = Double.POSITIVE_INFINITY;
    /** The seconds by which the latest beats were held from where the player wanted them: two or so, and about ten. */
    private double held;

    private double longHeld;

    /** Starts afresh at a pace, which is the home one if the band has counted it. */
    void start(double pace, boolean counted) {
        home = pace;
        usual = pace;
        beats = counted ? SETTLING_BEATS : 0;
        room = ROOM;

        letGo();
    }

    /** Leaves the next beat free. */
    void letGo() {
        earliest = Double.NEGATIVE_INFINITY;
        latest = Double.POSITIVE_INFINITY;
        held = 0;
        longHeld = 0;
    }

    /** The nearest to a time that the next beat may be. */
    double allowed(double time) {
        return Math.max(earliest, Math.min(latest, time));
    }

    /** The pace of the last few bars, against which a ritardando shows. */
    double usual() {
        return usual;
    }

    /**
     * Takes a beat that has been played at a time.
     *
     * @param wanted when the player had it
     * @param seconds its written length
     * @param pace the player's
     * @param insisting the seconds by which a player who does not give way ends up from the band
     */
    void played(double time, double wanted, double seconds, double pace, double insisting) {
        usual += (pace - usual) / Math.min(2 * SETTLING_BEATS, ++beats);
        double apart = Math.abs(allowed(wanted) - wanted);
        held += 0.5 * (apart - held);
        longHeld += 0.1 * (apart - longHeld);
        if (beats <= SETTLING_BEATS) {
            home += (pace - home) / Math.min(3, beats);
            letGo();
        } else if (held >= 1.6 * insisting || longHeld >= insisting) {
            room = longHeld >= insisting ? room : Math.min(MOST_ROOM, 3 * room);
            home = pace;
            letGo();
        } else {
            earliest = Math.max(earliest, time - SLACK_SECONDS) + seconds * home * (1 - room);
            latest = Math.min(latest, time + SLACK_SECONDS) + seconds * home * (1 + room);
        }
    }
}
