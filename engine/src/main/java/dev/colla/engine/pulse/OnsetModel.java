package dev.colla.engine.pulse;

/**
 * How a player of own notes is expected to play: on which parts of the beat, how exactly, and which keys.
 *
 * <p>Each tick after a hypothesis's last onset is a chance to play. It is taken with a probability that the hypothesis
 * learns for each kind of {@link Slot}, or because the tune has a note there. A key may also stand on no tick at all.
 */
final class OnsetModel {
    /** Beyond so many ticks a rest is a rest, and its length tells nothing of the place. */
    private static final int REST_TICKS = 2 * SongForm.TICKS;
    /** Ticks are tried within so many standard deviations of where the player is expected. */
    private static final double REACH = 3.2;
    /** The share of a tune player's other keys that are the tune's nearby notes, in a rhythm of their own. */
    private static final double REPHRASED = 0.3;
    /** No belief about a player's habits gets nearer than this to none or all. */
    private static final double DOUBT = 0.04;
    /** How far one key moves the belief that the player pushes chords, which stays between two shares. Were
     * it to reach all, even eighths would fit as well half a beat out.
     */
    private static final double PUSH_RATE = 0.3;

    private static final double LEAST_PUSHING = 0.15;
    private static final double MOST_PUSHING = 0.6;

    /** How far the logarithm of the time between a run's keys strays upwards. Downwards it strays further. */
    private static final double RUN_SPREAD = 0.3;

    /**
     * How much likelier than a key at random any line makes one that is so many semitones from the last. To meet the tune
     * by a step is that much weaker a sign of playing it.
     */
    private static final double[] NEARNESS = {1.2, 3.3, 3.3, 1.8, 1.4};

    private final KeyOdds odds;
    private final Laps laps;
    private final PulseTuning tuning;
    private final double swingTicks;
    private final double[] chances = new double[Slot.ALL.length];
    private double nearness = 1;
    private double runDensity;
    private double strayDensity;

    OnsetModel(KeyOdds odds, Laps laps, PulseTuning tuning) {
        this.odds = odds;
        this.laps = laps;
        this.tuning = tuning;
        swingTicks = (tuning.swingShare() - 0.5) * SongForm.TICKS;
    }

    /**
     * Gets ready for an onset that comes some seconds after the one before. A run is never slower than sixteenths.
     *
     * @param semitones how far a single line has moved, or -1 for a player of chords
     */
    void expect(double gap, double beatSeconds, int semitones) {
        nearness = semitones >= 0 && semitones < NEARNESS.length ? NEARNESS[semitones] : 1;
        double octaves = Math.log(Math.max(0.01, gap) / Math.min(tuning.runSeconds(), beatSeconds / 4)) / RUN_SPREAD;
        runDensity =
                0.4 * Math.exp(-octaves * octaves / (octaves < 0 ? 6 : 2)) / (RUN_SPREAD * 1.4 * Math.max(0.01, gap));
        strayDensity = 0.25 / ((gap + 0.25) * (gap + 0.25));
    }

    /**
     * Lists the ways in which a hypothesis can read an onset.
     *
     * @param lead the chance that the tune's key is the first of an onset that has one
     */
    void read(Hypothesis from, int index, int pitch, double lead, Readings readings) {
        PulseTuning.Timing timing = tuning.timing(from.firmness);
        double expected = expected(from, timing);
        double variance = variance(from, timing, false);
        double swungVariance = variance(from, timing, from.swung);
        double reach = Math.min(SongForm.TICKS, REACH * Math.sqrt(swungVariance));
        int first = (int) Math.ceil(expected - reach - (from.swung ? swingTicks : 0));
        int last = (int) Math.floor(expected + reach);
        for (int kind = 0; kind < Slot.KINDS; kind++) {
            double usual = Slot.ALL[kind].usual;
            chances[kind] = (usual + timing.habitShare() * (from.habits[kind] - usual))
                    * (kind > Slot.HALF.index() ? timing.fine() : 1);
        }
        double run = from.onGrid ? timing.runStart() : timing.runOn();
        double unplayed = from.weight * (1 - run);
        for (int tick = from.slot + 1; tick <= last; tick++) {
            boolean resting = tick > from.slot + REST_TICKS;
            tick = resting ? Math.max(tick, first) : tick;
            int at = laps.wrap(tick);
            double free = chances[odds.slots[at].index()];
            // A chord that was pushed is not struck again on its beat.
            free *= tick == from.slot + KeyOdds.CELL && odds.pushes[laps.wrap(from.slot)]
                    ? 1 - from.pushing * from.voiced
                    : 1;
            double tune = odds.tune[at] < 0 ? 0 : from.tuneShare;
            if (tick >= first && free + tune > 0) {
                boolean late = from.swung && odds.swings[at];
                double surprise = tick + (late ? swingTicks : 0) - expected;
                double spread = late ? swungVariance : variance;
                double own = own(from, at, pitch);
                double key =
                        (1 - tune) * free * own + tune * (lead * odds.asTune(at, pitch) / nearness + (1 - lead) * own);
                readings.add(index, tick, unplayed * key * from.speed * density(surprise, spread));
            }
            unplayed *= resting ? 1 : (1 - free) * (1 - tune);
        }
        double stray = from.weight * (run * runDensity + (1 - run) * timing.offGrid() * strayDensity);
        readings.add(index, Readings.OFF_GRID, stray * own(from, laps.wrap((int) (expected + 1)), pitch));
    }

    /** The odds of the first key of a start at a tick. */
    double first(Hypothesis seed, int tick, int pitch, double lead) {
        double tune = odds.tune[tick] < 0 ? 0 : seed.tuneShare * lead;
        return tune * odds.asTune(tick, pitch) + (1 - tune) * own(seed, tick, pitch);
    }

    /** Moves a hypothesis on by one of its readings. */
    void take(Hypothesis onto, int tick, int pitch) {
        PulseTuning.Timing timing = tuning.timing(onto.firmness);
        double expected = expected(onto, timing);
        if (tick == Readings.OFF_GRID) {
            onto.heard = Math.max(0, (int) (expected + 1));
            passTune(onto, (int) expected + 1);
            onto.slot = Math.max(onto.slot, (int) expected);
            onto.tunePlayed = false;
        } else {
            int at = laps.wrap(tick);
            boolean late = onto.swung && odds.swings[at];
            learnRhythm(onto, tick);
            onto.correct(tick + (late ? swingTicks : 0) - expected, variance(onto, timing, late));
            onto.slot = tick;
            onto.heard = tick;
            onto.tunePlayed = odds.asTune(at, pitch) > 0;
        }
        onto.onGrid = tick != Readings.OFF_GRID;
        learnTexture(onto, laps.wrap(onto.heard), pitch);
        if (onto.slot >= laps.end()) {
            onto.shift(laps.wrap(onto.slot) - onto.slot);
        }
    }

    /** Takes a further key of the latest onset, which is or is not its highest so far, and returns its odds. */
    double join(Hypothesis onto, int pitch, boolean highest, double lead) {
        int at = laps.wrap(onto.heard);
        boolean onGrid = onto.onGrid;
        double tune = onGrid && odds.tune[at] >= 0 && !onto.tunePlayed ? onto.tuneShare * lead : 0;
        double key = tune * odds.asTune(at, pitch) + (1 - tune) * own(onto, at, pitch);
        if (onGrid && (highest || pitch == odds.tune[at])) {
            onto.tunePlayed = odds.asTune(at, pitch) > 0 || (onto.tunePlayed && pitch - odds.tune[at] > 12);
        }
        learnTexture(onto, at, pitch);
        return Math.pow(key, tuning.furtherKey());
    }

    /** The odds of a key of the player's own at a tick. */
    double own(Hypothesis player, int at, int pitch) {
        double free = player.voiced * odds.inVoicing(at, pitch, player.pushing)
                + (1 - player.voiced) * odds.inLine(at, pitch);
        double rephrased = REPHRASED * player.tuneShare * (1 - player.voiced);
        return free + rephrased * (odds.aroundTune(at, pitch) - free);
    }

    private void learnRhythm(Hypothesis onto, int played) {
        passTune(onto, played);
        float rate = (float) tuning.habitRate();
        for (int tick = Math.max(onto.slot + 1, played - REST_TICKS); tick <= played; tick++) {
            int at = laps.wrap(tick);
            int kind = odds.slots[at].index();
            if (kind < Slot.KINDS) {
                onto.habits[kind] += rate * ((tick == played ? 1 : 0) - onto.habits[kind]);
            }
        }
    }

    /** Learns from the tune's notes before a tick. */
    private void passTune(Hypothesis onto, int until) {
        if (onto.onGrid && onto.slot >= 0 && odds.tune[laps.wrap(onto.slot)] >= 0) {
            learnTune(onto, onto.tunePlayed);
        }
        for (int tick = Math.max(onto.slot + 1, until - REST_TICKS); tick < until; tick++) {
            if (odds.tune[laps.wrap(tick)] >= 0) {
                learnTune(onto, false);
            }
        }
    }

    private void learnTune(Hypothesis onto, boolean played) {
        onto.tuneShare += tuning.tuneRate() * ((played ? 1 - DOUBT : DOUBT) - onto.tuneShare);
    }

    private void learnTexture(Hypothesis onto, int at, int pitch) {
        double inVoicing = odds.inVoicing(at, pitch, onto.pushing);
        double voiced = onto.voiced * inVoicing;
        double share = voiced / (voiced + (1 - onto.voiced) * odds.inLine(at, pitch));
        onto.voiced += tuning.textureRate() * (DOUBT + (1 - 2 * DOUBT) * share - onto.voiced);
        if (odds.pushes[at]) {
            double pushed = onto.pushing * odds.pushed(at, pitch) / inVoicing;
            onto.pushing +=
                    PUSH_RATE * share * (Math.max(LEAST_PUSHING, Math.min(MOST_PUSHING, pushed)) - onto.pushing);
        }
    }

    private static double expected(Hypothesis player, PulseTuning.Timing timing) {
        return player.place - player.lag - timing.laidBack() * (1 - player.tuneShare) * player.speed;
    }

    private double variance(Hypothesis player, PulseTuning.Timing timing, boolean late) {
        double seconds = timing.spread() * timing.spread() + (late ? tuning.swingSpread() * tuning.swingSpread() : 0);
        return player.variance() + seconds * player.speed * player.speed;
    }

    /** Near enough to a normal density, with slightly heavier tails and no exponential to work out. */
    private static double density(double surprise, double variance) {
        double base = 1 + surprise * surprise / (32 * variance);
        base *= base;
        base *= base;
        base *= base;
        return 0.39 / (base * base * Math.sqrt(variance));
    }
}
