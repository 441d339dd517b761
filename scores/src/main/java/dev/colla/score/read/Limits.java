package dev.colla.score.read;

import dev.colla.score.CollaException;
import java.util.Locale;

/** How much a file may ask of the readers. All of these together fit a 256 MB heap; docs/formats.md lists them. */
public final class Limits {
    /** A file on disk, and a compressed score once it is inflated. */
    public static final int MEGABYTES = 50;

    public static final int BYTES = MEGABYTES << 20;
    public static final int MIDI_MESSAGES = 2_000_000;
    /** Tempo changes, markers and the like in a MIDI file. */
    public static final int MIDI_MARKS = 200_000;
    /** Directions and bar lines in MusicXML; and, counted apart, the marks that come of them and of notes. */
    public static final int DIRECTIONS = 100_000;

    public static final int NOTES = 300_000;
    public static final int PARTS = 1_000;
    public static final int MEASURES = 50_000;
    /** Measures in playing order, with every repeat taken. */
    public static final int PLAYED_MEASURES = 200_000;

    public static final int NESTING = 64;
    public static final int MEASURE_QUARTERS = 10_000;

    private Limits() {}

    /** Refuses the file if {@code count} of {@code what} is over the limit. */
    public static void check(double count, int limit, String what) {
        if (count > limit) {
            throw new CollaException(String.format(
                    Locale.ROOT,
                    "it has more than %,d %s, which is the limit; export one movement at a time, or export it again"
                            + " if it is damaged",
                    limit,
                    what));
        }
    }
}
