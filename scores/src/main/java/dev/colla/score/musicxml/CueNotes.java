package dev.colla.score.musicxml;

import dev.colla.score.Ornament;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Decides which cue notes and hidden notes are played. */
final class CueNotes {
    /** An ornament stays this near its main note. */
    private static final int NEIGHBOUR_SEMITONES = 3;
    /** How far along the notes a written-out ornament is looked for. */
    private static final int NOTES_SEARCHED = 24;

    private CueNotes() {}

    /** Whether a program writes every small note as a cue, as MuseScore did before 3.6. */
    static boolean writesSmallAsCue(String software) {
        return software.startsWith("MuseScore ") && software.compareTo("MuseScore 3.6") < 0;
    }

    /**
     * Removes the cues. One that cannot be seen cues nobody: it is there for playback. With {@code smallAsCue}, the
     * small notes of a keyboard are cadenzas and ornaments too, unless they quote another part.
     */
    static void dropCues(List<PartReader> parts, boolean smallAsCue) {
        Set<Long> played = new HashSet<>();
        for (PartReader part : smallAsCue && parts.size() > 1 ? parts : List.<PartReader>of()) {
            for (WrittenNote note : part.notes) {
                if (!note.cue) {
                    played.add(key(note));
                }
            }
        }
        for (PartReader part : parts) {
            boolean keyboard = false;
            for (WrittenNote note : part.notes) {
                keyboard |= note.staff > 0;
            }
            boolean mayBeSmall = smallAsCue && keyboard;
            part.notes.removeIf(note -> note.cue && !note.hidden && (!mayBeSmall || played.contains(key(note))));
        }
    }

    private static long key(WrittenNote note) {
        return Math.round(note.quarter * 96) * 12 + note.pitch % 12;
    }

    /**
     * Where hidden notes spell an ornament out, its sign is not played as well, nor is a main note that the file mutes.
     * The notes are in playing order.
     */
    static List<WrittenNote> withoutDoubledOrnaments(List<WrittenNote> notes) {
        List<WrittenNote> kept = new ArrayList<>(notes.size());
        for (int i = 0; i < notes.size(); i++) {
            WrittenNote note = notes.get(i);
            boolean signed = note.ornament != Ornament.Kind.NONE || note.chord.tremolo.kind() != Ornament.Kind.NONE;
            boolean spelled = (signed || note.velocity == 0) && isSpelledOut(notes, i);
            if (spelled) {
                note.ornament = Ornament.Kind.NONE;
                note.chord.tremolo = Ornament.NONE;
            }
            if (note.velocity != 0 || !(spelled || note.hidden)) {
                kept.add(note);
            }
        }
        return kept;
    }

    private static boolean isSpelledOut(List<WrittenNote> notes, int index) {
        WrittenNote main = notes.get(index);
        int strokes = 0;
        for (WrittenNote other :
                notes.subList(Math.max(0, index - NOTES_SEARCHED), Math.min(notes.size(), index + NOTES_SEARCHED))) {
            // A hidden note that carries the sign is itself one stroke of a run of them.
            double margin = main.hidden && main.lengthQuarters <= 0.25 ? 2 * main.lengthQuarters : 0;
            boolean during = other.quarter >= main.quarter - margin && other.quarter < main.endQuarter() + margin;
            boolean beside = Math.abs(other.pitch - main.pitch) <= NEIGHBOUR_SEMITONES;
            strokes += other != main && other.hidden && other.velocity != 0 && during && beside ? 1 : 0;
        }
        return strokes >= 2;
    }
}
