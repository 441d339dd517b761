package dev.colla.score.musicxml;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Which note of the model each {@code <note>} element sounds as. Elements count from 0 in document order, with rests
 * and cues. The indices hold for any reading of the same file. Immutable once it is handed out.
 */
public final class NoteLinks {
    private final int[] parts;
    private final int[] indices;
    private final BitSet continuations = new BitSet();

    NoteLinks(int elements) {
        parts = new int[elements];
        indices = new int[elements];
        Arrays.fill(parts, -1);
        Arrays.fill(indices, -1);
    }

    void link(WrittenNote note) {
        WrittenNote struck = note;
        while (struck.joinedTo != null) {
            struck = struck.joinedTo;
        }
        if (note.element >= 0 && parts[note.element] < 0 && struck.noteIndex >= 0) {
            parts[note.element] = struck.partIndex;
            indices[note.element] = struck.noteIndex;
            continuations.set(note.element, struck.quarter < note.quarter);
        }
    }

    /** How many {@code <note>} elements the document has. */
    public int size() {
        return parts.length;
    }

    /** The index in {@code Score.parts()} of an element's note; -1 for a rest, cue, slash, ossia or other silent one. */
    public int part(int element) {
        return parts[element];
    }

    /** The index in {@code Part.notes()} of an element's note, or -1. Tied notes and unisons share one. */
    public int index(int element) {
        return indices[element];
    }

    /** Whether an element only holds on a note that was struck earlier. */
    public boolean isContinuation(int element) {
        return continuations.get(element);
    }
}
