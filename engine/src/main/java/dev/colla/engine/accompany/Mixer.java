package dev.colla.engine.accompany;

import java.util.Arrays;

/** How loud each note is: as written, scaled by the player's dynamics, the balance and its part's volume. */
public final class Mixer {
    /** How much of the way to each new solo note the player's level moves. */
    private static final double ATTACK = 0.2;

    /** The share of the player's departure from the written dynamics that the accompaniment makes too. */
    private static final double SYMPATHY = 0.9;

    private final double[] volumes;
    private final boolean[] muted;
    private double balance = 1;
    private double played = 1;
    private double written = 1;
    private boolean heard;

    public Mixer(int parts) {
        volumes = new double[parts];
        muted = new boolean[parts];
        Arrays.fill(volumes, 1);
    }

    /** Takes the velocity of a solo note, and the one that is written for it. */
    public void hear(int velocity, int writtenVelocity) {
        double share = heard ? ATTACK : 1;
        played += share * (velocity - played);
        written += share * (writtenVelocity - written);
        heard = true;
    }

    public void balance(double factor) {
        balance = factor;
    }

    public void volume(int part, double factor) {
        volumes[part] = factor;
    }

    public void mute(int part, boolean on) {
        muted[part] = on;
    }

    /** The velocity for a written one, or 0 for silence. */
    int velocity(int part, int writtenVelocity) {
        double level = balance * volumes[part];
        if (muted[part] || level == 0) {
            return 0;
        }
        double dynamics = Math.max(0.3, Math.min(2, 1 + SYMPATHY * (played / written - 1)));
        return (int) Math.max(1, Math.min(127, Math.round(writtenVelocity * dynamics * level)));
    }
}
