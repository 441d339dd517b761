package dev.colla.engine.pulse;

/**
 * What the hypotheses agree on: where the beat is, and how the player plays. It keeps to its place until another is
 * clearly likelier, so that a passage that recurs does not toss it to and fro.
 */
public final class Pulse {
    /** Hypotheses this near to each other, in ticks and as a share of the speed, tell of one beat. */
    private static final double NEAR_TICKS = 0.45 * SongForm.TICKS;

    private static final double NEAR_SPEED = 0.15;
    /** Another place takes over when it is so many times likelier. */
    private static final double TAKE_OVER = 3;

    private final Laps laps;
    private double time;
    private double place;
    private double speed = SongForm.TICKS;
    private double confidence;
    private double spread;
    private double tuneShare;
    private double swung;
    private Firmness firmness = Firmness.PLIANT;
    private int keyTick;
    private boolean unbroken;

    Pulse(Laps laps) {
        this.laps = laps;
    }

    /** Sums up a beam that stands at a time. */
    void update(Beam beam, double now) {
        Hypothesis best = beam.heaviest();
        double carried = tickAt(now);
        double staying = confidence == 0 ? 0 : mass(beam, carried, speed);
        boolean moves = mass(beam, best.place, best.speed) > TAKE_OVER * staying;
        gather(beam, moves ? best.place : carried, moves ? best.speed : speed);
        gather(beam, place, speed);
        unbroken = confidence > 0.5 && Math.abs(laps.ahead(carried, place)) < NEAR_TICKS;
        time = now;
    }

    void forget() {
        confidence = 0;
    }

    private double mass(Beam beam, double tick, double ticksPerSecond) {
        double mass = 0;
        for (int i = 0; i < beam.size(); i++) {
            mass += isNear(beam.get(i), tick, ticksPerSecond) ? beam.get(i).weight : 0;
        }
        return mass;
    }

    private boolean isNear(Hypothesis one, double tick, double ticksPerSecond) {
        return Math.abs(one.speed - ticksPerSecond) < NEAR_SPEED * ticksPerSecond
                && Math.abs(laps.ahead(tick, one.place)) < NEAR_TICKS;
    }

    private void gather(Beam beam, double tick, double ticksPerSecond) {
        double mass = 0;
        double ahead = 0;
        double speeds = 0;
        double squares = 0;
        double tune = 0;
        double swing = 0;
        Hypothesis best = null;
        for (int i = 0; i < beam.size(); i++) {
            Hypothesis one = beam.get(i);
            if (isNear(one, tick, ticksPerSecond)) {
                mass += one.weight;
                ahead += one.weight * laps.ahead(tick, one.place);
                speeds += one.weight * one.speed;
                squares += one.weight * (one.speed * one.speed + one.vv);
                tune += one.weight * one.tuneShare;
                swing += one.swung ? one.weight : 0;
                best = best == null || one.weight > best.weight ? one : best;
            }
        }
        if (best != null && mass > 0) {
            confidence = mass;
            place = laps.wrap(tick + ahead / mass);
            speed = speeds / mass;
            spread = Math.sqrt(Math.max(0, squares / mass - speed * speed)) / speed;
            tuneShare = tune / mass;
            swung = swing / mass;
            firmness = best.firmness;
            keyTick = laps.wrap(best.heard);
        }
    }

    /** Where the beat is at a time, if it goes on as it is. It may lie beyond the end of the form. */
    public double tickAt(double seconds) {
        return place + speed * (seconds - time);
    }

    /** The tempo, in ticks a second. */
    public double speed() {
        return speed;
    }

    /** The share by which the tempo is in doubt. */
    public double speedSpread() {
        return spread;
    }

    /** The probability that the player is here; 0 before their first key. */
    public double confidence() {
        return confidence;
    }

    /** The share of the tune's latest notes that the player played. */
    public double tuneShare() {
        return tuneShare;
    }

    /** The probability that they swing their eighths. */
    public double swung() {
        return swung;
    }

    public Firmness firmness() {
        return firmness;
    }

    /** The tick that the latest key belongs to. */
    public int keyTick() {
        return keyTick;
    }

    /** Whether the latest key left the beat about where it was. */
    public boolean isUnbroken() {
        return unbroken;
    }
}
