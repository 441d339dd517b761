package dev.colla.score.musicxml;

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
    private final @Nullable WrittenNote[][] latest = new WrittenNote[128][VOICES_ON_A_KEY];

    private Ties(BitSet jumpedInto) {
        this.jumpedInto = jumpedInto;
    }

    /** From notes in playing order; {@code jumpedInto} has the later endings and codas. */
    static List<WrittenNote> join(List<WrittenNote> notes, BitSet jumpedInto) {
        Ties ties = new Ties(jumpedInto);
        List<WrittenNote> struck = new ArrayList<>(notes.size());
        for (WrittenNote note : notes) {
            if (!ties.continues(note)) {
                struck.add(note);
            }
        }
        struck.removeIf(note -> note.absorbed);
        return withoutUnisons(struck);
    }

    private boolean continues(WrittenNote note) {
        boolean afterJump = note.offsetQuarters == 0 && jumpedInto.get(note.bar.index);
        WrittenNote held = afterJump ? null : heldInto(note);
        if (held != null && !held.grace && strikesAgain(held, note)) {
            held.tieStart = false;
            held.tieSounds = false;
            held = null;
        }
        if (held != null && !held.grace) {
            joinOrnaments(held, note);
            double end = note.endQuarter();
            held.gate = 1 - (1 - note.gate) * note.lengthQuarters / Math.max(end - held.quarter, 1e-3);
            held.lengthQuarters = WrittenBar.snap(Math.max(held.endQuarter(), end) - held.quarter);
            held.tieStart = note.tieStart;
            held.tieSounds = note.tieSounds;
            held.voice = note.voice;
            held.glissando = note.glissando.isEmpty() ? held.glissando : note.glissando;
            note.joinedTo = held;
            return true;
        }
        if (held != null) {
            // A grace note that is tied to its main note is that note, a little early.
            held.absorbed = true;
            held.joinedTo = note;
            held.tieStart = false;
            held.tieSounds = false;
        }
        // The note that a later ending's tie comes from lies before the first ending, and is not lengthened twice.
        note.absorbed = afterJump && note.tieStop;
        @Nullable WrittenNote[] onKey = latest[note.pitch];
        System.arraycopy(onKey, 0, onKey, 1, onKey.length - 1);
        onKey[0] = note;
        return false;
    }

    /** Whether a tied note's own sign strikes it again, in a way that the sign of the note before does not. */
    private static boolean strikesAgain(WrittenNote held, WrittenNote note) {
        Ornament tremolo = note.chord.tremolo;
        if (tremolo.kind() != Ornament.Kind.NONE) {
            return tremolo.kind() != Ornament.Kind.TREMOLO
                    || held.chord.tremolo.kind() != Ornament.Kind.TREMOLO
                    || held.chord.tremolo.strokeQuarters() != tremolo.strokeQuarters();
        }
        if (held.chord.tremolo.kind() != Ornament.Kind.NONE) {
            return held.chord.tremolo.kind() != Ornament.Kind.TREMOLO || note.ornament != Ornament.Kind.NONE;
        }
        return held.ornament != Ornament.Kind.NONE
                && note.ornament != Ornament.Kind.NONE
                && (held.ornament != Ornament.Kind.TRILL || note.ornament != Ornament.Kind.TRILL);
    }

    /** A sign begins at its own note. A trill with no line goes on through a tie, and a tremolo does not. */
    private static void joinOrnaments(WrittenNote held, WrittenNote note) {
        double since = note.quarter - held.quarter;
        if (held.chord.tremolo.kind() != note.chord.tremolo.kind()) {
            held.ornamentTo = Math.min(held.ornamentTo, since);
        } else if (note.ornament != Ornament.Kind.NONE) {
            if (held.ornament == Ornament.Kind.NONE) {
                held.ornament = note.ornament;
                held.ornamentFrom = since + note.ornamentFrom;
                held.stepUp = note.stepUp;
                held.stepDown = note.stepDown;
            }
            held.ornamentTo = since + note.ornamentTo;
        }
    }

    /** The note that this one goes on from. The tie's end may be missing where the notes touch. */
    private @Nullable WrittenNote heldInto(WrittenNote note) {
        WrittenNote best = null;
        int bestFit = 0;
        for (WrittenNote earlier : latest[note.pitch]) {
            if (earlier == null || earlier.chord == note.chord || (earlier.quarter == note.quarter && !earlier.grace)) {
                continue;
            }
            double gap = note.quarter - earlier.endQuarter();
            boolean touches = Math.abs(gap) < WrittenBar.ROUNDING_QUARTERS;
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

    private static List<WrittenNote> withoutUnisons(List<WrittenNote> notes) {
        List<WrittenNote> kept = new ArrayList<>(notes.size());
        for (WrittenNote note : notes) {
            WrittenNote twin = null;
            for (int i = kept.size() - 1; i >= Math.max(0, kept.size() - 2); i--) {
                WrittenNote other = kept.get(i);
                boolean together = other.quarter == note.quarter && other.chord.grace == note.chord.grace;
                twin = together
                                && other.pitch == note.pitch
                                && other.hand == note.hand
                                && other.pedalboard == note.pedalboard
                                && other.times == note.times
                        ? other
                        : twin;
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
                twin.ornamentFrom = note.ornamentFrom;
                twin.ornamentTo = note.ornamentTo;
                twin.stepUp = note.stepUp;
                twin.stepDown = note.stepDown;
            }
            twin.rolled |= note.rolled;
            twin.glissando = twin.glissando.isEmpty() ? note.glissando : twin.glissando;
            note.joinedTo = twin;
        }
        return kept;
    }
}
