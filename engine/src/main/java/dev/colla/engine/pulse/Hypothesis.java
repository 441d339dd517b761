package dev.colla.engine.pulse;

/**
 * One reading of the keys so far: where the player is, how fast they go, and what they are in the habit of playing.
 *
 * <p>It carries a Kalman filter over three numbers, as of the latest onset: the place of the beat in ticks, its speed in
 * ticks a second, and the ticks by which the player lags behind it.
 */
final class Hypothesis {
    double weight;

    double place;
    double speed;
    double lag;

    // The covariances of the place (x), the speed (v) and the lag (l).
    double xx;
    double xv;
    double vv;
    double xl;
    double vl;
    double ll;

    /** The last tick that the player has had the chance to play on. */
    int slot;
    /** The tick whose harmony the latest onset belongs to. */
    int heard;

    /** Whether the latest onset stood on a tick, which is then both {@link #slot} and {@link #heard}. */
    boolean onGrid;

    Firmness firmness = Firmness.PLIANT;
    boolean swung;

    /** For each {@link Slot}: the share of the latest chances that the player took. */
    final float[] habits = new float[Slot.KINDS];
    /** The share of the tune's latest notes that they played. */
    double tuneShare;
    /** Whether the latest onset's highest key so far is the tune's note at {@link #slot}. */
    boolean tunePlayed;
    /** The share of their latest keys that were voicings of the chord, rather than a line. */
    double voiced;
    /** The share of the latest chords that they pushed, by playing them half a beat early. */
    double pushing;

    /** Starts afresh at a tick that is known to within some seconds, and a speed that is known to within a share. */
    void start(double tick, double seconds, double ticksPerSecond, double share) {
        place = tick;
        speed = ticksPerSecond;
        lag = 0;
        xx = seconds * speed * seconds * speed;
        vv = share * speed * share * speed;
        xv = 0;
        xl = 0;
        vl = 0;
        ll = 0;
        slot = (int) Math.ceil(tick) - 1;
        heard = Math.max(0, slot);
        tunePlayed = false;
        onGrid = true;
    }

    void forgetHabits() {
        for (int kind = 0; kind < Slot.KINDS; kind++) {
            habits[kind] = (float) Slot.ALL[kind].usual;
        }
        tuneShare = 0.5;
        voiced = 0.5;
        pushing = KeyOdds.PUSHED;
    }

    void copy(Hypothesis other) {
        weight = other.weight;
        place = other.place;
        speed = other.speed;
        lag = other.lag;
        xx = other.xx;
        xv = other.xv;
        vv = other.vv;
        xl = other.xl;
        vl = other.vl;
        ll = other.ll;
        slot = other.slot;
        heard = other.heard;
        onGrid = other.onGrid;
        firmness = other.firmness;
        swung = other.swung;
        System.arraycopy(other.habits, 0, habits, 0, Slot.KINDS);
        tuneShare = other.tuneShare;
        tunePlayed = other.tunePlayed;
        voiced = other.voiced;
        pushing = other.pushing;
    }

    void shift(int ticks) {
        place += ticks;
        slot += ticks;
        heard += ticks;
    }

    /** Goes on at a factor of its speed, which is then in doubt by a further share. */
    void changeSpeed(double factor, double share) {
        speed *= factor;
        vv += share * speed * share * speed;
    }

    /** Lets time go by, in which the lag keeps a share of itself. */
    void predict(double seconds, double lagKept, PulseTuning.Timing timing) {
        double wander = timing.tempoWander() * speed * timing.tempoWander() * speed * seconds;
        double drift = timing.beatWander() * speed;
        double lagSpread = timing.lagSpread() * speed;
        place += speed * seconds;
        lag *= lagKept;
        xx += seconds * (2 * xv + seconds * (vv + wander / 3) + drift * drift);
        xv += seconds * (vv + wander / 2);
        vv += wander;
        xl = lagKept * (xl + seconds * vl);
        vl *= lagKept;
        ll = lagKept * lagKept * ll + (1 - lagKept * lagKept) * lagSpread * lagSpread;
    }

    /** The variance of the tick at which the player is, lag and all. */
    double variance() {
        return xx - 2 * xl + ll;
    }

    /** Takes in a key that lay some ticks further on than expected, with the variance of that surprise. */
    void correct(double surprise, double variance) {
        double x = xx - xl;
        double v = xv - vl;
        double l = xl - ll;
        double inverse = 1 / variance;
        place += x * surprise * inverse;
        speed = Math.max(speed / 2, speed + v * surprise * inverse);
        lag += l * surprise * inverse;
        xx -= x * x * inverse;
        xv -= x * v * inverse;
        vv -= v * v * inverse;
        xl -= x * l * inverse;
        vl -= v * l * inverse;
        ll -= l * l * inverse;
    }

    /** Takes in a lighter one that reads the latest onset alike, so that the filter covers both. */
    void absorb(Hypothesis other) {
        double share = other.weight / (weight + other.weight);
        double x = other.place - place;
        double v = other.speed - speed;
        double l = other.lag - lag;
        double kept = 1 - share;
        xx += share * (other.xx - xx + kept * x * x);
        xv += share * (other.xv - xv + kept * x * v);
        vv += share * (other.vv - vv + kept * v * v);
        xl += share * (other.xl - xl + kept * x * l);
        vl += share * (other.vl - vl + kept * v * l);
        ll += share * (other.ll - ll + kept * l * l);
        place += share * x;
        speed += share * v;
        lag += share * l;
        tuneShare += share * (other.tuneShare - tuneShare);
        voiced += share * (other.voiced - voiced);
        weight += other.weight;
    }
}
