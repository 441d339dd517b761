package dev.colla.engine.band;

import dev.colla.engine.pulse.Firmness;
import dev.colla.engine.pulse.Laps;
import dev.colla.engine.pulse.Pulse;
import dev.colla.engine.pulse.PulseFollower;
import dev.colla.engine.pulse.SongForm;
import dev.colla.score.Note;
import dev.colla.score.chords.Chord;

/**
 * The band's ear: the pulse follower, what the player's hands are doing, and whether their keys fit the song at all. It
 * sleeps while a written arrangement is played as written, and catches up from the latest keys when it is woken.
 */
final class Listening {
    /** The shares of keys outside the chord and the key at which playing stops fitting the song, and fits it again. */
    private static final double MISFIT = 0.3;

    private static final double FIT = 0.2;
    private static final double FIT_RATE = 0.05;
    /** Another key is believed once it has made each key so many times likelier than chance, for so many keys. */
    private static final double OTHER_KEY_ODDS = 1.3;

    private static final int OTHER_KEY_KEYS = 12;
    /** Keys that fit better than this, in nats an onset, have a pulse. */
    private static final double HOLDS = -1.2;

    private final SongForm form;
    private final Laps laps;
    private final PulseFollower follower;
    private final Texture player;
    private final StyleChoice styles;
    private final KeyLog log = new KeyLog();
    /** For each pitch class: its odds in the song's chords, against one picked at random. */
    private final double[] uses = new double[12];

    private int keyGuess;
    private int keyGuesses;
    private boolean awake;
    private int transposition;
    private double outside;
    private boolean fits = true;

    Listening(BandChart chart, Laps laps, StyleChoice styles) {
        this.laps = laps;
        this.styles = styles;
        form = chart.form;
        follower = new PulseFollower(chart.odds, laps, chart.tuning);
        player = new Texture(form);
        for (int beat = 0; beat < form.beats(); beat++) {
            Chord chord = form.chord(form.beat(beat).tick());
            for (int pitch = 0; pitch < 12; pitch++) {
                uses[pitch] += (chord.holds(pitch) ? 11.0 / Integer.bitCount(chord.tones()) : 0.1) / form.beats();
            }
        }
    }

    Pulse pulse() {
        return follower.pulse();
    }

    Texture player() {
        return player;
    }

    boolean isAwake() {
        return awake;
    }

    /** Forgets the beat, and expects the player at a tick, at a factor of the written tempo. */
    void expect(int tick, double tempo) {
        follower.expect(tick);
        follower.expectTempo(tempo);
        log.clear();
        outside = 0;
        fits = true;
    }

    /** The band has counted in, and will be at a tick at a time. */
    void countedIn(int tick, double time, double speed) {
        awake = true;
        expectFeel();
        follower.suggest(tick, time, speed);
    }

    /** Takes a key as it was played, where the player was expected at a tick. */
    void hear(double now, int pitch, int velocity, int expected, boolean needed) {
        log.add(now, pitch, velocity, expected);
        if (needed && !awake) {
            hearAgain();
        } else if (needed) {
            follow(now, pitch, velocity);
            int guess = fits || !player.hasChords() ? keyGuess : guessKey();
            keyGuesses = outside < FIT / 2 ? 0 : guess != keyGuess ? 1 : fits ? keyGuesses : keyGuesses + 1;
            keyGuess = guess;
        } else {
            player.hearLoudness(now, velocity);
        }
        awake = needed;
    }

    /** Takes the player to be so many semitones above the score. */
    void transpose(int semitones) {
        if (semitones != transposition) {
            transposition = semitones;
            if (awake && !fits && log.size() > 0) {
                hearAgain();
            }
        }
    }

    private void hearAgain() {
        follower.expect(log.expectedTick(0));
        outside = 0;
        fits = true;
        for (int i = 0; i < log.size(); i++) {
            follow(log.time(i), log.pitch(i), log.velocity(i));
        }
    }

    private void follow(double now, int played, int velocity) {
        int pitch = inScore(played, transposition);
        expectFeel();
        follower.hear(now, pitch);
        int tick = pulse().keyTick();
        player.hear(now, pitch, velocity, pulse());
        outside = Math.min(MISFIT + FIT_RATE, outside + FIT_RATE * ((isOutside(tick, pitch) ? 1 : 0) - outside));
        fits = outside < (fits ? MISFIT : FIT);
    }

    private static int inScore(int played, int semitones) {
        int pitch = played - semitones;
        return pitch < 0 ? Math.floorMod(pitch, 12) : pitch;
    }

    private boolean isOutside(int tick, int pitch) {
        return !form.chord(tick).holds(pitch) && (form.key(tick) >> pitch % 12 & 1) == 0;
    }

    private void expectFeel() {
        Style style = styles.style();
        follower.expectFeel(
                player.reliesOnBand(style)
                        ? Firmness.FIRM
                        : style.time == Firmness.FREE ? Firmness.FREE : Firmness.PLIANT,
                style.swung,
                player.hasChords());
        follower.astray(!fits && player.hasChords());
    }

    /** Whether the keys belong to the song's chords and keys, as far as that can be told. */
    boolean fits() {
        return fits;
    }

    /** Whether they also have a pulse. */
    boolean holds() {
        return awake && fits && follower.surprise() < HOLDS;
    }

    /** Whether a pitch is in the tune within about a beat of the pulse's place. */
    boolean isNearTune(int played) {
        int tick = pulse().keyTick();
        for (int near = tick - 15; near <= tick + 15; near++) {
            Note note = form.tune(laps.wrap(near));
            if (note != null && (note.pitch() - inScore(played, transposition)) % 12 == 0) {
                return true;
            }
        }
        return false;
    }

    /** The transposition that chords which do not fit have kept on suggesting; else the present one. */
    int suggestedKey() {
        return keyGuesses >= OTHER_KEY_KEYS && (keyGuess - transposition) % 12 != 0 ? keyGuess : transposition;
    }

    /** The key, within half an octave, in which the latest keys are likeliest by how much the song's chords use each note. */
    private int guessKey() {
        int best = transposition;
        double most = 0;
        for (int semitones = -5; semitones <= 6; semitones++) {
            double fit = 1;
            for (int i = 0; i < log.size(); i++) {
                fit *= uses[Math.floorMod(log.pitch(i) - semitones, 12)];
            }
            best = fit > most && fit > Math.pow(OTHER_KEY_ODDS, log.size()) ? semitones : best;
            most = Math.max(most, fit);
        }
        return best;
    }

    /** The band has played a last chord. */
    void expectPause() {
        follower.expectPause();
    }
}
