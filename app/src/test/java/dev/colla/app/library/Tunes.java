package dev.colla.app.library;

import dev.colla.score.Take;
import java.nio.file.Path;

/** Small MIDI files, written from note names. */
public final class Tunes {
    public static final String ODE = "E4 E F G G F E D C C D E E D D E E F G G F E D C C D E D C C";
    public static final String JACQUES = "C4 D E C C D E C E F G E F G G A G F E C G4 A G F E C C G3 C C";
    /** A quarter note, in the files that a take writes. */
    public static final long BEAT_NANOS = 480_000_000;

    private Tunes() {}

    /** The pitches of some names. */
    public static int[] pitches(String names) {
        return Query.parse(names).notes();
    }

    /** Writes a score with a note or chord on each beat. Chords, and the notes after them, need their octaves. */
    public static Path write(Path file, String names) {
        int[] pitches = pitches(names);
        Take.Builder take = Take.builder();
        int note = 0;
        long nanos = 0;
        for (String chord : names.split(" ", -1)) {
            for (int left = chord.split("\\+", -1).length; left > 0; left--, note++) {
                take.add(nanos, 0x90, pitches[note], 64).add(nanos + BEAT_NANOS, 0x80, pitches[note], 0);
            }
            nanos += BEAT_NANOS;
        }
        take.build().write(file);
        return file;
    }
}
