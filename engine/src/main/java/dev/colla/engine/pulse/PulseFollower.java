package dev.colla.engine.pulse;

/**
 * Follows a player by the pulse and the harmony of their keys, with a beam of hypotheses. It needs no random numbers, and
 * allocates nothing once it is made.
 *
 * <p>At each onset every {@link Hypothesis} branches into the ticks that the onset may stand on, and the likeliest
 * branches are kept. New hypotheses join the beam at a start and after a silence ({@link StartPlaces}), where the latest
 * keys fit another bar ({@link PlaceSearch}), at a repeat sign, and as slips and changes of feel of the likeliest.
 */
public final class PulseFollower {
    /** Keys this close after another are one onset. */
    public static final double CHORD_SECONDS = 0.035;

    private static final int WIDTH = 160;
    private static final int CAPACITY = 400;
    private static final Firmness[] FIRMNESSES = Firmness.values();

    /** The tempos that a player may start at, as factors of the expected one, and how likely each is. */
    private static final double[] TEMPOS = {1, 0.84, 1.18, 0.68, 1.42, 0.53};

    private static final double[] TEMPO_CHANCES = {0.55, 0.2, 0.15, 0.05, 0.025, 0.025};
    private static final double TEMPO_SPREAD = 0.07;
    /** A tempo beyond this factor of the set one makes each onset a little less likely. */
    private static final double FAR_TEMPO = 1.55;

    private static final double FAR_TEMPO_ODDS = 0.85;
    /** For so many onsets after a start, other bars are as likely as starting there is. */
    private static final int SETTLING_ONSETS = 12;
    /** A gap shorter than this is never a stop. */
    private static final double SHORTEST_STOP_SECONDS = 0.7;
    /** After a count, a key may come this long before the first beat. */
    private static final double LEAD_SECONDS = 0.3;
    /** The chance that a key is a fresh start, while the keys are not the song's. */
    private static final double ASTRAY_START = 0.01;
    /** A player of chords who is taken to be somewhere else would fit the harmony this well there. */
    private static final double VOICED = 0.85;
    /** The chance that a repeat is taken otherwise than written. */
    private static final double OTHER_PASS = 0.15;
    /** A written tempo that changes by less than this share is left to the player. */
    private static final double NEW_TEMPO = 0.1;

    private final SongForm form;
    private final Laps laps;
    private final PulseTuning tuning;
    private final OnsetModel model;
    private final StartPlaces starts;
    private final PlaceSearch search;
    private final Pulse pulse;
    private final Readings readings = new Readings();
    private final Hypothesis player = new Hypothesis();
    private Beam beam = new Beam(CAPACITY);
    private Beam spare = new Beam(CAPACITY);
    private Firmness usualFirmness = Firmness.PLIANT;
    private boolean usuallySwung;
    private boolean chords;
    private boolean paused;
    private boolean astray;
    private int expectedTick;
    /** The tempo that was set, and the one that has been played lately, as factors of the written one. */
    private double setPace = 1;

    private double expectedPace = 1;
    private double onsetTime;
    private double keyTime = Double.NEGATIVE_INFINITY;
    private double searchTime;
    private int onsets;
    private int highest;
    private int keysOfOnset;
    private double keysPerOnset = 1.5;
    private int lastBar = -1;
    private double surprise;
    /** Whether the band has counted in, and no key has come since. */
    private boolean counted;

    public PulseFollower(KeyOdds odds, Laps laps, PulseTuning tuning) {
        this.laps = laps;
        this.tuning = tuning;
        form = odds.form;
        model = new OnsetModel(odds, laps, tuning);
        starts = new StartPlaces(odds, laps);
        search = new PlaceSearch(odds, laps, model);
        pulse = new Pulse(laps);
        player.forgetHabits();
    }

    public Pulse pulse() {
        return pulse;
    }

    /** Expects the next key that follows a gap past the end to start from the top, as after a last chord. */
    public void expectPause() {
        paused = true;
    }

    /** Sets whether the keys are not the song's, so that any of them may be the first of a fresh start. */
    public void astray(boolean isAstray) {
        astray = isAstray;
    }

    /** Sets the timing that the style suggests, which the playing can overrule, and whether the player has chords. */
    public void expectFeel(Firmness firmness, boolean swung, boolean withChords) {
        chords = withChords;
        usualFirmness = firmness;
        usuallySwung = swung;
    }

    /** Sets the tempo to expect at a start, as a factor of the written one. */
    public void expectTempo(double factor) {
        expectedPace = factor;
        setPace = factor;
    }

    /** Forgets the beat, and expects the next key at a tick or soon after it. */
    public void expect(int tick) {
        expectedTick = laps.wrap(tick);
        expectedPace = setPace;
        beam.clear();
        pulse.forget();
        search.forget();
        keyTime = Double.NEGATIVE_INFINITY;
        onsets = 0;
        surprise = 0;
        counted = false;
        paused = false;
        astray = false;
    }

    /** Says, before any key, that the band will be at a tick at some time. The player is all but sure to come in with it. */
    public void suggest(int tick, double time, double speed) {
        onsetTime = time - LEAD_SECONDS;
        searchTime = time;
        Hypothesis seed = seed(tick - LEAD_SECONDS * speed, 0.02, speed, 0.015, 1);
        seed.slot = tick - 1;
        beam.keep();
        onsets = SETTLING_ONSETS;
        counted = true;
        pulse.update(beam, onsetTime);
    }

    /** Takes a key, as a pitch of the score. */
    public void hear(double now, int pitch) {
        if (counted && now < onsetTime) {
            // A key during the count says nothing of the beat.
            return;
        }
        if (now - keyTime < CHORD_SECONDS && now - onsetTime < 3 * CHORD_SECONDS) {
            for (int i = 0; i < beam.size(); i++) {
                beam.get(i).weight *= model.join(beam.get(i), pitch, pitch > highest, 1 / keysPerOnset);
            }
            highest = Math.max(highest, pitch);
            keysOfOnset++;
            beam.normalise();
        } else {
            onset(now, pitch);
        }
        keyTime = now;
        search.hear(now, pitch);
        pulse.update(beam, onsetTime);
    }

    /** How badly the latest onsets fitted, in nats an onset against keys with no pulse or harmony at all; below 0 is well. */
    public double surprise() {
        return surprise;
    }

    private void onset(double now, int pitch) {
        double gap = beam.size() == 0 ? 1 : Math.max(0, now - onsetTime);
        double afresh = 1;
        if (beam.size() > 0) {
            player.copy(beam.heaviest());
            player.voiced = chords ? Math.max(VOICED, player.voiced) : player.voiced;
            boolean wasPaused = paused;
            afresh = counted ? 0 : chanceOfFreshStart(gap);
            counted = false;
            if (!astray) {
                expectedTick = wasPaused && !paused ? laps.top() : laps.wrap(player.slot + 1);
                double pace = player.speed / form.beatAt(player.slot).speed();
                expectedPace += (pace - expectedPace) * (onsets < SETTLING_ONSETS ? 0.2 : 0.05);
            }
            varyBest(now);
            double lagKept = Math.exp(-gap / tuning.lagSeconds());
            for (int i = 0; i < beam.size(); i++) {
                Hypothesis one = beam.get(i);
                one.predict(gap, lagKept, tuning.timing(one.firmness));
                one.weight *= isFarFromTempo(one) ? FAR_TEMPO_ODDS : 1;
                one.weight *= one.firmness == usualFirmness ? 1 : 1 - chanceOfChange(usualFirmness);
            }
        }
        keysPerOnset += 0.1 * (Math.max(1, keysOfOnset) - keysPerOnset);
        readings.clear();
        model.expect(
                gap, SongForm.TICKS / (beam.size() > 0 ? player.speed : 1), chords ? -1 : Math.abs(pitch - highest));
        int carried = beam.size();
        for (int i = 0; i < carried; i++) {
            model.read(beam.get(i), i, pitch, 1 / keysPerOnset, readings);
        }
        if (afresh > 0) {
            startAfresh(pitch, afresh, carried == 0 ? TEMPOS.length : 3);
        }
        double likelihood = branch(pitch);
        surprise += carried == 0 ? 0 : 0.1 * (Math.min(3, -Math.log(likelihood * (gap + 0.1) * Math.E)) - surprise);
        onsetTime = now;
        onsets++;
        highest = pitch;
        keysOfOnset = 1;
    }

    /** Someone who plays chords and falls silent has probably stopped, where a soloist is only breathing. */
    private double chanceOfFreshStart(double gap) {
        if (astray) {
            return ASTRAY_START;
        }
        boolean pastTheEnd = player.place + gap * player.speed > laps.end() - SongForm.TICKS / 2.0;
        if (paused && pastTheEnd && gap > SHORTEST_STOP_SECONDS) {
            paused = false;
            return 1;
        }
        int reached = laps.wrap((int) (player.place + gap * player.speed));
        for (int beat = form.beatIndex(laps.wrap(player.slot)) + 1; beat <= form.beatIndex(reached); beat++) {
            if (form.beat(beat).afterPause()) {
                return 1;
            }
        }
        double rested = gap - player.tuneShare * form.ticksToTune(laps.wrap(player.slot + 1)) / player.speed;
        double attached = Math.max(chords ? player.voiced : 0, player.tuneShare);
        return relies() || rested < SHORTEST_STOP_SECONDS || gap * player.speed < 1.2 * SongForm.TICKS
                ? 0
                : tuning.restart() * attached * attached * Math.min(4, rested * rested / 4);
    }

    /** Whether the player has a line of their own over the band's beat. They then hear where they are, and stay there. */
    private boolean relies() {
        return !chords && usualFirmness == Firmness.FIRM && player.tuneShare < 0.5 && onsets >= SETTLING_ONSETS;
    }

    private void startAfresh(int pitch, double chance, int tempos) {
        starts.list(expectedTick, pitch);
        for (int start = 0; start < starts.size(); start++) {
            for (int tempo = 0; tempo < tempos; tempo++) {
                int tick = starts.tick(start);
                double speed = form.beatAt(tick).speed() * Math.max(0.25, Math.min(4, expectedPace)) * TEMPOS[tempo];
                Hypothesis seed =
                        seed(tick, 0.1, speed, TEMPO_SPREAD, chance * starts.chance(start) * TEMPO_CHANCES[tempo]);
                readings.add(beam.size(), tick, seed.weight * model.first(seed, tick, pitch, 1 / keysPerOnset));
                beam.keep();
            }
        }
    }

    private Hypothesis seed(double tick, double seconds, double speed, double share, double chance) {
        Hypothesis seed = beam.draft();
        seed.copy(player);
        seed.start(tick, seconds, speed, share);
        seed.firmness = usualFirmness;
        seed.swung = onsets == 0 ? usuallySwung : player.swung;
        seed.weight = chance;
        return seed;
    }

    /** Adds what else the likeliest hypothesis may have become. */
    private void varyBest(double now) {
        for (Firmness firmness : FIRMNESSES) {
            if (firmness != player.firmness) {
                vary(chanceOfChange(firmness)).firmness = firmness;
            }
        }
        vary(tuning.feelChange() * (player.swung == usuallySwung ? 1 : 10)).swung = !player.swung;
        for (int way = -1; way <= 1; way += 2) {
            move(vary(tuning.slip()), way * SongForm.TICKS / 2);
            move(vary(tuning.slip()), way * SongForm.TICKS);
            vary(relies() ? 0 : tuning.slip()).changeSpeed(way < 0 ? 0.8 : 1.25, TEMPO_SPREAD);
        }
        // Eighths at one tempo are quarters at twice that, so only the harmony can undo a start at the wrong one.
        if (isFarFromTempo(player)) {
            vary(tuning.chordsJump()).changeSpeed(player.speed < usualSpeed(player) ? 2 : 0.5, 0);
        }
        int bar = form.beatAt(laps.wrap(player.slot)).bar();
        if (bar != lastBar && !laps.isLooped()) {
            lastBar = bar;
            takeOtherPasses(bar);
        }
        boolean settling = onsets < SETTLING_ONSETS;
        if (onsets > 1 && (now - searchTime) * player.speed > (settling ? 0.5 : 1) * SongForm.TICKS) {
            searchTime = now;
            search.search(player, onsetTime);
            for (int i = 0; i < PlaceSearch.FOUND; i++) {
                double chance =
                        search.gain(i) * (settling ? 0.02 / form.bars() : chords ? tuning.chordsJump() : tuning.jump());
                // A soloist who quotes another bar of the tune has not gone there.
                move(vary(Math.min(relies() ? tuning.jump() : 1, chance)), search.shift(i));
            }
        }
    }

    /** A run that happens to fit a looser timing must not keep a soloist there, so the way back to a firm one is wide. */
    private double chanceOfChange(Firmness to) {
        if (usualFirmness == Firmness.FIRM) {
            return to == Firmness.FIRM ? tuning.feelReturn() : tuning.feelChange() / (relies() ? 100 : 1);
        }
        return tuning.feelChange() * (to == usualFirmness || to == Firmness.PLIANT ? 100 : 1);
    }

    private double usualSpeed(Hypothesis one) {
        return form.beatAt(one.slot).speed() * setPace;
    }

    private boolean isFarFromTempo(Hypothesis one) {
        return one.speed > FAR_TEMPO * usualSpeed(one) || FAR_TEMPO * one.speed < usualSpeed(one);
    }

    /** In the bar before a repeat sign or an ending, the player may be about to go the other way. */
    private void takeOtherPasses(int bar) {
        for (int other : form.route.barsOf(form.route.measureIndex(bar))) {
            if (other < form.bars() && nextMeasure(other) != nextMeasure(bar)) {
                move(vary(OTHER_PASS), form.barTick(other) - form.barTick(bar));
            }
        }
    }

    private int nextMeasure(int bar) {
        return bar + 1 < form.bars() ? form.route.measureIndex(bar + 1) : -1;
    }

    private Hypothesis vary(double chance) {
        Hypothesis variant = beam.draft();
        variant.copy(player);
        variant.weight *= chance;
        beam.keep();
        return variant;
    }

    private void move(Hypothesis variant, int ticks) {
        variant.shift(ticks);
        variant.weight *= variant.slot < -1 ? 0 : 1;
    }

    /** Makes the likeliest readings the beam, and returns how likely the onset was. */
    private double branch(int pitch) {
        double threshold = readings.threshold(WIDTH);
        spare.clear();
        for (int i = 0; i < readings.size(); i++) {
            if (readings.weights[i] >= threshold) {
                Hypothesis child = spare.draft();
                child.copy(beam.get(readings.parents[i]));
                child.weight = readings.weights[i];
                double before = form.beatAt(child.slot).speed();
                model.take(child, readings.ticks[i], pitch);
                double change = form.beatAt(child.slot).speed() / before;
                if (Math.abs(change - 1) > NEW_TEMPO) {
                    child.changeSpeed(change, TEMPO_SPREAD);
                }
                spare.merge();
            }
        }
        Beam before = beam;
        beam = spare;
        spare = before;
        return beam.normalise();
    }
}
