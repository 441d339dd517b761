package dev.colla.engine.accompany;

import java.util.Arrays;

/** The user's say in how loud each part is: the balance, volumes and mutes. */
public final class Mixer {
    private final double[] volumes;
    private final boolean[] muted;
    private double balance = 1;

    Mixer(int parts) {
        volumes = new double[parts];
        muted = new boolean[parts];
        Arrays.fill(volumes, 1);
    }

    public void balance(double factor) {
        balance = factor;
    }

    public void volume(int part, double factor) {
        volumes[part] = factor;
    }

    void mute(int part, boolean on) {
        muted[part] = on;
    }

    /** The velocity to send for one that the music asks for, or 0 for silence. A band's drums may have no part, which is -1. */
    int velocity(int part, double wanted) {
        double level = part < 0 ? balance : muted[part] ? 0 : balance * volumes[part];
        return level == 0 ? 0 : (int) Math.max(1, Math.min(127, Math.round(wanted * level)));
    }
}
