package dev.colla.engine.band;

import dev.colla.engine.pulse.Firmness;
import dev.colla.engine.pulse.KeyOdds;
import dev.colla.engine.pulse.Pulse;
import dev.colla.engine.pulse.PulseFollower;
import dev.colla.engine.pulse.SongForm;
import dev.colla.score.chords.Chord;

/** What the player is doing with their hands, so that the band can do the rest: a line, chords, a bass, and how loudly. */
final class Texture {
    /** A line on top lies at this pitch or above. */
    private static final int LINE_FROM = 57;
    /** Keys within so many semitones of the highest belong to one hand. */
    private static final int HAND = 9;
    /** How far one onset moves the share of those that are chords. */
    private static final double RATE = 0.05;

    /** The shares of onsets at which the player is taken to have begun playing chords, and to have left off. */
    private static final double CHORDS_ON = 0.18;

    private static final double CHORDS_OFF = 0.05;
    /** What the top of an onset says for a line and against an accompaniment, in nats. */
    private static final double OUTSIDE_CHORD = 1.8;

    private static final double FURTHER_STEP = 1;
    private static final double FIRST_STEP = 0.2;
    private static final double LEAP = -0.25;
    private static final double FULL_HAND = -0.6;
    /** A line begins with so much evidence, and ends when none is left. No more than the second figure is kept. */
    private static final double LINE_BEGINS = 4;

    private static final double LINE_CERTAIN = 6;
    /** Chords have ended after so many ticks of a line alone. */
    private static final int CHORDS_TICKS = 10 * SongForm.TICKS;
    /** A left hand has its own bass if it has played one within so many ticks. */
    private static final int BASS_TICKS = 9 * SongForm.TICKS;

    private static final double LOUDNESS_SECONDS = 2.5;
    private static final double USUAL_VELOCITY = 72;

    private final SongForm form;
    private final int[] keys = new int[10];
    private int count;
    private int tick;
    private int lastTop;
    private int lastHand;
    private double keyTime = Double.NEGATIVE_INFINITY;
    private double bassTime = Double.NEGATIVE_INFINITY;
    private double twoHandsTime = Double.NEGATIVE_INFINITY;
    private double onsetTime;
    private double chordShare;
    private double lineEvidence = 1.5;
    private boolean stepped;
    private double velocity = USUAL_VELOCITY;
    private boolean chords;
    private boolean line = true;
    private boolean tune = true;

    Texture(SongForm form) {
        this.form = form;
    }

    /** Takes a key, as a pitch of the score, once the pulse has had it. */
    void hear(double now, int pitch, int loudness, Pulse pulse) {
        int at = pulse.keyTick();
        if (Math.abs(now - keyTime) >= PulseFollower.CHORD_SECONDS) {
            endOnset();
        }
        hearLoudness(now, loudness);
        tick = at;
        keys[Math.min(count++, keys.length - 1)] = pitch;
        count = Math.min(count, keys.length);
        tune = pulse.tuneShare() > (tune ? 0.4 : 0.6);
        onsetTime = count == 1 ? now : onsetTime;
        // The keys of a smear come as close together, but not so far apart.
        boolean chord = count >= 3
                && Math.abs(pitch - keys[0]) + Math.abs(pitch - keys[1]) >= 7
                && now - onsetTime < PulseFollower.CHORD_SECONDS * 1.5;
        if (chord || (now - twoHandsTime) * pulse.speed() > CHORDS_TICKS) {
            chords = chord;
            chordShare = chords ? Math.max(chordShare, CHORDS_ON) : Math.min(chordShare, CHORDS_OFF);
        }
        twoHandsTime = chord ? now : twoHandsTime;
        for (int i = 0; i < count && chords; i++) {
            bassTime = keys[i] < KeyOdds.BASS_BELOW + 2
                            && keys[i] % 12 == form.chord(at).bass()
                    ? now
                    : bassTime;
        }
    }

    /** Takes a key for its loudness alone. */
    void hearLoudness(double now, int loudness) {
        boolean first = keyTime == Double.NEGATIVE_INFINITY;
        velocity += (loudness - velocity)
                * (first ? 0.6 : Math.min(0.3, 0.03 + Math.max(0, now - keyTime) / LOUDNESS_SECONDS));
        keyTime = now;
    }

    private void endOnset() {
        if (count == 0) {
            return;
        }
        int top = 0;
        int classes = 0;
        int hand = 0;
        for (int i = 0; i < count; i++) {
            top = Math.max(top, keys[i]);
            classes |= 1 << keys[i] % 12;
        }
        for (int i = 0; i < count; i++) {
            hand += top - keys[i] <= HAND ? 1 : 0;
        }
        // A leap of over an octave to a note of the chord is the other hand.
        Chord chord = form.chord(tick);
        boolean twoHands =
                Integer.bitCount(classes) > 1 || (lastTop > 0 && Math.abs(top - lastTop) > 12 && chord.holds(top));
        chordShare += RATE * ((twoHands ? 1 : 0) - chordShare);
        twoHandsTime = twoHands ? keyTime : twoHandsTime;
        chords = chordShare > (chords ? CHORDS_OFF : CHORDS_ON);
        if (top >= LINE_FROM) {
            boolean foreign = !chord.holds(top)
                    && !form.chord(Math.min(form.ticks() - 1, tick + SongForm.TICKS / 2))
                            .holds(top);
            boolean step = top != lastTop && Math.abs(top - lastTop) <= 2 && lastHand <= 2 && hand <= 2;
            double motion = !step ? LEAP : stepped ? FURTHER_STEP : FIRST_STEP;
            lineEvidence += hand > 2 ? FULL_HAND : motion + (foreign ? OUTSIDE_CHORD : 0);
            lineEvidence = Math.max(0, Math.min(LINE_CERTAIN, lineEvidence));
            line = lineEvidence > (line ? 0 : LINE_BEGINS);
            stepped = step;
        }
        lastTop = top;
        lastHand = hand;
        count = 0;
    }

    /** Whether the player has chords, whole or broken. */
    boolean hasChords() {
        return chords || (!line && !tune);
    }

    /** Whether they play the tune. */
    boolean hasTune() {
        return tune;
    }

    /** Whether they play chords, and neither the tune nor a line of their own. */
    boolean isComping() {
        return !line && !tune;
    }

    /** Whether they play a line that is not the tune. */
    boolean isSoloing() {
        return line && !tune;
    }

    /** A single line leans on the band for its beat, unless it is the tune of a song that is not strict. */
    boolean reliesOnBand(Style style) {
        return !hasChords() && (style.time == Firmness.FIRM || (isSoloing() && style.time != Firmness.FREE));
    }

    /** Whether their left hand has lately played a bass, at a tempo in ticks a second. */
    boolean hasBass(double now, double speed) {
        return (now - bassTime) * speed < BASS_TICKS;
    }

    /** How loudly they play, where 1 is usual. */
    double loudness() {
        return velocity / USUAL_VELOCITY;
    }
}
