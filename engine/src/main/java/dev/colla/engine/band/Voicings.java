package dev.colla.engine.band;

import dev.colla.engine.pulse.SongForm;
import dev.colla.score.Note;
import dev.colla.score.chords.Chord;
import dev.colla.score.chords.Voicer;
import java.util.Arrays;

/** A voicing for each chord of a form, each led from the one before and kept under the tune. */
final class Voicings {
    /** The highest that a voicing need go, and the lowest that a tune can push it. */
    private static final int CEILING = 74;

    private static final int LOWEST_CEILING = 62;

    private final int[][] pitches;

    Voicings(SongForm form, boolean rootless) {
        pitches = new int[form.ticks()][];
        Voicer voicer = new Voicer();
        for (int from = 0, to; from < form.ticks(); from = to) {
            int ceiling = CEILING;
            int tune = 0;
            for (to = from; to == from || (to < form.ticks() && !form.changesAt(to)); to++) {
                Note note = form.tune(to);
                ceiling = note == null ? ceiling : Math.min(ceiling, note.pitch());
                tune |= note == null ? 0 : 1 << note.pitch() % 12;
            }
            Chord chord = rootless ? withoutRoot(form.chord(from), form.key(from), tune) : form.chord(from);
            Arrays.fill(pitches, from, to, voicer.voice(chord, Math.max(LOWEST_CEILING, ceiling)));
        }
    }

    /** A seventh or sixth chord takes its ninth for its root, if the key has that note and the tune has no other ninth. */
    private static Chord withoutRoot(Chord chord, int key, int tune) {
        int ninth = (chord.root() + 2) % 12;
        boolean clashes = chord.has(1)
                || (chord.has(3) && (chord.has(4) || chord.has(6)))
                || (tune >> (chord.root() + 1) % 12 & 1) != 0;
        return Integer.bitCount(chord.tones()) >= 4 && !clashes && ((key | tune) >> ninth & 1) != 0
                ? new Chord(chord.root(), chord.bass(), (chord.tones() & ~1) | 1 << 2)
                : chord;
    }

    /** The pitches at a tick, from the lowest up; none for "no chord". The caller must not change them. */
    int[] at(int tick) {
        return pitches[tick];
    }
}
