package dev.colla.engine.band;

import dev.colla.engine.pulse.SongForm;
import java.util.List;

/**
 * What one player does in some bars of a style.
 *
 * @param drum the key of its drum; 0 for the bass and the chords
 * @param beats the steps of each beat, as {@code styles.txt} describes them
 * @param counts how many of those make a bar
 */
record Pattern(Instrument instrument, int drum, Use use, List<String> beats, int counts) {
    static final char REST = '.';
    static final char HOLD = '-';

    /** When a pattern is played. A later one takes the place of an earlier one for the same player. */
    enum Use {
        USUAL,
        LOUD,
        MARK,
        FILL
    }

    boolean hasPlayerOf(Pattern other) {
        return instrument == other.instrument && drum == other.drum;
    }

    /**
     * What it has at a tick of a beat, in a bar that is so many into its phrase. Between its steps it holds. In another
     * meter than its own, a bar has its first and last beats, and those between as often as there is room.
     */
    char at(int bar, SongForm.Beat beat, int offset) {
        int index;
        if (counts % beat.counts() == 0 || beat.counts() % counts == 0) {
            index = bar * beat.counts() + beat.count();
        } else {
            int between = counts < 3 ? 1 : 1 + (beat.count() - 1) % (counts - 2);
            index = bar * counts + (beat.count() == 0 ? 0 : beat.count() == beat.counts() - 1 ? counts - 1 : between);
        }
        String steps = beats.get(index % beats.size());
        if (beat.inThrees() && beat.ticks() == SongForm.TICKS && steps.length() % 3 != 0) {
            // A pair becomes long and short, and anything quicker is left out.
            return offset == 0
                    ? steps.charAt(0)
                    : offset == 8 && steps.length() > 1 ? steps.charAt(steps.length() / 2) : HOLD;
        }
        int ticks = SongForm.TICKS / steps.length();
        return offset % ticks == 0 && offset < SongForm.TICKS ? steps.charAt(offset / ticks) : HOLD;
    }
}
