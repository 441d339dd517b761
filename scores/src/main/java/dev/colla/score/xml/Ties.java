package dev.colla.score.xml;

import dev.colla.score.Ornament;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the notes that are really struck: tied notes become one, and so do unisons in one hand. */
final class Ties {
    /** How many of a key's latest notes may still be sounding, in different voices. */
    private static final int VOICES_ON_A_KEY = 4;
    /** The notes of a broken chord are tied to the whole chord across a gap. */
    private static final double LONGEST_GAP_QUARTERS = 4;

    private final BitSet jumpedInto;
    private final @Nullable Written[][] latest = new Written[128][VOICES_ON_A_KEY];

    private Ties(BitSet jumpedInto) {
        this.jumpedInto = jumpedInto;
    }

    /** From notes in playing order; {@code jumpedInto} has the later endings and codas. */
    static List<Written> join(List<Written> notes, BitSet jumpedInto) {
        Ties ties = new Ties(jumpedInto);
        List<Written> struck = new ArrayList<>(notes.size());
        for (Written note : notes) {
            if (!ties.continues(note)) {
                struck.add(note);
            }
        }
        struck.removeIf(note -> note.absorbed);
        return withoutUnisons(struck);
    }

    private boolean continues(Written note) {
        boolean afterJump = note.offsetQuarters == 0 && jumpedInto.get(note.bar.index);
        Written held = afterJump ? null : heldInto(note);
        if (held != null && !held.grace) {
            double end = note.endQuarter();
            held.gate = 1 - (1 - note.gate) * note.lengthQuarters / Math.max(end - held.quarter, 1e-3);
            held.lengthQuarters = Bar.snap(Math.max(held.endQuarter(), end) - held.quarter);
            held.tieStart = note.tieStart;
            held.tieSounds = note.tieSounds;
            held.voice = note.voice;
            if (held.ornament == Ornament.Kind.NONE && note.ornament == Ornament.Kind.TRILL) {
                held.ornament = note.ornament;
            }
            return true;
        }
        if (held != null) {
            // A grace note that is tied to its main note is that note, a little early.
            held.absorbed = true;
            held.tieStart = false;
            held.tieSounds = false;
        }
        // The note that a later ending's tie comes from lies before the first ending, and is not lengthened twice.
        note.absorbed = afterJump && note.tieStop;
        @Nullable Written[] onKey = latest[note.pitch];
        System.arraycopy(onKey, 0, onKey, 1, onKey.length - 1);
        onKey[0] = note;
        return false;
    }

    /** The note that this one goes on from. The tie's end may be missing where the notes touch. */
    private @Nullable Written heldInto(Written note) {
        Written best = null;
        int bestFit = 0;
        for (Written earlier : latest[note.pitch]) {
            if (earlier == null || earlier.chord == note.chord || (earlier.quarter == note.quarter && !earlier.grace)) {
                continue;
            }
            double gap = note.quarter - earlier.endQuarter();
            boolean touches = Math.abs(gap) < Bar.ROUNDING_QUARTERS;
            boolean sameVoice = earlier.voice == note.voice;
            int fit = 0;
            boolean near = touches
                    || gap < 0
                    || (gap <= LONGEST_GAP_QUARTERS && (earlier.bar == note.bar || note.offsetQuarters == 0));
            if (earlier.tieStart && note.tieStop && near) {
                fit = 2 + (touches ? 2 : 0) + (sameVoice ? 1 : 0);
            } else if (earlier.tieSounds && touches && sameVoice && !note.grace) {
                fit = 1;
            }
            if (fit > bestFit) {
                best = earlier;
                bestFit = fit;
            }
        }
        return best;
    }

    private static List<Written> withoutUnisons(List<Written> notes) {
        List<Written> kept = new ArrayList<>(notes.size());
        for (Written note : notes) {
            Written twin = null;
            for (int i = kept.size() - 1; i >= Math.max(0, kept.size() - 2); i--) {
                Written other = kept.get(i);
                boolean together = other.quarter == note.quarter && other.chord.grace == note.chord.grace;
                twin = together && other.pitch == note.pitch && other.hand == note.hand ? other : twin;
            }
            if (twin == null) {
                kept.add(note);
                continue;
            }
            if (note.lengthQuarters > twin.lengthQuarters) {
                twin.lengthQuarters = note.lengthQuarters;
                twin.gate = note.gate;
            }
            if (twin.ornament == Ornament.Kind.NONE) {
                twin.ornament = note.ornament;
                twin.stepUp = note.stepUp;
                twin.stepDown = note.stepDown;
            }
            twin.rolled |= note.rolled;
        }
        return kept;
    }
}
