package dev.colla.score.chords;

import dev.colla.score.ChordSymbol;
import dev.colla.score.Measure;
import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Score;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Reads chords from the notes of a score that has no symbols. Each beat is scored against each chord by how long the
 * chord's notes sound in it and by its bass, and the best series is chosen with a cost for each change.
 */
public final class ChordFinder {
    /** The kinds of chord that are looked for. */
    private static final String[] KINDS = {"", "m", "7", "m7", "maj7", "sus4", "dim"};
    /** For each kind: what it costs a beat, so that the plainer name wins where the notes leave a choice. */
    private static final double[] RARITY = {0, 0, 0.08, 0.08, 0.1, 0.12, 0.12};

    private static final double ROOT_IN_BASS = 0.4;
    private static final double CHANGE_AT_BAR_LINE = 0.1;
    private static final double CHANGE_AT_HALF_BAR = 0.3;
    private static final double CHANGE_ELSEWHERE = 0.7;
    /** A tune has many notes that are not the chord's. */
    private static final double TUNE_WEIGHT = 0.4;
    /** What it costs a beat to have a note that the whole song hardly uses, which decides a third that nobody plays. */
    private static final double FOREIGN_NOTE = 0.1;

    private static final int CHORDS = 12 * KINDS.length;
    private static final int MOST_BEATS_IN_A_BAR = 16;

    private final double[] starts;
    private final double[] changeCosts;
    private final float[][] sounding;
    private final int[] lowest;
    private final double[] used = new double[12];

    private ChordFinder(Score score) {
        int most = score.measures().size() * MOST_BEATS_IN_A_BAR;
        double[] quarters = new double[most + 1];
        changeCosts = new double[most];
        int beats = 0;
        for (Measure measure : score.measures()) {
            double at = 0;
            for (int beat = 0; at < measure.lengthQuarters() - 1e-3 && beat < MOST_BEATS_IN_A_BAR; beat++) {
                changeCosts[beats] = beat == 0
                        ? CHANGE_AT_BAR_LINE
                        : 2 * at == measure.meterQuarters() ? CHANGE_AT_HALF_BAR : CHANGE_ELSEWHERE;
                quarters[beats++] = measure.quarter() + at;
                at += measure.beatQuarters(beat);
            }
        }
        quarters[beats] = score.lengthQuarters();
        starts = Arrays.copyOf(quarters, beats + 1);
        sounding = new float[beats][12];
        lowest = new int[beats];
        Arrays.fill(lowest, Integer.MAX_VALUE);
        List<PartRoles.Role> roles = PartRoles.of(score);
        for (Part part : score.parts()) {
            for (Note note : part.drums() ? List.<Note>of() : part.notes()) {
                add(note, roles.get(part.number() - 1) == PartRoles.Role.TUNE);
            }
        }
    }

    /** A score's own chord symbols, or else those that its notes suggest. */
    public static List<ChordSymbol> of(Score score) {
        return score.markings().chords().isEmpty()
                ? new ChordFinder(score).find()
                : score.markings().chords();
    }

    private void add(Note note, boolean tune) {
        int found = Arrays.binarySearch(starts, note.quarter());
        int first = Math.max(0, found < 0 ? -found - 2 : found);
        double end = note.quarter() + note.lengthQuarters();
        for (int beat = first;
                beat < sounding.length && beat < first + MOST_BEATS_IN_A_BAR && starts[beat] < end;
                beat++) {
            double share = (Math.min(end, starts[beat + 1]) - Math.max(note.quarter(), starts[beat]))
                    / (starts[beat + 1] - starts[beat]);
            sounding[beat][note.pitch() % 12] += (float) (share * (tune ? TUNE_WEIGHT : 1));
            used[note.pitch() % 12] += share;
            if (!tune && share > 0.2) {
                lowest[beat] = Math.min(lowest[beat], note.pitch());
            }
        }
    }

    private List<ChordSymbol> find() {
        Chord[] chords = new Chord[CHORDS];
        double[] costs = new double[CHORDS];
        double mean = Arrays.stream(used).sum() / 12;
        for (int i = 0; i < CHORDS; i++) {
            chords[i] =
                    new Chord(i % 12, i % 12, i % 12 == 0 ? ChordNames.tones(KINDS[i / 12]) : chords[i - 1].tones());
            costs[i] = RARITY[i / 12];
            for (int pitch = 0; pitch < 12; pitch++) {
                costs[i] += chords[i].holds(pitch) ? FOREIGN_NOTE * Math.max(0, 1 - used[pitch] / (mean + 1e-9)) : 0;
            }
        }
        double[] totals = new double[CHORDS];
        byte[][] from = new byte[sounding.length][CHORDS];
        int best = 0;
        for (int beat = 0; beat < sounding.length; beat++) {
            double changed = totals[best] - changeCosts[beat];
            int before = best;
            for (int i = 0; i < CHORDS; i++) {
                from[beat][i] = (byte) (totals[i] >= changed ? i : before);
                totals[i] = Math.max(totals[i], changed) + fit(beat, chords[i]) - costs[i];
            }
            for (int i = 0; i < CHORDS; i++) {
                best = totals[i] > totals[best] ? i : best;
            }
        }
        Deque<ChordSymbol> symbols = new ArrayDeque<>();
        for (int beat = sounding.length - 1; beat >= 0; best = from[beat--][best]) {
            if (beat == 0 || from[beat][best] != best) {
                Chord chord = chords[best];
                symbols.addFirst(new ChordSymbol(
                        starts[beat], ChordNames.name(chord), chord.root(), chord.bass(), chord.tones()));
            }
        }
        return new ArrayList<>(symbols);
    }

    /** The share of a beat's sound that is the chord's, and more if its root is in the bass. */
    private double fit(int beat, Chord chord) {
        double all = 0;
        double own = 0;
        for (int pitch = 0; pitch < 12; pitch++) {
            all += sounding[beat][pitch];
            own += chord.holds(pitch) ? sounding[beat][pitch] : 0;
        }
        boolean rooted = lowest[beat] < PartRoles.BASS_PITCH + 6 && lowest[beat] % 12 == chord.root();
        return own / Math.max(1, all) + (rooted ? ROOT_IN_BASS : 0);
    }
}
