package dev.colla.score.players;

import dev.colla.score.Note;
import dev.colla.score.read.Notes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A keyboard's notes as the chords in which they are struck, each from its lowest note up. */
final class KeyChords {
    static final double TOGETHER_QUARTERS = 0.06;
    /** Two hands have no more fingers than this; a larger cluster is taken in several helpings. */
    private static final int LARGEST_CHORD = 12;

    private final List<Note[]> chords = new ArrayList<>();
    private final int[] starts;
    private final double meanPitch;

    /** From at least one note, in playing order. */
    KeyChords(List<Note> notes) {
        int[] found = new int[notes.size() + 1];
        for (int from = 0, to; from < notes.size(); from = to) {
            Note first = notes.get(from);
            to = from + 1;
            while (to < Math.min(notes.size(), from + LARGEST_CHORD)
                    && notes.get(to).quarter() - first.quarter() < TOGETHER_QUARTERS
                    && notes.get(to).grace() == first.grace()) {
                to++;
            }
            chords.add(byPitch(notes.subList(from, to)));
            found[chords.size()] = to;
        }
        starts = Arrays.copyOf(found, chords.size() + 1);
        meanPitch = Notes.meanPitch(notes);
    }

    private static Note[] byPitch(List<Note> notes) {
        Note[] chord = new Note[notes.size()];
        for (int i = 0; i < chord.length; i++) {
            Note note = notes.get(i);
            int at = i;
            for (; at > 0 && chord[at - 1].pitch() > note.pitch(); at--) {
                chord[at] = chord[at - 1];
            }
            chord[at] = note;
        }
        return chord;
    }

    int count() {
        return chords.size();
    }

    Note[] get(int chord) {
        return chords.get(chord);
    }

    /** The index among the notes at which a chord starts; their number for the chord after the last. */
    int start(int chord) {
        return starts[chord];
    }

    double meanPitch() {
        return meanPitch;
    }
}
