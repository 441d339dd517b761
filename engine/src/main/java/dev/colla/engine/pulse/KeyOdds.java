package dev.colla.engine.pulse;

import dev.colla.score.Note;
import dev.colla.score.chords.Chord;

/**
 * What keys to expect at each tick of a form. Pitch classes are given as odds against a key picked at random, for a
 * single line, for a voicing and for its bass. It is read-only once built.
 */
public final class KeyOdds {
    /** Keys below the C under middle C, and a little above, are the bass of a voicing. */
    public static final int BASS_BELOW = 50;

    /** The harmony is tabled for each half of a beat. */
    static final int CELL = SongForm.TICKS / 2;

    /** In a voicing, against a note of the chord: a note of its scale, and one outside. */
    private static final double VOICED_TENSION = 0.07;

    private static final double VOICED_OUTSIDE = 0.01;
    /** For players in general: the share of voicings in a chord's last half beat that are the next chord, pushed. */
    static final double PUSHED = 0.25;
    /** How many times likelier the bass's own note is than in a voicing: as the chord starts, and later. */
    private static final double ROOT_AT_CHANGE = 12;

    private static final double ROOT_LATER = 3;
    /** How much likelier than elsewhere a bass key is on a strong beat. */
    private static final double BASS_ON_STRONG = 2.2;

    private static final double BASS_ON_WEAK = 0.5;

    final SongForm form;
    final Slot[] slots;
    /** For each tick: the pitch of the tune's note there, or -1. */
    final int[] tune;
    /** For each tick: whether it is an eighth that swing delays. */
    final boolean[] swings;

    /** For each tick: whether it lies in the half beat before a chord that starts on a beat. */
    final boolean[] pushes;

    /** For each tick: how much likelier than elsewhere a bass key is there. */
    private final float[] bassPlaces;

    private final float[] line;
    private final float[] voicing;
    private final float[] bass;
    /** For each cell: the pitch classes that the tune has within a beat of it, as bits. */
    private final int[] nearTune;

    public KeyOdds(SongForm form, PulseTuning tuning) {
        this.form = form;
        slots = new Slot[form.ticks()];
        bassPlaces = new float[form.ticks()];
        tune = new int[form.ticks()];
        swings = new boolean[form.ticks()];
        pushes = new boolean[form.ticks()];
        int cells = (form.ticks() + CELL - 1) / CELL;
        nearTune = new int[cells];
        for (int tick = 0; tick < form.ticks(); tick++) {
            Note note = form.tune(tick);
            slots[tick] = Slot.at(form, tick);
            swings[tick] = slots[tick] == Slot.HALF && !form.beatAt(tick).inThrees();
            int next = tick - tick % CELL + CELL;
            pushes[tick] = next < form.ticks()
                    && form.changesAt(next)
                    && form.beatAt(next).tick() == next;
            bassPlaces[tick] = (float) (slots[tick] == Slot.STRONG ? BASS_ON_STRONG : BASS_ON_WEAK);
            tune[tick] = note == null ? -1 : note.pitch();
            for (int cell = Math.max(0, tick / CELL - 2);
                    note != null && cell < Math.min(cells, tick / CELL + 3);
                    cell++) {
                nearTune[cell] |= 1 << note.pitch() % 12;
            }
        }
        line = new float[12 * cells];
        voicing = new float[12 * cells];
        bass = new float[12 * cells];
        for (int cell = 0; cell < cells; cell++) {
            table(cell, form.key(cell * CELL), tuning);
        }
    }

    private Chord chordOf(int cell) {
        return form.chord(Math.min(form.ticks() - 1, Math.max(0, cell * CELL + 1)));
    }

    private void table(int cell, int key, PulseTuning tuning) {
        Chord chord = chordOf(cell);
        boolean onBeat = form.beatAt(cell * CELL).tick() == cell * CELL;
        double chordTone = onBeat ? tuning.lineChordTone() * tuning.lineChordTone() : tuning.lineChordTone();
        double early = tuning.lineEarly();
        add(line, cell, weights(chord, key, chordTone, 1, tuning.lineOutside()), 1 - 1.5 * early);
        add(line, cell, weights(chordOf(cell + 1), key, chordTone, 1, tuning.lineOutside()), early / 2);
        add(line, cell, weights(chordOf(cell + 2), key, chordTone, 1, tuning.lineOutside()), early / 2);
        add(line, cell, weights(chordOf(cell - 2), key, chordTone, 1, tuning.lineOutside()), early / 2);
        double[] weights = weights(chord, key, 1, VOICED_TENSION, VOICED_OUTSIDE);
        add(voicing, cell, weights, 1);
        weights[chord.bass()] *= chord.isSilent() ? 1 : chord.equals(chordOf(cell - 1)) ? ROOT_LATER : ROOT_AT_CHANGE;
        add(bass, cell, weights, 1);
    }

    /** A chord's scale is its own notes, its ninth, and its sixth or fourth. A note that only it or the key has is halfway in. */
    private static double[] weights(Chord chord, int key, double own, double inScale, double outside) {
        int tones = chord.tones() | 1 << 2 | 1 << (chord.has(4) ? 9 : 5);
        int scale = chord.isSilent() ? key : LocalKeys.rotated(tones, chord.root());
        double[] weights = new double[12];
        for (int pitch = 0; pitch < 12; pitch++) {
            int scales = (scale >> pitch & 1) + (key >> pitch & 1);
            weights[pitch] = chord.holds(pitch)
                    ? own
                    : scales == 2 ? inScale : scales == 1 ? Math.sqrt(inScale * outside) : outside;
        }
        return weights;
    }

    private static void add(float[] table, int cell, double[] weights, double share) {
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        for (int pitch = 0; pitch < 12; pitch++) {
            table[12 * cell + pitch] += (float) (12 * share * weights[pitch] / sum);
        }
    }

    /** The odds of a pitch in a single line. */
    double inLine(int tick, int pitch) {
        return line[12 * (tick / CELL) + pitch % 12];
    }

    /** The odds of a pitch in a voicing, for a player who pushes a share of the chords. */
    double inVoicing(int tick, int pitch, double pushing) {
        return pushes[tick]
                ? (1 - pushing) * inChord(tick, pitch) + pushing * pushed(tick, pitch)
                : inChord(tick, pitch);
    }

    /** The odds of a pitch in a voicing of the chord that follows a tick of {@link #pushes}. */
    double pushed(int tick, int pitch) {
        return inChord(tick - tick % CELL + CELL, pitch);
    }

    private double inChord(int tick, int pitch) {
        int index = 12 * (tick / CELL) + pitch % 12;
        return pitch >= BASS_BELOW ? voicing[index] : bass[index] * bassPlaces[tick];
    }

    /** The odds of a pitch for somebody who plays the tune in a rhythm of their own. */
    double aroundTune(int tick, int pitch) {
        int classes = nearTune[tick / CELL];
        return classes == 0 ? 1 : (classes >> pitch % 12 & 1) * 12.0 / Integer.bitCount(classes);
    }

    /** The odds of a pitch as the tune's note at a tick, which is most likely in its own octave. */
    double asTune(int tick, int pitch) {
        return pitch == tune[tick] ? 24 : tune[tick] >= 0 && Math.abs(pitch - tune[tick]) == 12 ? 6 : 0;
    }
}
