package dev.colla.engine.pulse;

/**
 * Keeps a band near the tempo that it set out at. A player who listens is usually a little ahead of the beat that they
 * hear, or behind it, so a band that only followed would rush or drag with them for ever.
 *
 * <p>So once the last few bars have grown quicker than the home tempo, the band plays a little behind the player, and once
 * they have grown slower, a little ahead. A player who listens falls in with that. One who goes on regardless has moved the
 * home tempo.
 */
final class HomeTempo {
    /** The shares by which the tempo has drifted when the band starts to resist, and when it resists all that it can. */
    private static final double FREE_DRIFT = 0.016;

    private static final double MOST_DRIFT = 0.026;
    /** A player who keeps beyond this drift for so many beats wants another tempo. Twice as far counts double. */
    private static final double INSISTING_DRIFT = 0.032;

    private static final int INSISTING_BEATS = 24;
    /** With no count-in, the home tempo is that of the first so many beats. */
    private static final int SETTLING_BEATS = 16;

    private int beats;

    /** Played seconds for each written second: at home, and over the last few bars. */
    private double home = 1;

    private double usual = 1;
    private double insisted;
    /** From -1, when the band pushes all that it can, to 1, when it holds back. */
    private double resistance;

    /** Starts afresh at a pace, which is the home one if the band has counted it. */
    void start(double pace, boolean counted) {
        home = pace;
        usual = pace;
        beats = counted ? SETTLING_BEATS : 0;
        insisted = 0;
        resistance = 0;
    }

    /** How far to play behind the player, as a share of the most that the band will; negative for ahead. */
    double resistance() {
        return resistance;
    }

    /** The pace of the last few bars, against which a ritardando shows. */
    double usual() {
        return usual;
    }

    /** Takes a beat that has been played at a pace. */
    void played(double pace) {
        beats++;
        usual += (pace - usual) / Math.min(SETTLING_BEATS, 1 + beats / 2.0);
        double drift = Math.abs(usual / home - 1);
        insisted = drift > INSISTING_DRIFT ? insisted + drift / INSISTING_DRIFT : 0;
        if (beats <= SETTLING_BEATS || insisted > INSISTING_BEATS) {
            home = usual;
            drift = 0;
        }
        double wanted = Math.max(0, Math.min(1, (drift - FREE_DRIFT) / (MOST_DRIFT - FREE_DRIFT)));
        resistance += (Math.copySign(wanted, home - usual) - resistance) / 3;
    }
}
