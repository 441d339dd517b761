package dev.colla.engine.pulse;

/**
 * The band's own beat. It goes on at its tempo and leans towards the player's {@link Pulse}, resists a drift from its
 * {@link HomeTempo}, and never answers one key. Times are those at which beats are heard.
 */
public final class Groove {
    /** A beat that has been missed by less than this is still played. */
    private static final double LATE_SECONDS = 0.12;
    /** A player further away than this share of a beat has gone elsewhere. */
    private static final double ELSEWHERE = 0.6;
    /** How far from the beat a player may lie by habit: with chords, and with a single line. */
    private static final double CHORDS_APART_SECONDS = 0.032;

    private static final double LINE_APART_SECONDS = 0.065;
    /** Under such a line, one beat leans by no more than this. */
    private static final double FIRM_LEAN_SECONDS = 0.025;
    /** A line that is behind by up to the first figure is laid back, and drags each beat by no more than the second. */
    private static final double LAID_BACK_SECONDS = 0.1;

    private static final double DRAG_SECONDS = 0.003;

    private final SongForm form;
    private final Laps laps;
    private final PulseTuning tuning;
    private final HomeTempo home = new HomeTempo();
    private boolean running;
    private int beat;
    private double due;
    private boolean firm;

    private double speed = SongForm.TICKS;
    /** When the last beat was heard, and how long it is; 0 ticks before the first. */
    private double lastTime;

    private int lastTicks;

    public Groove(SongForm form, Laps laps, PulseTuning tuning) {
        this.form = form;
        this.laps = laps;
        this.tuning = tuning;
    }

    /** The index of the next beat. */
    public int beat() {
        return beat;
    }

    /** When the next beat is to be heard. */
    public double due() {
        return running ? due : Double.POSITIVE_INFINITY;
    }

    /** The tempo, in ticks a second. */
    public double speed() {
        return speed;
    }

    /** The tempo as a share of that of the last few bars. */
    public double againstUsual() {
        return home.usual() * speed / form.beat(beat).speed();
    }

    /** Sets whether the player has a line that relies on the band for its beat, and so may lie further from it. */
    public void reliedOn(boolean relied) {
        firm = relied;
    }

    public void stop() {
        running = false;
    }

    /** Starts after a count, with a beat at a time and a tempo in ticks a second. */
    public void start(int index, double time, double ticksPerSecond) {
        home.start(form.beat(index).speed() / ticksPerSecond, true);
        moveTo(index, time, ticksPerSecond);
    }

    private void moveTo(int index, double time, double ticksPerSecond) {
        running = true;
        beat = index;
        due = time;
        speed = ticksPerSecond;
        lastTicks = 0;
    }

    /** Takes what a key has shown. Nothing that is sent now can be heard before {@code earliest}. */
    public void follow(Pulse pulse, double earliest) {
        double players =
                earliest + laps.ahead(pulse.tickAt(earliest), form.beat(beat).tick()) / pulse.speed();
        if (!running || Math.abs(players - due) * pulse.speed() > ELSEWHERE * SongForm.TICKS) {
            comeIn(pulse, earliest);
            return;
        }
        speed = pulse.speed();
        players += (firm ? LINE_APART_SECONDS : CHORDS_APART_SECONDS) * home.resistance();
        double own = lastTicks == 0 ? players : lastTime + lastTicks / speed;
        double lean = tuning.timing(pulse.firmness()).lean() * (players - own);
        if (firm) {
            boolean laidBack = players - own < LAID_BACK_SECONDS;
            lean = Math.max(-FIRM_LEAN_SECONDS, Math.min(laidBack ? DRAG_SECONDS : FIRM_LEAN_SECONDS, lean));
        }
        due = own + lean;
    }

    private void comeIn(Pulse pulse, double earliest) {
        // Just after a beat of its own, the band does not play another at once.
        boolean justPlayed = running && lastTicks > 0 && (earliest - lastTime) * pulse.speed() < SongForm.TICKS / 2.0;
        double tick = laps.wrap(pulse.tickAt(earliest - (justPlayed ? -LATE_SECONDS : LATE_SECONDS)));
        int index = tick <= 0 ? 0 : after(form.beatIndex(tick));
        double pace = form.beat(index).speed() / pulse.speed();
        // A band that comes straight back in, as after a last chord that was not the last, keeps its home tempo.
        if (earliest - lastTime > 4 * 4 * SongForm.TICKS / pulse.speed() || Math.abs(pace / home.usual() - 1) > 0.1) {
            home.start(pace, false);
        }
        moveTo(
                index,
                earliest + laps.ahead(pulse.tickAt(earliest), form.beat(index).tick()) / pulse.speed(),
                pulse.speed());
    }

    /** The beat has been played, to be heard at a time. */
    public void played(double time, Pulse pulse) {
        SongForm.Beat done = form.beat(beat);
        home.played(done.speed() / speed);
        lastTime = time;
        lastTicks = done.ticks();
        beat = after(beat);
        due = time + done.ticks() / speed;
        if (pulse.confidence() > 0) {
            follow(pulse, time);
        }
    }

    /** The index of the beat that follows one. */
    public int after(int index) {
        return form.beatIndex(
                laps.wrap(form.beat(index).tick() + form.beat(index).ticks()));
    }
}
