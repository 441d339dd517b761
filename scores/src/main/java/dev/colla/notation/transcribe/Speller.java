package dev.colla.notation.transcribe;

import dev.colla.notation.print.NoteValue;
import dev.colla.notation.print.SpelledPitch;
import dev.colla.score.Ornament;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Spells each note in the key of its bar. A chromatic note is sharp if it leads up, and flat if it leads down. */
final class Speller {
    /** Added to the id of a trill, for its upper note where that is not in the signature. */
    static final String NEIGHBOUR = "^";

    private static final int NOTES_AHEAD = 8;

    private Speller() {}

    /**
     * The spelling for each note's id.
     *
     * @param signatures the written signature of each bar
     * @param shift semitones from each note to what is written
     */
    static Map<String, SpelledPitch> spell(
            List<TimedNote> notes, KeyFinder keys, IntUnaryOperator signatures, int shift) {
        Map<String, SpelledPitch> spellings = new HashMap<>();
        for (int i = 0; i < notes.size(); i++) {
            TimedNote note = notes.get(i);
            int bar = note.source().note().measure();
            int written = signatures.applyAsInt(bar);
            int turn = Math.floorMod(7 * shift + 6, 12) - 6;
            int local = keys.localSignature(bar, written - turn) + turn;
            // In C major the twelve run from E flat to G sharp, and in A minor from B flat to D sharp.
            int lowest = local - (keys.isMinor(bar) ? 2 : 3);
            int leads = leading(notes, i);
            SpelledPitch pitch = SpelledPitch.from(lowest, note.pitch() + shift);
            if (leads > 0 && pitch.fifth() == lowest) {
                pitch = pitch.moved(keys.isMinor(bar) ? 0 : 12, 0);
            } else if (leads < 0 && pitch.fifth() == lowest + 11 && !keys.isMinor(bar)) {
                pitch = pitch.moved(-12, 0);
            }
            // A double flat or sharp is kept only near a signature that calls for it.
            boolean remote = Math.abs(pitch.alter()) >= 2 && Math.abs(pitch.fifth() - written - 2) > 8;
            pitch = remote ? pitch.moved(-12 * Integer.signum(pitch.alter()), 0) : pitch;
            spellings.put(note.source().id(), pitch);
            if (note.ornament() == Ornament.Kind.TRILL) {
                int step = note.source().note().ornament().upperPitch() - note.pitch();
                SpelledPitch upper =
                        new SpelledPitch(pitch.fifth() + (step == 1 ? -5 : step == 2 ? 2 : 9), pitch.key() + step);
                if (upper.alter() != upper.alterIn(written)) {
                    spellings.put(note.source().id() + NEIGHBOUR, upper);
                }
            }
        }
        return spellings;
    }

    /** 1 or -1 if the next note nearby is a semitone above or below; otherwise 0. */
    private static int leading(List<TimedNote> notes, int index) {
        TimedNote note = notes.get(index);
        for (TimedNote next : notes.subList(index + 1, Math.min(notes.size(), index + 1 + NOTES_AHEAD))) {
            int step = next.pitch() - note.pitch();
            boolean soon = next.start() >= note.end() && next.start() <= note.end() + NoteValue.QUARTER;
            if (soon && step != 0 && Math.abs(step) <= 2) {
                return Math.abs(step) == 1 ? step : 0;
            }
        }
        return 0;
    }
}
