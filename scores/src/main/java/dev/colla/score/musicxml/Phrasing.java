package dev.colla.score.musicxml;

import dev.colla.score.Ornament;
import java.util.ArrayList;
import java.util.List;

/** What follows from reading along each voice: hands, slurs, trill lines and the order of grace notes. */
final class Phrasing {
    static final double STACCATISSIMO = 0.3;
    static final double STACCATO = 0.5;
    static final double PORTATO = 0.75;
    /** A plain note is lifted for this share of its length, or of a quarter if it is longer. */
    private static final double LIFT = 0.08;
    /** A breath takes this much from the note before it, but no more than half. */
    private static final double BREATH_QUARTERS = 0.4;

    /** A slur or trill line that is not ended within this many bars is a stray one. */
    private static final int LONGEST_LINE_BARS = 16;

    private Phrasing() {}

    /** Works on a part's notes in file order. */
    static void apply(List<WrittenNote> notes, int voiceCount, boolean hasHands) {
        List<List<WrittenNote>> voices = new ArrayList<>();
        for (int i = 0; i < voiceCount; i++) {
            voices.add(new ArrayList<>());
        }
        for (WrittenNote note : notes) {
            voices.get(note.voice).add(note);
        }
        for (List<WrittenNote> voice : voices) {
            slurs(voice);
            raiseOrnaments(voice);
            trillLines(voice);
            graces(voice);
        }
        for (WrittenNote note : notes) {
            note.gate = note.chord.gate == STACCATO && note.chord.slurred
                    ? PORTATO
                    : note.chord.gate > 0
                            ? note.chord.gate
                            : note.chord.slurred || note.grace ? 1 : 1 - LIFT / Math.max(1, note.lengthQuarters);
            note.gate = note.chord.breath ? Math.min(note.gate, beforeBreath(note)) : note.gate;
        }
        if (hasHands && !notes.isEmpty()) {
            StaffHands.assign(notes, voices);
        }
    }

    /** Every chord under a slur but the last is joined to the next. */
    private static void slurs(List<WrittenNote> voice) {
        int start = -1;
        for (int i = 0; i < voice.size(); i++) {
            WrittenNote note = voice.get(i);
            if (i > 0 && voice.get(i - 1).chord == note.chord) {
                continue;
            }
            if (start >= 0 && note.bar.index - voice.get(start).bar.index > LONGEST_LINE_BARS) {
                start = -1;
            }
            if (note.chord.slurStop && start >= 0) {
                for (; start < i; start++) {
                    voice.get(start).chord.slurred = true;
                }
                start = -1;
            }
            start = note.chord.slurStart && start < 0 ? i : start;
        }
    }

    /** Exporters write a chord's sign on its first note, which is the lowest. One that stands above is the top note's. */
    private static void raiseOrnaments(List<WrittenNote> voice) {
        for (int from = 0, to; from < voice.size(); from = to) {
            to = chordEnd(voice, from);
            WrittenNote first = voice.get(from);
            WrittenNote top = outer(voice.subList(from, to), false);
            boolean alone = !first.ornamentBelow && top != first;
            for (WrittenNote other : voice.subList(from + 1, to)) {
                alone &= other.ornament == Ornament.Kind.NONE && !other.waveStart;
            }
            if (alone && (first.ornament != Ornament.Kind.NONE || first.waveStart)) {
                top.ornament = first.ornament;
                top.ornamentFrom = first.ornamentFrom;
                top.waveStart = first.waveStart;
                top.waveStop |= first.waveStop;
                first.ornament = Ornament.Kind.NONE;
                first.waveStart = false;
                first.waveStop = false;
            }
        }
    }

    private static int chordEnd(List<WrittenNote> voice, int from) {
        int to = from + 1;
        while (to < voice.size() && voice.get(to).chord == voice.get(from).chord) {
            to++;
        }
        return to;
    }

    private static WrittenNote outer(List<WrittenNote> chord, boolean lowest) {
        WrittenNote outer = chord.get(0);
        for (WrittenNote note : chord) {
            outer = (lowest ? note.pitch < outer.pitch : note.pitch > outer.pitch) ? note : outer;
        }
        return outer;
    }

    /** A wavy line makes a trill of its first note, and of the nearer outer note of every later chord under it. */
    private static void trillLines(List<WrittenNote> voice) {
        int start = -1;
        for (int i = 0; i < voice.size(); i++) {
            WrittenNote note = voice.get(i);
            if (note.waveStop && start >= 0 && note.bar.index - voice.get(start).bar.index <= LONGEST_LINE_BARS) {
                WrittenNote first = voice.get(start);
                for (int from = chordEnd(voice, start), to; from <= i; from = to) {
                    to = chordEnd(voice, from);
                    WrittenNote under = outer(voice.subList(from, to), first.ornamentBelow);
                    // Exporters end the line on the next note, which is often only the trill's resolution.
                    boolean resolution = to > i && under.lengthQuarters < first.lengthQuarters && !under.tieStop;
                    if (!under.grace && !resolution) {
                        trill(under);
                        under.ornamentTo = to > i && !note.waveStart ? under.lengthQuarters : under.ornamentTo;
                    }
                }
            }
            boolean ownLine = note.waveStart && note.waveStop && start < 0;
            note.ornamentTo = ownLine ? note.lengthQuarters : note.ornamentTo;
            start = note.waveStart && !ownLine ? i : note.waveStop ? -1 : start;
            if (note.waveStart) {
                trill(note);
            }
        }
    }

    private static void trill(WrittenNote note) {
        note.ornament = note.ornament == Ornament.Kind.NONE ? Ornament.Kind.TRILL : note.ornament;
    }

    private static void graces(List<WrittenNote> voice) {
        WrittenNote later = null;
        for (int i = voice.size() - 1; i >= 0; i--) {
            WrittenNote note = voice.get(i);
            if (note.grace && (later == null || later.chord != note.chord)) {
                boolean sameGroup = later != null && later.grace && later.quarter == note.quarter;
                note.chord.grace = later != null && sameGroup ? later.chord.grace + 1 : 1;
            }
            later = note;
        }
    }

    private static double beforeBreath(WrittenNote note) {
        return 1 - Math.min(0.5, BREATH_QUARTERS / Math.max(note.lengthQuarters, 1e-3));
    }
}
