package dev.colla.engine.chart;

import dev.colla.score.Note;
import dev.colla.score.Part;

/**
 * A written note with what it does in the music, from which its loudness is judged. A voice is one hand of one part.
 *
 * @param part its part
 * @param note the note
 * @param highest whether nothing that sounds with it, in any part, is higher
 * @param chordSize how many notes its voice strikes there
 * @param contour the semitones by which it lies above the nearby notes of its voice
 * @param seconds its written length
 * @param metre 2 on a bar line, 1 on another beat, 0 between beats
 * @param phrase how far through its phrase it stands, from 0 to 1
 */
public record NoteRole(
        Part part, Note note, boolean highest, int chordSize, float contour, float seconds, int metre, float phrase) {}
